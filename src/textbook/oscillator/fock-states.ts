import { climbMany } from "../../../kernels/fock.js";
import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import type { Complex } from "../../math/complex.js";
import { checkFockLevel, climbComplex, climbReal, fockRecurrence } from "./fock.js";

type Positions = number | Complex | ArrayLike<number> | readonly Complex[];

/** The most values that one call returns: 2 GB of doubles, or about as much in objects. */
const MOST_VALUES = { real: 250_000_000, complex: 20_000_000 };

/**
 * The oscillator's state ψₙ(x) = Hₙ(x) e^(−x²/2) / √(2ⁿ n! √π) at one position or many, with x in
 * units of √(ħ/mω). At a complex x it is the analytic continuation. n runs from 0 to 100,000.
 */
export function fockState(n: number, x: number): number;
export function fockState(n: number, x: Complex): Complex;
export function fockState(n: number, x: ArrayLike<number>): Float64Array;
export function fockState(n: number, x: readonly Complex[]): Complex[];
export function fockState(n: number, x: Positions): number | Complex | Float64Array | Complex[] {
  if (typeof x === "number") return climbReal(n, x);
  if (isComplex(x)) return climbComplex(n, x);
  if (isComplexList(x)) return x.map((position) => climbComplex(n, position));
  const values = new Float64Array(x.length);
  climbMany(fockRecurrence(n), doublesOf(x), n, [values]);
  return values;
}

/**
 * All of ψ₀ to ψ_highest, as `fockState` defines them, indexed [n] at one position and [n][i] at
 * many. In a loop, pass the last result as `into`: it is overwritten, and nothing is allocated.
 */
export function fockStates(highest: number, x: number): Float64Array;
export function fockStates(highest: number, x: Complex): Complex[];
export function fockStates(
  highest: number,
  x: ArrayLike<number>,
  into?: Float64Array[],
): Float64Array[];
export function fockStates(highest: number, x: readonly Complex[]): Complex[][];
export function fockStates(
  highest: number,
  x: Positions,
  into?: Float64Array[],
): Float64Array | Complex[] | Float64Array[] | Complex[][] {
  checkFockLevel(highest);
  const count = highest + 1;
  if (typeof x === "number") {
    const levels = new Float64Array(count);
    climbReal(highest, x, levels);
    return levels;
  }
  if (isComplex(x)) {
    const levels: Complex[] = [];
    climbComplex(highest, x, levels);
    return levels;
  }
  if (isComplexList(x)) {
    checkSize(count * x.length, MOST_VALUES.complex);
    const columns = x.map((position) => fockStates(highest, position));
    return Array.from({ length: count }, (_, n) => columns.map((column) => column[n]));
  }
  const rows = into ?? newRows(count, x.length);
  if (rows.length !== count || rows.some(({ length }) => length !== x.length))
    throw new InputError(`into has another shape: give ${counted(count, "row")} of ${x.length}`);
  climbMany(fockRecurrence(highest), doublesOf(x), 0, rows);
  return rows;
}

function isComplex(x: Exclude<Positions, number>): x is Complex {
  if (typeof x === "object" && x !== null && ("re" in x || "length" in x)) return "re" in x;
  throw new InputError("x is no position: give a number, { re, im }, or an array of either");
}

const isComplexList = (x: ArrayLike<number> | readonly Complex[]): x is readonly Complex[] =>
  typeof x[0] === "object";

/** A NaN stays in its own place, but text that is no number is a mistake. */
function doublesOf(x: ArrayLike<number>): Float64Array {
  if (x instanceof Float64Array) return x;
  const doubles = new Float64Array(x);
  const bad = doubles.findIndex((value, i) => Number.isNaN(value) && typeof x[i] !== "number");
  if (bad >= 0) throw new InputError(`x[${bad}] is no position: give a number`);
  return doubles;
}

function checkSize(values: number, most: number): void {
  if (values > most)
    throw new InputError(
      `levels × positions may come to ${counted(most, "value")}: ask for fewer positions at a time`,
    );
}

/** Views of one block of memory, which is quicker to get than many small ones. */
function newRows(count: number, length: number): Float64Array[] {
  checkSize(count * length, MOST_VALUES.real);
  // The kernel writes every value, so clearing the memory first would only cost time.
  const all = new Float64Array(Buffer.allocUnsafeSlow(8 * count * length).buffer);
  return Array.from({ length: count }, (_, n) => all.subarray(n * length, (n + 1) * length));
}
