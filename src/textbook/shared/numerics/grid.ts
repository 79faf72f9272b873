import { checkWhole } from "../../../base/checks.js";
import { InputError } from "../../../base/errors.js";
import { type Complex, complex, polar, times } from "../../../math/complex.js";
import { evenlySpaced } from "../../../math/numbers.js";
import { checkWithin } from "./model.js";

/** A complex function at evenly spaced points from `from` to `to`, both included. */
export interface Wave {
  readonly from: number;
  readonly to: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export type Operator = (wave: Wave) => Wave;

/** Nine points make differences of the eighth order. */
const STENCIL = 9;

/** Gregory's end weights, which raise the trapezoid rule to the sixth order. */
const END_WEIGHTS = [95 / 288, 317 / 240, 23 / 30, 793 / 720, 157 / 160];

const stepOf = ({ from, to, re }: Wave): number => (to - from) / (re.length - 1);

/** The places of a wave's samples. */
export const points = ({ from, to, re }: Wave): number[] => evenlySpaced(from, to, re.length);

/** Samples a real or complex function at `count` points, at least 10. */
export function sample(
  f: (x: number) => number | Complex,
  from: number,
  to: number,
  count: number,
): Wave {
  if (
    !(
      Number.isInteger(count) &&
      count >= 2 * END_WEIGHTS.length &&
      from < to &&
      Number.isFinite(to - from)
    )
  )
    throw new InputError(
      "a grid needs at least 10 points, and finite ends with the lower one first",
    );
  const values = evenlySpaced(from, to, count).map((x) => f(x));
  return {
    from,
    to,
    re: Float64Array.from(values, (value) => (typeof value === "number" ? value : value.re)),
    im: Float64Array.from(values, (value) => (typeof value === "number" ? 0 : value.im)),
  };
}

function mapped(wave: Wave, change: (value: Complex, i: number) => Complex): Wave {
  const values = Array.from(wave.re, (re, i) => change(complex(re, wave.im[i]), i));
  return {
    ...wave,
    re: wave.re.map((_, i) => values[i].re),
    im: wave.im.map((_, i) => values[i].im),
  };
}

const scaled = (wave: Wave, by: Complex): Wave => mapped(wave, (value) => times(value, by));

/** ∫f dx, with an error of the order of step⁶. */
export function integral(wave: Wave): Complex {
  const last = wave.re.length - 1;
  const sum = (values: Float64Array): number =>
    stepOf(wave) *
    values.reduce(
      (total, value, i) => total + value * (END_WEIGHTS[Math.min(i, last - i)] ?? 1),
      0,
    );
  return complex(sum(wave.re), sum(wave.im));
}

/** ⟨a|b⟩ = ∫a* b dx */
export function overlap(a: Wave, b: Wave): Complex {
  if (a.from !== b.from || a.to !== b.to || a.re.length !== b.re.length)
    throw new InputError("the two waves are on different grids: sample both at the same points");
  return integral(mapped(b, (value, i) => times(complex(a.re[i], -a.im[i]), value)));
}

/** √⟨ψ|ψ⟩ */
export const norm = (wave: Wave): number => Math.sqrt(overlap(wave, wave).re);

export function normalise(wave: Wave): Wave {
  const size = norm(wave);
  if (!(size > 0 && size < Infinity))
    throw new InputError(`a wave whose norm is ${size} cannot be normalised`);
  return scaled(wave, complex(1 / size));
}

/** |ψ|² at each point. */
export const density = ({ re, im }: Wave): Float64Array =>
  re.map((real, i) => real ** 2 + im[i] ** 2);

/** ⟨ψ|A|ψ⟩ / ⟨ψ|ψ⟩ */
export function expectation(wave: Wave, operator: Operator): Complex {
  const unit = normalise(wave);
  return overlap(unit, operator(unit));
}

/** Row i holds the weights of a derivative at point i of the stencil, for a step of 1. */
function differenceWeights(order: number): number[][] {
  const places = [...Array(STENCIL).keys()];
  const products = places.map((i) => places.reduce((all, j) => (i === j ? all : all * (i - j)), 1));
  let rows = places.map((i) => places.map((j) => +(i === j)));
  // Welfert's recurrence for the derivatives of the polynomial through the points.
  for (let k = 1; k <= order; k++) {
    rows = rows.map((row, i) => {
      const next = row.map((weight, j) =>
        i === j ? 0 : (k * ((products[i] / products[j]) * row[i] - weight)) / (i - j),
      );
      return next.with(i, -next.reduce((sum, weight) => sum + weight));
    });
  }
  return rows;
}

/** The first or second derivative by nine-point differences, which are one-sided near the ends. */
export function derivative(wave: Wave, order: 1 | 2 = 1): Wave {
  if (order !== 1 && order !== 2) throw new InputError("a derivative's order is 1 or 2");
  const [weights, perStep] = [differenceWeights(order), stepOf(wave) ** -order];
  const differences = (values: Float64Array): Float64Array =>
    values.map((_, i) => {
      const start = Math.min(Math.max(i - (STENCIL >> 1), 0), values.length - STENCIL);
      return (
        perStep * weights[i - start].reduce((sum, weight, j) => sum + weight * values[start + j], 0)
      );
    });
  return { ...wave, re: differences(wave.re), im: differences(wave.im) };
}

/** The operator that multiplies by a function of x. */
export function multiplyBy(f: (x: number) => number): Operator {
  return (wave) => {
    const places = points(wave);
    // Where ψ is zero, as at a wall or a nucleus, f may be infinite.
    return mapped(wave, (value, i) =>
      value.re || value.im ? times(value, complex(f(places[i]))) : value,
    );
  };
}

/** p = −i d/dx */
export const momentum: Operator = (wave) => scaled(derivative(wave), complex(0, -1));

/** The operator p²/(2 mass). */
export function kinetic(mass = 1): Operator {
  checkWithin("mass", mass);
  return (wave) => scaled(derivative(wave, 2), complex(-1 / (2 * mass)));
}

/** The operator p²/(2 mass) + V(x). */
export function hamiltonian(potential: (x: number) => number, mass = 1): Operator {
  return (wave) => {
    const { re, im } = multiplyBy(potential)(wave);
    return mapped(kinetic(mass)(wave), (value, i) => complex(value.re + re[i], value.im + im[i]));
  };
}

/** The coefficients of stationary states after a time: each turns by e^(−iEt). */
export function evolve(
  coefficients: readonly (number | Complex)[],
  energies: readonly number[],
  time: number,
): Complex[] {
  if (coefficients.length !== energies.length)
    throw new InputError("give one energy for each coefficient");
  return coefficients.map((value, i) =>
    times(typeof value === "number" ? complex(value) : value, polar(1, -energies[i] * time)),
  );
}

/** Past this, a dense matrix would take more than 130 MB. */
const MOST_MATRIX_POINTS = 4096;

/**
 * p²/(2 mass) on `count` points from `from` to `to`, as the rows of a symmetric matrix. It has the
 * nine-point differences of `kinetic`, and a hard wall one step beyond each end.
 */
export function kineticMatrix(from: number, to: number, count: number, mass = 1): number[][] {
  checkWhole("count", count, 2 * END_WEIGHTS.length, MOST_MATRIX_POINTS);
  const step = stepOf(sample(() => 0, from, to, count));
  const factor = -1 / (2 * checkWithin("mass", mass) * step ** 2);
  const middle = STENCIL >> 1;
  const weights = differenceWeights(2)[middle].slice(middle);
  const weight = (distance: number): number => weights[distance] ?? 0;
  // Behind a wall ψ is minus its mirror image, which keeps the eighth order up to the ends.
  return Array.from({ length: count }, (_, i) =>
    Array.from(
      { length: count },
      (_, j) =>
        factor * (weight(Math.abs(i - j)) - weight(i + j + 2) - weight(2 * count - i - j)) + 0,
    ),
  );
}

/** p²/(2 mass) + V(x), as `kineticMatrix` with V on the diagonal. */
export function hamiltonianMatrix(
  potential: (x: number) => number,
  from: number,
  to: number,
  count: number,
  mass = 1,
): number[][] {
  const matrix = kineticMatrix(from, to, count, mass);
  for (const [i, x] of evenlySpaced(from, to, count).entries()) {
    const value = potential(x);
    if (!Number.isFinite(value))
      throw new InputError(
        `the potential is ${value} at x = ${x}: keep the grid where it is finite`,
      );
    matrix[i][i] += value;
  }
  return matrix;
}
