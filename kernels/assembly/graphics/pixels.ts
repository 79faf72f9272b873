// Adaptive sampling. Rays pass through the pixels' corners, and only as many as it takes: a block
// whose corners, edge midpoints and centre lie on one smooth surface is interpolated, and any other is split.

import {
  aim,
  COLOURS,
  hasRoomFor,
  isCoherent,
  isInPlainView,
  isOneSurface,
  mayHideSolid,
  meanOfCorners,
  OWNERS,
  ROW,
  record,
  SIGNATURES,
  shortcutsIn,
  spreadOf,
  startTile,
  TILE,
  takeRays,
} from "./corners";
import { FAR } from "./cut";
import { finishPixels } from "./edges";
import { fill, setTarget } from "./fill";
import { add, splat, sub, times } from "./lanes";
import { integerAt, setInteger, vectorAt } from "./memory";
import { rayAt } from "./rays";
import { binSolids } from "./solids";
import { isGlass, trace } from "./trace";

/** The largest block that its own rays can vouch for. Twice this would put notches in the tips of lobes. */
export let blockSize: i32 = 8;
/** On opaque surfaces and halos that are in plain view, blocks may be this large. */
const WIDE_BLOCK = 16;

/** How far a block's midpoints may be from what its corners predict, out of 255. Filling from them leaves a quarter. */
const BLOCK_TOLERANCE: f32 = 3.5;
/** Wide facets show sooner. */
const WIDE_BLOCK_TOLERANCE: f32 = 2;
/** Glass has many times the edges of an opaque scene, and its rays cost more. */
const GLASS_BLOCK_TOLERANCE: f32 = 5;
/** A quarter of a split block is filled if its corners are this near their mean, over its side squared. */
const QUARTER_TOLERANCE: f32 = 48;

const REQUESTED = memory.data(ROW * ROW, 16);
const BLOCK_LISTS = memory.data(2 * 4 * TILE * TILE, 16);

/** Draws TILE × TILE pixels as RGBA bytes at `pixels`, in rows `rowLength` pixels apart. */
export function drawTile(pixels: usize, rowLength: i32, i: f32, j: f32, stepsPerPixel: f32): void {
  setTarget(pixels, rowLength);
  startTile(i, j, stepsPerPixel);
  binSolids(i, j, (TILE as f32) * stepsPerPixel);
  memory.fill(REQUESTED, 0, ROW * ROW);
  let blocks = BLOCK_LISTS;
  let parts = BLOCK_LISTS + 4 * TILE * TILE;
  let count = 0;
  const size = isCoherent && 2 * blockSize === WIDE_BLOCK ? WIDE_BLOCK : blockSize;
  for (let y = 0; y < TILE; y += size) {
    for (let x = 0; x < TILE; x += size) setInteger(blocks, count++, y * ROW + x);
  }
  for (let half = size >> 1; half > 0; half >>= 1) {
    traceBlocks(blocks, count, half, 2 * half < size);
    count = fillOrSplit(blocks, count, half, parts);
    const done = blocks;
    blocks = parts;
    parts = done;
  }
  finishPixels(blocks, count);
}

function traceBlocks(blocks: usize, count: i32, half: i32, hasCorners: bool): void {
  for (let index = 0; index < count; index++) {
    const block = integerAt(blocks, index);
    const maySkip = hasCorners && (2 * half < blockSize || isInPlainView(block, 2 * half));
    const shortcuts = maySkip ? shortcutsIn(block, 2 * half) : splat(0);
    for (let y = 0; y <= 2 * half; y += half) {
      for (let x = 0; x <= 2 * half; x += half) {
        const corner = block + y * ROW + x;
        if (load<bool>(REQUESTED + corner)) continue;
        store<bool>(REQUESTED + corner, true);
        aim(corner, 0, 0, shortcuts);
      }
    }
    if (hasRoomFor(9) && index < count - 1) continue;
    const rays = takeRays();
    trace(rays);
    for (let ray = 0; ray < rays; ray++) record(integerAt(OWNERS, ray), rayAt(ray));
  }
}

/** Fills the smooth blocks, lists the quarters of the others in `parts`, and returns how many those are. */
function fillOrSplit(blocks: usize, count: i32, half: i32, parts: usize): i32 {
  const mayBeFlat = half > 1 && (isGlass || isCoherent);
  const isWide = 2 * half === WIDE_BLOCK;
  const tolerance = splat(
    isWide ? WIDE_BLOCK_TOLERANCE : isGlass ? GLASS_BLOCK_TOLERANCE : BLOCK_TOLERANCE,
  );
  let partCount = 0;
  for (let index = 0; index < count; index++) {
    const block = integerAt(blocks, index);
    const smooth = isSmooth(block, half, tolerance) && !mayHideSolid(block, 2 * half, half as f32);
    const isBesideSolid = isWide && mayHideSolid(block, WIDE_BLOCK, FAR);
    for (let quarter = 0; quarter < 4; quarter++) {
      const part = block + (quarter & 1) * half + (quarter >> 1) * half * ROW;
      const isSeen = !isWide || (!isBesideSolid && isInPlainView(part, half));
      if (isSeen && (smooth || (mayBeFlat && isFlat(part, half)))) fill(part, half);
      else setInteger(parts, partCount++, part);
    }
  }
  return partCount;
}

/** Whether three corners in a line lie on one surface, with the middle one's colour in between. */
/* inline */ function isStraight(first: i32, step: i32, tolerance: v128): bool {
  const signature = integerAt(SIGNATURES, first + step);
  const mean = times(add(vectorAt(COLOURS, first), vectorAt(COLOURS, first + 2 * step)), 0.5);
  const error = f32x4.abs(sub(mean, vectorAt(COLOURS, first + step)));
  return (
    !v128.any_true(f32x4.gt(error, tolerance)) &&
    integerAt(SIGNATURES, first) === signature &&
    integerAt(SIGNATURES, first + 2 * step) === signature
  );
}

/* inline */ function isSmooth(block: i32, half: i32, tolerance: v128): bool {
  const down = half * ROW;
  let smooth = true;
  for (let line = 0; smooth && line < 3; line++) {
    smooth =
      isStraight(block + line * down, half, tolerance) &&
      isStraight(block + line * half, down, tolerance);
  }
  return smooth;
}

/* inline */ function isFlat(block: i32, size: i32): bool {
  const spread = spreadOf(block, size, meanOfCorners(block, size));
  return (
    spread * ((size * size) as f32) <= QUARTER_TOLERANCE &&
    isOneSurface(block, size) &&
    !mayHideSolid(block, size, size as f32)
  );
}
