import { greatest, pairs } from "d3-array";
import { complex, plus, polar, squaredModulus, times } from "../math/complex.js";
import { gcd } from "../math/exact.js";
import { shellShares } from "./observables.js";
import { type State, shellEnergy } from "./state.js";

/** A shell with less of the probability than this moves nothing that can be seen. */
const LEAST_SHARE = 1e-8;

interface Shell {
  readonly n: number;
  /** In hartree. */
  readonly energy: number;
  readonly share: number;
}

/** The shells of a state on one centre, from the lowest up. */
function shellsOf(state: State): Shell[] {
  return [...shellShares(state)]
    .map(([n, share]) => ({ n, energy: shellEnergy(n, state), share }))
    .filter(({ share }) => share > LEAST_SHARE)
    .sort((a, b) => a.n - b.n);
}

/** How the shells of a state beat against each other. Times are in atomic units. */
export interface Beats {
  /** 2π/ΔE of the two neighbouring shells that weigh most. */
  readonly period: number;
  /** 2π/ΔE of the lowest and the highest shell. */
  readonly shortest: number;
  /** After this many periods the density repeats exactly: 1 for two shells. */
  readonly recurrence: number;
  /** |⟨ψ(0)|ψ(t)⟩|², which is 1 when the density repeats. */
  likeness(time: number): number;
}

/** Nothing for a stationary state. */
export function beatsOf(state: State): Beats | undefined {
  const shells = shellsOf(state);
  const main = greatest(pairs(shells), ([low, high]) => low.share * high.share);
  if (!main) return undefined;
  const periodOf = (low: Shell, high: Shell): number => (2 * Math.PI) / (high.energy - low.energy);
  // Over a common denominator, each 1/n² − 1/n′² is a whole number.
  const denominator = shells.reduce((product, { n }) => product * BigInt(n * n), 1n);
  const gap = ([low, high]: [Shell, Shell]): bigint =>
    denominator / BigInt(low.n ** 2) - denominator / BigInt(high.n ** 2);
  return {
    period: periodOf(...main),
    shortest: periodOf(shells[0], shells[shells.length - 1]),
    recurrence: Number(gap(main) / pairs(shells).map(gap).reduce(gcd)),
    likeness: (time) =>
      squaredModulus(
        shells.reduce(
          (all, { energy, share }) => plus(all, polar(share, energy * time)),
          complex(0),
        ),
      ),
  };
}

/** The energy of the lowest shell that a state has a part in, in hartree. */
export const lowestEnergy = (state: State): number => shellsOf(state)[0].energy;

/** The state `elapsed` later, with energies counted from `zero`. That choice turns only the overall phase. */
export function evolved(state: State, elapsed: number, zero: number): State {
  const turn = polar(1, zero * elapsed);
  return {
    ...state,
    time: state.time + elapsed,
    terms: state.terms.map((term) => ({ ...term, coefficient: times(term.coefficient, turn) })),
  };
}
