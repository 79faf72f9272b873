import { LIMITS } from "../../../base/limits.js";
import { type Complex, scaled } from "../../../math/complex.js";
import { harmonic } from "../../../math/harmonics.js";
import { AXES, length, normalise, type Vector } from "../../../math/vector.js";
import { checkLevel, type Interval, type LineModel, type Model } from "./model.js";

export interface CentralState {
  readonly n: number;
  readonly l: number;
  /** 0 unless given. */
  readonly m?: number;
}

/** A potential that depends on r alone, so that ψ = R(r) Y_lm. */
export interface CentralModel extends Model<CentralState, Vector, Complex> {
  /** Prepares R(r), positive near the origin, with ∫R²r² dr = 1. */
  radialFunction(state: CentralState): (r: number) => number;
  /** The motion of u = rR along r, in the potential with its centrifugal term. */
  radialMotion(l: number): LineModel;
}

interface RadialProblem {
  readonly mass: number;
  /** The lowest n that goes with l. */
  lowest(l: number): number;
  potential(r: number): number;
  energy(n: number, l: number): number;
  radialFunction(n: number, l: number): (r: number) => number;
  turningPoints(n: number, l: number): Interval;
}

export function central(problem: RadialProblem): CentralModel {
  const { mass } = problem;
  const levelsOf = (l: number): Interval => [
    problem.lowest(checkLevel(l, [0, LIMITS.n.values - 1], "l")),
    LIMITS.n.values,
  ];
  const checked = ({ n, l, m = 0 }: CentralState): [n: number, l: number] => {
    checkLevel(n, levelsOf(l), "n", `with l = ${l}`);
    checkLevel(m, [-l, l], "m", `with l = ${l}`);
    return [n, l];
  };
  const energy = (state: CentralState): number => problem.energy(...checked(state));
  const radialFunction = (state: CentralState): ((r: number) => number) =>
    problem.radialFunction(...checked(state));
  return {
    energy,
    radialFunction,
    potential: (at) => problem.potential(length(at)),
    wavefunction(state) {
      const radial = radialFunction(state);
      const angular = harmonic(state.l, state.m ?? 0, "complex");
      return (at) => {
        const towards = length(at) > 1e-300 ? normalise(at) : AXES[2];
        return scaled(angular(...towards), radial(length(at)));
      };
    },
    radialMotion: (l) => ({
      mass,
      levels: levelsOf(l),
      walls: [0, Infinity],
      potential: (r) =>
        r < 0 || (r === 0 && l > 0)
          ? Infinity
          : problem.potential(r) + (l > 0 ? (l * (l + 1)) / (2 * mass * r * r) : 0),
      energy: (n) => energy({ n, l }),
      allowed: (n) => [problem.turningPoints(...checked({ n, l }))],
      wavefunction(n) {
        const radial = radialFunction({ n, l });
        return (r) => (r > 0 ? r * radial(r) : 0);
      },
    }),
  };
}
