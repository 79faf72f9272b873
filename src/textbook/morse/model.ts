import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { weightedLaguerre } from "../../math/laguerre.js";
import {
  checkLevel,
  defineModel,
  type Interval,
  type LineModel,
  MASS,
  SIGNED,
  WHOLE_LINE,
} from "../shared/numerics/model.js";

/** Past this, the large terms in ln ψ cancel to fewer than ten digits. */
const DEEPEST = 1e5;

/** V = depth · (e^(−2a(r − r0)) − 2e^(−a(r − r0))) on the whole line, with a = √(k/(2 depth)). */
export const morse = defineModel(
  {
    name: "morse",
    title: "Morse oscillator",
    summary: "a chemical bond that can break",
    examples: [
      "orbitals model morse --depth 4 --k 12 --r0 2 --mass 4.5 -n all -o morse.png",
      "orbitals model morse --depth 4.6eV --k 516N/m --r0 127pm --masses 1u,35u",
      "orbitals model morse --depth 10 --compare",
    ],
    coordinate: "r",
    parameters: {
      depth: { help: "the well's depth", dimension: "energy" },
      k: { help: "the force constant at the bottom", dimension: "stiffness" },
      r0: { help: "the place of the bottom", dimension: "length", range: SIGNED },
      mass: MASS,
    },
  },
  ({ depth, k, r0, mass }): LineModel & { readonly boundStates: number } => {
    const a = Math.sqrt(k / (2 * depth));
    const lambda = 2 * depth * Math.sqrt(mass / k);
    // A level within rounding of the rim is not bound.
    const boundStates = Math.ceil(lambda - 0.5 - 1e-12);
    if (boundStates < 1 || lambda > DEEPEST) {
      throw new InputError(
        `this well is too ${lambda > 1 ? "deep" : "shallow to hold a level"}: 2·depth·√(mass/k) is ${lambda.toPrecision(3)}, and must lie between 0.5 and ${DEEPEST}`,
      );
    }
    const levels: Interval = [0, Math.min(boundStates - 1, LIMITS.n.values)];
    const binding = (n: number): number => (1 - (checkLevel(n, levels) + 0.5) / lambda) ** 2;
    return {
      mass,
      levels,
      boundStates,
      walls: WHOLE_LINE,
      energy: (n) => -depth * binding(n),
      potential(r) {
        const decay = Math.exp(-a * (r - r0));
        return depth * decay * (decay - 2);
      },
      allowed(n) {
        const inner = 1 + Math.sqrt(1 - binding(n));
        return [[r0 - Math.log(inner) / a, r0 - Math.log(binding(n) / inner) / a]];
      },
      wavefunction(n) {
        const order = 2 * (lambda - checkLevel(n, levels)) - 1;
        const laguerre = weightedLaguerre(n, order);
        return (r) => {
          const logZ = Math.log(2 * lambda) - a * (r - r0);
          const z = Math.exp(logZ);
          return laguerre(z, (Math.log(a * order) + order * logZ - z) / 2);
        };
      },
    };
  },
);
