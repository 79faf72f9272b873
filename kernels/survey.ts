import { base64 } from "./build/survey.js";
import { instantiate } from "./instantiate.js";

/** The leading bits of a float rise with it: dropping these leaves 32 bins to the octave. */
export const DROPPED_BITS = 18;
export const BINS = 1 << (31 - DROPPED_BITS);

/** What is larger, such as an infinite potential on a nucleus, is left out of sums. */
export const LARGEST_SUMMED = 1e6;

/** What one pass over a grid's values finds. */
export interface Survey {
  /** The largest size in each row of voxels. Most rows hold nothing of a surface. */
  readonly rowPeaks: Float32Array;
  /** For each bin of the squares, the sum of its sizes and then the sum of its squares. */
  readonly sums: Float64Array;
}

/** Each is described where it is declared, in assembly/survey. */
interface Kernel extends Record<"sums" | "values" | "peaks", { value: number }> {
  readonly memory: WebAssembly.Memory;
  start(bins: number, rows: number, depth: number): void;
  addRows(rows: number, depth: number, droppedBits: number, largest: number): void;
}

const VALUES_AT_ONCE = 1 << 15;

let kernel: Kernel | undefined;
const surveys = new WeakMap<Float32Array, Survey>();

/** It is made once for a grid, whose values never change. */
export function surveyOf({
  values,
  counts: [layers, rows, depth],
}: {
  readonly values: Float32Array;
  readonly counts: readonly number[];
}): Survey {
  const known = surveys.get(values);
  if (known?.rowPeaks.length === layers * rows) return known;
  kernel ??= instantiate<Kernel>(base64);
  const atOnce = Math.ceil(VALUES_AT_ONCE / depth);
  kernel.start(BINS, atOnce, depth);
  const { buffer } = kernel.memory;
  const [floats, rowPeaks] = [new Float32Array(buffer), new Float32Array(layers * rows)];
  const peaks = kernel.peaks.value / 4;
  for (let row = 0; row < rowPeaks.length; row += atOnce) {
    const count = Math.min(atOnce, rowPeaks.length - row);
    floats.set(values.subarray(row * depth, (row + count) * depth), kernel.values.value / 4);
    kernel.addRows(count, depth, DROPPED_BITS, LARGEST_SUMMED);
    rowPeaks.set(floats.subarray(peaks, peaks + count), row);
  }
  const survey = { rowPeaks, sums: new Float64Array(buffer, kernel.sums.value, 2 * BINS).slice() };
  surveys.set(values, survey);
  return survey;
}
