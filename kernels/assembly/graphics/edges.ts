// Antialiasing. A pixel that an edge runs through gets four more rays inside it.

import {
  aim,
  atCorners,
  COLOURS,
  DEPTHS,
  depthOf,
  hasRoomFor,
  isCoherent,
  isOneSurface,
  mayHideSolid,
  meanOfCorners,
  OWNERS,
  pixel,
  ROW,
  SIGNATURES,
  shortcutsIn,
  spreadOf,
  takeRays,
} from "./corners";
import { FAR } from "./cut";
import { setPixel } from "./fill";
import { add, dot, leastLane, splat, sub, times } from "./lanes";
import { integerAt, setInteger, vectorAt } from "./memory";
import { Ray, rayAt } from "./rays";
import { isGlass, probe, trace } from "./trace";

/** How far a pixel's corners may be from their mean before it counts as an edge, out of 255. */
const EDGE_TOLERANCE: f32 = 9;
/** The same for a pixel that is known to lie on one surface: outlines and rims are smooth as they come. */
const OUTLINE_TOLERANCE: f32 = 40;
/** In glass, whose rays cost more, an edge with less contrast than this gets two rays. */
const FAINT_EDGE: f32 = 72;
/** In pixels: how far apart in depth a probe and a corner may be, near the outline of one lobe. */
const SAME_LOBE: f32 = 40;

/** Draws the listed pixels, whose corners have been traced. Spoils the list. */
export function finishPixels(pixels: usize, count: i32): void {
  let edges = 0;
  for (let index = 0; index < count; index++) {
    const corner = integerAt(pixels, index);
    const mean = meanOfCorners(corner, 1);
    const isOutline = (isGlass || isCoherent) && isOneSurface(corner, 1);
    if (spreadOf(corner, 1, mean) > (isOutline ? OUTLINE_TOLERANCE : EDGE_TOLERANCE))
      setInteger(pixels, edges++, corner);
    else setPixel(corner, mean);
  }
  supersample(pixels, isCoherent ? multisample(pixels, edges) : edges);
}

/** A rotated grid: with the corners, five evenly spaced places each way. */
/* inline */ function aimAtEdge(corner: i32): void {
  const shortcuts = shortcutsIn(corner, 1);
  aim(corner, 0.4, 0.2, shortcuts);
  aim(corner, 0.8, 0.4, shortcuts);
  aim(corner, 0.6, 0.8, shortcuts);
  aim(corner, 0.2, 0.6, shortcuts);
}

/** Two rays that split the pixel's diagonal in three, across the edge. */
function aimAtFaintEdge(corner: i32): void {
  const falling = sub(vectorAt(COLOURS, corner), vectorAt(COLOURS, corner + ROW + 1));
  const rising = sub(vectorAt(COLOURS, corner + 1), vectorAt(COLOURS, corner + ROW));
  const across: f32 = dot(falling, falling) > dot(rising, rising) ? 0.33 : 0.67;
  aim(corner, across, 0.33, splat(0));
  aim(corner, 1 - across, 0.67, splat(0));
}

/** The corner of a pixel that lies on the surface which a probe has met, or −1. */
/* inline */ function cornerLike(ray: Ray, corner: i32): i32 {
  const isAlike = i32x4.eq(atCorners(SIGNATURES, corner, 1), i32x4.splat(ray.signature));
  const apart = f32x4.abs(sub(atCorners(DEPTHS, corner, 1), splat(depthOf(ray))));
  const gaps = v128.bitselect(apart, splat(FAR), isAlike);
  const least = leastLane(gaps);
  const lane = ctz(i32x4.bitmask(f32x4.eq(gaps, splat(least))));
  return least < SAME_LOBE * pixel ? corner + (lane & 1) + (lane >> 1) * ROW : -1;
}

/**
 * The rays only find which surface they meet, and take the colour of a corner that lies on it.
 * Leaves the pixels for which that will not do in the list, and returns how many they are.
 */
function multisample(pixels: usize, count: i32): i32 {
  let left = 0;
  for (let index = 0; index < count; index++) {
    const corner = integerAt(pixels, index);
    if (isOneSurface(corner, 1) || mayHideSolid(corner, 1, FAR)) setInteger(pixels, left++, corner);
    else aimAtEdge(corner);
    if (hasRoomFor(4) && index < count - 1) continue;
    const rays = takeRays();
    probe(rays);
    for (let first = 0; first < rays; first += 4) {
      const owner = integerAt(OWNERS, first);
      let sum = meanOfCorners(owner, 1);
      let ray = first;
      for (; ray < first + 4; ray++) {
        const like = cornerLike(rayAt(ray), owner);
        if (like < 0) break;
        sum = add(sum, vectorAt(COLOURS, like));
      }
      if (ray < first + 4) setInteger(pixels, left++, owner);
      else setPixel(owner, times(sum, 0.2));
    }
  }
  return left;
}

function supersample(pixels: usize, count: i32): void {
  for (let index = 0; index < count; index++) {
    const corner = integerAt(pixels, index);
    if (isGlass && spreadOf(corner, 1, meanOfCorners(corner, 1)) <= FAINT_EDGE)
      aimAtFaintEdge(corner);
    else aimAtEdge(corner);
    if (hasRoomFor(4) && index < count - 1) continue;
    const rays = takeRays();
    trace(rays);
    for (let ray = 0; ray < rays; ) {
      const owner = integerAt(OWNERS, ray);
      let sum = meanOfCorners(owner, 1);
      let samples: f32 = 1;
      for (; ray < rays && integerAt(OWNERS, ray) === owner; samples++)
        sum = add(sum, rayAt(ray++).light);
      setPixel(owner, times(sum, 1 / samples));
    }
  }
}
