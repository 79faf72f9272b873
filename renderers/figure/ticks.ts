import { range, ticks } from "d3-array";
import { numberText, type Text, withMinus } from "./rich-text.js";

export interface Tick {
  readonly value: number;
  readonly label: Text;
}

const exponentOf = (value: number): number => Number(value.toExponential(3).split("e")[1]);

/** About `count` ticks in steps of 1, 2 or 5 times a power of ten, with just the digits they need. */
export function linearTicks(low: number, high: number, count: number): Tick[] {
  const values = ticks(low, high, count);
  if (values.length < 2) return values.map((value) => ({ value, label: numberText(value, 12) }));
  const last = exponentOf(values[1] - values[0]);
  const first = exponentOf(Math.max(...values.map(Math.abs)));
  const plain = first >= -3 && first < 6;
  return values.map((value) => ({
    value,
    label:
      plain && value !== 0
        ? withMinus(value.toFixed(Math.max(0, -last)))
        : numberText(value, Math.min(17, Math.max(0, first - last) + 1)),
  }));
}

/** At most about `count` ticks at powers of ten, with 2 and 5 between them where there is room. */
export function logTicks(low: number, high: number, count: number): Tick[] {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 1) return linearTicks(low, high, count);
  const mantissas = 3 * decades <= count || decades < 2 ? [1, 2, 5] : [1];
  const exponents =
    decades <= count
      ? range(Math.floor(Math.log10(low)), Math.log10(high) + 1)
      : ticks(Math.log10(low), Math.log10(high), count).filter(Number.isInteger);
  return exponents
    .flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)))
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, label: numberText(value, 1) }));
}
