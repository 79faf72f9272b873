// Follows a batch of rays through the scene, from the front to the first opaque surface.
import { cutEntry, cutExit, cutFace, FAR, findCut } from "./cut";
import { crossFog, fogOpacity } from "./fog";
import { cellColumn } from "./grid";
import { haloBefore } from "./halo";
import { HITS, hits, refine } from "./hits";
import { add, div, lastLanes, max, min, mul, mulAdd, splat, sqrt, sub, times } from "./lanes";
import { ISOVALUES, march } from "./march";
import { floatAt, vectorAt } from "./memory";
import { crossNodalSurfaces, quadricCount } from "./nodal";
import { enlist, gather, listed, RAYS, Ray, rayAt } from "./rays";
import {
  BACKGROUND,
  facingOf,
  normalAt,
  recede,
  shadeFace,
  shadeOpaque,
  shadeSurface,
  specularOf,
} from "./shade";
import { TINTS, tint } from "./tint";

/** The innermost isosurface is opaque; those around it are glass. */
export let isovalueCount: i32 = 1;
/** The opacity of a glass isosurface seen face on. */
export let glassOpacity: f32 = 0;
/** Light above this is compressed, so that highlights keep their shape; 1 clips it. */
export let shoulder: f32 = 1;

const CORE_GAIN: f32 = 1.3;
const CORE_WHITE: f32 = 0.06;

const MOVING = memory.data(4 * RAYS, 16);

/** Traces the first `count` rays, whose i and j are set, and leaves their `light` as it is displayed. */
export function trace(count: i32): void {
  let moving = 0;
  for (let index = 0; index < count; index++) {
    const ray = rayAt(index);
    launch(ray);
    if (ray.column < 0) continue;
    if (fogOpacity > 0) crossFog(ray);
    else enlist(MOVING, moving++, ray);
  }
  while (moving > 0) {
    march(MOVING, moving);
    refine();
    tint(hits);
    moving = 0;
    for (let hit = 0; hit < hits; hit++) {
      const ray = listed(HITS, hit);
      crossAir(ray);
      gather(ray, colourAt(ray, vectorAt(TINTS, hit)));
      if (ray.band < isovalueCount) enlist(MOVING, moving++, ray);
    }
  }
  for (let index = 0; index < count; index++) {
    const ray = rayAt(index);
    if (ray.depth === FAR) crossAir(ray);
    gather(ray, v128.load(BACKGROUND));
    ray.light = displayed(ray.light);
  }
}

/* inline */ function launch(ray: Ray): void {
  findCut(ray.i, ray.j);
  ray.column = cellColumn(ray.i, ray.j);
  ray.light = splat(0);
  ray.depth = ray.column < 0 ? FAR : 0;
  ray.litDepth = -FAR;
  ray.cutEntry = cutEntry;
  ray.cutExit = cutExit;
  ray.cutFace = cutFace;
  ray.band = 0;
  ray.signature = 0;
}

/** Gathers what lies between surfaces. A scene with a halo has one isovalue, so it is met once. */
/* inline */ function crossAir(ray: Ray): void {
  gather(ray, haloBefore(ray.column, ray.i, ray.j, ray.depth));
  if (quadricCount > 0) crossNodalSurfaces(ray, ray.litDepth, ray.depth);
  ray.litDepth = ray.depth;
}

/** Premultiplied. */
/* inline */ function colourAt(ray: Ray, tint: v128): v128 {
  if (ray.surface < isovalueCount) return glassAt(ray, tint);
  const colour = ray.onFace
    ? shadeFace(ray, tint, floatAt(ISOVALUES, ray.surface))
    : isovalueCount > 1
      ? shadeCore(ray, tint)
      : shadeOpaque(ray, tint);
  return f32x4.replace_lane(recede(colour, ray.depth), 3, 1);
}

/** The core inside glass isosurfaces takes no shadow from them, and is brighter, to show through. */
function shadeCore(ray: Ray, tint: v128): v128 {
  return shadeSurface(mulAdd(tint, splat(CORE_GAIN), splat(CORE_WHITE)), normalAt(ray), 1, 1);
}

function glassAt(ray: Ray, tint: v128): v128 {
  if (ray.onFace) {
    const face = f32x4.replace_lane(shadeFace(ray, tint, floatAt(ISOVALUES, ray.surface)), 3, 1);
    return times(face, glassOpacity * (ray.surface as f32));
  }
  const normal = normalAt(ray);
  const slant: f32 = 1 - facingOf(normal);
  const opacity = glassOpacity + (0.85 - glassOpacity) * slant * slant * slant;
  const glass = times(f32x4.replace_lane(shadeSurface(tint, normal, 1, 1), 3, 1), opacity);
  // The far wall is fainter, and only the near one mirrors the light.
  return ray.band === ray.surface ? add(glass, splat(0.6 * specularOf(normal))) : times(glass, 0.5);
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
