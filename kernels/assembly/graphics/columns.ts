// Crossings for a field that is itself a grid. It is resampled on the lattice that faces the camera,
// where a ray blends the 16 columns of spline coefficients around it into one, and has a cubic in
// each cell. That costs a small part of what marching through the field would.
import { FAR } from "./cut";
import { clamp, whole } from "./elementary";
import { nextCandidate, side, spline } from "./grid";
import { addExactHit, clearHits, placeHits } from "./hits";
import { add, counting, dot, max, min, mul, mulAdd, splat, sub, times } from "./lanes";
import { floatAt, setFour } from "./memory";
import { addToSignature, listed, Ray } from "./rays";
import { blend, derivativeWeightsAt, weightsAt } from "./spline";

/** Moves each listed ray on to its next hit, or to FAR, and leaves the hits in the field's arrays. */
export function crossColumns(rays: usize, count: i32): void {
  clearHits();
  for (let index = 0; index < count; index++) crossColumn(listed(rays, index));
  placeHits();
}

/* inline */ function blendColumns(at: usize, across: v128, down: v128): v128 {
  const column = (4 * side) as usize;
  const row = column * side;
  return add(
    add(
      times(blend(at, column, across), f32x4.extract_lane(down, 0)),
      times(blend(at + row, column, across), f32x4.extract_lane(down, 1)),
    ),
    add(
      times(blend(at + 2 * row, column, across), f32x4.extract_lane(down, 2)),
      times(blend(at + 3 * row, column, across), f32x4.extract_lane(down, 3)),
    ),
  );
}

/** The Bézier control values of four cells in a row: each cell's first, then each one's second, … */
const CONTROLS = memory.data(4 * 16, 16);

function crossColumn(ray: Ray): void {
  const inside = ray.band > 0;
  const from = inside ? ray.depth : nextCandidate(ray.column, ray.depth);
  ray.depth = FAR;
  if (from >= ray.marchLimit) return;
  // The coefficient before the ray's first cell, along all three axes.
  const start = spline + 4 * ((ray.column - side - 1) * side - 1);
  const across = weightsAt(splat(ray.i - floor(ray.i)));
  const down = weightsAt(splat(ray.j - floor(ray.j)));
  const end = clamp(ray.marchLimit, 0, (side - 1) as f32);
  let cell = whole(from);
  let near = blendColumns(start + 4 * cell, across, down);
  while ((cell as f32) < end) {
    const far = blendColumns(start + 4 * (cell + 4), across, down);
    for (let cells = suspectCells(ray, near, far); cells !== 0; cells &= cells - 1) {
      const lane = ctz(cells);
      const corner = (cell + lane) as f32;
      const share = crossingIn(ray, lane, clamp(from - corner, 0, 1));
      if (share > 1) continue;
      if (corner + share < end) record(ray, start + 4 * (cell + lane), corner, share, across, down);
      return;
    }
    cell += 4;
    near = far;
    if (inside) continue;
    const next = nextCandidate(ray.column, cell as f32);
    if (next >= end) return;
    if (next === (cell as f32)) continue;
    cell = whole(next);
    near = blendColumns(start + 4 * cell, across, down);
  }
}

/** A bit for each of four cells that may hold a crossing: a cubic lies within its control values. */
/* inline */ function suspectCells(ray: Ray, near: v128, far: v128): i32 {
  const second = v128.shuffle<f32>(near, far, 1, 2, 3, 4);
  const third = v128.shuffle<f32>(near, far, 2, 3, 4, 5);
  const fourth = v128.shuffle<f32>(near, far, 3, 4, 5, 6);
  const a = times(mulAdd(second, splat(4), add(near, third)), 1.0 / 6);
  const b = times(add(add(second, second), third), 1.0 / 3);
  const c = times(add(add(third, third), second), 1.0 / 3);
  const d = times(mulAdd(third, splat(4), add(second, fourth)), 1.0 / 6);
  setFour(CONTROLS, 0, a);
  setFour(CONTROLS, 4, b);
  setFour(CONTROLS, 8, c);
  setFour(CONTROLS, 12, d);
  return hasCrossed(ray, max(max(a, b), max(c, d))) | hasCrossed(ray, min(min(a, b), min(c, d)));
}

/** A bit for each value that lies across the isosurface from the ray. */
/* inline */ function hasCrossed(ray: Ray, values: v128): i32 {
  return i32x4.bitmask(
    ray.band > 0
      ? f32x4.lt(times(values, ray.sign), splat(1))
      : f32x4.ge(f32x4.abs(values), splat(1)),
  );
}

const SAMPLES = memory.data(32, 16);

/** The first crossing after `from` in one of the four cells, as a share of it; 2 if there is none. */
/* inline */ function crossingIn(ray: Ray, lane: i32, from: f32): f32 {
  const a = v128.load32_splat(CONTROLS + 4 * lane);
  const b = v128.load32_splat(CONTROLS + 4 * lane, 16);
  const c = v128.load32_splat(CONTROLS + 4 * lane, 32);
  const d = v128.load32_splat(CONTROLS + 4 * lane, 48);
  const linear = times(sub(b, a), 3);
  const square = sub(times(sub(c, b), 3), linear);
  const cube = sub(sub(d, a), add(linear, square));
  // Two rounds of quartering, and then the secant.
  let low = from;
  let step: f32 = 0.25 * (1 - from);
  const first = hasCrossed(ray, cubicAt(a, linear, square, cube, low + step, step));
  if (first === 0) return 2;
  low += step * (ctz(first) as f32);
  step *= 0.25;
  const after = cubicAt(a, linear, square, cube, low + step, step);
  const second = ctz(hasCrossed(ray, after) | 8);
  setFour(SAMPLES, 0, cubicAt(a, linear, square, cube, low, step));
  setFour(SAMPLES, 4, after);
  const before = floatAt(SAMPLES, second);
  const beyond = floatAt(SAMPLES, 4 + second);
  if (ray.band === 0) ray.sign = copysign<f32>(1, beyond);
  const share =
    low + step * ((second as f32) + clamp((ray.sign - before) / (beyond - before), 0, 1));
  return clamp(share, 0, 1);
}

/* inline */ function cubicAt(a: v128, b: v128, c: v128, d: v128, first: f32, step: f32): v128 {
  const t = mulAdd(counting(0), splat(step), splat(first));
  return mulAdd(mulAdd(d, t, c), mul(t, t), mulAdd(b, t, a));
}

/* inline */ function record(
  ray: Ray,
  at: usize,
  corner: f32,
  share: f32,
  across: v128,
  down: v128,
): void {
  const deep = weightsAt(splat(share));
  const acrossRates = derivativeWeightsAt(splat(ray.i - floor(ray.i)));
  const downRates = derivativeWeightsAt(splat(ray.j - floor(ray.j)));
  const gradient = f32x4(
    dot(blendColumns(at, acrossRates, down), deep),
    dot(blendColumns(at, across, downRates), deep),
    dot(blendColumns(at, across, down), derivativeWeightsAt(splat(share))),
    ray.sign,
  );
  ray.gradient = times(gradient, ray.sign);
  ray.depth = corner + share;
  ray.surface = 1;
  ray.band = 1 - ray.band;
  addToSignature(ray, ray.sign > 0 ? 1 : 2);
  addExactHit(ray);
}
