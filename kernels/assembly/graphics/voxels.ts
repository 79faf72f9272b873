// A real field that is given at the points of a lattice, and is zero outside it.
import { BATCH, IM, RE, X, Y, Z } from "./batch";
import {
  add,
  copySign,
  dot,
  largestLane,
  max,
  min,
  mul,
  mulAdd,
  rounded,
  splat,
  sub,
  times,
} from "./lanes";
import { allocate, floatAt, fourAt, integerAt, setFloat, setFour } from "./memory";
import { blend, compressed, expanded, prefilter, weightsAt } from "./spline";

/* unmanaged */ export class Voxels {
  /** Three rows (a, b, c, d): an index is a·x + b·y + c·z + d. Then the three last indices. */
  frame: usize;
  /** The coefficient at the indices (−1, −1, −1), and the floats from one i, and one j, to the next. */
  coefficients: usize;
  layerLength: i32;
  rowLength: i32;
  gain: f32;
  isCompressed: bool;
  isCapped: bool;
}

/** A point this far outside, in steps, is on the face but for rounding. */
const SLACK: f32 = 1e-3;
/** How fast a capped field falls outside, per step: so slowly that the grid of a scene notes thin corners. */
const CAP_SLOPE: f32 = 0.2;

/** For each axis of the samples being fitted: their number with the margins, and the floats between two. */
const PADDED = memory.data(16, 16);
const STRIDES = memory.data(16, 16);

/** Carries the samples on past both ends of an axis: round again, or else in a straight line. */
function fillMargins(samples: usize, axis: i32, count: i32, margin: i32, periodic: bool): void {
  const outer = axis === 0 ? 1 : 0;
  const inner = axis === 2 ? 1 : 2;
  const stride = integerAt(STRIDES, axis);
  for (let added = 0; added < integerAt(PADDED, axis) - count; added++) {
    const index = added < margin ? margin - 1 - added : count + added;
    const inwards = added < margin ? stride : -stride;
    for (let a = 0; a < integerAt(PADDED, outer); a++) {
      for (let b = 0; b < integerAt(PADDED, inner); b++) {
        const at = index * stride + a * integerAt(STRIDES, outer) + b * integerAt(STRIDES, inner);
        const value: f32 =
          periodic || count === 1
            ? floatAt(samples, at + count * inwards)
            : 2 * floatAt(samples, at + inwards) - floatAt(samples, at + 2 * inwards);
        setFloat(samples, at, value);
      }
    }
  }
}

/**
 * Makes spline coefficients of the samples, in place; of asinh(f / knee) unless `knee` is 0. Each axis
 * has room for `margin` more at both ends, and the last is made up to a multiple of four.
 */
export function fitVoxels(
  samples: usize,
  layers: i32,
  rows: i32,
  depth: i32,
  margin: i32,
  periodic: bool,
  knee: f32,
): void {
  const allLayers = layers + 2 * margin;
  const allRows = rows + 2 * margin;
  const allDepth = (depth + 2 * margin + 3) & ~3;
  if (knee > 0) {
    for (let at = 0, end = allLayers * allRows * allDepth; at < end; at += 4)
      setFour(samples, at, compressed(times(fourAt(samples, at), 1 / knee)));
  }
  v128.store(PADDED, i32x4(allLayers, allRows, allDepth, 0));
  v128.store(STRIDES, i32x4(allRows * allDepth, allDepth, 1, 0));
  fillMargins(samples, 0, layers, margin, periodic);
  fillMargins(samples, 1, rows, margin, periodic);
  fillMargins(samples, 2, depth, margin, periodic);
  prefilter(samples, allLayers, allRows, allDepth);
}

/** With `isCapped`, |f| falls through 1 on the lattice's faces, which closes an isosurface there. */
export function newVoxels(
  frame: usize,
  coefficients: usize,
  layerLength: i32,
  rowLength: i32,
  gain: f32,
  isCompressed: bool,
  isCapped: bool,
): Voxels {
  const voxels = changetype<Voxels>(allocate(offsetof<Voxels>()));
  voxels.frame = frame;
  voxels.coefficients = coefficients;
  voxels.layerLength = layerLength;
  voxels.rowLength = rowLength;
  voxels.gain = gain;
  voxels.isCompressed = isCompressed;
  voxels.isCapped = isCapped;
  return voxels;
}

/** For each point: how far through its cell it is along each axis, the cell, and the most that |f| may be. */
const SHARES = memory.data(3 * 4 * BATCH, 16);
const CELLS = memory.data(4 * BATCH, 16);
const LIMITS = memory.data(4 * BATCH, 16);

function locate(voxels: Voxels, count: i32): void {
  const frame = voxels.frame;
  for (let i = 0; i < count; i += 4) {
    let inside = splat(Infinity);
    let cell = i32x4.splat(0);
    for (let axis = 0; axis < 3; axis++) {
      const row = frame + 16 * axis;
      const index = add(
        mulAdd(fourAt(X, i), v128.load32_splat(row), mul(fourAt(Y, i), v128.load32_splat(row, 4))),
        mulAdd(fourAt(Z, i), v128.load32_splat(row, 8), v128.load32_splat(row, 12)),
      );
      const last = splat(floatAt(frame, 12 + axis));
      inside = min(inside, min(index, sub(last, index)));
      const held = min(max(index, splat(0)), last);
      const corner = f32x4.floor(held);
      const stride = axis === 0 ? voxels.layerLength : axis === 1 ? voxels.rowLength : 1;
      cell = i32x4.add(cell, i32x4.mul(rounded(corner), i32x4.splat(stride)));
      setFour(SHARES, axis * BATCH + i, sub(held, corner));
    }
    setFour(CELLS, i, cell);
    const cap = mulAdd(inside, add(max(inside, splat(0)), splat(CAP_SLOPE)), splat(1));
    const limit = voxels.isCapped ? cap : times(add(inside, splat(SLACK)), Infinity);
    setFour(LIMITS, i, max(limit, splat(0)));
  }
}

/* inline */ function weightsOf(axis: i32, point: i32): v128 {
  return weightsAt(v128.load32_splat(SHARES + 4 * (axis * BATCH + point)));
}

export function interpolateVoxels(voxels: Voxels, count: i32): void {
  locate(voxels, count);
  const layer = (4 * voxels.layerLength) as usize;
  const row = (4 * voxels.rowLength) as usize;
  for (let i = 0; i < count; i += 4) {
    setFour(IM, i, splat(0));
    setFour(RE, i, splat(0));
    if (largestLane(fourAt(LIMITS, i)) === 0) continue;
    for (let point = i; point < i + 4; point++) {
      const at = voxels.coefficients + 4 * (integerAt(CELLS, point) as usize);
      const outer = weightsOf(0, point);
      const inner = weightsOf(1, point);
      const near = add(
        times(blend(at, row, inner), f32x4.extract_lane(outer, 0)),
        times(blend(at + layer, row, inner), f32x4.extract_lane(outer, 1)),
      );
      const far = add(
        times(blend(at + 2 * layer, row, inner), f32x4.extract_lane(outer, 2)),
        times(blend(at + 3 * layer, row, inner), f32x4.extract_lane(outer, 3)),
      );
      setFloat(RE, point, dot(add(near, far), weightsOf(2, point)));
    }
  }
  for (let i = 0; i < count; i += 4) {
    const limit = fourAt(LIMITS, i);
    if (largestLane(limit) === 0) continue;
    const value = times(voxels.isCompressed ? expanded(fourAt(RE, i)) : fourAt(RE, i), voxels.gain);
    setFour(RE, i, copySign(min(f32x4.abs(value), limit), value));
  }
}
