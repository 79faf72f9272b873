// Follows a batch of rays through the scene, from the front to the first opaque surface.

import { crossColumns, reachHit } from "./columns";
import { cutEntry, cutExit, cutFace, FAR, findCut } from "./cut";
import { awaitExposure, expose } from "./exposure";
import { crossFog, fogOpacity } from "./fog";
import { noteWall, shadeGlass, shadeSolid } from "./glass";
import { cellColumn, spline } from "./grid";
import { haloBefore, hasHalo } from "./halo";
import { DEPTH, estimateDepths, HITS, hits, refine } from "./hits";
import {
  add,
  div,
  firstLane,
  lastLanes,
  max,
  min,
  mul,
  mulAdd,
  saturate,
  splat,
  sqrt,
  squared,
  sub,
  times,
} from "./lanes";
import { originOf } from "./lattice";
import { march } from "./march";
import { floatAt, vectorAt } from "./memory";
import { crossNodalSurfaces, quadricCount } from "./nodal";
import { addToSignature, enlist, gather, listed, RAYS, Ray, rayAt } from "./rays";
import {
  BACKGROUND,
  facingOf,
  highlightOf,
  lit,
  normalAt,
  recede,
  shadeFace,
  shadeWall,
} from "./shade";
import { binSolids, findSolid, isAnyBinned } from "./solids";
import { TINTS, tint } from "./tint";

/** The innermost isosurface is opaque; those around it are glass. */
export let isovalueCount: i32 = 1;
/** The opacity of a glass isosurface seen face on. */
export let glassOpacity: f32 = 0;
/** The one isosurface is drawn as a molecule's lobes are. */
export let isGlass: bool = false;
/** The one isosurface is see-through, and shades itself as an opaque one would. */
export let isTranslucent: bool = false;
/** Light above this is compressed, so that highlights keep their shape; 1 clips it. */
export let shoulder: f32 = 1;

const CORE_GAIN: f32 = 1.3;
const CORE_WHITE: f32 = 0.06;

/** In grid steps. Beside a node, a march that starts right on its last hit could find that hit for ever. */
const LEAST_ADVANCE: f32 = 0.02;

const MOVING = memory.data(4 * RAYS, 16);

/** Traces the first `count` rays, whose i and j are set, and leaves their `light` as it is displayed. */
export function trace(count: i32): void {
  let moving = 0;
  for (let index = 0; index < count; index++) {
    const ray = rayAt(index);
    launch(ray);
    if (ray.column < 0) continue;
    if (fogOpacity > 0) {
      crossFog(ray);
      ray.depth = FAR;
    } else enlist(MOVING, moving++, ray);
  }
  while (moving > 0) {
    findHits(moving);
    tint(hits);
    if (!passesAtOnce()) exposeHits();
    moving = 0;
    for (let hit = 0; hit < hits; hit++) {
      const ray = listed(HITS, hit);
      if (floatAt(DEPTH, hit) >= ray.limit) continue;
      if (passesAtOnce()) reachHit(ray, hit);
      if (!passHit(ray, vectorAt(TINTS, hit))) ray.limit = -FAR;
      else if (spline === 0) {
        ray.depth += LEAST_ADVANCE;
        enlist(MOVING, moving++, ray);
      } else if (!isGlass) enlist(MOVING, moving++, ray);
    }
  }
  // Each step waits long on itself, so each has a short loop of its own, in which rays overlap.
  if (hasHalo()) for (let index = 0; index < count; index++) veil(rayAt(index));
  let linear = 0;
  for (let index = 0; index < count; index++) {
    enlist(MOVING, linear, rayAt(index));
    linear += finish(rayAt(index)) as i32;
  }
  for (let index = 0; index < linear; index++) {
    const ray = listed(MOVING, index);
    ray.light = displayed(ray.light);
  }
}

/** Whether rays march to one opaque isosurface, through nothing but a halo. */
export function isOpaque(): bool {
  return isovalueCount === 1 && !isGlass && fogOpacity === 0 && quadricCount === 0 && spline === 0;
}

/** For rays that meet no solid in an opaque scene: gives them their signatures and rough depths, and no light. */
export function probe(count: i32): void {
  let moving = 0;
  for (let index = 0; index < count; index++) {
    const ray = rayAt(index);
    launch(ray);
    if (ray.column >= 0) enlist(MOVING, moving++, ray);
  }
  march(MOVING, moving);
  estimateDepths();
  for (let hit = 0; hit < hits; hit++) listed(HITS, hit).depth = floatAt(DEPTH, hit);
}

/* inline */ function findHits(moving: i32): void {
  if (spline !== 0) crossColumns(MOVING, moving, isGlass ? 3 : 1);
  else {
    march(MOVING, moving);
    refine();
  }
}

/** Through glass, a ray down the spline's columns has several hits in a batch, which need no exposure. */
/* inline */ function passesAtOnce(): bool {
  return isGlass && spline !== 0;
}

function exposeHits(): void {
  for (let hit = 0; hit < hits; hit++) {
    const ray = listed(HITS, hit);
    if (floatAt(DEPTH, hit) >= ray.limit) continue;
    if (spline !== 0) reachHit(ray, hit);
    // The core inside glass isosurfaces takes no shadow from them, and nor does a far wall.
    const isShaded = isovalueCount === 1 || (isTranslucent && ray.band === ray.surface);
    if (!isGlass || ray.onFace) awaitExposure(ray, isShaded);
  }
  expose();
}

/** Takes in a ray's hit; true if it goes on. */
/* inline */ function passHit(ray: Ray, tint: v128): bool {
  if (ray.frontDepth === FAR) ray.frontDepth = ray.depth;
  if (isGlass && (ray.walls > 0 || !ray.onFace)) return noteWall(ray, tint);
  crossAir(ray);
  gather(ray, colourAt(ray, tint));
  return ray.band < isovalueCount && !isGlass;
}

/** Puts the halo in front of all that a ray has gathered. It ends at the first surface. */
/* inline */ function veil(ray: Ray): void {
  const behind = ray.light;
  ray.light = haloBefore(ray.column, ray.i, ray.j, min(ray.frontDepth, ray.solidDepth));
  gather(ray, behind);
}

/** Adds what the ray ends on. False if that leaves its light as it is displayed, and not linear. */
/* inline */ function finish(ray: Ray): bool {
  const isInGlass = ray.walls > 0;
  if (isInGlass || ray.depth >= ray.solidDepth) {
    ray.depth = isInGlass ? ray.frontDepth : ray.solidDepth;
    crossAir(ray);
    ray.depth = ray.solidDepth;
    if (isInGlass || ray.solid >= 0) {
      addToSignature(ray, 128 + ray.solid);
      const colour = f32x4.replace_lane(isInGlass ? shadeGlass(ray) : shadeSolid(ray, false), 3, 1);
      // With nothing in front, it need not go to linear light and back.
      if (f32x4.extract_lane(ray.light, 3) === 0) {
        ray.light = times(saturate(colour), 255);
        return false;
      }
      gather(ray, blendable(squared(colour)));
    }
  }
  gather(ray, blendable(v128.load(BACKGROUND)));
  if (isTranslucent) ray.light = div(squared(ray.light), max(lastLanes(ray.light), splat(1e-6)));
  return true;
}

/** See-through lobes are blended as displayed, as a slide would blend them. In linear light they pale on white. */
/* inline */ function blendable(light: v128): v128 {
  return isTranslucent ? sqrt(max(light, splat(0))) : light;
}

/** 0 if nothing lies in front of the point, 1 if only glass does, and 2 if it is hidden. */
export function coverOf(i: f32, j: f32, depth: f32): i32 {
  const ray = rayAt(0);
  ray.i = i;
  ray.j = j;
  ray.shortcuts = splat(0);
  binSolids(i - 0.5, j - 0.5, 1);
  trace(1);
  return ray.depth < depth ? 2 : ray.frontDepth < depth ? 1 : 0;
}

/* inline */ function launch(ray: Ray): void {
  findCut(ray.i, ray.j);
  ray.column = cellColumn(ray.i, ray.j);
  ray.origin = originOf(ray.i, ray.j);
  ray.firstSample = FAR;
  ray.light = splat(0);
  ray.depth = ray.column < 0 ? FAR : firstLane(ray.shortcuts);
  ray.litDepth = -FAR;
  ray.cutEntry = cutEntry;
  ray.cutExit = cutExit;
  ray.cutFace = cutFace;
  ray.band = 0;
  ray.signature = 0;
  ray.onFace = false;
  ray.frontDepth = FAR;
  ray.walls = 0;
  ray.solid = -1;
  ray.solidDepth = FAR;
  if (isAnyBinned) findSolid(ray);
  ray.limit = ray.solidDepth;
}

/** Gathers what lies between surfaces. */
/* inline */ function crossAir(ray: Ray): void {
  if (quadricCount > 0) crossNodalSurfaces(ray, ray.litDepth, ray.depth);
  ray.litDepth = ray.depth;
}

/** Premultiplied. */
/* inline */ function colourAt(ray: Ray, tint: v128): v128 {
  if (ray.surface < isovalueCount) return glassAt(ray, tint);
  // The core inside glass isosurfaces is brighter, to show through.
  const own = isovalueCount > 1 ? mulAdd(tint, splat(CORE_GAIN), splat(CORE_WHITE)) : tint;
  const colour = ray.onFace ? shadeFace(ray, tint) : shadeWall(ray, own);
  return f32x4.replace_lane(recede(colour, ray.depth), 3, 1);
}

function glassAt(ray: Ray, tint: v128): v128 {
  if (ray.onFace) {
    const face = f32x4.replace_lane(shadeFace(ray, tint), 3, 1);
    return times(blendable(face), min<f32>(1, glassOpacity * (ray.surface as f32)));
  }
  const normal = normalAt(ray);
  const slant: f32 = 1 - facingOf(normal);
  const opacity = glassOpacity + max<f32>(0, 0.85 - glassOpacity) * slant * slant * slant;
  const glass = times(blendable(f32x4.replace_lane(shadeWall(ray, tint), 3, 1)), opacity);
  // The far wall is fainter, and only the near one mirrors the light.
  return ray.band === ray.surface
    ? add(glass, times(highlightOf(splat(lit(normal, 2))), 0.6))
    : times(glass, 0.5);
}

/** From linear light to display values, 0 to 255, both premultiplied. */
/* inline */ export function displayed(light: v128): v128 {
  const alpha = min(lastLanes(light), splat(1));
  const colour = div(max(light, splat(0)), max(alpha, splat(1e-6)));
  const room = splat(1 - shoulder);
  const excess = max(sub(colour, splat(shoulder)), splat(0));
  const softened = mulAdd(
    room,
    div(excess, add(add(excess, room), splat(1e-6))),
    sub(colour, excess),
  );
  return mul(f32x4.replace_lane(sqrt(softened), 3, 1), times(alpha, 255));
}
