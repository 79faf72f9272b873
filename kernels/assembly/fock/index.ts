// The oscillator's recurrence at a block of positions, two to a vector, two levels to a call.

/** Positions in a block: its three busiest arrays fit the first-level cache. */
export const BLOCK: i32 = 1024;
const BYTES: i32 = 8 * BLOCK;

export const X: usize = memory.data(BYTES, 16);
/** Where the even and the odd levels are kept. */
const EVEN: usize = memory.data(BYTES, 16);
const ODD: usize = memory.data(BYTES, 16);
/** Where `values` leaves ψ when the levels are scaled. */
const UNSCALED: usize = memory.data(BYTES, 16);

// Far out ψ₀ underflows long before ψₙ does. There a level is ψ over a scale, which alone may
// underflow too, so its square root is kept.
const ROOT_SCALE: usize = memory.data(BYTES, 16);
const RESCALES: usize = memory.data(BYTES, 16);

/** Up to here ψ₀ is a normal double. */
const NEAR: f64 = 37;
/** Past this, every state up to the highest is zero in double precision. */
const FAR: f64 = 1e4;
/** Within FAR, so many steps grow a level by less than 2²²¹. */
const STEPS_PER_CHECK: i32 = 16;
const RESCALE: f64 = 2.037035976334486e90; // 2³⁰⁰
const LOG_RESCALE: f64 = 300 * Math.LN2;
const LOG_PEAK: f64 = -0.28618247146235004; // ln π^(−1/4)

let end: usize = 0;
let level: i32 = 0;
let scaled: bool = false;

/* inline */ function logGround(x: f64): f64 {
  return LOG_PEAK - (x * x) / 2;
}

/** Starts at ψ₀, for the first `count` positions in X. */
export function start(count: i32): void {
  if (count & 1) store<f64>(X + 8 * count, 0);
  end = 16 * ((count + 1) >> 1);
  level = 0;
  scaled = false;
  for (let at: usize = 0; at < end; at += 8) {
    const x = load<f64>(X + at);
    let ground: f64 = 0;
    let rootScale: f64 = 1;
    if (abs(x) > FAR) store<f64>(X + at, 0);
    else if (abs(x) > NEAR) {
      scaled = true;
      ground = 1;
      rootScale = Math.exp(logGround(x) / 2);
    } else ground = Math.exp(logGround(x));
    store<f64>(EVEN + at, ground);
    store<f64>(ODD + at, 0);
    store<f64>(ROOT_SCALE + at, rootScale);
    store<f64>(RESCALES + at, 0);
  }
}

/** Goes up to the next odd and even levels, each by ψₖ₊₁ = rise · x · ψₖ − fall · ψₖ₋₁. */
export function climbTwo(oddRise: f64, oddFall: f64, evenRise: f64, evenFall: f64): void {
  const oddRises = f64x2.splat(oddRise);
  const oddFalls = f64x2.splat(oddFall);
  const evenRises = f64x2.splat(evenRise);
  const evenFalls = f64x2.splat(evenFall);
  for (let at: usize = 0, last = end; at < last; at += 16) {
    const x = v128.load(at, X);
    const even = v128.load(at, EVEN);
    const odd = nextLevel(oddRises, oddFalls, x, even, v128.load(at, ODD));
    v128.store(at, odd, ODD);
    v128.store(at, nextLevel(evenRises, evenFalls, x, odd, even), EVEN);
  }
  level += 2;
  if (scaled && level % STEPS_PER_CHECK === 0) rescale();
}

/* inline */ function nextLevel(
  rise: v128,
  fall: v128,
  x: v128,
  current: v128,
  previous: v128,
): v128 {
  return f64x2.sub(f64x2.mul(f64x2.mul(rise, x), current), f64x2.mul(fall, previous));
}

function rescale(): void {
  for (let at: usize = 0; at < end; at += 8) {
    if (!(abs(load<f64>(EVEN + at)) > RESCALE)) continue;
    const rescales = load<f64>(RESCALES + at) + 1;
    store<f64>(RESCALES + at, rescales);
    store<f64>(EVEN + at, load<f64>(EVEN + at) / RESCALE);
    store<f64>(ODD + at, load<f64>(ODD + at) / RESCALE);
    const exponent = logGround(load<f64>(X + at)) + rescales * LOG_RESCALE;
    store<f64>(ROOT_SCALE + at, Math.exp(exponent / 2));
  }
}

/** The address of ψₙ, which must be one of the last two levels reached. */
export function values(n: i32): usize {
  const current = n & 1 ? ODD : EVEN;
  if (!scaled) return current;
  for (let at: usize = 0, last = end; at < last; at += 16) {
    const root = v128.load(ROOT_SCALE + at);
    v128.store(UNSCALED + at, f64x2.mul(f64x2.mul(v128.load(current + at), root), root));
  }
  return UNSCALED;
}
