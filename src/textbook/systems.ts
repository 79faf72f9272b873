import type { Schema } from "../options/option.js";
import { barrier } from "./barrier/model.js";
import { box } from "./box/model.js";
import { box3d } from "./box3d/model.js";
import { delta } from "./delta/model.js";
import { drivenOscillator } from "./driven-oscillator/model.js";
import { h2 } from "./h2/model.js";
import { helium } from "./helium/model.js";
import { hydrogen } from "./hydrogen/model.js";
import { morse } from "./morse/model.js";
import { oscillator } from "./oscillator/model.js";
import { oscillator2d } from "./oscillator2d/model.js";
import { poschlTeller } from "./poschl-teller/model.js";
import { rotor } from "./rotor/model.js";
import type { Definition } from "./shared/numerics/model.js";
import type { Reporter } from "./shared/reports/report.js";
import { sphericalOscillator } from "./spherical-oscillator/model.js";
import { string } from "./string/model.js";

/** A model, and its reports, which are loaded when one is asked for. */
export interface System<Model = Definition<string, unknown>, Reports = Reporter<unknown>> {
  readonly model: Model;
  load(): Promise<{ readonly reporter: Reports }>;
}

const system = <Name extends string, Built extends Reported, Reported, Options extends Schema>(
  model: Definition<Name, Built>,
  load: () => Promise<{ readonly reporter: Reporter<Reported, Options> }>,
): System<Definition<Name, Built>, Reporter<Reported, Options>> => ({ model, load });

const onALine = () => import("./shared/reports/line.js");
const central = () => import("./shared/reports/central.js");
const separable = (dimensions: 2 | 3) => async () => ({
  reporter: (await import("./shared/reports/separable.js")).reporterIn(dimensions),
});

/** A system that is listed here has its subcommand, its help and completion, and its place in the library. */
export const SYSTEMS = {
  box: system(box, onALine),
  oscillator: system(oscillator, () => import("./oscillator/report.js")),
  morse: system(morse, onALine),
  poschlTeller: system(poschlTeller, onALine),
  delta: system(delta, onALine),
  oscillator2d: system(oscillator2d, separable(2)),
  box3d: system(box3d, separable(3)),
  sphericalOscillator: system(sphericalOscillator, central),
  hydrogen: system(hydrogen, central),
  rotor: system(rotor, () => import("./rotor/report.js")),
  string: system(string, () => import("./string/report.js")),
  drivenOscillator: system(drivenOscillator, () => import("./driven-oscillator/report.js")),
  barrier: system(barrier, () => import("./barrier/report.js")),
  helium: system(helium, () => import("./helium/report.js")),
  h2: system(h2, () => import("./h2/report.js")),
};
