import { barrier } from "./barrier/model.js";
import { box } from "./box/model.js";
import { delta } from "./delta/model.js";
import { drivenOscillator } from "./driven-oscillator/model.js";
import { hydrogen } from "./hydrogen/model.js";
import { morse } from "./morse/model.js";
import { oscillator } from "./oscillator/model.js";
import { poschlTeller } from "./poschl-teller/model.js";
import { rotor } from "./rotor/model.js";
import { box3d, oscillator2d } from "./shared/numerics/separable.js";
import { sphericalOscillator } from "./spherical-oscillator/model.js";
import { string } from "./string/model.js";

// A model in one of these three tables gets its subcommand, its pictures and its place in the library.
export const LINE_MODELS = { box, oscillator, morse, poschlTeller, delta };
export const SEPARABLE_MODELS = { oscillator2d, box3d };
export const CENTRAL_MODELS = { sphericalOscillator, hydrogen };

/** The textbook systems. Each is a function of its parameters, in atomic units, which are 1 if left out. */
export const models = {
  ...LINE_MODELS,
  ...SEPARABLE_MODELS,
  ...CENTRAL_MODELS,
  rotor,
  string,
  drivenOscillator,
  barrier,
};
