// Adaptive sampling. Rays pass through the pixels' corners, and only as many as it takes: a
// block whose corners, edge midpoints and centre lie on one smooth surface is interpolated, any
// other is split, and a pixel that an edge runs through gets four more rays inside it.

import { add, div, dot, lastLanes, max, min, mix, mul, packed, splat, sub, times } from "./lanes";
import { integerAt, setInteger, setVector, vectorAt } from "./memory";
import { RAYS, rayAt } from "./rays";
import { binSolids, hasThinSolid, solidCount } from "./solids";
import { isGlass, trace } from "./trace";

export const TILE: i32 = 64;
/** The largest block. Twice this puts notches in highlights and in the tips of lobes. */
export let blockSize: i32 = 8;

/** How far a block's midpoints may be from what its corners predict, out of 255. Filling from them leaves a quarter. */
const BLOCK_TOLERANCE: f32 = 3.5;
/** How far a pixel's corners may be from their mean before it counts as an edge. */
const EDGE_TOLERANCE: f32 = 9;

// Glass has many times the edges of an opaque scene, its rays cost more, and its outlines are smooth
// as they come. So it has tolerances of its own.
const GLASS_BLOCK_TOLERANCE: f32 = 5;
/** A quarter of a split block is filled if its corners are this near their mean, over its side squared. */
const QUARTER_TOLERANCE: f32 = 48;
/** The edge tolerance of a pixel on one surface. */
const OUTLINE_TOLERANCE: f32 = 40;
/** An edge with less contrast than this gets two rays, not four. */
const FAINT_EDGE: f32 = 72;

// Corners are numbered row · ROW + column, and a block or pixel goes by its top left corner.
const ROW = TILE + 1;
const COLOURS = memory.data(16 * ROW * ROW, 16);
const SIGNATURES = memory.data(4 * ROW * ROW, 16);
const REQUESTED = memory.data(ROW * ROW, 16);
const BLOCK_LISTS = memory.data(2 * 4 * TILE * TILE, 16);
/** The corner that each waiting ray is for. */
const OWNERS = memory.data(4 * RAYS, 16);

/** The lattice place of the tile's top left corner, and the grid steps in a pixel. */
let left: f32 = 0;
let top: f32 = 0;
let pixel: f32 = 0;
let target: usize = 0;
let targetRow: i32 = 0;
let waiting = 0;

/** Draws TILE × TILE pixels as RGBA bytes at `pixels`, in rows `rowLength` pixels apart. */
export function drawTile(pixels: usize, rowLength: i32, i: f32, j: f32, stepsPerPixel: f32): void {
  target = pixels;
  targetRow = rowLength;
  left = i;
  top = j;
  pixel = stepsPerPixel;
  binSolids(i, j, (TILE as f32) * stepsPerPixel);
  memory.fill(REQUESTED, 0, ROW * ROW);
  let blocks = BLOCK_LISTS;
  let parts = BLOCK_LISTS + 4 * TILE * TILE;
  let count = 0;
  for (let y = 0; y < TILE; y += blockSize) {
    for (let x = 0; x < TILE; x += blockSize) setInteger(blocks, count++, y * ROW + x);
  }
  for (let half = blockSize >> 1; half > 0; half >>= 1) {
    traceBlocks(blocks, count, half);
    count = fillOrSplit(blocks, count, half, parts);
    const done = blocks;
    blocks = parts;
    parts = done;
  }
  finishPixels(blocks, count);
}

/* inline */ function aim(corner: i32, across: f32, down: f32): void {
  const ray = rayAt(waiting);
  ray.i = left + (((corner % ROW) as f32) + across) * pixel;
  ray.j = top + (((corner / ROW) as f32) + down) * pixel;
  setInteger(OWNERS, waiting++, corner);
}

function traceBlocks(blocks: usize, count: i32, half: i32): void {
  for (let index = 0; index < count; index++) {
    for (let y = 0; y <= 2 * half; y += half) {
      for (let x = 0; x <= 2 * half; x += half) {
        const corner = integerAt(blocks, index) + y * ROW + x;
        if (load<bool>(REQUESTED + corner)) continue;
        store<bool>(REQUESTED + corner, true);
        aim(corner, 0, 0);
      }
    }
    if (waiting <= RAYS - 9 && index < count - 1) continue;
    trace(waiting);
    for (let ray = 0; ray < waiting; ray++) {
      setVector(COLOURS, integerAt(OWNERS, ray), rayAt(ray).light);
      setInteger(SIGNATURES, integerAt(OWNERS, ray), rayAt(ray).signature);
    }
    waiting = 0;
  }
}

/** Fills the smooth blocks, lists the quarters of the others in `parts`, and returns how many those are. */
function fillOrSplit(blocks: usize, count: i32, half: i32, parts: usize): i32 {
  let partCount = 0;
  for (let index = 0; index < count; index++) {
    const block = integerAt(blocks, index);
    const smooth =
      isSmooth(block, half, half * ROW) && !(solidCount > 0 && mayHideSolid(block, half, half));
    for (let quarter = 0; quarter < 4; quarter++) {
      const part = block + (quarter & 1) * half + (quarter >> 1) * half * ROW;
      if (smooth || (isGlass && half > 1 && isFlat(part, half))) fill(part, half);
      else setInteger(parts, partCount++, part);
    }
  }
  return partCount;
}

function mayHideSolid(block: i32, half: i32, spacing: i32): bool {
  const i = left + (((block % ROW) + half) as f32) * pixel;
  return hasThinSolid(
    i,
    top + ((block / ROW + half) as f32) * pixel,
    (half as f32) * pixel,
    (spacing as f32) * pixel,
  );
}

/** Whether three corners in a line lie on one surface, with the middle one's colour in between. */
/* inline */ function isStraight(first: i32, step: i32): bool {
  const signature = integerAt(SIGNATURES, first + step);
  const mean = times(add(vectorAt(COLOURS, first), vectorAt(COLOURS, first + 2 * step)), 0.5);
  const error = f32x4.abs(sub(mean, vectorAt(COLOURS, first + step)));
  return (
    !v128.any_true(f32x4.gt(error, splat(isGlass ? GLASS_BLOCK_TOLERANCE : BLOCK_TOLERANCE))) &&
    integerAt(SIGNATURES, first) === signature &&
    integerAt(SIGNATURES, first + 2 * step) === signature
  );
}

/* inline */ function isSmooth(block: i32, across: i32, down: i32): bool {
  let smooth = true;
  for (let line = 0; smooth && line < 3; line++) {
    smooth = isStraight(block + line * down, across) && isStraight(block + line * across, down);
  }
  return smooth;
}

/* inline */ function addressOf(corner: i32): usize {
  return target + 4 * ((corner / ROW) * targetRow + (corner % ROW));
}

/** Stores a premultiplied colour as straight RGBA bytes. */
/* inline */ function storePixel(at: usize, colour: v128): void {
  let straight = colour;
  if (f32x4.extract_lane(colour, 3) < 254.5) {
    const alpha = lastLanes(colour);
    const gain = f32x4.replace_lane(div(splat(255), max(alpha, splat(0.5))), 3, 1);
    straight = mul(colour, gain);
  }
  store<i32>(at, packed(straight));
}

/* inline */ function fill(block: i32, size: i32): void {
  const share: f32 = 1 / (size as f32);
  let row = addressOf(block);
  for (let y = 0; y < size; y++, row += 4 * targetRow) {
    const down = splat(((y as f32) + 0.5) * share);
    const start = mix(vectorAt(COLOURS, block), vectorAt(COLOURS, block + size * ROW), down);
    const end = mix(
      vectorAt(COLOURS, block + size),
      vectorAt(COLOURS, block + size * ROW + size),
      down,
    );
    const step = times(sub(end, start), share);
    let colour = add(start, times(step, 0.5));
    for (let x = 0; x < size; x++, colour = add(colour, step)) storePixel(row + 4 * x, colour);
  }
}

/* inline */ function meanOfCorners(corner: i32, size: i32): v128 {
  const below = corner + size * ROW;
  const upper = add(vectorAt(COLOURS, corner), vectorAt(COLOURS, corner + size));
  return times(add(upper, add(vectorAt(COLOURS, below), vectorAt(COLOURS, below + size))), 0.25);
}

/* inline */ function strays(corner: i32, size: i32, mean: v128, tolerance: f32): bool {
  const below = corner + size * ROW;
  const a = vectorAt(COLOURS, corner);
  const b = vectorAt(COLOURS, corner + size);
  const c = vectorAt(COLOURS, below);
  const d = vectorAt(COLOURS, below + size);
  const spread = max(sub(max(max(a, b), max(c, d)), mean), sub(mean, min(min(a, b), min(c, d))));
  return v128.any_true(f32x4.gt(spread, splat(tolerance)));
}

/* inline */ function isOneSurface(corner: i32, size: i32): bool {
  const signature = integerAt(SIGNATURES, corner);
  const below = corner + size * ROW;
  return (
    ((signature ^ integerAt(SIGNATURES, corner + size)) |
      (signature ^ integerAt(SIGNATURES, below)) |
      (signature ^ integerAt(SIGNATURES, below + size))) ===
    0
  );
}

function isFlat(block: i32, size: i32): bool {
  return (
    isOneSurface(block, size) &&
    !strays(block, size, meanOfCorners(block, size), QUARTER_TOLERANCE / ((size * size) as f32)) &&
    !mayHideSolid(block, size >> 1, size)
  );
}

/** Two rays that split the pixel's diagonal in three, across the edge. */
function aimAtFaintEdge(corner: i32): void {
  const falling = sub(vectorAt(COLOURS, corner), vectorAt(COLOURS, corner + ROW + 1));
  const rising = sub(vectorAt(COLOURS, corner + 1), vectorAt(COLOURS, corner + ROW));
  const across: f32 = dot(falling, falling) > dot(rising, rising) ? 0.33 : 0.67;
  aim(corner, across, 0.33);
  aim(corner, 1 - across, 0.67);
}

function finishPixels(pixels: usize, count: i32): void {
  for (let index = 0; index < count; index++) {
    const corner = integerAt(pixels, index);
    const mean = meanOfCorners(corner, 1);
    const tolerance = isGlass && isOneSurface(corner, 1) ? OUTLINE_TOLERANCE : EDGE_TOLERANCE;
    if (!strays(corner, 1, mean, tolerance)) storePixel(addressOf(corner), mean);
    else if (isGlass && !strays(corner, 1, mean, FAINT_EDGE)) aimAtFaintEdge(corner);
    else {
      // Rotated-grid supersampling: with the corners, five evenly spaced places each way.
      aim(corner, 0.4, 0.2);
      aim(corner, 0.8, 0.4);
      aim(corner, 0.6, 0.8);
      aim(corner, 0.2, 0.6);
    }
    if (waiting <= RAYS - 4 && index < count - 1) continue;
    trace(waiting);
    for (let ray = 0; ray < waiting; ) {
      const owner = integerAt(OWNERS, ray);
      let sum = meanOfCorners(owner, 1);
      let samples: f32 = 1;
      for (; ray < waiting && integerAt(OWNERS, ray) === owner; samples++)
        sum = add(sum, rayAt(ray++).light);
      storePixel(addressOf(owner), times(sum, 1 / samples));
    }
    waiting = 0;
  }
}
