// Arithmetic on four floats at once. The lanes are four points, or x y z, or red green blue alpha.

/* inline */ export function splat(value: f32): v128 {
  return f32x4.splat(value);
}
/* inline */ export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}
/* inline */ export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}
/* inline */ export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}
/* inline */ export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}
/* inline */ export function times(a: v128, factor: f32): v128 {
  return mul(a, splat(factor));
}
/* inline */ export function squared(a: v128): v128 {
  return mul(a, a);
}

// These three stand in for the built-in ones, so they take scalars too.
/* inline */ export function sqrt<T>(a: T): T {
  if (isVector<T>()) return f32x4.sqrt(a);
  return f32.sqrt(a);
}
/** Gives `bound` where `a` is not a number. */
/* inline */ export function min<T>(a: T, bound: T): T {
  if (isVector<T>()) return f32x4.pmin(bound, a);
  return a < bound ? a : bound;
}
/** Gives `bound` where `a` is not a number. */
/* inline */ export function max<T>(a: T, bound: T): T {
  if (isVector<T>()) return f32x4.pmax(bound, a);
  return a > bound ? a : bound;
}

/** Clamps to 0..1. */
/* inline */ export function saturate(a: v128): v128 {
  return min(max(a, splat(0)), splat(1));
}

/** a·b + c */
/* inline */ export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/* inline */ export function mix(from: v128, to: v128, share: v128): v128 {
  return mulAdd(sub(to, from), share, from);
}

/* inline */ export function squaredLength(x: v128, y: v128, z: v128): v128 {
  return add(add(squared(x), squared(y)), squared(z));
}

/* inline */ export function modulus(re: v128, im: v128): v128 {
  return sqrt(add(squared(re), squared(im)));
}

/** The sizes of `a` with the signs of `sign`. */
/* inline */ export function copySign(a: v128, sign: v128): v128 {
  return v128.bitselect(sign, a, i32x4.splat(0x80000000));
}

/** The numbers from `first` up. */
/* inline */ export function counting(first: f32): v128 {
  return add(splat(first), f32x4(0, 1, 2, 3));
}

/** The nearest integers, for 0 ≤ a < 2²³: adding 2²³ leaves them in the low bits. */
/* inline */ export function rounded(a: v128): v128 {
  return v128.and(add(a, splat(8388608)), i32x4.splat(0x7fffff));
}

/* inline */ export function firstLane(a: v128): f32 {
  return f32x4.extract_lane(a, 0);
}

/* inline */ export function lastLanes(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 3, 3, 3, 3);
}

/* inline */ function sumOfLanes(a: v128): f32 {
  const pairs = add(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return firstLane(add(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)));
}

/* inline */ export function largestLane(a: v128): f32 {
  const pairs = max(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return firstLane(max(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)));
}

/* inline */ export function leastLane(a: v128): f32 {
  const pairs = min(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return firstLane(min(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)));
}

/* inline */ export function dot(a: v128, b: v128): f32 {
  return sumOfLanes(mul(a, b));
}

// The two rounds of a 4 × 4 transposition.
/* inline */ export function unpackLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}
/* inline */ export function unpackHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}
/* inline */ export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}
/* inline */ export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The sums of the lanes of a, b and c, and of c again. */
/* inline */ export function sumsOf(a: v128, b: v128, c: v128): v128 {
  const first = add(unpackLow(a, b), unpackHigh(a, b));
  const second = add(unpackLow(c, c), unpackHigh(c, c));
  return add(lowHalves(first, second), highHalves(first, second));
}

/** Stores four vectors in a row: the first lanes of a, b, c and d, then the second, and so on. */
/* inline */ export function storeTransposed(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, lowHalves(unpackLow(a, b), unpackLow(c, d)));
  v128.store(at, highHalves(unpackLow(a, b), unpackLow(c, d)), 16);
  v128.store(at, lowHalves(unpackHigh(a, b), unpackHigh(c, d)), 32);
  v128.store(at, highHalves(unpackHigh(a, b), unpackHigh(c, d)), 48);
}

/** The same lane, a constant, of the four vectors from `first` on. */
/* inline */ export function loadTransposed(array: usize, first: i32, lane: i32): v128 {
  const at = array + 16 * first;
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  const front = lane < 2 ? unpackLow(a, b) : unpackHigh(a, b);
  const back = lane < 2 ? unpackLow(c, d) : unpackHigh(c, d);
  return lane & 1 ? highHalves(front, back) : lowHalves(front, back);
}

/** Four lanes from 0 to 255 as four bytes. */
/* inline */ export function packed(a: v128): i32 {
  const halves = i16x8.narrow_i32x4_s(rounded(a), rounded(a));
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
}
