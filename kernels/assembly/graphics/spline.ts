// Interpolating cubic B-splines on a box of samples, whose last index runs fastest.

import { exp2, log2 } from "./elementary";
import { add, copySign, div, mul, mulAdd, splat, sqrt, squared, sub, times } from "./lanes";
import { floatAt, fourAt, setFloat, setFour, vectorAt } from "./memory";

// The coefficients of t³, t², t and 1 in the four weights, then of t² and t in their derivatives.
// Loading a vector is quicker than building it.
const BASIS = memory.data<f32>(
  [
    -0.16666667, 0.5, -0.5, 0.16666667, 0.5, -1, 0.5, 0, -0.5, 0, 0.5, 0, 0.16666667, 0.6666667,
    0.16666667, 0, -0.5, 1.5, -1.5, 0.5, 1, -2, 1, 0,
  ],
  16,
);

/** The weights of the four coefficients around a place that is `t` of the way through its cell. */
/* inline */ export function weightsAt(t: v128): v128 {
  const upper = mulAdd(vectorAt(BASIS, 0), t, vectorAt(BASIS, 1));
  return mulAdd(upper, squared(t), mulAdd(vectorAt(BASIS, 2), t, vectorAt(BASIS, 3)));
}

/** The weights that give the derivative there. */
/* inline */ export function derivativeWeightsAt(t: v128): v128 {
  return mulAdd(mulAdd(vectorAt(BASIS, 4), t, vectorAt(BASIS, 5)), t, vectorAt(BASIS, 2));
}

/* inline */ export function weighted(a: v128, b: v128, c: v128, d: v128, weights: v128): v128 {
  const near = add(
    mul(a, v128.shuffle<f32>(weights, weights, 0, 0, 0, 0)),
    mul(b, v128.shuffle<f32>(weights, weights, 1, 1, 1, 1)),
  );
  const far = add(
    mul(c, v128.shuffle<f32>(weights, weights, 2, 2, 2, 2)),
    mul(d, v128.shuffle<f32>(weights, weights, 3, 3, 3, 3)),
  );
  return add(near, far);
}

/** The weighted sum of four vectors that lie `stride` bytes apart. */
/* inline */ export function blend(at: usize, stride: usize, weights: v128): v128 {
  return weighted(
    v128.load(at),
    v128.load(at + stride),
    v128.load(at + 2 * stride),
    v128.load(at + 3 * stride),
    weights,
  );
}

/** asinh, in octaves. A spline rings beside a cusp, but hardly beside its logarithm. */
/* inline */ export function compressed(a: v128): v128 {
  const size = f32x4.pmin(f32x4.abs(a), splat(1e18));
  return copySign(log2(add(size, sqrt(add(squared(size), splat(1))))), a);
}

/* inline */ export function expanded(a: v128): v128 {
  const power = exp2(a);
  return times(sub(power, div(splat(1), power)), 0.5);
}

/** The pivots of the Thomas algorithm for the matrix (1, 4, 1) settle within this many rows. */
const PIVOT_COUNT = 16;
const PIVOTS = memory.data(4 * PIVOT_COUNT, 16);

/* inline */ function pivot(row: i32): f32 {
  return floatAt(PIVOTS, min(row, PIVOT_COUNT - 1));
}

/** Turns samples into the coefficients of the spline through them. `depth` is a multiple of four. */
export function prefilter(samples: usize, layers: i32, rows: i32, depth: i32): void {
  for (let row = 1; row < PIVOT_COUNT; row++) setFloat(PIVOTS, row, 1 / (4 - pivot(row - 1)));
  for (let layer = 0; layer < layers; layer++) {
    const start = samples + 4 * ((layer * rows * depth) as usize);
    solveAlong(start, rows, depth);
    solveAcross(start, rows, depth);
  }
  solveAcross(samples, layers, rows * depth);
}

/** Solves c[n − 1] + 4 c[n] + c[n + 1] = 6 f[n] from each row to the next; the end rows stay. */
function solveAcross(start: usize, rows: i32, length: i32): void {
  for (let row = 1; row < rows - 1; row++) {
    const weight = pivot(row);
    for (let at = row * length, end = at + length; at < end; at += 4)
      setFour(
        start,
        at,
        times(sub(times(fourAt(start, at), 6), fourAt(start, at - length)), weight),
      );
  }
  for (let row = rows - 2; row > 0; row--) {
    const weight = pivot(row);
    for (let at = row * length, end = at + length; at < end; at += 4)
      setFour(start, at, sub(fourAt(start, at), times(fourAt(start, at + length), weight)));
  }
}

/** The same within each row. The rows advance together, so that none waits for its own last step. */
function solveAlong(start: usize, rows: i32, length: i32): void {
  const end = rows * length;
  for (let k = 1; k < length - 1; k++) {
    const weight = pivot(k);
    for (let at = k; at < end; at += length)
      setFloat(start, at, (6 * floatAt(start, at) - floatAt(start, at - 1)) * weight);
  }
  for (let k = length - 2; k > 0; k--) {
    const weight = pivot(k);
    for (let at = k; at < end; at += length)
      setFloat(start, at, floatAt(start, at) - floatAt(start, at + 1) * weight);
  }
}
