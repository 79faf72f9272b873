import { bisector } from "d3-array";
import { BINS, DROPPED_BITS } from "../../kernels/survey.js";
import { memoize } from "../../renderers/memoize.js";
import { AXES, length, subtract, type Vector } from "../math/vector.js";
import type { Drawable } from "./drawable.js";
import { DENSITY, maximise } from "./maximise.js";
import type { WeightedPoints } from "./quadrature.js";

type Axis = "x" | "y" | "z";

/** How a state's probability is spread over the values of |ψ|², in a₀⁻³. */
export interface DensityHistogram {
  /** The density whose surface holds `share` of the probability. */
  densityEnclosing(share: number): number;
  /** The probability inside the surface of a density. */
  shareAbove(density: number): number;
  /** The largest density. */
  peak(): number;
  /** The mean position, measured from the centre. */
  centroid(): Vector;
  /** The rows of the tensor ⟨xᵢxⱼ⟩, about the centre. */
  secondMoments(): Vector[];
  /** How far from the centre a density is found, to within a few per cent. */
  reach(density: number): number;
}

/** For each bin, its weight and that of all higher ones. */
function weightsAbove(densities: Float32Array, weights: Float32Array): Float64Array {
  const bits = new Uint32Array(densities.buffer, 0, densities.length);
  const above = new Float64Array(BINS + 1);
  for (let i = 0; i < bits.length; i++) above[bits[i] >>> DROPPED_BITS] += weights[i];
  for (let bin = BINS - 1; bin >= 0; bin--) above[bin] += above[bin + 1];
  return above;
}

const falling = bisector((weight: number, wanted: number) => wanted - weight);

/** Integrates over evenly scattered points, to about 0.1 % of the probability. */
function densityHistogram(drawable: Drawable): DensityHistogram {
  const field = drawable.field(drawable.centre);
  let scattered: WeightedPoints | undefined;
  // Most pictures of a grid never ask where its million points are.
  const quadrature = (): WeightedPoints => (scattered ??= drawable.quadrature());
  const { densities, weights } = drawable.gridded?.binned() ?? quadrature();
  // Binned as hydrogen's would be, so that the levels of every ion are in exact proportion.
  const crowding = drawable.resolution.radialScale ** 3;
  if (crowding !== 1) for (let i = 0; i < densities.length; i++) densities[i] /= crowding;
  const above = weightsAbove(densities, weights);
  const total = above[0];
  const pointAt = (i: number, { points } = quadrature()): Vector => [
    points.x[i],
    points.y[i],
    points.z[i],
  ];
  const moment = (a: Axis, b: Axis, { points, weights } = quadrature()): number =>
    points[a].reduce((sum, place, i) => sum + place * points[b][i] * weights[i], 0) / total;
  const mean = (axis: Axis, { points, weights } = quadrature()): number =>
    points[axis].reduce((sum, place, i) => sum + place * weights[i], 0) / total;
  return {
    densityEnclosing(share) {
      // A cube of zeros has no surface at any density.
      if (total === 0) return 1;
      const bin = falling.right(above, share * total) - 1;
      const place = bin + (above[bin] - share * total) / (above[bin] - above[bin + 1]);
      return crowding * new Float32Array(Uint32Array.of(place * 2 ** DROPPED_BITS).buffer)[0];
    },
    shareAbove(density) {
      const place =
        new Uint32Array(Float32Array.of(density / crowding).buffer)[0] / 2 ** DROPPED_BITS;
      const bin = Math.floor(place);
      return (above[bin] + (place - bin) * (above[bin + 1] - above[bin])) / (total || 1);
    },
    peak() {
      if (total === 0) return 0;
      const start = pointAt(
        quadrature().densities.reduce(
          (best, density, i, all) => (density > all[best] ? i : best),
          0,
        ),
      );
      const cusps = drawable.support(drawable.centre).map(({ centre }) => centre);
      const step = Math.min(...cusps.map((cusp) => length(subtract(start, cusp)))) / 4;
      return Math.max(
        maximise(field, DENSITY, start, AXES, step),
        ...cusps.slice(0, 16).map((cusp) => maximise(field, DENSITY, cusp, AXES, 0)),
      );
    },
    centroid: () => [mean("x"), mean("y"), mean("z")],
    secondMoments: () =>
      (["x", "y", "z"] as const).map((axis) => [
        moment(axis, "x"),
        moment(axis, "y"),
        moment(axis, "z"),
      ]),
    reach: (density) =>
      quadrature().densities.reduce(
        (most, each, i) => (each * crowding < density ? most : Math.max(most, length(pointAt(i)))),
        0,
      ),
  };
}

export const histogramOf = memoize(12, densityHistogram, ({ key }) => key);

/** The radius about the centre of the surface that holds `share` of the probability. */
export const radiusEnclosing = (drawable: Drawable, share: number): number =>
  drawable.radiusAbove(Math.sqrt(histogramOf(drawable).densityEnclosing(share)));
