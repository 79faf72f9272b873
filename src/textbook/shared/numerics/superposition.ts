import { InputError } from "../../../base/errors.js";
import { type Complex, complex, modulus, plus, scaled } from "../../../math/complex.js";
import { evolve } from "./grid.js";
import type { Interval, LineModel } from "./model.js";
import { matrixElement } from "./observables.js";

/** A normalised sum of levels at time zero. */
export interface Mixture {
  readonly levels: readonly number[];
  readonly coefficients: readonly Complex[];
  readonly energies: readonly number[];
}

/** Equal parts of the levels, unless `weights` are given. */
export function mixture(
  levels: readonly number[],
  energyOf: (level: number) => number,
  weights: readonly (number | Complex)[] = levels.map(() => 1),
): Mixture {
  if (new Set(levels).size < levels.length) throw new InputError("name each level only once");
  if (weights.length !== levels.length)
    throw new InputError(`give ${levels.length} weights, one for each level`);
  const parts = weights.map((weight) => (typeof weight === "number" ? complex(weight) : weight));
  const norm = Math.hypot(...parts.map(modulus));
  if (!(norm > 0 && norm < Infinity))
    throw new InputError("give finite weights that are not all zero");
  const coefficients = parts.map((part) => complex(part.re / norm, part.im / norm));
  return { levels, coefficients, energies: levels.map((level) => energyOf(level)) };
}

/** Prepares ⟨A⟩(t) from the elements of a real symmetric A between levels. */
export function meanOverTime(
  { levels, coefficients, energies }: Mixture,
  element: (first: number, second: number) => number,
): (time: number) => number {
  const lower = levels.map((first, i) =>
    levels.slice(0, i + 1).map((second) => element(first, second)),
  );
  return (time) => {
    const now = evolve(coefficients, energies, time);
    let mean = 0;
    for (const [i, row] of lower.entries()) {
      for (const [j, value] of row.entries())
        mean += (i === j ? 1 : 2) * value * (now[i].re * now[j].re + now[i].im * now[j].im);
    }
    return mean;
  };
}

/**
 * The time after which the density repeats, if that is within a dozen of the slowest beats between
 * the levels; otherwise that beat. A single level has the period of its phase.
 */
export function revivalTime({ energies }: Pick<Mixture, "energies">): number {
  const sorted = energies.toSorted((a, b) => a - b);
  const gaps = sorted
    .slice(1)
    .map((energy, i) => energy - sorted[i])
    .filter((gap) => gap > 0);
  if (gaps.length === 0) return (2 * Math.PI) / (Math.abs(sorted[0]) || 1);
  const beat = (2 * Math.PI) / Math.min(...gaps);
  const isWhole = (turns: number): boolean => Math.abs(turns - Math.round(turns)) < 1e-6;
  for (let beats = 1; beats <= 12; beats++)
    if (gaps.every((gap) => isWhole((gap * beats * beat) / (2 * Math.PI)))) return beats * beat;
  return beat;
}

/** A state of a particle on a line that changes with time. */
export interface Superposition extends Mixture {
  /** When the density repeats, or failing that the slowest beat. */
  readonly period: number;
  /** Prepares ψ(x) at a time. */
  wavefunction(time: number): (x: number) => Complex;
  /** Prepares ⟨f(x)⟩ = ∫f|ψ|² dx, everywhere or between limits, as a function of time. */
  mean(f: (x: number) => number, limits?: Interval): (time: number) => number;
}

/** Whether the gap between two levels is lost in their errors, so that a beat between them would be noise. */
export function areMerged({ energy, error }: LineModel, first: number, second: number): boolean {
  return (
    error !== undefined &&
    Math.abs(energy(first) - energy(second)) < 3 * (error(first) + error(second))
  );
}

/** The normalised sum of a model's levels, each turning by e^(−iEt). */
export function superpose(
  model: LineModel,
  levels: readonly number[],
  weights?: readonly (number | Complex)[],
): Superposition {
  const energyOf = (n: number): number => {
    const twin = levels.find((other) => other < n && areMerged(model, other, n));
    return twin === undefined ? model.energy(n) : energyOf(twin);
  };
  const mixed = mixture(levels, energyOf, weights);
  const states = levels.map((n) => model.wavefunction(n));
  return {
    ...mixed,
    period: revivalTime(mixed),
    wavefunction(time) {
      const now = evolve(mixed.coefficients, mixed.energies, time);
      return (x) => now.reduce((sum, part, i) => plus(sum, scaled(part, states[i](x))), complex(0));
    },
    mean: (f, limits) =>
      meanOverTime(mixed, (first, second) => matrixElement(model, first, second, f, limits)),
  };
}
