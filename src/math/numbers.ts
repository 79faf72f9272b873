/** `count` evenly spaced numbers, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 && i > 0 ? to : from + ((to - from) * i) / Math.max(count - 1, 1),
  );
}

/** The largest size among some values, however many: spreading them into Math.max has a limit. */
export function peakOf(values: ArrayLike<number>): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) peak = Math.max(peak, Math.abs(values[i]));
  return peak;
}

/** A value rounded to so many significant digits. */
export const toDigits = (value: number, digits: number): number =>
  Number(value.toPrecision(digits));

/** In radians. Points that each turn by this from the last never line up. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
