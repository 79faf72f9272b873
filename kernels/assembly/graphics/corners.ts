// What rays have found at the corners of a tile's pixels, and the rays that wait to be traced.

import { CUT_PLANES, FAR } from "./cut";
import { add, largestLane, leastLane, lowHalves, max, min, splat, sub, times } from "./lanes";
import { samplesBefore } from "./march";
import { floatAt, integerAt, setFloat, setInteger, setVector, vectorAt } from "./memory";
import { RAYS, Ray, rayAt } from "./rays";
import { boundingSteps } from "./shade";
import { hasThinSolid, isAnyBinned } from "./solids";
import { isOpaque } from "./trace";

export const TILE: i32 = 64;
/** Corners are numbered row · ROW + column, and a block or pixel goes by its top left corner. */
export const ROW = TILE + 1;
export const COLOURS = memory.data(16 * ROW * ROW, 16);
export const SIGNATURES = memory.data(4 * ROW * ROW, 16);
export const DEPTHS = memory.data(4 * ROW * ROW, 16);
/** Whether the ray came near nothing but what it met. */
const DIRECT = memory.data(ROW * ROW, 16);
/** The corner that each waiting ray is for. */
export const OWNERS = memory.data(4 * RAYS, 16);

/** A surface that recedes more steeply than this may have an edge. */
const STEEPEST: f32 = 8;
/** In a larger block, the tip of a third lobe could show in the gap between two. */
const WIDEST_GAP_BLOCK = 2;
/** A face is nearly edge on if it faces the camera less than this. */
const EDGE_ON: f32 = 0.25;
/** In grid steps: a ray that is near the isosurface for longer may have passed another lobe. */
const DIRECT_APPROACH: f32 = 2.5;
/** In a subject of fewer pixels from its centre to its rim, too much lies between the corners. */
const LEAST_COHERENT_RADIUS: f32 = 200;

/** The lattice place of the tile's top left corner, and the grid steps in a pixel. */
let left: f32 = 0;
let top: f32 = 0;
export let pixel: f32 = 0;
/** A ray meets one surface at most, and the corners around it tell roughly where. */
export let isCoherent = false;
let waiting = 0;

export function startTile(i: f32, j: f32, stepsPerPixel: f32): void {
  left = i;
  top = j;
  pixel = stepsPerPixel;
  isCoherent = isOpaque() && boundingSteps > LEAST_COHERENT_RADIUS * pixel;
}

/** Adds a ray, so many pixels from a corner, with the shortcuts that it may take. */
/* inline */ export function aim(corner: i32, across: f32, down: f32, shortcuts: v128): void {
  const ray = rayAt(waiting);
  ray.i = left + (((corner % ROW) as f32) + across) * pixel;
  ray.j = top + (((corner / ROW) as f32) + down) * pixel;
  ray.shortcuts = shortcuts;
  setInteger(OWNERS, waiting++, corner);
}

/* inline */ export function hasRoomFor(rays: i32): bool {
  return waiting + rays <= RAYS;
}

/** Says how many rays wait, and lets the next ones take their places. */
/* inline */ export function takeRays(): i32 {
  const count = waiting;
  waiting = 0;
  return count;
}

/** A ray that runs along a face of the cut may meet it at any depth, so such a face counts as at the front. */
/* inline */ export function depthOf(ray: Ray): f32 {
  return ray.onFace && floatAt(CUT_PLANES, 4 * ray.cutFace + 2) > -EDGE_ON ? 0 : ray.depth;
}

/* inline */ export function record(corner: i32, ray: Ray): void {
  setVector(COLOURS, corner, ray.light);
  setInteger(SIGNATURES, corner, ray.signature);
  setFloat(DEPTHS, corner, depthOf(ray));
  store<bool>(DIRECT + corner, ray.depth - ray.firstSample <= DIRECT_APPROACH);
}

/** Whether no lobe's tip can reach into a block unseen by its corners. */
/* inline */ export function isInPlainView(block: i32, size: i32): bool {
  const at = DIRECT + block;
  const below = at + size * ROW;
  return (load<u8>(at) & load<u8>(at + size) & load<u8>(below) & load<u8>(below + size)) !== 0;
}

/** The entries for a block's corners: top left, top right, bottom left, bottom right. */
/* inline */ export function atCorners(array: usize, block: i32, size: i32): v128 {
  const at = array + 4 * block;
  const below = at + 4 * size * ROW;
  return lowHalves(
    v128.load32_lane(at + 4 * size, v128.load32_zero(at), 1),
    v128.load32_lane(below + 4 * size, v128.load32_zero(below), 1),
  );
}

/**
 * Rays in a block may start a little short of the nearest hit at its corners. At an outline, those
 * that have passed the front lobe may go straight on to what the other corners have met.
 */
/* inline */ export function shortcutsIn(block: i32, size: i32): v128 {
  const depths = atCorners(DEPTHS, block, size);
  const nearest = leastLane(depths);
  if (!isCoherent || nearest === FAR || nearest === 0) return splat(0);
  const width = (size as f32) * pixel;
  // Across the block, a ball as large as the whole subject recedes by this much at its outline.
  const recession = sqrt<f32>(3 * boundingSteps * width);
  const isInFront = f32x4.le(depths, splat(nearest + recession));
  const frontEnd = largestLane(v128.and(depths, isInFront)) + recession;
  const next = leastLane(v128.bitselect(splat(FAR), depths, isInFront));
  const hasGap = size <= WIDEST_GAP_BLOCK && !i32x4.all_true(isInFront);
  return samplesBefore(f32x4(nearest - width, frontEnd, hasGap ? next - width : 0, 0));
}

/* inline */ export function meanOfCorners(block: i32, size: i32): v128 {
  const below = block + size * ROW;
  const upper = add(vectorAt(COLOURS, block), vectorAt(COLOURS, block + size));
  return times(add(upper, add(vectorAt(COLOURS, below), vectorAt(COLOURS, below + size))), 0.25);
}

/** How far the colours at a block's corners are from their mean, at most. */
/* inline */ export function spreadOf(block: i32, size: i32, mean: v128): f32 {
  const below = block + size * ROW;
  const a = vectorAt(COLOURS, block);
  const b = vectorAt(COLOURS, block + size);
  const c = vectorAt(COLOURS, below);
  const d = vectorAt(COLOURS, below + size);
  return largestLane(
    max(sub(max(max(a, b), max(c, d)), mean), sub(mean, min(min(a, b), min(c, d)))),
  );
}

/* inline */ export function isOneSurface(block: i32, size: i32): bool {
  const signature = i32x4.splat(integerAt(SIGNATURES, block));
  const depths = atCorners(DEPTHS, block, size);
  const reach = isCoherent ? leastLane(depths) + STEEPEST * (size as f32) * pixel : Infinity;
  return i32x4.all_true(
    v128.and(
      i32x4.eq(atCorners(SIGNATURES, block, size), signature),
      f32x4.le(depths, splat(reach)),
    ),
  );
}

/** Whether a solid in a block could slip between rays that are `spacing` pixels apart. */
/* inline */ export function mayHideSolid(block: i32, size: i32, spacing: f32): bool {
  const half: f32 = 0.5 * (size as f32);
  return (
    isAnyBinned &&
    hasThinSolid(
      left + (((block % ROW) as f32) + half) * pixel,
      top + (((block / ROW) as f32) + half) * pixel,
      half * pixel,
      spacing * pixel,
    )
  );
}
