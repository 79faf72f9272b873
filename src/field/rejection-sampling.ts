import { bisectRight, cumsum } from "d3-array";
import { randomLcg } from "d3-random";
import { type GridField, isGrid, newPoints, type Points } from "../../kernels/field.js";
import type { Drawable } from "./drawable.js";
import { ballPoints, scatter, type WeightedPoints } from "./quadrature.js";

const BATCH = 65_536;
/** Room for a weight above the largest of the first batch. */
const HEADROOM = 1.15;

/** `count` independent places at which the electron might be found, measured from the centre: rejection sampling of |ψ|². */
export function drawPlaces(drawable: Drawable, count: number, seed: number): Points {
  const [field, balls] = [drawable.field(drawable.centre), drawable.support(drawable.centre)];
  const random = randomLcg(seed);
  if (isGrid(field)) return placesOnGrid(drawable.quadrature(), field, count, random);
  const places = newPoints(count);
  let ceiling: number | undefined;
  for (let kept = 0; kept < count; ) {
    const { points, weights } = scatter(field, balls, ballPoints(BATCH, random));
    ceiling ??= HEADROOM * weights.reduce((a, b) => Math.max(a, b));
    // An odd stride visits every point once, and mixes the centres in case the batch is left early.
    for (let step = 0; step < BATCH && kept < count; step++) {
      const i = (step * 40_503) % BATCH;
      if (random() * ceiling > weights[i]) continue;
      places.x[kept] = points.x[i];
      places.y[kept] = points.y[i];
      places.z[kept++] = points.z[i];
    }
  }
  return places;
}

/** Voxels chosen by their weight. Each place is spread towards its neighbours, so that no cells show. */
function placesOnGrid(
  { points, weights }: WeightedPoints,
  { steps }: GridField,
  count: number,
  random: () => number,
): Points {
  const [places, sums] = [newPoints(count), cumsum(weights)];
  for (let i = 0; i < count; i++) {
    const voxel = bisectRight(sums, random() * sums[sums.length - 1]);
    const shifts = steps.map(() => random() - random());
    (["x", "y", "z"] as const).forEach((name, axis) => {
      places[name][i] = steps.reduce(
        (sum, step, k) => sum + shifts[k] * step[axis],
        points[name][voxel],
      );
    });
  }
  return places;
}
