// Volume rendering with single scattering: each ray sums the light of all the density that it passes.

import { BATCH, IM, RE } from "./batch";
import { cutEntry, cutExit, cutPlaneCount, depthBehindCut, FAR, findCut } from "./cut";
import { log2, smoothstep } from "./elementary";
import { evaluate } from "./field";
import { nextCandidate, side } from "./grid";
import { add, div, mix, mul, saturate, splat, squared, sub, times } from "./lanes";
import { placeColumn } from "./lattice";
import { floatAt, fourAt, setFour, vectorAt } from "./memory";
import { gather, Ray } from "./rays";
import { ambientTint, boundingSteps, glowTint, LIGHTS } from "./shade";
import { ambientOcclusionAt, shadowAt } from "./soft-light";
import { densityOctaves, TINTS, tint } from "./tint";

/** The opacity per grid step where |f| = 1; zero when an isosurface is drawn instead. */
export let fogOpacity: f32 = 0;
/** The |f| at which the fog starts. */
export let fogFloor: f32 = 0;
/** How far the densest fog turns white. */
export let fogGlow: f32 = 0;
/** The light that even the deepest shade has. */
export let fogLift: f32 = 0;

const AMBIENT: f32 = 0.3;
const SUN: f32 = 0.85;
const OCCLUSION: f32 = 0.8;
/** How much darker the far side is. */
const DEPTH_SHADE: f32 = 0.55;
/** The glowing layer's thickness in bounding radii, its light, and the share that the rest keeps. */
const SECTION: f32 = 0.07;
const SECTION_LIGHT: f32 = 1.25;
const DIMMED: f32 = 0.42;
/** A ray stops when it has gathered this much opacity. */
const OPAQUE: f32 = 0.998;

const OPACITY = memory.data(4 * BATCH, 16);
const GLOW = memory.data(4 * BATCH, 16);

export function crossFog(ray: Ray): void {
  const start = nextCandidate(ray.column, 0);
  if (start === FAR) return;
  findCut(ray.i, ray.j);
  const end = min((side - 1) as f32, ray.solidDepth);
  // Samples keep their distance from the cut, or its faces would show them as stripes.
  if (cutEntry < end) crossStretch(ray, cutEntry - ceil(cutEntry - start), cutEntry);
  else crossStretch(ray, start, end);
  if (cutExit < end) crossStretch(ray, cutExit + max<f32>(0, floor(start - cutExit)), end);
}

function crossStretch(ray: Ray, from: f32, to: f32): void {
  if (from >= to) return;
  const count = nearest(to - from) as i32;
  placeColumn(ray.i, ray.j, from + 0.5, 1, count);
  evaluate(count);
  tint(count);
  for (let k = 0; k < count; k += 4) {
    const density = add(squared(fourAt(RE, k)), squared(fourAt(IM, k)));
    const strength = times(
      f32x4.pmax(splat(0), sub(f32x4.sqrt(density), splat(fogFloor))),
      1 / (1 - fogFloor),
    );
    // The faint tails thin out faster than the density does, or they would fill the nodes.
    const thickness = times(squared(mul(strength, saturate(strength))), fogOpacity);
    setFour(OPACITY, k, div(thickness, add(splat(1), thickness)));
    const heat = saturate(times(log2(density), 0.5 / densityOctaves));
    setFour(GLOW, k, times(mul(heat, squared(heat)), fogGlow));
  }
  for (let k = 0; k < count && f32x4.extract_lane(ray.light, 3) < OPAQUE; k++) {
    const opacity = floatAt(OPACITY, k);
    if (opacity === 0) continue;
    const tint = vectorAt(TINTS, k);
    const light =
      fogLift + (1 - fogLift) * lightWithin(ray.i, ray.j, from + 0.5 + (k as f32), SECTION);
    const shade = mix(ambientTint(tint), splat(1), splat(min<f32>(1, light)));
    const colour = times(mul(mix(tint, glowTint(), splat(floatAt(GLOW, k))), shade), light);
    gather(ray, times(f32x4.replace_lane(colour, 3, 1), opacity));
  }
}

/**
 * The light at a point in a fog or a cloud of dots, about 1 in the open. A layer behind the cut,
 * `section` bounding radii thick, glows: shells and nodes stand out against what lies deeper.
 */
export function lightWithin(i: f32, j: f32, depth: f32, section: f32): f32 {
  const point = f32x4(i, j, depth, 0);
  const occluded = ambientOcclusionAt(point, f32x4(0, 0, -1, 0));
  const open: f32 = 1 / (1 + OCCLUSION * occluded);
  const sunlit: f32 = 1 - shadowAt(point, vectorAt(LIGHTS, 0));
  const behind = smoothstep(-0.6, 1, (depth - 0.5 * ((side - 1) as f32)) / boundingSteps);
  const light = (AMBIENT + SUN * sunlit) * open * (1 - DEPTH_SHADE * behind);
  if (cutPlaneCount === 0) return light;
  const layer: f32 = 1 - smoothstep(0.3, 1, depthBehindCut(point) / (section * boundingSteps));
  return DIMMED * light + (SECTION_LIGHT - DIMMED * light) * layer;
}
