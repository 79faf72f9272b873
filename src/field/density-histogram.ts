import { memoize } from "../../renderers/memoize.js";
import { centresOf, highestShell, radialScaleOf, type State } from "../hydrogen/state.js";
import { AXES, length, subtract, type Vector } from "../math/vector.js";
import { centreOf, fieldOf } from "./field.js";
import { DENSITY, maximise } from "./maximise.js";
import { ballPoints, scatter } from "./quadrature.js";

/** How a state's probability is spread over the values of |ψ|², in a₀⁻³. */
export interface DensityHistogram {
  /** The density whose surface holds `share` of the probability. */
  densityEnclosing(share: number): number;
  /** The probability inside the surface of a density. */
  shareAbove(density: number): number;
  /** The largest density. */
  peak(): number;
  /** The mean position, measured from `centreOf(state)`. */
  centroid(): Vector;
  /** How far from `centreOf(state)` a density is found, to within a few per cent. */
  reach(density: number): number;
}

/** Steps of a sequence that fills a cube evenly: 1/g, 1/g², 1/g³ with g⁴ = g + 1. */
const EVEN_STEPS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

const evenPoints = memoize(2, (count: number) =>
  ballPoints(count, (i, axis) => (0.5 + i * EVEN_STEPS[axis]) % 1),
);

/** The leading bits of a float rise with it: dropping these leaves 32 bins to the octave. */
const DROPPED_BITS = 18;
const BINS = 1 << (31 - DROPPED_BITS);

const pointsFor = (state: State): number =>
  32_768 * Math.ceil(highestShell(state) / 12) * Math.min(centresOf(state).length, 8);

/** Integrates over evenly scattered points, to about 0.1 % of the probability. */
export function densityHistogram(state: State): DensityHistogram {
  const field = fieldOf(state, centreOf(state));
  const { points, densities, weights } = scatter(field, evenPoints(pointsFor(state)));
  // Binned as hydrogen's would be, so that the levels of every ion are in exact proportion.
  const crowding = radialScaleOf(state) ** 3;
  if (crowding !== 1) for (let i = 0; i < densities.length; i++) densities[i] /= crowding;
  const bits = new Uint32Array(densities.buffer);
  // above[bin] becomes the weight of that bin and all higher ones.
  const above = new Float64Array(BINS + 1);
  for (let i = 0; i < bits.length; i++) above[bits[i] >>> DROPPED_BITS] += weights[i];
  for (let bin = BINS - 1; bin >= 0; bin--) above[bin] += above[bin + 1];
  const total = above[0];
  const pointAt = (i: number): Vector => [points.x[i], points.y[i], points.z[i]];
  const mean = (places: Float32Array): number =>
    places.reduce((sum, place, i) => sum + place * weights[i], 0) / total;
  return {
    densityEnclosing(share) {
      const bin = above.findLastIndex((weight) => weight >= share * total);
      const place = bin + (above[bin] - share * total) / (above[bin] - above[bin + 1]);
      return crowding * new Float32Array(Uint32Array.of(place * 2 ** DROPPED_BITS).buffer)[0];
    },
    shareAbove(density) {
      const place =
        new Uint32Array(Float32Array.of(density / crowding).buffer)[0] / 2 ** DROPPED_BITS;
      const bin = Math.floor(place);
      return (above[bin] + (place - bin) * (above[bin + 1] - above[bin])) / total;
    },
    peak() {
      const start = pointAt(
        densities.reduce((best, density, i) => (density > densities[best] ? i : best), 0),
      );
      const step = Math.min(...field.map(({ centre }) => length(subtract(start, centre)))) / 4;

      return Math.max(
        maximise(field, DENSITY, start, AXES, step),
        ...field.slice(0, 16).map(({ centre }) => maximise(field, DENSITY, centre, AXES, 0)),
      );
    },
    centroid: () => [mean(points.x), mean(points.y), mean(points.z)],
    reach: (density) =>
      densities.reduce(
        (most, each, i) => (each * crowding < density ? most : Math.max(most, length(pointAt(i)))),
        0,
      ),
  };
}

export const histogramOf = memoize(12, densityHistogram);
