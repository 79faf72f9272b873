import type { Complex } from "../math/complex.js";
import { checkFockLevel, climbComplex, climbReal } from "./fock.js";

/**
 * The oscillator's state ψₙ(x) = Hₙ(x) e^(−x²/2) / √(2ⁿ n! √π), with x in units of √(ħ/mω).
 * At a complex x it is the analytic continuation. n runs from 0 to 100,000.
 */
export function fockState(n: number, x: number): number;
export function fockState(n: number, x: Complex): Complex;
export function fockState(n: number, x: ArrayLike<number>): Float64Array;
export function fockState(
  n: number,
  x: number | Complex | ArrayLike<number>,
): number | Complex | Float64Array {
  if (typeof x === "number") return climbReal(n, x);
  if ("re" in x) return climbComplex(n, x);
  checkFockLevel(n);
  return Float64Array.from(x, (position) => climbReal(n, position));
}
