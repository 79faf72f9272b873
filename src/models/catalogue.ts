import { barrier } from "./barrier.js";
import { box } from "./box.js";
import { delta } from "./delta.js";
import { drivenOscillator } from "./driven-oscillator.js";
import { hydrogen } from "./hydrogen.js";
import { morse } from "./morse.js";
import { oscillator } from "./oscillator.js";
import { poschlTeller } from "./poschl-teller.js";
import { rotor } from "./rotor.js";
import { box3d, oscillator2d } from "./separable.js";
import { sphericalOscillator } from "./spherical-oscillator.js";
import { string } from "./string.js";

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
