// On a box, a Gaussian times a monomial is a product of three tables, so the inner loop has no exp.
import { exp, mulAdd, polynomialOf, primitiveAt, primitiveCount, squaredReach } from "./primitives";

let firstPlane: i32 = 0;
let nx: i32 = 0;
let ny: i32 = 0;
let nz: i32 = 0;
let dx: f64 = 0;
let dy: f64 = 0;
let dz: f64 = 0;

/** For each axis, a row of tⁿ exp(−αt²) for each power n, `stride` bytes apart. */
let xTable: usize = 0;
let yTable: usize = 0;
let zTable: usize = 0;
let stride: i32 = 0;
/** For each row of a plane, the first and last z within reach. */
let lows: usize = 0;
let highs: usize = 0;

/** The polynomial within a plane: eight floats for each power of y, by the power of z. */
const PLANE = memory.data(6 * 32, 16);
/** The polynomial within a row, by the power of z. */
const ROW = memory.data(32, 16);

/** The planes from `first` on, of a lattice that starts at the origin. */
export function useBox(
  first: i32,
  planes: i32,
  rows: i32,
  columns: i32,
  xStep: f64,
  yStep: f64,
  zStep: f64,
): void {
  firstPlane = first;
  nx = planes;
  ny = rows;
  nz = columns;
  dx = xStep;
  dy = yStep;
  dz = zStep;
  stride = (max(nx, max(ny, nz)) + 8) << 2;
  xTable = heap.alloc(20 * stride);
  yTable = xTable + 6 * stride;
  zTable = yTable + 6 * stride;
  lows = zTable + 6 * stride;
  highs = lows + stride;
}

/* inline */ function lanes(): v128 {
  return f32x4(0, 1, 2, 3);
}

/* inline */ function lowest(centre: f64, radius: f64, count: i32): i32 {
  return min(max(ceil(centre - radius), 0), count as f64) as i32;
}

/* inline */ function highest(centre: f64, radius: f64, count: i32): i32 {
  return max(min(floor(centre + radius), (count - 1) as f64), -1) as i32;
}

/** Entries low to high, and zeros after them for the vector that overhangs. The centre is in steps. */
function fillTable(
  table: usize,
  low: i32,
  high: i32,
  centre: f64,
  step: f64,
  exponent: f32,
  degree: i32,
): void {
  // Counting from the nearest point keeps the digits that a tight Gaussian needs.
  const middle = nearest(centre);
  const fraction = f32x4.splat((middle - centre) as f32);
  for (let i = low; i <= high + 3; i += 4) {
    const whole = f32x4.add(f32x4.splat(((i as f64) - middle) as f32), lanes());
    const t = f32x4.mul(f32x4.add(whole, fraction), f32x4.splat(step as f32));
    const inside = f32x4.le(lanes(), f32x4.splat((high - i) as f32));
    let value = v128.and(exp(f32x4.mul(f32x4.mul(t, t), f32x4.splat(-exponent))), inside);
    let at = table + ((i as usize) << 2);
    for (let n = 0; n <= degree; n++, at += stride) {
      v128.store(at, value);
      value = f32x4.mul(value, t);
    }
  }
}

/** Sums over the powers of x, whose table is read at `x`. */
/* inline */ function collapseToPlane(polynomial: usize, degree: i32, x: usize): void {
  for (let at = 0; at < (degree + 1) << 5; at += 16) v128.store(PLANE + at, f32x4.splat(0));
  let weight = polynomial;
  for (let l = 0; l <= degree; l++)
    for (let a = l; a >= 0; a--) {
      const factor = load<f32>(x + a * stride);
      for (let b = l - a; b >= 0; b--, weight += 4) {
        const at = PLANE + (b << 5) + ((l - a - b) << 2);
        store<f32>(at, load<f32>(at) + factor * load<f32>(weight));
      }
    }
}

/** Adds the primitives to the box's values, in which z runs fastest. */
export function sumOnBox(values: usize): void {
  for (let p = 0; p < primitiveCount; p++) {
    const primitive = primitiveAt(p);
    const reach = squaredReach(primitive) as f64;
    if (reach === 0) continue;
    const radius = sqrt(reach);
    const x = primitive.x / dx - (firstPlane as f64);
    const y = primitive.y / dy;
    const z = primitive.z / dz;
    const iLow = lowest(x, radius / dx, nx);
    const iHigh = highest(x, radius / dx, nx);
    const jLow = lowest(y, radius / dy, ny);
    const jHigh = highest(y, radius / dy, ny);
    const kLow = lowest(z, radius / dz, nz);
    const kHigh = highest(z, radius / dz, nz);
    if (iLow > iHigh || jLow > jHigh || kLow > kHigh) continue;
    const degree = primitive.degree as i32;
    const exponent = primitive.exponent as f32;
    fillTable(xTable, iLow, iHigh, x, dx, exponent, degree);
    fillTable(yTable, jLow, jHigh, y, dy, exponent, degree);
    fillTable(zTable, kLow, kHigh, z, dz, exponent, degree);
    for (let i = iLow; i <= iHigh; i++) {
      const offset = ((i as f64) - x) * dx;
      const disc = max(reach - offset * offset, 0);
      const first = max(jLow, lowest(y, sqrt(disc) / dy, ny));
      const last = min(jHigh, highest(y, sqrt(disc) / dy, ny));
      findChords(first, last, y, z, disc as f32, kLow, kHigh);
      collapseToPlane(polynomialOf(primitive), degree, xTable + ((i as usize) << 2));
      const plane = values + (((i * ny * nz) as usize) << 2);
      if (degree === 0) addPlane(plane, first, last, 0);
      else if (degree === 1) addPlane(plane, first, last, 1);
      else if (degree === 2) addPlane(plane, first, last, 2);
      else if (degree === 3) addPlane(plane, first, last, 3);
      else addHighPlane(plane, first, last, degree);
    }
  }
}

/** Where each row enters and leaves a disc of this squared radius, in bytes along the row. */
/* inline */ function findChords(
  first: i32,
  last: i32,
  y: f64,
  z: f64,
  disc: f32,
  kLow: i32,
  kHigh: i32,
): void {
  const centre = f32x4.splat(z as f32);
  for (let j = first; j <= last; j += 4) {
    const rows = f32x4.add(f32x4.splat(((j as f64) - y) as f32), lanes());
    const offset = f32x4.mul(rows, f32x4.splat(dy as f32));
    const rest = f32x4.sub(f32x4.splat(disc), f32x4.mul(offset, offset));
    const chord = f32x4.sqrt(f32x4.pmax(rest, f32x4.splat(0)));
    const half = f32x4.mul(chord, f32x4.splat((1 / dz) as f32));
    const low = f32x4.pmax(f32x4.ceil(f32x4.sub(centre, half)), f32x4.splat(kLow as f32));
    const high = f32x4.pmin(f32x4.floor(f32x4.add(centre, half)), f32x4.splat(kHigh as f32));
    v128.store(lows + (j << 2), i32x4.shl(i32x4.trunc_sat_f32x4_s(low), 2));
    v128.store(highs + (j << 2), i32x4.shl(i32x4.trunc_sat_f32x4_s(high), 2));
  }
}

/** Up to f. The degree is a constant wherever this is inlined. */
/* inline */ function addPlane(plane: usize, first: i32, last: i32, degree: i32): void {
  const apart = stride;
  const zs = zTable;
  const rowBytes = (nz as usize) << 2;
  let row = plane + (first as usize) * rowBytes;
  for (let j = first << 2; j <= last << 2; j += 4, row += rowBytes) {
    const y = yTable + j;
    let weights = f32x4.mul(v128.load(PLANE), v128.load32_splat(y));
    if (degree > 0) weights = mulAdd(v128.load(PLANE, 32), v128.load32_splat(y + apart), weights);
    if (degree > 1)
      weights = mulAdd(v128.load(PLANE, 64), v128.load32_splat(y + 2 * apart), weights);
    if (degree > 2)
      weights = mulAdd(v128.load(PLANE, 96), v128.load32_splat(y + 3 * apart), weights);
    const w0 = v128.shuffle<f32>(weights, weights, 0, 0, 0, 0);
    const w1 = v128.shuffle<f32>(weights, weights, 1, 1, 1, 1);
    const w2 = v128.shuffle<f32>(weights, weights, 2, 2, 2, 2);
    const w3 = v128.shuffle<f32>(weights, weights, 3, 3, 3, 3);
    const high = load<i32>(highs + j);
    for (let k = load<i32>(lows + j); k <= high; k += 16) {
      let sum = mulAdd(w0, v128.load(zs + k), v128.load(row + k));
      if (degree > 0) sum = mulAdd(w1, v128.load(zs + apart + k), sum);
      if (degree > 1) sum = mulAdd(w2, v128.load(zs + 2 * apart + k), sum);
      if (degree > 2) sum = mulAdd(w3, v128.load(zs + 3 * apart + k), sum);
      v128.store(row + k, sum);
    }
  }
}

function addHighPlane(plane: usize, first: i32, last: i32, degree: i32): void {
  for (let j = first; j <= last; j++) {
    for (let half = 0; half < 32; half += 16) {
      let weights = f32x4.splat(0);
      for (let b = 0; b <= degree; b++) {
        const y = v128.load32_splat(yTable + b * stride + (j << 2));
        weights = mulAdd(v128.load(PLANE + (b << 5) + half), y, weights);
      }
      v128.store(ROW + half, weights);
    }
    const row = plane + (((j * nz) as usize) << 2);
    const high = load<i32>(highs + (j << 2));
    for (let k = load<i32>(lows + (j << 2)); k <= high; k += 16) {
      let sum = v128.load(row + k);
      for (let c = 0; c <= degree; c++)
        sum = mulAdd(v128.load32_splat(ROW + (c << 2)), v128.load(zTable + c * stride + k), sum);
      v128.store(row + k, sum);
    }
  }
}
