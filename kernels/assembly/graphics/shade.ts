// The colour of a point on the isosurface or on a face of the cut, in linear light. Directions are in
// the lattice's frame: right, down, away from the camera.

import { CUT_PLANES, cutPlaneCount } from "./cut";
import { clamp, smoothstep } from "./elementary";
import { side } from "./grid";
import {
  add,
  dot,
  largestLane,
  lastLanes,
  max,
  mix,
  mul,
  mulAdd,
  saturate,
  splat,
  sqrt,
  squared,
  times,
} from "./lanes";
import { vectorAt } from "./memory";
import { Ray } from "./rays";
import { Tint, tintBy, tintedLight } from "./tint";

/** Unit vectors towards the key light and the fill light, then halfway from the key and the back light to the camera. */
export const LIGHTS = memory.data(64, 16);
/** Linear red, green, blue, and 1; or all zero for a transparent picture. */
export const BACKGROUND = memory.data(16, 16);

/** How far the back of the isosurface fades into the background. */
export let depthFade: f32 = 0;
/** How far the densest part of a cut face turns white. */
export let faceGlow: f32 = 0;
/** The isosurface's bounding radius, in grid steps. */
export let boundingSteps: f32 = 1;
/** In grid steps. */
export let pixelWidth: f32 = 0;

/** The light on a cut face that is turned from the key light, and on one that faces it. */
const FACE_SHADE: f32 = 0.66;
const FACE_SUN: f32 = 1.18;
const HIGHLIGHT: f32 = 0.4;
const SHEEN: f32 = 0.18;

/** A light that deepens a colour and keeps its hue. */
/* inline */ function ownHue(tint: v128): v128 {
  return mulAdd(spatial(tint), splat(0.4 / (largestLane(spatial(tint)) + 1e-6)), splat(0.6));
}

// Neutral ambient light would make olive and grey shadows. Colours that a user has chosen keep their hue.
/* inline */ export function ambientTint(tint: v128): v128 {
  return tintedLight ? f32x4(1.1, 0.7, 1.3, 0) : ownHue(tint);
}
/* inline */ function keyTint(): v128 {
  return tintedLight ? f32x4(1, 1.04, 0.92, 0) : splat(1);
}
/* inline */ export function glowTint(): v128 {
  return f32x4(1.5, 1.45, 1.35, 0);
}

/* inline */ function spatial(vector: v128): v128 {
  return f32x4.replace_lane(vector, 3, 0);
}

/* inline */ export function lit(normal: v128, light: i32): f32 {
  return clamp(dot(normal, vectorAt(LIGHTS, light)), 0, 1);
}

/** The unit normal at a ray's hit, on the side that faces the camera. */
/* inline */ export function normalAt(ray: Ray): v128 {
  const gradient = spatial(ray.gradient);
  const entering = ray.band === ray.surface;
  return times(gradient, ((entering ? -1 : 1) as f32) / sqrt(dot(gradient, gradient) + 1e-30));
}

/* inline */ export function facingOf(normal: v128): f32 {
  return clamp(-f32x4.extract_lane(normal, 2), 0, 1);
}

/** The key light's highlight, after Blinn and Phong, from the cosines to the halfway vector. */
/* inline */ export function highlightOf(cosines: v128): v128 {
  // Lifted a little, since high powers of small numbers are slow to compute.
  const h16 = squared(squared(squared(squared(max(cosines, splat(0.55))))));
  return times(mulAdd(h16, splat(SHEEN), squared(squared(squared(h16)))), HIGHLIGHT);
}

/* inline */ export function shadeWall(ray: Ray, tint: v128): v128 {
  const exposure = ray.exposure;
  const sky = mul(ambientTint(tint), v128.shuffle<f32>(exposure, exposure, 0, 0, 0, 0));
  const light = mulAdd(keyTint(), v128.shuffle<f32>(exposure, exposure, 1, 1, 1, 1), sky);
  const rim = mul(
    mix(tint, splat(1), splat(0.25)),
    v128.shuffle<f32>(exposure, exposure, 2, 2, 2, 2),
  );
  return add(mulAdd(tint, light, rim), lastLanes(exposure));
}

/** The colour of a cut face where the density is `heat` of the way up its scale. */
/* inline */ export function faceColour(tint: v128, heat: f32): v128 {
  const warmth = mix(
    times(ambientTint(tint), 0.45),
    splat(1.15),
    splat(smoothstep(-0.1, 0.6, heat)),
  );
  return mix(mul(tint, warmth), glowTint(), splat(faceGlow * heat * heat * heat));
}

/** Faces are lit well apart, or two of them would read as one. `sunlight` is the cosine to the key light. */
/* inline */ export function faceLight(tint: v128, sunlight: f32): v128 {
  const sun = splat(smoothstep(0.1, 1, sunlight));
  if (tintBy !== Tint.Position) return mix(times(ownHue(tint), FACE_SHADE), splat(FACE_SUN), sun);
  // Colours by position tell a wedge's faces apart themselves, and their yellow turns khaki in shade.
  if (cutPlaneCount < 3) return splat(0.94 + 0.2 * clamp(sunlight, 0, 1));
  return mix(f32x4(0.9, 0.62, 0.6, 0), splat(FACE_SUN), sun);
}

/** `rise` is log₂ |f| as a share of the scale. */
/* inline */ export function heatOf(rises: v128): v128 {
  const roots = sqrt(saturate(rises));
  return mul(roots, sqrt(roots));
}

/** Faces glow by density and take no shadow, which would make them muddy. */
/* inline */ export function shadeFace(ray: Ray, tint: v128): v128 {
  const heat = f32x4.extract_lane(ray.exposure, 0);
  const colour = mix(
    faceColour(tint, heat),
    mix(tint, splat(1), splat(0.55)),
    lastLanes(ray.exposure),
  );
  return mul(colour, faceLight(tint, lit(spatial(vectorAt(CUT_PLANES, ray.cutFace)), 0)));
}

/** Fades what lies behind the middle into the background. */
/* inline */ export function recede(colour: v128, depth: f32): v128 {
  const behind: f32 = (depth - 0.5 * ((side - 1) as f32)) / boundingSteps;
  return mix(colour, v128.load(BACKGROUND), splat(depthFade * smoothstep(-0.2, 1, behind)));
}
