// The colour of a point on the isosurface or on a face of the cut, in linear light. Directions are in
// the lattice's frame: right, down, away from the camera.

import { CUT_PLANES, cutPlaneCount } from "./cut";
import { clamp, log2, smoothstep } from "./elementary";
import { side } from "./grid";
import { add, dot, firstLane, largestLane, mix, mul, mulAdd, splat, sub, times } from "./lanes";
import { vectorAt } from "./memory";
import { Ray } from "./rays";
import { ambientOcclusionAt, shadowAt } from "./soft-light";
import { densityOctaves, Tint, tintBy, tintedLight } from "./tint";

/** Unit vectors towards the key light and the fill light, then halfway from the key and the back light to the camera. */
export const LIGHTS = memory.data(64, 16);
/** Linear red, green, blue, and 1; or all zero for a transparent picture. */
export const BACKGROUND = memory.data(16, 16);

// Strengths that differ between themes.
export let ambient: f32 = 0;
export let key: f32 = 0;
export let occlusion: f32 = 0;
export let shadowing: f32 = 0;
export let rimLight: f32 = 0;
export let rimShade: f32 = 0;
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
const FILL: f32 = 0.2;
const HIGHLIGHT: f32 = 0.4;
const SHEEN: f32 = 0.18;
/** How far past the terminator the key light wraps. */
const WRAP: f32 = 0.2;
/** The pale line around a cut face fades between these distances, in bounding radii. */
const OUTLINE_START: f32 = 0.002;
const OUTLINE_END: f32 = 0.007;
const OUTLINE_PIXELS: f32 = 1.8;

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

/** The key light's highlight, after Blinn and Phong. */
/* inline */ export function specularOf(normal: v128): f32 {
  // Lifted a little, since high powers of small numbers are slow to compute.
  const h = clamp(dot(normal, vectorAt(LIGHTS, 2)), 0.55, 1);
  const h4 = h * h * (h * h);
  const h16 = h4 * h4 * (h4 * h4);
  const h64 = h16 * h16 * (h16 * h16);
  return HIGHLIGHT * (h64 * h64 + SHEEN * h16);
}

/** `open` and `sunlit` are the shares of ambient and key light that arrive. */
/* inline */ export function shadeSurface(tint: v128, normal: v128, open: f32, sunlit: f32): v128 {
  const facing = facingOf(normal);
  const sky =
    open * (ambient * (0.8 - 0.2 * f32x4.extract_lane(normal, 1)) + FILL * lit(normal, 1));
  const wrapped = clamp((dot(normal, vectorAt(LIGHTS, 0)) + WRAP) * (1 / (1 + WRAP)), 0, 1);
  const sun = key * wrapped * sqrt(wrapped) * sunlit * (0.6 + 0.4 * facing) * (0.4 + 0.6 * open);
  const edge: f32 = (1 - facing) * (1 - facing) * (1 - facing);
  const diffuse = mul(tint, add(times(ambientTint(tint), sky), times(keyTint(), sun)));
  const rim = times(mix(tint, splat(1), splat(0.25)), rimLight * edge * open * open);
  const specular = splat(specularOf(normal) * sunlit * sunlit * open);
  return times(add(add(diffuse, rim), specular), 1 - rimShade * edge);
}

/** An opaque surface, which the rest of the isosurface shades. */
/* inline */ export function shadeOpaque(ray: Ray, tint: v128): v128 {
  const normal = normalAt(ray);
  const point = f32x4(ray.i, ray.j, ray.depth, 0);
  const occluded = occlusion * ambientOcclusionAt(point, normal);
  const open: f32 = 1 / (1 + occluded + 2 * occluded * occluded);
  return shadeSurface(tint, normal, open, 1 - shadowing * shadowAt(point, normal));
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
/* inline */ export function heatOf(rise: f32): f32 {
  const rootOfRise = sqrt(clamp(rise, 0, 1));
  return rootOfRise * sqrt(rootOfRise);
}

/** Faces glow by density and take no shadow, which would make them muddy. */
/* inline */ export function shadeFace(ray: Ray, tint: v128, isovalue: f32): v128 {
  const normal = spatial(vectorAt(CUT_PLANES, ray.cutFace));
  const gradient = spatial(ray.gradient);
  const size = f32x4.extract_lane(ray.gradient, 3);
  const heat = heatOf(firstLane(log2(splat(size))) / densityOctaves);
  const within = sub(gradient, times(normal, dot(gradient, normal)));
  const inFace = (size - isovalue) / (sqrt(dot(within, within) + 1e-30) * boundingSteps);
  // On a face that is seen at a slant, the outline widens so as not to slip between the pixels.
  const inPicture = sub(
    gradient,
    times(normal, f32x4.extract_lane(gradient, 2) / f32x4.extract_lane(normal, 2)),
  );
  const pixels = (size - isovalue) / (sqrt(dot(inPicture, inPicture) + 1e-30) * pixelWidth);
  const distance = clamp((pixels * OUTLINE_END) / OUTLINE_PIXELS, inFace / 4, inFace);
  const outline: f32 =
    0.7 * (1 - heat * heat) * (1 - smoothstep(OUTLINE_START, OUTLINE_END, distance));
  const colour = mix(faceColour(tint, heat), mix(tint, splat(1), splat(0.55)), splat(outline));
  return mul(colour, faceLight(tint, lit(normal, 0)));
}

/** Fades what lies behind the middle into the background. */
/* inline */ export function recede(colour: v128, depth: f32): v128 {
  const behind: f32 = (depth - 0.5 * ((side - 1) as f32)) / boundingSteps;
  return mix(colour, v128.load(BACKGROUND), splat(depthFade * smoothstep(-0.2, 1, behind)));
}
