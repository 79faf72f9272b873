// The colour, in linear light, of each point in the field's arrays.

import { BATCH, IM, LAYER, RE, X, Y, Z } from "./batch";
import { log2, turns } from "./elementary";
import { evaluatePaint } from "./field";
import {
  add,
  div,
  mix,
  modulus,
  mul,
  mulAdd,
  rounded,
  saturate,
  splat,
  sqrt,
  squared,
  squaredLength,
  storeTransposed,
  sub,
  times,
} from "./lanes";
import { fourAt, integerAt, setFour, setVector, vectorAt } from "./memory";

export enum Tint {
  Position,
  Phase,
  Density,
  Sign,
  Paint,
}

export let tintBy: i32 = Tint.Position;
export let tintedLight: i32 = 1;

/** Red, green, blue and 1 for each point. */
export const TINTS = memory.data(16 * BATCH, 16);

export const PALETTE_SIZE: i32 = 1024;
export const PALETTE = memory.data(16 * PALETTE_SIZE, 16);

/** For each layer, the colours where it is positive and where it is negative. */
export let signColours: usize = 0;
/** The paint's value at the start of the palette. It rises by 1 to the end. */
export let paintStart: f32 = 0;

/** The axes (0 for x) that drive red, green and blue. */
export const CHANNEL_AXES = memory.data(12);

/** The isosurface's bounding radius, about the origin. */
export let boundingRadius: f32 = 1;

/** The log₂ |f| at which the density scale ends; it starts at |f| = 1. */
export let densityOctaves: f32 = 1;

/** Where the isosurface lies on the density palette: what is fainter keeps some colour. */
export const SURFACE_TONE: f32 = 0.4;

/** How quickly a channel saturates away from the middle. */
const CONTRAST: f32 = 3.6;
/** The least of each channel: pure primaries look harsh. */
const PASTEL: f32 = 0.09;
/** Green looks brighter than the other two, and pure blue darker. */
const GREEN_WEIGHT: f32 = 0.87;
const BLUE_LIFT: f32 = 0.05;
/** Turns the grey of the (+, +, +) direction into pearl. */
const PEARL: f32 = 0.45;

const TONES = memory.data(4 * BATCH, 16);

/** All colours but those by position need the field to have been evaluated. */
export function tint(count: i32): void {
  if (tintBy === Tint.Position) tintByPosition(count);
  else if (tintBy === Tint.Sign) tintBySign(count);
  else tintByPalette(count);
}

/* inline */ function toneAt(i: i32): v128 {
  if (tintBy === Tint.Paint) return sub(fourAt(TONES, i), splat(paintStart));
  const re = fourAt(RE, i);
  const im = fourAt(IM, i);
  if (tintBy === Tint.Phase) return turns(re, im);
  const octaves = log2(add(squared(re), squared(im)));
  return add(times(octaves, (0.5 * (1 - SURFACE_TONE)) / densityOctaves), splat(SURFACE_TONE));
}

function tintByPalette(count: i32): void {
  if (tintBy === Tint.Paint) evaluatePaint(TONES, count);
  for (let i = 0; i < count; i += 4) {
    const entry = rounded(times(saturate(toneAt(i)), (PALETTE_SIZE - 1) as f32));
    setVector(TINTS, i, vectorAt(PALETTE, i32x4.extract_lane(entry, 0)));
    setVector(TINTS, i + 1, vectorAt(PALETTE, i32x4.extract_lane(entry, 1)));
    setVector(TINTS, i + 2, vectorAt(PALETTE, i32x4.extract_lane(entry, 2)));
    setVector(TINTS, i + 3, vectorAt(PALETTE, i32x4.extract_lane(entry, 3)));
  }
}

/** A complex value lies between the two colours, by the cosine of its phase. */
function tintBySign(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const cosine = div(fourAt(RE, i), modulus(fourAt(RE, i), fourAt(IM, i)));
    setFour(TONES, i, saturate(mulAdd(cosine, splat(-0.5), splat(0.5))));
  }
  for (let i = 0; i < count; i++) {
    const pair = signColours + 32 * integerAt(LAYER, i);
    setVector(
      TINTS,
      i,
      mix(vectorAt(pair, 0), vectorAt(pair, 1), v128.load32_splat(TONES + 4 * i)),
    );
  }
}

/* inline */ function axisOf(channel: i32): usize {
  const axis = integerAt(CHANNEL_AXES, channel);
  return axis === 0 ? X : axis === 1 ? Y : Z;
}

/** A soft step from 0 to 1. */
/* inline */ function ramp(q: v128): v128 {
  return mulAdd(div(q, sqrt(add(splat(1), squared(q)))), splat(0.5), splat(0.5));
}

/* inline */ function eighthPower(a: v128): v128 {
  return squared(squared(squared(a)));
}

const RED = memory.data(4 * BATCH, 16);
const GREEN = memory.data(4 * BATCH, 16);
const BLUE = memory.data(4 * BATCH, 16);

function tintByPosition(count: i32): void {
  const redAxis = axisOf(0);
  const greenAxis = axisOf(1);
  const blueAxis = axisOf(2);
  for (let i = 0; i < count; i += 4) {
    const r = sqrt(squaredLength(fourAt(X, i), fourAt(Y, i), fourAt(Z, i)));
    const gain = div(splat(CONTRAST), add(splat(boundingRadius), r));
    const red = ramp(mul(fourAt(redAxis, i), gain));
    const green = ramp(mul(fourAt(greenAxis, i), gain));
    const blue = ramp(mul(fourAt(blueAxis, i), gain));
    // Saturates by taking off half the harmonic mean: the least channel would leave creases.
    const pairs = mulAdd(red, green, mul(blue, add(red, green)));
    const grey = div(times(mul(mul(red, green), blue), 1.5), pairs);
    setFour(RED, i, sub(red, grey));
    setFour(GREEN, i, sub(green, grey));
    setFour(BLUE, i, sub(blue, grey));
  }
  for (let i = 0; i < count; i += 4) {
    let red = fourAt(RED, i);
    let green = fourAt(GREEN, i);
    let blue = fourAt(BLUE, i);
    // Evens out the brightness, by the 8-norm: a smooth stand-in for the largest channel.
    const largest = sqrt(
      sqrt(sqrt(add(add(eighthPower(red), eighthPower(green)), eighthPower(blue)))),
    );
    const evener = div(splat(1 - PASTEL), mulAdd(largest, splat(0.9), splat(0.1)));
    red = squared(mulAdd(red, evener, splat(PASTEL)));
    green = squared(times(mulAdd(green, evener, splat(PASTEL)), GREEN_WEIGHT));
    blue = squared(mulAdd(blue, evener, splat(PASTEL)));
    green = mulAdd(times(blue, BLUE_LIFT), sub(splat(1), green), green);
    const pearl = mulAdd(mul(mul(red, green), blue), splat(PEARL), splat(1));
    storeTransposed(TINTS + 16 * i, mul(red, pearl), mul(green, pearl), mul(blue, pearl), splat(1));
  }
}
