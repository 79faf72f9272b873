import type { Interval } from "../shared/numerics/model.js";
import type { Potential } from "./cell.js";

/** V at rising places, so close together that no narrow well or barrier slips between them. */
export interface Scan {
  readonly places: Float64Array;
  readonly values: Float64Array;
}

export const noScan = (): Scan => ({ places: new Float64Array(), values: new Float64Array() });

/** Whether a formula is plainly a polynomial of low powers, which can hide nothing between a cell's points. */
export const isPolynomial = (formula: string): boolean =>
  formula.replace(/[\d.\s()xr+-]+|\*(?!\*)|\^\d(?![\d\s]*[\d^])|\/\s*\d/g, "") === "";

/** Just over 1e5, so that a feature of 1e-5 of the box holds one. */
const EVEN_PLACES = 100_003;

/** Around x = 0, where a very wide box has its well, the step is this share of |x|, down to a least step in bohr. */
const NEAR_SHARE = 1 / 128;
const LEAST_STEP = 1e-4;
const MOST_NEAR_PLACES = 8000;

export function scanOf(potential: Potential, [from, to]: Interval): Scan {
  const evenStep = (to - from) / EVEN_PLACES;
  const stepAt = (x: number): number =>
    Math.min(evenStep, Math.max(NEAR_SHARE * Math.abs(x), LEAST_STEP));
  const places = new Float64Array(EVEN_PLACES + MOST_NEAR_PLACES);
  const values = new Float64Array(places.length);
  let count = 0;
  // An irrational start misses the round numbers at which a formula may be 0/0.
  for (let x = from + Math.SQRT1_2 * stepAt(from); x < to; x += stepAt(x)) {
    places[count] = x;
    values[count++] = potential(x);
  }
  return { places: places.subarray(0, count), values: values.subarray(0, count) };
}

/** How far the scanned V strays, within a stretch, from the polynomial through `samples` at `offsets` from its centre, in widths. */
export function misfit(
  { places, values }: Scan,
  [from, to]: Interval,
  offsets: readonly number[],
  samples: Float64Array,
): number {
  let first = 0;
  for (let last = places.length; first < last; ) {
    const middle = (first + last) >> 1;
    if (places[middle] > from) last = middle;
    else first = middle + 1;
  }
  if (!(places[first] < to)) return 0;
  // Newton's divided differences.
  const terms = samples.slice();
  const degree = terms.length - 1;
  for (let order = 1; order <= degree; order++)
    for (let k = degree; k >= order; k--)
      terms[k] = (terms[k] - terms[k - 1]) / (offsets[k] - offsets[k - order]);
  const [centre, perWidth] = [(from + to) / 2, 1 / (to - from)];
  let worst = 0;
  for (let i = first; i < places.length && places[i] < to; i++) {
    const offset = (places[i] - centre) * perWidth;
    let fitted = terms[degree];
    for (let k = degree - 1; k >= 0; k--) fitted = terms[k] + (offset - offsets[k]) * fitted;
    const stray = Math.abs(values[i] - fitted);
    if (stray > worst) worst = stray;
  }
  return worst;
}
