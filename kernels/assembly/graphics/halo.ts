// The glow around the isosurface. Each column of the grid keeps the light gathered so far at every few
// depths, so that a ray reads its halo off at the depth where it ends.
import { findCut, uncutShare } from "./cut";
import { clamp, whole } from "./elementary";
import { evaluate } from "./field";
import { COLUMN_BYTES, columnOf, peaks, side } from "./grid";
import {
  counting,
  lastLanes,
  mix,
  mul,
  mulAdd,
  saturate,
  splat,
  squared,
  sub,
  times,
} from "./lanes";
import { placeColumn } from "./lattice";
import {
  allocate,
  allocateZeros,
  floatAt,
  fourAt,
  integerAt,
  setFloat,
  setFour,
  setInteger,
  setVector,
  vectorAt,
} from "./memory";
import { TINTS, Tint, tint, tintBy } from "./tint";

const SLABS_WANTED = 34;

let slabs = 0;
let slabDepth = 0;

/** For each column, the address of its slabs + 1 premultiplied colours; 0 without a halo. */
let columns: usize = 0;

const OPACITY = memory.data(COLUMN_BYTES, 16);
const SLAB_OPACITY = memory.data(4 * 64, 16);

/** The halo starts where |f| = `floor`, and has `opacity` per step where |f| = 1. */
export function gatherHalo(floor: f32, opacity: f32): void {
  columns = 0;
  if (opacity === 0) return;
  slabDepth = (side + SLABS_WANTED - 1) / SLABS_WANTED;
  slabs = (side + slabDepth - 1) / slabDepth;
  memory.fill(OPACITY, 0, COLUMN_BYTES);
  const dark = allocateZeros(16 * (slabs + 1));
  columns = allocate(4 * side * side);
  for (let j = 0; j < side; j++) {
    for (let i = 0; i < side; i++) {
      const glows = floatAt(peaks, j * side + i) > floor;
      setInteger(columns, j * side + i, (glows ? gatherColumn(i, j, floor, opacity) : dark) as i32);
    }
  }
}

function gatherColumn(i: i32, j: i32, floor: f32, opacity: f32): usize {
  findCut(i as f32, j as f32);
  const sizes = columnOf(i, j);
  for (let k = 0; k < side; k += 4) {
    const strength = saturate(times(sub(fourAt(sizes, k), splat(floor)), 1 / (1 - floor)));
    setFour(OPACITY, k, mul(times(squared(strength), opacity), uncutShare(counting(k as f32))));
  }
  let first = slabs;
  let end = 0;
  for (let slab = 0, k = 0; slab < slabs; slab++) {
    let sum: f32 = 0;
    for (const next = k + slabDepth; k < next; k++) sum += floatAt(OPACITY, k);
    setFloat(SLAB_OPACITY, slab, sum);
    first = min(first, sum > 0 ? slab : slabs);
    end = sum > 0 ? slab + 1 : end;
  }
  // A column that is cut away has no slab that glows, and a count must not be negative.
  first = min(first, end);
  placeColumn(
    i as f32,
    j as f32,
    ((first as f32) + 0.5) * (slabDepth as f32) - 0.5,
    slabDepth as f32,
    end - first,
  );
  if (tintBy !== Tint.Position) evaluate(end - first);
  tint(end - first);

  const gathered = allocate(16 * (slabs + 1));
  let light = splat(0);
  for (let slab = 0; slab <= slabs; slab++) {
    setVector(gathered, slab, light);
    if (slab < first || slab >= end) continue;
    const emitted = times(vectorAt(TINTS, slab - first), floatAt(SLAB_OPACITY, slab));
    light = mulAdd(emitted, sub(splat(1), lastLanes(light)), light);
  }
  return gathered;
}

/* inline */ export function hasHalo(): bool {
  return columns !== 0;
}

/* inline */ function gatheredAt(column: i32, slab: i32, share: v128): v128 {
  const gathered = integerAt(columns, column) as usize;
  return mix(vectorAt(gathered, slab), vectorAt(gathered, slab + 1), share);
}

/** The premultiplied halo in front of `depth`, for a ray at (i, j) in the column of cells `column`. */
/* inline */ export function haloBefore(column: i32, i: f32, j: f32, depth: f32): v128 {
  let light = splat(0);
  if (column >= 0) {
    const place = clamp((depth + 0.5) / (slabDepth as f32), 0, (slabs as f32) - 0.001);
    const slab = whole(place);
    const deep = splat(place - floor(place));
    const across = splat(i - floor(i));
    const upper = mix(gatheredAt(column, slab, deep), gatheredAt(column + 1, slab, deep), across);
    const lower = mix(
      gatheredAt(column + side, slab, deep),
      gatheredAt(column + side + 1, slab, deep),
      across,
    );
    light = mix(upper, lower, splat(j - floor(j)));
  }
  return light;
}
