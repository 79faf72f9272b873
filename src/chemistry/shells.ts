// The canonical convention: what a shell's functions are, and in which order.
import { MOLECULE_LIMITS, type Shell } from "./model.js";

export type Powers = readonly [x: number, y: number, z: number];
export type ShellShape = Pick<Shell, "l" | "pure">;

/** For each degree, in dictionary order: xx xy xz yy yz zz. */
export const MONOMIALS: readonly (readonly Powers[])[] = Array.from(
  { length: MOLECULE_LIMITS.l + 1 },
  (_, l) => {
    const all: Powers[] = [];
    for (let a = l; a >= 0; a--) for (let b = l - a; b >= 0; b--) all.push([a, b, l - a - b]);
    return all;
  },
);

/** The place of xᵃyᵇzᶜ among the monomials of its degree. */
export const monomialIndex = ([, b, c]: Powers): number => ((b + c) * (b + c + 1)) / 2 + c;

export const shellSize = ({ l, pure }: ShellShape): number =>
  pure ? 2 * l + 1 : ((l + 1) * (l + 2)) / 2;

export const basisSize = (shells: readonly ShellShape[]): number =>
  shells.reduce((sum, shell) => sum + shellSize(shell), 0);

/** (2n − 1)!! */
export const oddFactorial = (n: number): number => (n < 2 ? 1 : (2 * n - 1) * oddFactorial(n - 1));

/** What gives xᵃyᵇzᶜ the norm of xˡ. */
export const cartesianNorm = ([a, b, c]: Powers): number =>
  Math.sqrt(oddFactorial(a + b + c) / (oddFactorial(a) * oddFactorial(b) * oddFactorial(c)));

/** The m of a pure shell's function: 0, +1, −1, +2, −2, … */
export const magneticNumber = (index: number): number => (index % 2 ? (index + 1) / 2 : -index / 2);

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const choose = (n: number, k: number): number => factorial(n) / (factorial(k) * factorial(n - k));

/**
 * The real solid harmonic with the norm of zˡ and no Condon–Shortley sign: the real or imaginary
 * part of (x + iy)^|m|, times the |m|th derivative of Legendre's polynomial in z and r².
 */
function solidHarmonic(l: number, m: number): Float64Array {
  const order = Math.abs(m);
  const polynomial = new Float64Array(MONOMIALS[l].length);
  const norm = Math.sqrt(((m ? 2 : 1) * factorial(l - order)) / factorial(l + order)) / 2 ** l;
  for (let k = 0; 2 * k <= l - order; k++) {
    const height = l - 2 * k - order;
    const legendre =
      ((-1) ** k * choose(l, k) * choose(2 * l - 2 * k, l) * factorial(l - 2 * k)) /
      factorial(height);
    for (const [a, b, c] of MONOMIALS[k]) {
      const multinomial = factorial(k) / (factorial(a) * factorial(b) * factorial(c));
      for (let y = m < 0 ? 1 : 0; y <= order; y += 2)
        polynomial[monomialIndex([2 * a + order - y, 2 * b + y, 2 * c + height])] +=
          norm * legendre * multinomial * choose(order, y) * (-1) ** (y >> 1);
    }
  }
  return polynomial;
}

const polynomials: Float64Array[][] = [];

/**
 * A shell's functions, each as weights of MONOMIALS[l] and with the norm of xˡ. Pure ones run
 * m = 0, +1, −1, …, and Cartesian ones as MONOMIALS does.
 */
export function shellPolynomials({ l, pure }: ShellShape): readonly Float64Array[] {
  const key = 2 * l + Number(pure);
  polynomials[key] ??= pure
    ? Array.from({ length: 2 * l + 1 }, (_, i) => solidHarmonic(l, magneticNumber(i)))
    : MONOMIALS[l].map((own) =>
        Float64Array.from(MONOMIALS[l], (powers) => (powers === own ? cartesianNorm(own) : 0)),
      );
  return polynomials[key];
}

/** What gives xˡ exp(−αr²) the norm 1. */
export const primitiveNorm = (exponent: number, l: number): number =>
  (((2 * exponent) / Math.PI) ** 0.75 * (4 * exponent) ** (l / 2)) / Math.sqrt(oddFactorial(l));

/** ∫ (xˡR)² */
export function squaredNorm({ l, exponents, weights }: Shell): number {
  let sum = 0;
  for (let i = 0; i < exponents.length; i++)
    for (let j = 0; j < exponents.length; j++)
      sum += (weights[i] * weights[j]) / (exponents[i] + exponents[j]) ** (l + 1.5);
  return (sum * Math.PI ** 1.5 * oddFactorial(l)) / 2 ** l;
}
