// A batch of parallel rays, each running down the lattice from (i, j), and what they have met.
import { lastLanes, mulAdd, splat, sub } from "./lanes";

/** Four samples of each fill the field's arrays. */
export const RAYS: i32 = 160;

/* unmanaged */ export class Ray {
  /** The premultiplied light gathered so far. */
  light: v128;
  /** The gradient of |f| at the hit, per step, and |f| itself in the last lane. */
  gradient: v128;
  /** What `expose` has found for the hit. */
  exposure: v128;
  /** Its neighbours suggest that it meets nothing before the first depth, nor between the next two. Or zeros. */
  shortcuts: v128;
  /** Where in space it is at depth 0. */
  origin: v128;
  i: f32;
  j: f32;
  /** How far it has come. */
  depth: f32;
  /** Where it first came near the isosurface. */
  firstSample: f32;
  /** How far `light` accounts for. */
  litDepth: f32;
  column: i32;
  cutEntry: f32;
  cutExit: f32;
  cutFace: i32;
  /** How many isovalues lie at or below |f| where the ray is. */
  band: i32;
  /** The index of the isovalue that was crossed at the hit. */
  surface: i32;
  /** The hit is on a face of the cut. */
  onFace: bool;
  /** Rays that met the same surfaces in the same order have the same signature. */
  signature: i32;
  /** The index of the nearest solid, or −1, and its depth. */
  solid: i32;
  solidDepth: f32;
  /** How deep hits still matter. */
  limit: f32;
  /** The depth of the first hit. */
  frontDepth: f32;
  /** The sign of a real field in the lobe that the ray is in. */
  sign: i32;
  /** For glass: how many walls it has met, the depth between the first two, and how the third faces it. */
  walls: i32;
  thickness: f32;
  nextFacing: f32;
  /** The first wall's tint and normal, and the second's normal. */
  tint: v128;
  frontNormal: v128;
  backNormal: v128;
}

const RAY_BYTES: usize = offsetof<Ray>();
const STORE = memory.data(RAYS * (RAY_BYTES as i32), 16);

/* inline */ export function rayAt(index: i32): Ray {
  return changetype<Ray>(STORE + (index as usize) * RAY_BYTES);
}

/** An entry of a list of rays. */
/* inline */ export function listed(list: usize, index: i32): Ray {
  return load<Ray>(list + ((index as usize) << 2));
}

/* inline */ export function enlist(list: usize, index: i32, ray: Ray): void {
  store<usize>(list + ((index as usize) << 2), changetype<usize>(ray));
}

/* inline */ export function addToSignature(ray: Ray, event: i32): void {
  ray.signature = 31 * ray.signature + event;
}

/** Front-to-back compositing: puts a premultiplied colour behind what the ray has gathered. */
/* inline */ export function gather(ray: Ray, colour: v128): void {
  const light = ray.light;
  ray.light = mulAdd(colour, sub(splat(1), lastLanes(light)), light);
}
