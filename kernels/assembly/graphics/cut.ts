// The cut-away: the region that is inside all of up to three half-spaces. Being convex, it takes
// one stretch out of each ray.
import { add, dot, max, min, saturate, splat, sub } from "./lanes";
import { floatAt, vectorAt } from "./memory";

/** Each is (a, b, c, d), for a·i + b·j + c·k + d > 0 in lattice steps; (a, b, c) has length 1. */
export const CUT_PLANES = memory.data(48, 16);
export let cutPlaneCount: i32 = 0;

export const FAR: f32 = 1e9;

/** Set by `findCut`: the depths between which the ray is cut away, and the plane it leaves by. */
export let cutEntry: f32 = FAR;
export let cutExit: f32 = FAR;
export let cutFace: i32 = 0;

/* inline */ export function findCut(i: f32, j: f32): void {
  let entry = -FAR;
  let exit = FAR;
  for (let plane = 0; plane < cutPlaneCount; plane++) {
    const height = dot(vectorAt(CUT_PLANES, plane), f32x4(i, j, 0, 1));
    const slope = floatAt(CUT_PLANES, 4 * plane + 2);
    const crossing = -height / slope;
    if (slope > 0) {
      if (crossing > entry) entry = crossing;
    } else if (crossing < exit) {
      exit = crossing;
      cutFace = plane;
    }
  }
  const crosses = cutPlaneCount > 0 && entry < exit;
  cutEntry = crosses ? entry : FAR;
  cutExit = crosses ? exit : FAR;
}

/** How far a point lies behind the planes of the cut, all told, in steps. */
/* inline */ export function depthBehindCut(point: v128): f32 {
  let depth: f32 = 0;
  for (let plane = 0; plane < cutPlaneCount; plane++)
    depth += max<f32>(0, -dot(vectorAt(CUT_PLANES, plane), f32x4.replace_lane(point, 3, 1)));
  return depth;
}

/** How much of one step of the ray, centred on each depth, the last `findCut` leaves. */
/* inline */ export function uncutShare(depths: v128): v128 {
  const from = max(sub(depths, splat(0.5)), splat(cutEntry));
  const to = min(add(depths, splat(0.5)), splat(cutExit));
  return sub(splat(1), saturate(sub(to, from)));
}
