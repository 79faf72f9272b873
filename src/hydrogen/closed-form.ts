import { binomial, falling, gcd, type Ratio, ratio } from "../math/exact.js";
import type { Orbital } from "./orbital.js";

export interface Monomial {
  readonly coefficient: bigint;
  readonly power: number;
}

/**
 * √squaredFactor times a polynomial whose whole coefficients share no divisor. These forms are for
 * reading: summed in floating point, they lose their digits at high n.
 */
export interface ClosedForm {
  readonly squaredFactor: Ratio;
  readonly polynomial: readonly Monomial[];
}

const alternating = (j: number): bigint => (j % 2 ? -1n : 1n);

function reduced(top: bigint, bottom: bigint, terms: readonly Monomial[]): ClosedForm {
  const common = terms.reduce((divisor, { coefficient }) => gcd(divisor, coefficient), 0n);
  return {
    squaredFactor: ratio(top * common ** 2n, bottom),
    polynomial: terms.map(({ coefficient, power }) => ({
      coefficient: coefficient / common,
      power,
    })),
  };
}

/** Hydrogen's R_nl(r) is this form, in rising powers of r, times r^l e^(−r/n). */
export function radialForm(n: number, l: number): ClosedForm {
  const degree = n - l - 1;
  const shell = BigInt(n);
  // The Laguerre polynomial of 2r/n, times degree! · n^degree to clear its fractions.
  const terms = Array.from({ length: degree + 1 }, (_, power) => ({
    coefficient:
      alternating(power) *
      binomial(n + l, degree - power) *
      falling(degree, degree - power) *
      2n ** BigInt(power) *
      shell ** BigInt(degree - power),
    power,
  }));
  const bottom = falling(degree) * falling(n + l) * shell ** BigInt(2 * n + 2);
  return reduced(4n ** BigInt(l + 1), bottom, terms);
}

/**
 * Y_lm is this form, in falling powers of cos θ, times sin^|m| θ / √π, times e^(imφ) with the
 * Condon–Shortley phase, or cos mφ, or sin |m|φ.
 */
export function polarForm({ l, m, form }: Orbital): ClosedForm {
  const order = Math.abs(m);
  // The order-th derivative of 2^l P_l.
  const terms = Array.from({ length: Math.floor((l - order) / 2) + 1 }, (_, j) => ({
    coefficient:
      alternating(j) * binomial(l, j) * binomial(2 * l - 2 * j, l) * falling(l - 2 * j, order),
    power: l - order - 2 * j,
  }));
  const top = BigInt(2 * l + 1) * (form === "real" && m !== 0 ? 2n : 1n);
  return reduced(top, falling(l + order, 2 * order) * 4n ** BigInt(l + 1), terms);
}
