// How much of each light reaches the hits of a batch of rays, four hits at a time. `shade.ts` turns
// that into colours. Directions are in the lattice's frame: right, down, away from the camera.

import { CUT_PLANES } from "./cut";
import { log2, smoothsteps } from "./elementary";
import {
  add,
  div,
  loadTransposed,
  max,
  min,
  mul,
  mulAdd,
  saturate,
  splat,
  sqrt,
  squared,
  squaredLength,
  storeTransposed,
  sub,
  times,
} from "./lanes";
import { ISOVALUES } from "./march";
import { floatAt, setVector, vectorAt } from "./memory";
import { enlist, listed, RAYS, Ray } from "./rays";
import { boundingSteps, heatOf, highlightOf, LIGHTS, pixelWidth } from "./shade";
import { ambientOcclusionsAt, shadowsAt } from "./soft-light";
import { densityOctaves } from "./tint";

// Strengths that differ between themes.
export let ambient: f32 = 0;
export let key: f32 = 0;
export let occlusion: f32 = 0;
export let shadowing: f32 = 0;
export let rimLight: f32 = 0;
export let rimShade: f32 = 0;

const FILL: f32 = 0.2;
/** How far past the terminator the key light wraps. */
const WRAP: f32 = 0.2;
/** The pale line around a cut face fades between these distances, in bounding radii. */
const OUTLINE_START: f32 = 0.002;
const OUTLINE_END: f32 = 0.007;
const OUTLINE_PIXELS: f32 = 1.8;

// For each waiting ray, vectors: its gradient, and its point or its face's normal.
const WALL_RAYS = memory.data(4 * RAYS, 16);
const WALL_GRADIENTS = memory.data(16 * RAYS, 16);
const WALL_POINTS = memory.data(16 * RAYS, 16);
const FACE_RAYS = memory.data(4 * RAYS, 16);
const FACE_GRADIENTS = memory.data(16 * RAYS, 16);
const FACE_NORMALS = memory.data(16 * RAYS, 16);
const EXPOSURES = memory.data(16 * RAYS, 16);
let walls = 0;
let faces = 0;

/** Lists a ray for `expose`. With `isShaded`, the rest of the isosurface may keep light from its hit. */
/* inline */ export function awaitExposure(ray: Ray, isShaded: bool): void {
  if (ray.onFace) {
    const normal = vectorAt(CUT_PLANES, ray.cutFace);
    setVector(FACE_NORMALS, faces, f32x4.replace_lane(normal, 3, floatAt(ISOVALUES, ray.surface)));
    setVector(FACE_GRADIENTS, faces, ray.gradient);
    enlist(FACE_RAYS, faces++, ray);
  } else {
    setVector(WALL_POINTS, walls, f32x4(ray.i, ray.j, ray.depth, isShaded ? 1 : 0));
    // The last lane turns the gradient to the camera.
    setVector(
      WALL_GRADIENTS,
      walls,
      f32x4.replace_lane(ray.gradient, 3, ray.band === ray.surface ? -1 : 1),
    );
    enlist(WALL_RAYS, walls++, ray);
  }
}

/** Gives each listed ray its `exposure`. */
export function expose(): void {
  for (let first = 0; first < walls; first += 4) exposeWalls(first);
  for (let index = 0; index < walls; index++)
    listed(WALL_RAYS, index).exposure = vectorAt(EXPOSURES, index);
  for (let first = 0; first < faces; first += 4) exposeFaces(first);
  for (let index = 0; index < faces; index++)
    listed(FACE_RAYS, index).exposure = vectorAt(EXPOSURES, index);
  walls = 0;
  faces = 0;
}

/* inline */ function cosinesTo(light: i32, x: v128, y: v128, z: v128): v128 {
  const at = LIGHTS + 16 * light;
  return mulAdd(
    x,
    v128.load32_splat(at),
    mulAdd(y, v128.load32_splat(at, 4), mul(z, v128.load32_splat(at, 8))),
  );
}

/** The light of the sky, of the sun, on the rim and in the highlight. */
/* inline */ function exposeWalls(first: i32): void {
  let x = loadTransposed(WALL_GRADIENTS, first, 0);
  let y = loadTransposed(WALL_GRADIENTS, first, 1);
  let z = loadTransposed(WALL_GRADIENTS, first, 2);
  const toUnit = div(
    loadTransposed(WALL_GRADIENTS, first, 3),
    sqrt(add(squaredLength(x, y, z), splat(1e-30))),
  );
  const i = loadTransposed(WALL_POINTS, first, 0);
  const j = loadTransposed(WALL_POINTS, first, 1);
  const k = loadTransposed(WALL_POINTS, first, 2);
  const shaded = loadTransposed(WALL_POINTS, first, 3);
  x = mul(x, toUnit);
  y = mul(y, toUnit);
  z = mul(z, toUnit);

  const occluded = mul(times(shaded, occlusion), ambientOcclusionsAt(i, j, k, x, y, z));
  const open = div(splat(1), mulAdd(squared(occluded), splat(2), add(splat(1), occluded)));
  const sunlit = sub(splat(1), mul(times(shaded, shadowing), shadowsAt(i, j, k, x, y, z)));

  const facing = saturate(f32x4.neg(z));
  const slant = sub(splat(1), facing);
  const edge = mul(squared(slant), slant);
  const dimming = sub(splat(1), times(edge, rimShade));
  const dimmedOpen = mul(open, dimming);
  const sky = add(
    times(mulAdd(y, splat(-0.2), splat(0.8)), ambient),
    times(saturate(cosinesTo(1, x, y, z)), FILL),
  );
  const wrapped = saturate(times(add(cosinesTo(0, x, y, z), splat(WRAP)), 1 / (1 + WRAP)));
  const sun = mul(
    mul(times(wrapped, key), sqrt(wrapped)),
    mul(sunlit, mulAdd(facing, splat(0.4), splat(0.6))),
  );
  storeTransposed(
    EXPOSURES + 16 * first,
    mul(sky, dimmedOpen),
    mul(mul(sun, mulAdd(open, splat(0.6), splat(0.4))), dimming),
    mul(mul(times(edge, rimLight), open), dimmedOpen),
    mul(mul(highlightOf(cosinesTo(2, x, y, z)), squared(sunlit)), dimmedOpen),
  );
}

/** How far up its scale the density is, and how much of the face's outline shows. */
/* inline */ function exposeFaces(first: i32): void {
  const x = loadTransposed(FACE_GRADIENTS, first, 0);
  const y = loadTransposed(FACE_GRADIENTS, first, 1);
  const z = loadTransposed(FACE_GRADIENTS, first, 2);
  const size = loadTransposed(FACE_GRADIENTS, first, 3);
  const a = loadTransposed(FACE_NORMALS, first, 0);
  const b = loadTransposed(FACE_NORMALS, first, 1);
  const c = loadTransposed(FACE_NORMALS, first, 2);
  const excess = sub(size, loadTransposed(FACE_NORMALS, first, 3));

  const heat = heatOf(div(log2(size), splat(densityOctaves)));
  const rise = mulAdd(x, a, mulAdd(y, b, mul(z, c)));
  const within = squaredLength(sub(x, mul(a, rise)), sub(y, mul(b, rise)), sub(z, mul(c, rise)));
  const inFace = div(excess, times(sqrt(add(within, splat(1e-30))), boundingSteps));
  // On a face that is seen at a slant, the outline widens so as not to slip between the pixels.
  const slope = div(z, c);
  const inPicture = add(squared(sub(x, mul(a, slope))), squared(sub(y, mul(b, slope))));
  const pixels = div(excess, times(sqrt(add(inPicture, splat(1e-30))), pixelWidth));
  const distance = min(
    max(times(pixels, OUTLINE_END / OUTLINE_PIXELS), times(inFace, 0.25)),
    inFace,
  );
  const outline = mul(
    times(sub(splat(1), squared(heat)), 0.7),
    sub(splat(1), smoothsteps(OUTLINE_START, OUTLINE_END, distance)),
  );
  storeTransposed(EXPOSURES + 16 * first, heat, outline, outline, outline);
}
