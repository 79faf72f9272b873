// Balls, sticks and cones, met in closed form. Those near a tile are sorted into bins of it, so that
// a ray tries only a few. Lengths are in grid steps.
import { FAR } from "./cut";
import { clamp, smoothstep, whole } from "./elementary";
import { add, dot, splat, sub, times } from "./lanes";
import { allocate, integerAt, setInteger } from "./memory";
import { Ray } from "./rays";

/** A capsule, which with no length is a ball; or a cone from its base to its tip. Twenty floats. */
/* unmanaged */ export class Solid {
  start: v128;
  /** A unit vector. */
  axis: v128;
  /** As displayed, from 0 to 1. */
  colour: v128;
  radius: f32;
  length: f32;
  /** The axis in the picture: a unit vector, and its length there. */
  across: f32;
  down: f32;
  slant: f32;
  isCone: f32;
  /** The radii of the balls at its two ends; far below zero where there is none. */
  startJoint: f32;
  endJoint: f32;
}

let solids: usize = 0;
export let solidCount: i32 = 0;

const BINS_EACH_WAY = 4;
const BINS = BINS_EACH_WAY * BINS_EACH_WAY;
const BIN_COUNTS = memory.data(4 * BINS, 16);
let bins: usize = 0;
/** Whether any solid is in the bins. */
export let isAnyBinned = false;
let binLeft: f32 = 0;
let binTop: f32 = 0;
let binsPerStep: f32 = 0;

export function setSolids(address: usize, count: i32): void {
  solids = address;
  solidCount = count;
  bins = allocate(4 * BINS * count);
}

/* inline */ export function solidAt(index: i32): Solid {
  return changetype<Solid>(solids + (index as usize) * offsetof<Solid>());
}

/** The squared distance in the picture from (i, j) to a solid's axis. */
/* inline */ function squaredDistance(solid: Solid, i: f32, j: f32): f32 {
  const x = i - f32x4.extract_lane(solid.start, 0);
  const y = j - f32x4.extract_lane(solid.start, 1);
  const along = x * solid.across + y * solid.down;
  const aside = x * solid.down - y * solid.across;
  const beyond = along - clamp(along, 0, solid.length * solid.slant);
  return aside * aside + beyond * beyond;
}

/** Whether a solid may show in the square of this centre and half side. */
/* inline */ function touches(solid: Solid, i: f32, j: f32, half: f32): bool {
  const distance = solid.radius + 1.42 * half;
  return squaredDistance(solid, i, j) < distance * distance;
}

/** Readies the square with this top left corner and side for rays; false if no solid shows in it. */
export function binSolids(left: f32, top: f32, size: f32): bool {
  const step = size / (BINS_EACH_WAY as f32);
  binLeft = left;
  binTop = top;
  binsPerStep = 1 / step;
  memory.fill(BIN_COUNTS, 0, 4 * BINS);
  isAnyBinned = false;
  for (let index = 0; index < solidCount; index++) {
    const solid = solidAt(index);
    if (!touches(solid, left + size / 2, top + size / 2, size / 2)) continue;
    for (let bin = 0; bin < BINS; bin++) {
      const i = left + (((bin % BINS_EACH_WAY) as f32) + 0.5) * step;
      const j = top + (((bin / BINS_EACH_WAY) as f32) + 0.5) * step;
      if (!touches(solid, i, j, step / 2)) continue;
      const count = integerAt(BIN_COUNTS, bin);
      setInteger(bins, bin * solidCount + count, index);
      setInteger(BIN_COUNTS, bin, count + 1);
      isAnyBinned = true;
    }
  }
  return isAnyBinned;
}

/* inline */ function binAt(i: f32, j: f32): i32 {
  const last = (BINS_EACH_WAY - 1) as f32;
  const row = whole(clamp((j - binTop) * binsPerStep, 0, last));
  return row * BINS_EACH_WAY + whole(clamp((i - binLeft) * binsPerStep, 0, last));
}

/** Whether a solid in the block of this centre and half side could slip between rays `spacing` apart. */
export function hasThinSolid(i: f32, j: f32, half: f32, spacing: f32): bool {
  const bin = binAt(i, j);
  for (let entry = 0; entry < integerAt(BIN_COUNTS, bin); entry++) {
    const solid = solidAt(integerAt(bins, bin * solidCount + entry));
    if ((solid.radius < 0.75 * spacing || solid.isCone > 0) && touches(solid, i, j, half))
      return true;
  }
  return false;
}

/** Finds the nearest solid on a ray. */
export function findSolid(ray: Ray): void {
  const bin = binAt(ray.i, ray.j);
  for (let entry = 0, count = integerAt(BIN_COUNTS, bin); entry < count; entry++) {
    const index = integerAt(bins, bin * solidCount + entry);
    const solid = solidAt(index);
    if (squaredDistance(solid, ray.i, ray.j) >= solid.radius * solid.radius) continue;
    const x = ray.i - f32x4.extract_lane(solid.start, 0);
    const y = ray.j - f32x4.extract_lane(solid.start, 1);
    const depth =
      f32x4.extract_lane(solid.start, 2) +
      (solid.isCone > 0 ? coneDepth(solid, x, y) : capsuleDepth(solid, x, y));
    if (depth >= ray.solidDepth || depth > FAR / 2) continue;
    ray.solidDepth = depth;
    ray.solid = index;
  }
}

/** For a ray that is known to hit, at (x, y) from the start; the depth is from there too. */
/* inline */ function capsuleDepth(solid: Solid, x: f32, y: f32): f32 {
  const deep = f32x4.extract_lane(solid.axis, 2);
  const along = x * solid.across + y * solid.down;
  const aside = x * solid.down - y * solid.across;
  const chord = solid.radius * solid.radius - aside * aside;
  // The capsule is a row of balls, and this is the one that the ray touches it on.
  const t = clamp((along - sqrt(clamp(chord, 0, FAR)) * deep) / solid.slant, 0, solid.length);
  const beyond = along - t * solid.slant;
  return t * deep - sqrt(clamp(chord - beyond * beyond, 0, FAR));
}

function coneDepth(solid: Solid, x: f32, y: f32): f32 {
  const deep = f32x4.extract_lane(solid.axis, 2);
  const length = solid.length;
  // At depth z the ray is `height + deep·z` above the base. From the tip, (p·axis)² = cos²θ |p|².
  const height = (x * solid.across + y * solid.down) * solid.slant;
  const widening: f32 = 1 + (solid.radius * solid.radius) / (length * length);
  const below = length - height;
  const a: f32 = 1 - widening * deep * deep;
  const b = deep * (widening * below - length);
  const c = x * x + y * y + length * (length - 2 * height) - widening * below * below;
  const q = -(b + copysign(sqrt(b * b - a * c), b));
  let depth = FAR;
  for (let root = 0; root < 2; root++) {
    const z = root === 0 ? c / q : q / a;
    if (height + deep * z >= 0 && deep * z <= below && z < depth) depth = z;
  }
  const base = -height / deep;
  return x * x + y * y + base * base < solid.radius * solid.radius && base < depth ? base : depth;
}

/** Set by `describeSolid`: the unit normal, the distance to the outline, and how far it is from a joint. */
export let solidNormal = f32x4(0, 0, 0, 0);
export let solidInset: f32 = 0;
export let solidFreedom: f32 = 1;

/* inline */ export function describeSolid(solid: Solid, point: v128): void {
  const offset = sub(point, solid.start);
  const along = clamp(dot(offset, solid.axis), 0, solid.length);
  const outwards = sub(offset, times(solid.axis, along));
  const radius = solid.radius;
  if (solid.isCone > 0) {
    const width = sqrt(dot(outwards, outwards) + 1e-30);
    const slope = add(times(outwards, solid.length / width), times(solid.axis, radius));
    const normal = along < 1e-3 * radius ? sub(splat(0), solid.axis) : slope;
    solidNormal = times(normal, 1 / sqrt(dot(normal, normal)));
    solidInset = FAR;
  } else {
    solidNormal = times(outwards, 1 / radius);
    const i = f32x4.extract_lane(point, 0);
    solidInset = radius - sqrt(squaredDistance(solid, i, f32x4.extract_lane(point, 1)));
  }
  const clear = clamp(along - solid.startJoint, -FAR, solid.length - along - solid.endJoint);
  solidFreedom = smoothstep(-0.4, 2.3, clear / radius);
}
