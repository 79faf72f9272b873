// Enlarges a grid of values into pixels. The values are interpolated (Catmull-Rom) before their
// size is taken, so nodes stay thin and dark, and a pixel may average several samples.
import { exp2, log2, turns, whole } from "./elementary";
import {
  add,
  copySign,
  div,
  dot,
  mix,
  mul,
  mulAdd,
  packed,
  rounded,
  saturate,
  splat,
  sqrt,
  squared,
  times,
} from "./lanes";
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

enum Reading {
  /** The tone is curve(|value|). */
  Size,
  /** The tone is ½ ± ½ curve(|re|). */
  Sign,
  /** The palette is indexed by the angle, and curve(|value|) is the colour's strength. */
  Phase,
}

export let reading: i32 = Reading.Size;

// curve(u) = (1 + lift)·s / (1 + lift·s) with s = (u · gain)^exponent; or, if logOctaves > 0,
// 1 + log₂(u · gain) / logOctaves.
export let gain: f32 = 1;
export let exponent: f32 = 1;
export let lift: f32 = 0;
export let logOctaves: f32 = 0;

export const TONE_COUNT: i32 = 4081;
/** RGBA bytes for each tone from 0 to 1. */
export const TONES = memory.data(4 * TONE_COUNT, 16);
/** The RGBA bytes that a phase fades to where there is nothing. */
export let emptyColour: i32 = 0;

let planes: usize = 0;
let planeCount = 0;
let columns = 0;
let rows = 0;
let width = 0;
let height = 0;
let samples = 0;

/** For each sample across a row: the first of its four columns, and their weights. */
let firstColumns: usize = 0;
let columnWeights: usize = 0;
/** The last four grid rows of each plane, resampled across; and which rows they are. */
let widened: usize = 0;
const WIDENED_ROWS = memory.data(16, 16);
/** One row of samples: re, then im. */
let blended: usize = 0;
/** Sums over the samples of each pixel in a row: tone, re and im. */
let sums: usize = 0;

/** Rows are padded to whole vectors, and hold the first sample of every pixel, then the second. */
/* inline */ function paddedWidth(): i32 {
  return (width + 3) & ~3;
}

/**
 * `values` holds `count` planes (re, then perhaps im) of rows from the top down. The outermost
 * values lie on the picture's edges.
 */
export function prepareHeatmap(
  values: usize,
  count: i32,
  gridColumns: i32,
  gridRows: i32,
  pixelsAcross: i32,
  pixelsDown: i32,
  samplesEachWay: i32,
): void {
  planes = values;
  planeCount = count;
  columns = gridColumns;
  rows = gridRows;
  width = pixelsAcross;
  height = pixelsDown;
  samples = samplesEachWay;
  const length = samples * paddedWidth();
  firstColumns = allocateZeros(4 * length);
  columnWeights = allocateZeros(16 * length);
  widened = allocateZeros(2 * 4 * 4 * length);
  blended = allocateZeros(2 * 4 * length);
  sums = allocate(3 * 4 * paddedWidth());
  v128.store(WIDENED_ROWS, i32x4.splat(-1));
  for (let sample = 0; sample < samples; sample++) {
    for (let x = 0; x < width; x++) {
      const place = gridPlace(x, sample, width, columns);
      setInteger(firstColumns, sample * paddedWidth() + x, firstOfFour(place, columns));
      setVector(columnWeights, sample * paddedWidth() + x, weightsAt(place, columns));
    }
  }
}

/* inline */ function gridPlace(pixel: i32, sample: i32, pixels: i32, points: i32): f32 {
  return (
    (((pixel as f32) + ((sample as f32) + 0.5) / (samples as f32)) / (pixels as f32)) *
    ((points - 1) as f32)
  );
}

/* inline */ function firstOfFour(place: f32, points: i32): i32 {
  return min(max(whole(place) - 1, 0), points - 4);
}

function weightsAt(place: f32, points: i32): v128 {
  const t = place - ((firstOfFour(place, points) + 1) as f32);
  // In the outermost cells a neighbour is missing; the cubic through the nearest four serves.
  if (t < 0 || t > 1) {
    return f32x4(
      (-t * (t - 1) * (t - 2)) / 6,
      ((t + 1) * (t - 1) * (t - 2)) / 2,
      (-(t + 1) * t * (t - 2)) / 2,
      ((t + 1) * t * (t - 1)) / 6,
    );
  }
  const cubic = mulAdd(f32x4(-0.5, 1.5, -1.5, 0.5), splat(t), f32x4(1, -2.5, 2, -0.5));
  return mulAdd(mulAdd(cubic, splat(t), f32x4(-0.5, 0, 0.5, 0)), splat(t), f32x4(0, 1, 0, 0));
}

/* inline */ function widenedRow(plane: i32, row: i32): usize {
  return widened + 4 * (4 * plane + (row & 3)) * samples * paddedWidth();
}

function widen(row: i32): void {
  if (integerAt(WIDENED_ROWS, row & 3) === row) return;
  setInteger(WIDENED_ROWS, row & 3, row);
  const length = samples * paddedWidth();
  for (let plane = 0; plane < planeCount; plane++) {
    const source = planes + 4 * (((plane * rows + row) * columns) as usize);
    const target = widenedRow(plane, row);
    for (let x = 0; x < length; x++) {
      setFloat(
        target,
        x,
        gain * dot(fourAt(source, integerAt(firstColumns, x)), vectorAt(columnWeights, x)),
      );
    }
  }
}

/* inline */ function curve(squaredSize: v128): v128 {
  if (logOctaves > 0) return saturate(mulAdd(log2(squaredSize), splat(0.5 / logOctaves), splat(1)));
  const size = sqrt(squaredSize);
  // The usual exponent needs no logarithm.
  const s =
    exponent === 1.5 ? mul(size, sqrt(size)) : exp2(times(log2(squaredSize), 0.5 * exponent));
  return div(times(s, 1 + lift), mulAdd(s, splat(lift), splat(1)));
}

/** Interpolates between four widened rows into `target`. */
function blendRows(target: usize, plane: i32, first: i32, weights: v128): void {
  const a = widenedRow(plane, first);
  const b = widenedRow(plane, first + 1);
  const c = widenedRow(plane, first + 2);
  const d = widenedRow(plane, first + 3);
  for (let x = 0, length = samples * paddedWidth(); x < length; x += 4) {
    const upper = add(
      times(fourAt(a, x), f32x4.extract_lane(weights, 0)),
      times(fourAt(b, x), f32x4.extract_lane(weights, 1)),
    );
    const lower = add(
      times(fourAt(c, x), f32x4.extract_lane(weights, 2)),
      times(fourAt(d, x), f32x4.extract_lane(weights, 3)),
    );
    setFour(target, x, add(upper, lower));
  }
}

function addSampleRow(place: f32): void {
  const first = firstOfFour(place, rows);
  const padded = paddedWidth();
  const imaginary = blended + 4 * samples * padded;
  for (let row = first; row < first + 4; row++) widen(row);
  blendRows(blended, 0, first, weightsAt(place, rows));
  if (planeCount > 1) blendRows(imaginary, 1, first, weightsAt(place, rows));
  for (let start = 0; start < samples * padded; start += padded) {
    for (let x = 0; x < padded; x += 4) {
      const re = fourAt(blended, start + x);
      const im = fourAt(imaginary, start + x);
      const tone = curve(add(squared(re), squared(im)));
      setFour(sums, x, add(fourAt(sums, x), reading === Reading.Sign ? copySign(tone, re) : tone));
      if (reading !== Reading.Phase) continue;
      setFour(sums, padded + x, add(fourAt(sums, padded + x), re));
      setFour(sums, 2 * padded + x, add(fourAt(sums, 2 * padded + x), im));
    }
  }
}

/** Draws row `y` as RGBA bytes at `pixels`, which has room for a whole number of vectors. */
export function drawHeatmapRow(pixels: usize, y: i32): void {
  const padded = paddedWidth();
  memory.fill(sums, 0, 3 * 4 * padded);
  for (let sample = 0; sample < samples; sample++) addSampleRow(gridPlace(y, sample, height, rows));
  for (let x = 0; x < padded; x += 4) {
    let tone = times(fourAt(sums, x), 1 / ((samples * samples) as f32));
    setFour(sums, x, saturate(tone));
    if (reading === Reading.Sign) tone = mulAdd(tone, splat(0.5), splat(0.5));
    if (reading === Reading.Phase)
      tone = turns(fourAt(sums, padded + x), fourAt(sums, 2 * padded + x));
    setFour(pixels, x, rounded(times(saturate(tone), (TONE_COUNT - 1) as f32)));
  }
  for (let x = 0; x < width; x++) setInteger(pixels, x, integerAt(TONES, integerAt(pixels, x)));
  if (reading !== Reading.Phase) return;
  for (let x = 0; x < width; x++)
    setInteger(pixels, x, faded(integerAt(pixels, x), floatAt(sums, x)));
}

/* inline */ function channelsOf(colour: i32): v128 {
  return f32x4.convert_i32x4_s(
    i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(colour))),
  );
}

/* inline */ function faded(colour: i32, strength: f32): i32 {
  // Over nothing, the colour stays and only its alpha fades.
  const empty = emptyColour === 0 ? colour & 0xffffff : emptyColour;
  return packed(mix(channelsOf(empty), channelsOf(colour), splat(strength)));
}
