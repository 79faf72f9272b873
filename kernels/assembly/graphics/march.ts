// Ray marching with empty-space skipping. The grid only says where to look: crossings and
// normals come from the field itself, so nothing shows the grid and no shell is too small for it.

import { BATCH, IM, LAYER, RE } from "./batch";
import { nextFace } from "./caps";
import { FAR } from "./cut";
import { clamp } from "./elementary";
import { capped, evaluate } from "./field";
import { nextCandidate } from "./grid";
import { clearHits, recordHit } from "./hits";
import { add, counting, max, min, modulus, mul, mulAdd, splat, squared, sub, times } from "./lanes";
import { placeBelow } from "./lattice";
import { floatAt, fourAt, integerAt, setFour, setInteger } from "./memory";
import { addToSignature, enlist, listed, RAYS, Ray } from "./rays";

/** The values of |f| that make surfaces, rising, between 0 and infinity: the first is at index 1. */
export const ISOVALUES = memory.data(4 * 16, 16);

/** The distance between samples, in grid steps. Whole steps leave wavy edges on thin lobes. */
const STRIDE: f32 = 0.5;

const DEPTHS = memory.data(4 * BATCH, 16);
/** The rays with a sample outside their band, and for each its place in the batch · 256 + `sidesCrossed`. */
const EVENT_RAYS = memory.data(4 * RAYS, 16);
const EVENTS = memory.data(4 * RAYS, 16);

/** The samples before four depths. All rays keep to the same depths, so that they agree on an outline. */
/* inline */ export function samplesBefore(depths: v128): v128 {
  return max(times(f32x4.floor(times(depths, 1 / STRIDE)), STRIDE), splat(0));
}

/** Moves each listed ray on to its next hit, or past its limit. Spoils the list. */
export function march(rays: usize, count: i32): void {
  clearHits();
  while (count > 0) {
    // Lists grow by arithmetic, since the processor cannot foresee which rays go on.
    let sampled = 0;
    for (let index = 0; index < count; index++) {
      const ray = listed(rays, index);
      enlist(rays, sampled, ray);
      sampled += skipAhead(ray) as i32;
    }
    for (let index = 0; index < sampled; index++) {
      const ray = listed(rays, index);
      const depths = depthsAhead(ray);
      setFour(DEPTHS, 4 * index, depths);
      placeBelow(4 * index, ray.origin, depths);
    }
    evaluate(4 * sampled);
    count = 0;
    let events = 0;
    for (let index = 0; index < sampled; index++) {
      const ray = listed(rays, index);
      const sides = sidesCrossed(ray, 4 * index);
      ray.firstSample = clamp(ray.firstSample, 0, ray.depth);
      ray.depth = floatAt(DEPTHS, 4 * index + 3);
      enlist(rays, count, ray);
      enlist(EVENT_RAYS, events, ray);
      setInteger(EVENTS, events, (index << 8) | sides);
      count += (sides === 0) as i32;
      events += (sides !== 0) as i32;
    }
    for (let index = 0; index < events; index++) {
      const ray = listed(EVENT_RAYS, index);
      const event = integerAt(EVENTS, index);
      if (!findCrossing(ray, 4 * (event >> 8), event & 15, (event >> 4) & 15))
        enlist(rays, count++, ray);
    }
  }
}

/** Skips empty cells and the cut; false if nothing is left to meet. */
/* inline */ function skipAhead(ray: Ray): bool {
  const shortcuts = ray.shortcuts;
  const here = splat(ray.depth);
  const isPast = f32x4.ge(here, v128.shuffle<f32>(shortcuts, shortcuts, 1, 1, 1, 1));
  let depth = f32x4.extract_lane(max(here, v128.and(shortcuts, isPast)), 2);
  if (ray.band === 0) depth = nextCandidate(ray.column, depth);
  ray.onFace = false;
  if (depth >= ray.cutEntry && depth < ray.cutExit) {
    depth = nextCandidate(ray.column, ray.cutExit);
    ray.onFace = depth === ray.cutExit;
    ray.band = 0;
  }
  ray.depth = depth;
  return depth < ray.limit;
}

/* inline */ function depthsAhead(ray: Ray): v128 {
  const depths = mulAdd(counting(0), splat(STRIDE), splat(ray.depth));
  const ahead = min(depths, splat(ray.depth < ray.cutEntry ? ray.cutEntry : FAR));
  const voxels = capped;
  return voxels ? min(ahead, splat(nextFace(voxels, ray.i, ray.j, ray.depth))) : ahead;
}

/* inline */ function previousLanes(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 0, 0, 1, 2);
}

/** A bit for each sample whose sign is not the last one's: the gap between two lobes may be thinner than a stride. */
function reversals(first: i32): i32 {
  const re = fourAt(RE, first);
  const im = fourAt(IM, first);
  const layer = fourAt(LAYER, first);
  const lastRe = previousLanes(re);
  const lastIm = previousLanes(im);
  const opposed = f32x4.lt(mulAdd(re, lastRe, mul(im, lastIm)), splat(0));
  // A complex value may swing round 0 without coming within the isovalue of it.
  const chord = modulus(sub(re, lastRe), sub(im, lastIm));
  const area = f32x4.abs(sub(mul(re, lastIm), mul(im, lastRe)));
  const dips = v128.and(opposed, f32x4.lt(area, times(chord, floatAt(ISOVALUES, 1))));
  return i32x4.bitmask(v128.and(dips, i32x4.eq(layer, previousLanes(layer))));
}

/* inline */ function densitiesAt(first: i32): v128 {
  return add(squared(fourAt(RE, first)), squared(fourAt(IM, first)));
}

/** For the ray's four samples, which start at `first`: four bits for those above its band, then four for those below. */
/* inline */ function sidesCrossed(ray: Ray, first: i32): i32 {
  const densities = densitiesAt(first);
  const band = ray.band;
  const above = i32x4.bitmask(f32x4.ge(densities, squared(splat(floatAt(ISOVALUES, band + 1)))));
  if (band === 0) return above;
  const below = i32x4.bitmask(f32x4.lt(densities, squared(splat(floatAt(ISOVALUES, band)))));
  return above | ((band === 1 ? below | reversals(first) : below) << 4);
}

/** Records the ray's hit among its samples, and says whether there is one. */
/* inline */ function findCrossing(ray: Ray, first: i32, above: i32, below: i32): bool {
  const band = ray.band;
  ray.onFace = ray.onFace && (above & 1) !== 0;
  // The first sample is where the ray already was, unless it has just left the cut.
  const crossings = (above | below) & 0b1110;
  if (ray.onFace) {
    const size = sqrt(f32x4.extract_lane(densitiesAt(first), 0));
    while (size >= floatAt(ISOVALUES, ray.band + 1)) ray.band++;
    ray.surface = ray.band;
    // Neighbouring lobes differ in sign, however thin the gap between them.
    addToSignature(
      ray,
      32 + 2 * ray.cutFace + (floatAt(RE, first) + 0.618 * floatAt(IM, first) > 0 ? 1 : 0),
    );
    record(ray, first, 0, 0);
  } else if (band === 0 && (above & 1) !== 0 && v128.any_true(ray.shortcuts)) {
    // It has skipped into a lobe, and starts over.
    ray.depth = 0;
    ray.shortcuts = splat(0);
    return false;
  } else if (crossings !== 0) {
    const lane = ctz(crossings);
    const inwards = (above >> lane) & 1;
    ray.surface = band + inwards;
    ray.band = band + 2 * inwards - 1;
    record(ray, first, lane - 1 + inwards, lane - inwards);
  }
  return ray.onFace || crossings !== 0;
}

/* inline */ function record(ray: Ray, first: i32, innerLane: i32, outerLane: i32): void {
  addToSignature(ray, ray.surface);
  recordHit(
    ray,
    floatAt(ISOVALUES, ray.surface),
    first + innerLane,
    floatAt(DEPTHS, first + innerLane),
    first + outerLane,
    floatAt(DEPTHS, first + outerLane),
  );
}
