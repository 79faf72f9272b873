import {
  checkLevel,
  defineModel,
  type Interval,
  type LineModel,
  MASS,
  WHOLE_LINE,
} from "../shared/numerics/model.js";

/** V = −alpha δ(x), which holds one level. */
export const delta = defineModel(
  {
    name: "delta",
    title: "Delta well",
    summary: "the well V = −α δ(x), with its one level",
    examples: ["orbitals model delta --alpha 1.3 --show expectation"],
    parameters: { alpha: { help: "the well's strength α", dimension: "strength" }, mass: MASS },
  },
  ({ alpha, mass }): LineModel => {
    const levels: Interval = [0, 0];
    const decay = (n: number): number => {
      checkLevel(n, levels);
      return mass * alpha;
    };
    return {
      mass,
      levels,
      walls: WHOLE_LINE,
      spike: alpha,
      allowed: () => [[0, 0]],
      potential: () => 0,
      energy: (n) => -(decay(n) ** 2) / (2 * mass),
      wavefunction(n) {
        const kappa = decay(n);
        return (x) => Math.sqrt(kappa) * Math.exp(-kappa * Math.abs(x));
      },
    };
  },
);
