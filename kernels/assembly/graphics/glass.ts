// The look of molecules: lobes of coloured glass, and the solids. It is painted rather than physical,
// so colours are mixed as they are displayed. Only the front lobe's colour is ever used: blue behind
// orange is a deeper orange, and never mud.

import { FAR } from "./cut";
import { clamp, smoothstep } from "./elementary";
import { add, div, dot, largestLane, mix, mul, splat, sqrt, squared, sub, times } from "./lanes";
import { floatAt, vectorAt } from "./memory";
import { Ray } from "./rays";
import { facingOf, LIGHTS, lit, normalAt, pixelWidth } from "./shade";
import { ambientOcclusionAt, shadowAt } from "./soft-light";
import { describeSolid, solidAt, solidFreedom, solidInset, solidNormal } from "./solids";

export let isDark: bool = false;
/** The opacity of a lobe's front wall, seen face on. */
export let wallOpacity: f32 = 0;
/** In grid steps. */
export let outlineWidth: f32 = 0;

const OCCLUSION: f32 = 1.6;
const SHADOWING: f32 = 0.65;
/** A lobe has an outline only where its wall faces the camera less than this. */
const OUTLINE_FACING: f32 = 0.4;
/** Where it faces the camera less than this, the next lobe would not show through. */
const OPAQUE_FACING: f32 = 0.2;

/** Set by `illuminate`: the shares of ambient and key light that arrive, their sum, and the highlight. */
let open: f32 = 0;
let sunlit: f32 = 0;
let brightness: f32 = 0;
let gloss: f32 = 0;

/** `shade` is how much of the occlusion and the shadow counts. */
/* inline */ function illuminate(point: v128, normal: v128, shade: f32): void {
  const occluded = OCCLUSION * ambientOcclusionAt(point, normal);
  open = 1 - shade + shade / (1 + occluded + 2 * occluded * occluded);
  sunlit = 1 - shade * SHADOWING * shadowAt(point, normal);
  const wrapped = clamp((dot(normal, vectorAt(LIGHTS, 0)) + 0.2) * (1 / 1.2), 0, 1);
  brightness =
    open * (0.24 - 0.06 * f32x4.extract_lane(normal, 1) + 0.2 * lit(normal, 1)) +
    0.8 * wrapped * sqrt(wrapped) * sunlit * (0.4 + 0.6 * open);
  // Blinn and Phong's powers, for the key light and a back light. Lifted, since tiny numbers are slow.
  const cosines = f32x4(dot(normal, vectorAt(LIGHTS, 2)), dot(normal, vectorAt(LIGHTS, 3)), 0, 0);
  const p16 = squared(squared(squared(squared(f32x4.pmax(cosines, splat(0.55))))));
  const p32 = squared(p16);
  const p64 = f32x4.extract_lane(squared(p32), 0);
  const key: f32 =
    0.55 * smoothstep(0.2, 0.9, p64 * p64) + 0.3 * p64 + 0.12 * f32x4.extract_lane(p16, 0);
  gloss = clamp(key * sunlit * sunlit + 0.22 * f32x4.extract_lane(p32, 1) * open, 0, 1);
}

/* inline */ function towards(from: v128, to: v128, share: f32): v128 {
  return mix(from, to, splat(share));
}

/** How much of the pixel at this distance inside an edge an outline of `width` covers. */
/* inline */ function outlineCover(distance: f32, width: f32): f32 {
  return clamp((width - distance) / pixelWidth + 0.5, 0, 1);
}

/** The displayed colour of the solid that a ray ends on. */
export function shadeSolid(ray: Ray, isBehindGlass: bool): v128 {
  const solid = solidAt(ray.solid);
  const point = f32x4(ray.i, ray.j, ray.solidDepth, 0);
  describeSolid(solid, point);
  illuminate(point, solidNormal, isBehindGlass ? 0.4 : 1);
  const joint: f32 = 0.45 + 0.55 * solidFreedom;
  let colour = times(solid.colour, sqrt<f32>((0.04 + brightness) * joint));
  if (isDark) {
    const edge: f32 = 1 - facingOf(solidNormal);
    const rim = towards(solid.colour, splat(1), 0.4);
    colour = towards(colour, rim, 0.6 * edge * edge * edge * open * joint);
  }
  const shine: f32 = solid.length === 0 && !isBehindGlass ? 0.8 : 0.4;
  colour = towards(colour, splat(1), gloss * joint * shine);
  if (isDark && !isBehindGlass) return colour;
  const width = clamp(outlineWidth, 0, 0.25 * solid.radius);
  return times(colour, 1 - 0.55 * outlineCover(solidInset, width));
}

/** Notes a wall that a ray has met: the front, the back, or the next lobe's. False once it has seen enough. */
/* inline */ export function noteWall(ray: Ray, tint: v128): bool {
  const normal = normalAt(ray);
  if (ray.walls === 0) {
    ray.tint = tint;
    ray.frontNormal = normal;
    ray.backNormal = normal;
    ray.thickness = FAR;
  } else if (ray.walls === 1) {
    ray.backNormal = normal;
    ray.thickness = ray.depth - ray.frontDepth;
  } else ray.nextFacing = facingOf(normal);
  return ++ray.walls < (facingOf(ray.frontNormal) < OPAQUE_FACING ? 2 : 3);
}

/** From the deep shade at 0, through the colour itself, to the pale shade at 1. */
/* inline */ function ramp(deep: v128, middle: v128, pale: v128, place: f32): v128 {
  return place < 0.5
    ? towards(deep, middle, 2 * place)
    : towards(middle, pale, clamp(2 * place - 1, 0, 1));
}

/** The displayed colour of the walls that a ray has noted, and of the solid behind them. */
export function shadeGlass(ray: Ray): v128 {
  const middle = sqrt(f32x4.replace_lane(ray.tint, 3, 0));
  const deep = div(times(squared(middle), 0.78), splat(largestLane(middle) + 1e-6));
  const pale = sub(splat(1), times(squared(sub(splat(1), middle)), 0.48));
  const facing = facingOf(ray.frontNormal);
  const edge: f32 = 1 - facing;
  let opacity = wallOpacity + (1 - wallOpacity) * smoothstep(0, 0.9, edge);

  // Light comes through the lobe and pools on the far side of its back wall.
  const lean =
    f32x4.extract_lane(ray.backNormal, 0) * floatAt(LIGHTS, 0) +
    f32x4.extract_lane(ray.backNormal, 1) * floatAt(LIGHTS, 1);
  const pool = clamp(0.5 + 0.7 * lean, 0, 1);
  let inside = isDark
    ? times(ramp(deep, middle, pale, 0.1 + 0.8 * pool * pool), 0.75 + 0.25 * pool * pool)
    : ramp(deep, middle, pale, 0.62 + 0.38 * pool);
  if (ray.walls === 3) {
    const nextEdge: f32 = 1 - ray.nextFacing;
    const next = isDark ? times(deep, 0.8) : towards(deep, middle, 0.6);
    inside = towards(inside, next, 0.3 + 0.45 * nextEdge * nextEdge);
  }
  if (ray.solid >= 0) {
    const seen = mul(shadeSolid(ray, true), towards(splat(1), pale, 0.3));
    inside = ray.walls === 3 ? towards(inside, seen, 0.4) : seen;
    if (ray.walls < 3) opacity -= 0.12 * (1 - opacity);
  }

  illuminate(f32x4(ray.i, ray.j, ray.frontDepth, 0), ray.frontNormal, 1);
  const tone: f32 = isDark
    ? 0.05 + 0.55 * brightness + 0.8 * edge * edge * edge * open
    : 0.68 * brightness;
  let colour = towards(inside, ramp(deep, middle, pale, tone), opacity);
  const shade = times(deep, isDark ? 0.5 : 0.8);
  colour = towards(colour, shade, 0.7 * (1 - open * (0.5 + 0.5 * sunlit)));
  // On a round lobe, this is the distance to its edge in the picture.
  if (!isDark && facing < OUTLINE_FACING)
    colour = towards(
      colour,
      shade,
      0.7 * outlineCover(0.25 * facing * ray.thickness, outlineWidth),
    );
  return add(colour, times(sub(splat(1), colour), gloss));
}
