// Volumetric ambient occlusion (blurred occupancy) and a shadow volume, on a coarse copy of the grid.

import { findCut, uncutShare } from "./cut";
import { smoothsteps } from "./elementary";
import { COLUMN_BYTES, columnOf, peaks, side } from "./grid";
import {
  add,
  counting,
  dot,
  highHalves,
  lowHalves,
  max,
  min,
  mix,
  mul,
  mulAdd,
  rounded,
  splat,
  sub,
  times,
  unpackLow,
} from "./lanes";
import { allocateZeros, floatAt, fourAt, setFloat, setFour } from "./memory";
import { Solid, solidAt, solidCount } from "./solids";

/** Empty cells at the start of each axis. Blurs and sweeps run on through them as one flat array. */
const PAD = 4;

// In coarse cells.
const NEAR_BLUR: f32 = 1;
const NEAR_OFFSET: f32 = 1.5;
const WIDE_BLUR: f32 = 2.45;
const WIDE_OFFSET: f32 = 4;
const SHADOW_OFFSET: f32 = 1.25;
/** What an open surface sees of itself. */
const NEAR_SELF: f32 = 0.08;
const WIDE_SELF: f32 = 0.06;
/** The share of the light that one full cell stops. */
const ABSORPTION: f32 = 0.7;

/** Grid steps in a coarse cell. */
let stride = 2;
/** Cells along each side, with the padding. */
let span = 0;
let near: usize = 0;
let wide: usize = 0;
let shadow: usize = 0;

const COLUMN = memory.data(COLUMN_BYTES, 16);
const WEIGHTS = memory.data(4 * 8, 16);

/**
 * The key light moves by (`across`, `deep`) for each step that it falls. There are at most `cells`
 * across the grid, and lobes count as `solidity` of what balls do.
 */
export function prepareSoftLight(across: f32, deep: f32, cells: i32, solidity: f32): void {
  stride = (side + cells - 1) / cells;
  span = (cells + PAD + 5) & ~3;
  near = newVolume();
  wide = newVolume();
  shadow = newVolume();
  const scratch = newVolume();
  for (let j = 0; j < side; j += stride) {
    for (let i = 0; i < side; i += stride) fillOccupancy(wide, i, j, solidity);
  }
  for (let index = 0; index < solidCount; index++) occupyBall(wide, solidAt(index));
  blur(wide, near, scratch, NEAR_BLUR, 2);
  blur(near, wide, scratch, WIDE_BLUR, 5);
  sweepShadow(across, deep);
}

function newVolume(): usize {
  const margin = 4 * 6 * span * span;
  return allocateZeros(4 * span * span * span + 2 * margin) + margin;
}

/** How much of each coarse cell the isosurface fills, in the column that starts at (left, top). */
function fillOccupancy(volume: usize, left: i32, top: i32, solidity: f32): void {
  let filled = false;
  for (let j = top; j < min(side, top + stride); j++) {
    for (let i = left; i < min(side, left + stride); i++) {
      if (floatAt(peaks, j * side + i) < 0.75) continue;
      if (!filled) memory.fill(COLUMN, 0, 4 * (side + stride));
      filled = true;
      findCut(i as f32, j as f32);
      for (let k = 0; k < side; k += 4) {
        const inside = smoothsteps(0.75, 1.25, fourAt(columnOf(i, j), k));
        setFour(COLUMN, k, mulAdd(inside, uncutShare(counting(k as f32)), fourAt(COLUMN, k)));
      }
    }
  }
  if (!filled) return;
  const share: f32 = solidity / ((stride * stride * stride) as f32);
  let cell = ((top / stride + PAD) * span + left / stride + PAD) * span + PAD;
  for (let k = 0; k < side; cell++) {
    let sum: f32 = 0;
    for (const next = k + stride; k < next; k++) sum += floatAt(COLUMN, k);
    setFloat(volume, cell, sum * share);
  }
}

/** A point that is given in grid steps, in coarse cells. */
/* inline */ function inCells(point: v128): v128 {
  return mulAdd(add(point, splat(0.5)), splat(1 / (stride as f32)), splat((PAD as f32) - 0.5));
}

/** Sticks and cones are too thin to shade anything. */
function occupyBall(volume: usize, solid: Solid): void {
  if (solid.length > 0) return;
  const centre = inCells(solid.start);
  const radius = solid.radius / (stride as f32);
  const most = min<f32>(1, 4 * radius * radius * radius);
  const first = rounded(max(sub(centre, splat(radius)), splat(PAD as f32)));
  const last = rounded(min(max(add(centre, splat(radius)), splat(0)), splat((span - 3) as f32)));
  for (let j = i32x4.extract_lane(first, 1); j <= i32x4.extract_lane(last, 1); j++) {
    for (let i = i32x4.extract_lane(first, 0); i <= i32x4.extract_lane(last, 0); i++) {
      for (let k = i32x4.extract_lane(first, 2); k <= i32x4.extract_lane(last, 2); k++) {
        const offset = f32x4.replace_lane(
          sub(f32x4(i as f32, j as f32, k as f32, 0), centre),
          3,
          0,
        );
        const share = min(radius + 0.5 - sqrt(dot(offset, offset)), most);
        const cell = (j * span + i) * span + k;
        setFloat(volume, cell, max(floatAt(volume, cell), share));
      }
    }
  }
}

function blur(source: usize, target: usize, scratch: usize, sigma: f32, radius: i32): void {
  let total: f32 = 0;
  for (let tap = -radius; tap <= radius; tap++)
    total += Mathf.exp(((-tap * tap) as f32) / (2 * sigma * sigma));
  for (let tap = 0; tap <= radius; tap++) {
    setFloat(WEIGHTS, tap, Mathf.exp(((-tap * tap) as f32) / (2 * sigma * sigma)) / total);
  }
  blurAlong(source, target, span * span, radius);
  blurAlong(target, scratch, span, radius);
  blurAlong(scratch, target, 1, radius);
}

/** Sixteen cells at a time, which the volume's size allows: the loop over the taps costs as much as a tap. */
function blurAlong(source: usize, target: usize, step: i32, radius: i32): void {
  const lastTap = WEIGHTS + 4 * radius;
  for (let at = source, end = source + 4 * span * span * span; at < end; at += 64, target += 64) {
    let weight = v128.load32_splat(WEIGHTS);
    let a = mul(v128.load(at), weight);
    let b = mul(v128.load(at, 16), weight);
    let c = mul(v128.load(at, 32), weight);
    let d = mul(v128.load(at, 48), weight);
    for (let tap = WEIGHTS + 4, before = at, after = at; tap <= lastTap; tap += 4) {
      before -= 4 * step;
      after += 4 * step;
      weight = v128.load32_splat(tap);
      a = mulAdd(add(v128.load(before), v128.load(after)), weight, a);
      b = mulAdd(add(v128.load(before, 16), v128.load(after, 16)), weight, b);
      c = mulAdd(add(v128.load(before, 32), v128.load(after, 32)), weight, c);
      d = mulAdd(add(v128.load(before, 48), v128.load(after, 48)), weight, d);
    }
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
  }
}

/** Carries the shadow down layer by layer; each layer's interpolation softens it a little. */
function sweepShadow(across: f32, deep: f32): void {
  const back = -span * span + (floor(-across) as i32) * span + (floor(-deep) as i32);
  const acrossShare = splat(-across - floor(-across));
  const deepShare = splat(-deep - floor(-deep));
  for (let j = 1; j < span; j++) {
    for (let i = PAD; i < span; i++) {
      const start = (j * span + i) * span;
      for (let cell = start + PAD; cell < start + span; cell += 4) {
        const from = cell + back;
        const left = mix(fourAt(shadow, from), fourAt(shadow, from + 1), deepShare);
        const right = mix(fourAt(shadow, from + span), fourAt(shadow, from + span + 1), deepShare);
        // The blurred occupancy has a faint skirt, which would shade lit surfaces.
        const solid = max(mulAdd(fourAt(near, cell), splat(1.25), splat(-0.25)), splat(0));
        setFour(
          shadow,
          cell,
          mix(mix(left, right, acrossShare), splat(1), times(solid, ABSORPTION)),
        );
      }
    }
  }
}

/* inline */ function twoPairs(at: usize): v128 {
  return lowHalves(v128.load64_zero(at), v128.load64_zero(at + 4 * span));
}

/** Trilinear, at `offset` coarse cells along the normal from a point given in grid steps. */
/* inline */ function readAlong(volume: usize, point: v128, normal: v128, offset: f32): f32 {
  const cells = inCells(point);
  const place = min(max(add(cells, times(normal, offset)), splat(0)), splat((span - 1) as f32));
  const corner = f32x4.floor(place);
  const index = rounded(corner);
  const cell =
    (i32x4.extract_lane(index, 1) * span + i32x4.extract_lane(index, 0)) * span +
    i32x4.extract_lane(index, 2);
  const at = volume + 4 * cell;
  const share = sub(place, corner);
  const rest = sub(splat(1), share);
  const layer = mix(
    twoPairs(at),
    twoPairs(at + 4 * span * span),
    v128.shuffle<f32>(share, share, 1, 1, 1, 1),
  );
  return dot(
    layer,
    mul(v128.shuffle<f32>(rest, share, 0, 0, 4, 4), v128.shuffle<f32>(rest, share, 2, 6, 2, 6)),
  );
}

/** How much of the sky the isosurface hides from a point on it: 0 in the open, about 1 in a crevice. */
/* inline */ export function ambientOcclusionAt(point: v128, normal: v128): f32 {
  const excess = f32x4(
    readAlong(near, point, normal, NEAR_OFFSET) - NEAR_SELF,
    readAlong(wide, point, normal, WIDE_OFFSET) - WIDE_SELF,
    0,
    0,
  );
  return dot(max(excess, splat(0)), splat(1));
}

/** The share of the key light that is stopped before it reaches a point on the isosurface. */
/* inline */ export function shadowAt(point: v128, normal: v128): f32 {
  return readAlong(shadow, point, normal, SHADOW_OFFSET);
}

// The same for four points (i, j, k) and their normals (x, y, z) at once.

const CORNERS = memory.data(16, 16);

/** For the four cells in CORNERS: between the value `shift` bytes on from each, and the one behind that. */
/* inline */ function betweenDepths(shift: usize, share: v128): v128 {
  const front = unpackLow(
    v128.load64_zero(load<usize>(CORNERS) + shift),
    v128.load64_zero(load<usize>(CORNERS, 4) + shift),
  );
  const back = unpackLow(
    v128.load64_zero(load<usize>(CORNERS, 8) + shift),
    v128.load64_zero(load<usize>(CORNERS, 12) + shift),
  );
  return mix(lowHalves(front, back), highHalves(front, back), share);
}

/* inline */ function placesAlong(points: v128, normals: v128, offset: f32): v128 {
  return min(max(add(inCells(points), times(normals, offset)), splat(0)), splat((span - 1) as f32));
}

/* inline */ function readFourAlong(
  volume: usize,
  i: v128,
  j: v128,
  k: v128,
  x: v128,
  y: v128,
  z: v128,
  offset: f32,
): v128 {
  const across = placesAlong(i, x, offset);
  const down = placesAlong(j, y, offset);
  const deep = placesAlong(k, z, offset);
  const spans = splat(span as f32);
  const cells = mulAdd(
    mulAdd(f32x4.floor(down), spans, f32x4.floor(across)),
    spans,
    f32x4.floor(deep),
  );
  v128.store(CORNERS, i32x4.add(i32x4.shl(rounded(cells), 2), i32x4.splat(volume as i32)));
  const right = 4 * span;
  const below = right * span;
  const deeper = sub(deep, f32x4.floor(deep));
  const aside = sub(across, f32x4.floor(across));
  return mix(
    mix(betweenDepths(0, deeper), betweenDepths(right, deeper), aside),
    mix(betweenDepths(below, deeper), betweenDepths(below + right, deeper), aside),
    sub(down, f32x4.floor(down)),
  );
}

/* inline */ export function ambientOcclusionsAt(
  i: v128,
  j: v128,
  k: v128,
  x: v128,
  y: v128,
  z: v128,
): v128 {
  return add(
    max(sub(readFourAlong(near, i, j, k, x, y, z, NEAR_OFFSET), splat(NEAR_SELF)), splat(0)),
    max(sub(readFourAlong(wide, i, j, k, x, y, z, WIDE_OFFSET), splat(WIDE_SELF)), splat(0)),
  );
}

/* inline */ export function shadowsAt(i: v128, j: v128, k: v128, x: v128, y: v128, z: v128): v128 {
  return readFourAlong(shadow, i, j, k, x, y, z, SHADOW_OFFSET);
}
