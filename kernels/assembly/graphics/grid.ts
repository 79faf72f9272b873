// |f| on a cubic lattice that faces the camera, so that each ray runs down one column of it. The
// grid tells rays where there is nothing to find, and feeds the halo and the soft lighting.

import { IM, RE } from "./batch";
import { FAR } from "./cut";
import { whole } from "./elementary";
import { evaluate } from "./field";
import {
  add,
  copySign,
  div,
  largestLane,
  max,
  modulus,
  mul,
  mulAdd,
  splat,
  sub,
  times,
} from "./lanes";
import { placeColumn } from "./lattice";
import { allocate, allocateZeros, fourAt, setFloat, setFour } from "./memory";
import { compressed, prefilter } from "./spline";

/** Points along each side; a multiple of four. */
export let side: i32 = 0;

/** Bytes for a copy of one column of the largest grid, 512, with room to read past its end. */
export const COLUMN_BYTES: i32 = 4 * (512 + 32);

/** The largest |f| in each column. */
export let peaks: usize = 0;

let sizes: usize = 0;

/** The coefficients of a spline that is ±1 on a real field's isosurface; 0 if none was asked for. */
export let spline: usize = 0;
/** The spline is linear in f up to about this size. */
export const SPLINE_KNEE: f32 = 16;
/** An eighth, and 1, would just do for a parabola. */
const BULGE: f32 = 0.16;
const SPLINE_THRESHOLD: f32 = 0.96;

/** For each column of cells, one bit for each cell that may hold some of the isosurface. */
let candidates: usize = 0;
let wordsPerColumn: i32 = 0;

/* inline */ export function columnOf(i: i32, j: i32): usize {
  return sizes + (((j * side + i) * side) as usize) * 4;
}

/* inline */ function wordAt(bits: usize, column: i32, word: i32): usize {
  return bits + ((column * wordsPerColumn + word) as usize) * 8;
}

/**
 * Samples the ball that fits the grid; outside it f counts as zero. With `symmetric`, |f| is the
 * same at opposite points, and half of the columns are the others turned around.
 */
export function sampleGrid(points: i32, symmetric: bool, withSpline: bool): void {
  side = points;
  sizes = allocate(((side * side * side) as usize) * 4);
  peaks = allocate(side * side * 4);
  // Rays at the rim read a row of columns beyond each end.
  const margin = (4 * side * (side + 2)) as usize;
  spline = withSpline
    ? allocateZeros(((side * side * side) as usize) * 4 + 2 * margin) + margin
    : 0;
  for (let j = 0; j < side; j++) {
    for (let i = 0; i < side; i++) {
      if (symmetric && j >= side / 2) mirrorColumn(i, j);
      else sampleColumn(i, j);
    }
  }
  if (withSpline) prefilter(spline, side, side, side);
}

function sampleColumn(i: i32, j: i32): void {
  const middle = ((side - 1) as f32) / 2;
  const x = (i as f32) - middle;
  const y = (j as f32) - middle;
  const halfChord = sqrt(max<f32>(0, middle * middle - x * x - y * y));
  const first = halfChord > 0 ? whole(middle - halfChord) & ~3 : side / 2;
  const count = side - 2 * first;
  const column = columnOf(i, j);
  for (let k = 0; k < first; k += 4) {
    setFour(column, k, splat(0));
    setFour(column, side - 4 - k, splat(0));
  }
  placeColumn(i as f32, j as f32, first as f32, 1, count);
  evaluate(count);
  let peak = splat(0);
  for (let k = 0; k < count; k += 4) {
    const size = modulus(fourAt(RE, k), fourAt(IM, k));
    setFour(column, first + k, size);
    peak = max(peak, size);
  }
  setFloat(peaks, j * side + i, largestLane(peak));
  if (spline === 0 || largestLane(peak) === 0) return;
  const unit = compressed(splat(1 / SPLINE_KNEE));
  for (let k = 0; k < count; k += 4) {
    const value = div(compressed(times(fourAt(RE, k), 1 / SPLINE_KNEE)), unit);
    setFour(spline + (column - sizes), first + k, value);
  }
}

function mirrorColumn(i: i32, j: i32): void {
  const column = columnOf(i, j);
  const opposite = columnOf(side - 1 - i, side - 1 - j);
  let peak = splat(0);
  for (let k = 0; k < side; k += 4) {
    const size = fourAt(opposite, side - 4 - k);
    setFour(column, k, v128.shuffle<f32>(size, size, 3, 2, 1, 0));
    peak = max(peak, size);
  }
  setFloat(peaks, j * side + i, largestLane(peak));
}

/** Marks the cells that have a corner where |f| reaches `threshold`. */
export function markCandidates(threshold: f32): void {
  wordsPerColumn = (side + 63) / 64;
  candidates = allocateZeros(side * side * wordsPerColumn * 8);
  for (let j = 0; j < side; j++) {
    for (let i = 0; i < side; i++) {
      if (load<f32>(peaks + 4 * (j * side + i)) >= threshold) markAround(i, j, threshold);
    }
  }
}

/**
 * The most that |f| can be in the cells around four points of a column. Where a spline bulges, it
 * rises above the line between two points by an eighth of its second difference.
 */
/* inline */ function boundAt(i: i32, j: i32, k: i32): v128 {
  const at = columnOf(i, j) + 4 * k;
  const size = v128.load(at);
  if (spline === 0) return size;
  const centre = spline + (at - sizes);
  const bulge = add(
    add(bulgeAt(centre, 4), bulgeAt(centre, 4 * side)),
    bulgeAt(centre, 4 * side * side),
  );
  return mulAdd(bulge, splat(BULGE), size);
}

/* inline */ function bulgeAt(at: usize, stride: usize): v128 {
  const middle = v128.load(at);
  const bend = sub(add(middle, middle), add(v128.load(at - stride), v128.load(at + stride)));
  return max(mul(bend, copySign(splat(1), middle)), splat(0));
}

function markAround(i: i32, j: i32, threshold: f32): void {
  let later: u64 = 0;
  for (let word = wordsPerColumn - 1; word >= 0; word--) {
    let corners: u64 = 0;
    for (let k = 64 * word; k < min(side, 64 * word + 64); k += 4) {
      const reached = f32x4.ge(
        boundAt(i, j, k),
        splat(spline === 0 ? threshold : SPLINE_THRESHOLD),
      );
      corners |= (i32x4.bitmask(reached) as u64) << (k & 63);
    }
    const cells = corners | (corners >> 1) | (later << 63);
    later = corners;
    for (let row = max(0, j - 1); row <= j; row++) {
      for (let column = max(0, i - 1); column <= i; column++) {
        const at = wordAt(candidates, row * side + column, word);
        store<u64>(at, load<u64>(at) | cells);
      }
    }
  }
}

/** The column of cells that the ray at (i, j) runs down, or −1 if it misses the grid. */
/* inline */ export function cellColumn(i: f32, j: f32): i32 {
  const last = (side - 1) as f32;
  return i >= 0 && j >= 0 && i < last && j < last ? whole(j) * side + whole(i) : -1;
}

/** The least depth from `depth` on that lies in a marked cell of the column, or FAR. */
/* inline */ export function nextCandidate(column: i32, depth: f32): f32 {
  let found = FAR;
  if (depth < (side as f32)) {
    const from = whole(depth);
    let mask: u64 = u64.MAX_VALUE << (from & 63);
    for (let word = from >> 6; word < wordsPerColumn; word++) {
      const bits = load<u64>(wordAt(candidates, column, word)) & mask;
      if (bits !== 0) {
        const cell = 64 * word + (ctz(bits) as i32);
        found = cell === from ? depth : (cell as f32);
        break;
      }
      mask = u64.MAX_VALUE;
    }
  }
  return found;
}
