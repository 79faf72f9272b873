import { evenlySpaced } from "../../../math/numbers.js";
import type { Interval } from "../numerics/model.js";

const SAMPLES = { fewest: 700, most: 12_000, perHalfWave: 14 };

/**
 * Places enough to draw so many half waves. Where `detail` holds all that happens, it gets as many
 * to itself, however much wider the range is.
 */
export function samplesOver(range: Interval, halfWaves = 0, detail = range): number[] {
  const inner: Interval = [Math.max(range[0], detail[0]), Math.min(range[1], detail[1])];
  if (!(inner[0] < inner[1]) || inner[1] - inner[0] > 0.8 * (range[1] - range[0]))
    return placesFor(range, halfWaves);
  return [...placesFor(range, 0), ...placesFor(inner, halfWaves)].sort((a, b) => a - b);
}

/** Waves that are too many to resolve are sampled unevenly, so as not to beat with the samples. */
function placesFor([from, to]: Interval, halfWaves: number): number[] {
  const wanted = Math.ceil(SAMPLES.fewest + SAMPLES.perHalfWave * halfWaves);
  const places = evenlySpaced(from, to, Math.min(wanted, SAMPLES.most));
  if (wanted < 2 * SAMPLES.most) return places;
  return places.map(
    (x, i) => x + ((to - from) / SAMPLES.most) * (((i * i * Math.SQRT2) % 1) - 0.5),
  );
}
