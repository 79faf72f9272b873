// Crossings for a field that is itself a grid. It is resampled on the lattice that faces the camera,
// where a ray blends the 16 columns of spline coefficients around it into one, and has a cubic in
// each cell. That costs a small part of what marching through the field would.
import { BATCH } from "./batch";
import { FAR } from "./cut";
import { clamp, whole } from "./elementary";
import { nextCandidate, side, spline } from "./grid";
import { addExactHit, clearHits, DEPTH, hits, placeHits } from "./hits";
import {
  add,
  div,
  max,
  min,
  mix,
  mul,
  mulAdd,
  saturate,
  splat,
  storeTransposed,
  sub,
  sumsOf,
  times,
} from "./lanes";
import {
  floatAt,
  fourAt,
  integerAt,
  setFloat,
  setFour,
  setInteger,
  setVector,
  vectorAt,
} from "./memory";
import { addToSignature, listed, Ray } from "./rays";
import { blend, derivativeWeightsAt, weighted, weightsAt } from "./spline";

// For each hit: its cell, the cubic there as Bézier control values, the start of the quarter of the
// cell that holds the crossing, and the value, ±1, that is crossed.
const CELLS = memory.data(4 * BATCH, 16);
const CUBICS = memory.data(4 * 4 * BATCH, 16);
const SHARES = memory.data(4 * BATCH, 16);
const TARGETS = memory.data(4 * BATCH, 16);

const BISECTIONS = 3;

/** The bytes from one column, and from one row of columns, to the next. */
let columnBytes: usize = 0;
let rowBytes: usize = 0;

/** Finds each listed ray's next hits, at most `most` and 4, and leaves them in the field's arrays. */
export function crossColumns(rays: usize, count: i32, most: i32): void {
  columnBytes = 4 * side;
  rowBytes = columnBytes * side;
  clearHits();
  for (let index = 0; index < count; index++) scan(listed(rays, index), hits + most);
  for (let hit = 0; hit < hits; hit += 4) solve(hit);
  placeHits();
}

/** The coefficient before the first cell of the ray's column, along all three axes. */
/* inline */ function coefficientsOf(ray: Ray): usize {
  return spline + ((ray.column - 1) as usize) * columnBytes - rowBytes - 4;
}

/* inline */ function blendColumns(at: usize, across: v128, down: v128): v128 {
  const column = columnBytes;
  const row = rowBytes;
  return weighted(
    blend(at, column, across),
    blend(at + row, column, across),
    blend(at + 2 * row, column, across),
    blend(at + 3 * row, column, across),
    down,
  );
}

/** The control values of four cells in a row: each cell's first, then each one's second, … */
const CONTROLS = memory.data(4 * 16, 16);
/** The ray's own column of coefficients, four at a time; then its weights across and down. */
const BLENDS = memory.data(4 * 16, 16);

/** Where the scan is: 0 outside the isosurface, else the sign of the lobe. */
let lobe = 0;

/** Brackets the ray's crossings, until there are `enough` hits in all. */
function scan(ray: Ray, enough: i32): void {
  const from = ray.band > 0 ? ray.depth : nextCandidate(ray.column, ray.depth);
  const end = clamp(ray.solidDepth, 0, (side - 1) as f32);
  ray.depth = FAR;
  if (from >= end) return;
  lobe = ray.band * ray.sign;
  setVector(BLENDS, 2, weightsAt(splat(ray.i - floor(ray.i))));
  setVector(BLENDS, 3, weightsAt(splat(ray.j - floor(ray.j))));
  const start = coefficientsOf(ray);
  const firstQuarter = whole(4 * from);
  const last = whole(end);
  // Each round blends the coefficients that complete the four cells from `cell` on.
  let isPrimed = false;
  for (let cell = (firstQuarter >> 2) - 4; cell <= last; cell += 4) {
    setVector(BLENDS, 0, vectorAt(BLENDS, 1));
    setVector(
      BLENDS,
      1,
      blendColumns(start + 4 * (cell + 4), vectorAt(BLENDS, 2), vectorAt(BLENDS, 3)),
    );
    if (!isPrimed) {
      isPrimed = true;
      continue;
    }
    for (let cells = suspectCells(); cells !== 0; cells &= cells - 1) {
      const lane = ctz(cells);
      if (cell + lane > last) return;
      bracket(ray, lane, cell + lane, firstQuarter, enough);
      if (hits === enough) return;
    }
    if (lobe !== 0) continue;
    const next = nextCandidate(ray.column, (cell + 4) as f32);
    if (next >= end) return;
    if (whole(next) < cell + 8) continue;
    cell = whole(next) - 8;
    isPrimed = false;
  }
}

/** A bit for each of four cells that may hold a crossing: a cubic lies within its control values. */
/* inline */ function suspectCells(): i32 {
  const near = vectorAt(BLENDS, 0);
  const far = vectorAt(BLENDS, 1);
  const second = v128.shuffle<f32>(near, far, 1, 2, 3, 4);
  const third = v128.shuffle<f32>(near, far, 2, 3, 4, 5);
  const fourth = v128.shuffle<f32>(near, far, 3, 4, 5, 6);
  const a = times(mulAdd(second, splat(4), add(near, third)), 1.0 / 6);
  const b = times(add(add(second, second), third), 1.0 / 3);
  const c = times(add(add(third, third), second), 1.0 / 3);
  const d = times(mulAdd(third, splat(4), add(second, fourth)), 1.0 / 6);
  setVector(CONTROLS, 0, a);
  setVector(CONTROLS, 1, b);
  setVector(CONTROLS, 2, c);
  setVector(CONTROLS, 3, d);
  const high = max(max(a, b), max(c, d));
  const low = min(min(a, b), min(c, d));
  return (positive(high) ^ positive(low)) | (negative(high) ^ negative(low));
}

/** A bit for each value that is in a positive lobe. */
/* inline */ function positive(values: v128): i32 {
  return i32x4.bitmask(f32x4.ge(values, splat(1)));
}
/* inline */ function negative(values: v128): i32 {
  return i32x4.bitmask(f32x4.le(values, splat(-1)));
}

/** The four Bernstein polynomials at ¼, ½, ¾ and 1. */
const QUARTERS = memory.data<f32>(
  [
    0.421875, 0.125, 0.015625, 0, 0.421875, 0.375, 0.140625, 0, 0.140625, 0.375, 0.421875, 0,
    0.015625, 0.125, 0.421875, 1,
  ],
  16,
);

/** Tries the end of each quarter of a cell, and adds a hit wherever the ray has left or entered a lobe. */
/* inline */ function bracket(
  ray: Ray,
  lane: i32,
  cell: i32,
  firstQuarter: i32,
  enough: i32,
): void {
  const controls = f32x4(
    floatAt(CONTROLS, lane),
    floatAt(CONTROLS + 16, lane),
    floatAt(CONTROLS + 32, lane),
    floatAt(CONTROLS + 48, lane),
  );
  const values = blend(QUARTERS, 16, controls);
  const above = positive(values);
  const below = negative(values);
  let ahead = (15 << max(0, firstQuarter - 4 * cell)) & 15;
  while (hits < enough) {
    const crossed = ahead & (lobe === 0 ? above | below : lobe > 0 ? ~above : ~below);
    if (crossed === 0) break;
    const quarter = ctz(crossed);
    const sign = lobe === 0 ? 2 * ((above >> quarter) & 1) - 1 : lobe;
    lobe = sign - lobe;
    ahead &= 15 << quarter;
    const hit = addExactHit(ray, sign as f32);
    setInteger(CELLS, hit, cell);
    setVector(CUBICS, hit, controls);
    setFloat(SHARES, hit, 0.25 * (quarter as f32));
    setFloat(TARGETS, hit, sign as f32);
  }
}

/** A cubic in Bernstein form. */
/* inline */ function bezierAt(a: v128, b: v128, c: v128, d: v128, t: v128): v128 {
  const rest = sub(splat(1), t);
  const early = mulAdd(a, rest, mul(times(b, 3), t));
  const late = mulAdd(d, t, mul(times(c, 3), rest));
  return mulAdd(early, mul(rest, rest), mul(late, mul(t, t)));
}

/** Bisection and then the secant, for four hits. */
/* inline */ function solve(hit: i32): void {
  const cubics = CUBICS + 16 * hit;
  storeTransposed(
    CONTROLS,
    vectorAt(cubics, 0),
    vectorAt(cubics, 1),
    vectorAt(cubics, 2),
    vectorAt(cubics, 3),
  );
  const target = fourAt(TARGETS, hit);
  const a = sub(vectorAt(CONTROLS, 0), target);
  const b = sub(vectorAt(CONTROLS, 1), target);
  const c = sub(vectorAt(CONTROLS, 2), target);
  const d = sub(vectorAt(CONTROLS, 3), target);
  let low = fourAt(SHARES, hit);
  let high = add(low, splat(0.25));
  const far = bezierAt(a, b, c, d, high);
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = times(add(low, high), 0.5);
    const isPast = f32x4.gt(mul(bezierAt(a, b, c, d, middle), far), splat(0));
    low = v128.bitselect(low, middle, isPast);
    high = v128.bitselect(middle, high, isPast);
  }
  const before = bezierAt(a, b, c, d, low);
  const share = mix(low, high, saturate(div(before, sub(before, bezierAt(a, b, c, d, high)))));
  setFour(SHARES, hit, share);
  setFour(DEPTH, hit, add(f32x4.convert_i32x4_s(fourAt(CELLS, hit)), share));
}

/** Moves a ray to one of its hits, and gives it the gradient there. */
export function reachHit(ray: Ray, hit: i32): void {
  const x = splat(ray.i - floor(ray.i));
  const y = splat(ray.j - floor(ray.j));
  const z = v128.load32_splat(SHARES + 4 * hit);
  const at = coefficientsOf(ray) + 4 * integerAt(CELLS, hit);
  const across = weightsAt(x);
  const acrossRates = derivativeWeightsAt(x);
  setVector(BLENDS, 0, weightsAt(y));
  setVector(BLENDS, 1, derivativeWeightsAt(y));
  let value = splat(0);
  let rightwards = splat(0);
  let downwards = splat(0);
  // A loop keeps fewer values alive than the processor has registers for.
  for (let row = 0; row < 4; row++) {
    const start = at + (row as usize) * rowBytes;
    const weight = v128.load32_splat(BLENDS + 4 * row);
    const blended = blend(start, columnBytes, across);
    value = mulAdd(blended, weight, value);
    downwards = mulAdd(blended, v128.load32_splat(BLENDS + 16 + 4 * row), downwards);
    rightwards = mulAdd(blend(start, columnBytes, acrossRates), weight, rightwards);
  }
  const deep = weightsAt(z);
  const gradient = sumsOf(
    mul(rightwards, deep),
    mul(downwards, deep),
    mul(value, derivativeWeightsAt(z)),
  );
  const sign = floatAt(TARGETS, hit);
  ray.gradient = f32x4.replace_lane(times(gradient, sign), 3, 1);
  ray.depth = floatAt(DEPTH, hit);
  ray.sign = sign > 0 ? 1 : -1;
  ray.surface = 1;
  ray.band = 1 - ray.band;
  addToSignature(ray, 3 + ray.sign);
}
