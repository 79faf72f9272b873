// A lattice of points in space: origin + i·across + j·down + k·deep.
import { BATCH, X, Y, Z } from "./batch";
import { evaluate } from "./field";
import { counting, mulAdd, splat } from "./lanes";
import { setFour } from "./memory";

/** Four vectors of three floats: origin, across, down, deep. */
export const LATTICE = memory.data(48, 16);

/* inline */ function coordinate(axis: usize, i: v128, j: v128, k: v128): v128 {
  const at = LATTICE + 4 * axis;
  const column = mulAdd(
    j,
    v128.load32_splat(at, 24),
    mulAdd(i, v128.load32_splat(at, 12), v128.load32_splat(at)),
  );
  return mulAdd(k, v128.load32_splat(at, 36), column);
}

/** Puts four points, given in lattice steps, into the field's arrays from `index` on. */
/* inline */ export function place(index: i32, i: v128, j: v128, k: v128): void {
  setFour(X, index, coordinate(0, i, j, k));
  setFour(Y, index, coordinate(1, i, j, k));
  setFour(Z, index, coordinate(2, i, j, k));
}

/** The point at depth 0 of the column (i, j). */
/* inline */ export function originOf(i: f32, j: f32): v128 {
  const across = mulAdd(splat(i), v128.load(LATTICE, 12), v128.load(LATTICE));
  return mulAdd(splat(j), v128.load(LATTICE, 24), across);
}

/** As `place`, for four depths of the column that starts at `origin`. */
/* inline */ export function placeBelow(index: i32, origin: v128, k: v128): void {
  setFour(
    X,
    index,
    mulAdd(k, v128.load32_splat(LATTICE, 36), v128.shuffle<f32>(origin, origin, 0, 0, 0, 0)),
  );
  setFour(
    Y,
    index,
    mulAdd(k, v128.load32_splat(LATTICE, 40), v128.shuffle<f32>(origin, origin, 1, 1, 1, 1)),
  );
  setFour(
    Z,
    index,
    mulAdd(k, v128.load32_splat(LATTICE, 44), v128.shuffle<f32>(origin, origin, 2, 2, 2, 2)),
  );
}

/** Places `count` points down the column (i, j), from depth `first` and `step` apart. */
export function placeColumn(i: f32, j: f32, first: f32, step: f32, count: i32): void {
  const origin = originOf(i, j);
  for (let index = 0; index < count; index += 4)
    placeBelow(index, origin, mulAdd(counting(index as f32), splat(step), splat(first)));
}

/** Evaluates the field at up to BATCH whole steps down a column. */
export function evaluateColumn(i: f32, j: f32, first: f32, count: i32): void {
  placeColumn(i, j, first, 1, min(count, BATCH));
  evaluate(min(count, BATCH));
}
