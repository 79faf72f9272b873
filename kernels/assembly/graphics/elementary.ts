// Elementary functions, to about 1e-5: more than colours need.
import { add, div, max, min, mul, mulAdd, saturate, splat, squared, sub, times } from "./lanes";

/** For a ≥ 0; zero gives −127. */
/* inline */ export function log2(a: v128): v128 {
  // Splits a into 2^exponent · m with m near 1, then sums the series of 2·artanh.
  const exponent = i32x4.shr_s(i32x4.sub(a, splat(0.70710678)), 23);
  const m = i32x4.sub(a, i32x4.shl(exponent, 23));
  const s = div(sub(m, splat(1)), add(m, splat(1)));
  const series = mulAdd(mulAdd(squared(s), splat(0.59), splat(0.9617)), squared(s), splat(2.88539));
  return mulAdd(s, series, f32x4.convert_i32x4_s(exponent));
}

/** For a ≤ 127. */
/* inline */ export function exp2(a: v128): v128 {
  const rounder = splat(12582912);
  const bounded = max(a, splat(-120));
  const shifted = add(bounded, rounder);
  const x = sub(bounded, sub(shifted, rounder));
  const upper = mulAdd(mulAdd(x, splat(0.009676), splat(0.055922)), x, splat(0.240221));
  const series = mulAdd(mulAdd(upper, x, splat(0.693121)), x, splat(1));
  return i32x4.add(series, i32x4.shl(shifted, 23));
}

/** The angle of re + i·im as a share of a full turn, from 0 to 1. */
/* inline */ export function turns(re: v128, im: v128): v128 {
  const x = f32x4.abs(re);
  const y = f32x4.abs(im);
  const ratio = div(min(x, y), max(max(x, y), splat(1e-30)));
  const r2 = squared(ratio);
  const series = mulAdd(
    mulAdd(mulAdd(r2, splat(-0.038986), splat(0.146264)), r2, splat(-0.321175)),
    r2,
    splat(0.999214),
  );
  let angle = times(mul(series, ratio), 0.15915494);
  angle = v128.bitselect(sub(splat(0.25), angle), angle, f32x4.gt(y, x));
  angle = v128.bitselect(sub(splat(0.5), angle), angle, f32x4.lt(re, splat(0)));
  return v128.bitselect(sub(splat(1), angle), angle, f32x4.lt(im, splat(0)));
}

/** Clamps to low..high. The built-in min and max spend time on not-a-number and signed zeros. */
/* inline */ export function clamp(value: f32, low: f32, high: f32): f32 {
  return f32x4.extract_lane(min(max(splat(value), splat(low)), splat(high)), 0);
}

/* inline */ export function smoothstep(low: f32, high: f32, value: f32): f32 {
  const t = clamp((value - low) * (1 / (high - low)), 0, 1);
  return t * t * (3 - 2 * t);
}

/* inline */ export function smoothsteps(low: f32, high: f32, values: v128): v128 {
  const t = saturate(times(sub(values, splat(low)), 1 / (high - low)));
  return mul(squared(t), sub(splat(3), add(t, t)));
}

/** The whole part, for 0 ≤ value < 2²², without the range checks of a cast. */
/* inline */ export function whole(value: f32): i32 {
  return reinterpret<i32>(floor(value) + 8388608) & 0x7fffff;
}
