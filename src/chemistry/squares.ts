// A density as a sum of squares that single precision can add up.
import type { DensityTerm } from "./orbitals.js";

export interface Square {
  readonly weight: number;
  readonly coefficients: Float64Array;
}

const squaredLength = (vector: Float64Array): number =>
  vector.reduce((sum, part) => sum + part * part, 0);

/**
 * The same a² − b², as ((ks + d/k)² − (ks − d/k)²)/4 with s = a + b and d = a − b. With k² = |d|/|s|
 * both squares are as small as their difference, where a² and b² may be a thousand times as large.
 */
function balanced(a: Square, b: Square): Square[] {
  const [s, d] = [1, -1].map((sign) =>
    a.coefficients.map((part, i) => part + sign * b.coefficients[i]),
  );
  const k = (squaredLength(d) / squaredLength(s)) ** 0.25;
  if (k === 0 || k === Infinity) return [a, b];
  return [1, -1].map((sign) => ({
    weight: sign * a.weight,
    coefficients: s.map((part, i) => (k * part + (sign * d[i]) / k) / 2),
  }));
}

/** In a spin density, each alpha orbital is paired with the beta one that nearly cancels it. */
export function squaresOf(terms: readonly DensityTerm[]): Square[] {
  const all = terms.map(({ weight, orbital }) => ({ weight, coefficients: orbital.coefficients }));
  const [alphas, betas] = [1, -1].map((sign) => all.filter(({ weight }) => sign * weight > 0));
  return [
    ...alphas.flatMap((alpha, i) =>
      betas[i]?.weight === -alpha.weight
        ? balanced(alpha, betas[i])
        : [alpha, ...betas.slice(i, i + 1)],
    ),
    ...betas.slice(alphas.length),
  ];
}
