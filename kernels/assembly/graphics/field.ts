// A complex field. Every other kernel fills X, Y and Z with points, calls `evaluate`, and reads RE
// and IM. Of several layers it takes the largest at each point, so their isosurfaces make a union.
import { BATCH, IM, LAYER, RE } from "./batch";
import { add, min, splat, squared } from "./lanes";
import { allocate, fourAt, setFour } from "./memory";
import { sumTerms, Term, takeTerms } from "./terms";
import { interpolateVoxels, Voxels } from "./voxels";

/* unmanaged */ class Layer {
  next: Layer | null;
  index: i32;
  terms: Term | null;
  voxels: Voxels | null;
  /** It is taken wherever it is above its isovalue, even if the layers added after it are larger. */
  inlaid: bool;
}

let layers: Layer | null = null;
/** A field that is no part of the surface, and only colours it. */
let paint: Layer | null = null;

/** The voxels of a layer whose faces close its isosurface. */
export let capped: Voxels | null = null;

const KEPT_RE = memory.data(4 * BATCH, 16);
const KEPT_IM = memory.data(4 * BATCH, 16);

export function clearLayers(): void {
  layers = null;
  paint = null;
  capped = null;
  memory.fill(LAYER, 0, 4 * BATCH);
}

/** Makes a layer of the voxels, or else of the terms added since the last one. Index −1 is the paint. */
export function addLayer(index: i32, voxels: Voxels | null, inlaid: bool): void {
  const layer = changetype<Layer>(allocate(offsetof<Layer>()));
  layer.next = layers;
  layer.index = index;
  layer.terms = takeTerms();
  layer.voxels = voxels;
  layer.inlaid = inlaid;
  if (index < 0) paint = layer;
  else layers = layer;
  if (voxels) capped = voxels.isCapped ? voxels : capped;
}

/* inline */ export function isLayered(): bool {
  return changetype<Layer>(layers).next !== null;
}

/* inline */ function evaluateLayer(layer: Layer, count: i32): void {
  const voxels = layer.voxels;
  if (voxels) interpolateVoxels(voxels, count);
  else sumTerms(layer.terms, count);
}

export function evaluate(count: i32): void {
  const first = changetype<Layer>(layers);
  evaluateLayer(first, count);
  if (!first.next) return;
  for (let i = 0; i < count; i += 4) setFour(LAYER, i, i32x4.splat(first.index));
  let layer: Layer | null = first.next;
  while (layer) {
    keepLarger(layer, count);
    layer = layer.next;
  }
}

function keepLarger(layer: Layer, count: i32): void {
  evaluateBeside(layer, count);
  const enough = splat(layer.inlaid ? 1 : f32.MAX_VALUE);
  for (let i = 0; i < count; i += 4) {
    const re = fourAt(RE, i);
    const im = fourAt(IM, i);
    const keptRe = fourAt(KEPT_RE, i);
    const keptIm = fourAt(KEPT_IM, i);
    const kept = add(squared(keptRe), squared(keptIm));
    const larger = f32x4.ge(add(squared(re), squared(im)), min(kept, enough));
    setFour(RE, i, v128.bitselect(re, keptRe, larger));
    setFour(IM, i, v128.bitselect(im, keptIm, larger));
    setFour(LAYER, i, v128.bitselect(i32x4.splat(layer.index), fourAt(LAYER, i), larger));
  }
}

function evaluateBeside(layer: Layer, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    setFour(KEPT_RE, i, fourAt(RE, i));
    setFour(KEPT_IM, i, fourAt(IM, i));
  }
  evaluateLayer(layer, count);
}

/** Puts the paint's real part into `target`, and leaves RE and IM as they were. */
export function evaluatePaint(target: usize, count: i32): void {
  evaluateBeside(changetype<Layer>(paint), count);
  for (let i = 0; i < count; i += 4) {
    setFour(target, i, fourAt(RE, i));
    setFour(RE, i, fourAt(KEPT_RE, i));
    setFour(IM, i, fourAt(KEPT_IM, i));
  }
}
