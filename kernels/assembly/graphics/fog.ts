// Emission-absorption volume rendering: each ray sums the light of all the density that it passes.

import { BATCH, IM, RE } from "./batch";
import { cutEntry, cutExit, findCut } from "./cut";
import { log2 } from "./elementary";
import { evaluate } from "./field";
import { nextCandidate, side } from "./grid";
import { add, div, mix, mul, saturate, splat, squared, sub, times } from "./lanes";
import { placeColumn } from "./lattice";
import { floatAt, fourAt, setFour, vectorAt } from "./memory";
import { gather, Ray } from "./rays";
import { glowTint } from "./shade";
import { densityOctaves, TINTS, tint } from "./tint";

/** The opacity per grid step where |f| = 1; zero when an isosurface is drawn instead. */
export let fogOpacity: f32 = 0;
/** The |f| at which the fog starts. */
export let fogFloor: f32 = 0;
/** How far the densest fog turns white. */
export let fogGlow: f32 = 0;

const OPACITY = memory.data(4 * BATCH, 16);
const GLOW = memory.data(4 * BATCH, 16);

export function crossFog(ray: Ray): void {
  findCut(ray.i, ray.j);
  const start = nextCandidate(ray.column, 0);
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
    const thickness = times(squared(strength), fogOpacity);
    setFour(OPACITY, k, div(thickness, add(splat(1), thickness)));
    const heat = saturate(times(log2(density), 0.5 / densityOctaves));
    setFour(GLOW, k, times(mul(heat, squared(heat)), fogGlow));
  }
  for (let k = 0; k < count; k++) {
    const colour = mix(
      vectorAt(TINTS, k),
      f32x4.replace_lane(glowTint(), 3, 1),
      splat(floatAt(GLOW, k)),
    );
    gather(ray, times(colour, floatAt(OPACITY, k)));
  }
}
