import { newPoints, type Points } from "../../kernels/field.js";
import type { Scalar, Stops } from "./mesh-grid.js";

const REFINEMENTS = 3;

/**
 * How near a vertex may come to the inside and the outside end of its edge. Vertices then stay
 * distinct in single precision, even where two lobes cross one edge from opposite ends.
 */
const MARGINS = { inside: 0.01, outside: 0.02 };

/** The step of the finite differences, as a share of the cell. */
const GRADIENT_STEP = 0.02;

const AXES = ["x", "y", "z"] as const;

export interface Vertices {
  readonly points: Points;
  /** x, y and z of each outward unit normal. */
  readonly normals: Float32Array;
}

/** Finds where |scalar| = 1 on each edge, given the grid points at its two `ends`. */
export function placeVertices(
  scalar: Scalar,
  stops: Stops,
  values: Float32Array,
  ends: readonly number[],
): Vertices {
  const count = ends.length / 2;
  const [inner, outer, points] = [newPoints(count), newPoints(count), newPoints(count)];
  const steps = new Float32Array(count);
  const strides = [stops[1].length * stops[2].length, stops[2].length, 1];
  AXES.forEach((name, axis) => {
    const [along, stride, from, to] = [stops[axis], strides[axis], inner[name], outer[name]];
    for (let v = 0; v < count; v++) {
      const index = Math.floor(ends[2 * v] / stride) % along.length;
      from[v] = along[index];
      to[v] = along[Math.floor(ends[2 * v + 1] / stride) % along.length];
      steps[v] = Math.max(steps[v], (GRADIENT_STEP * (along[index + 1] - along[index - 1])) / 2);
    }
  });

  // False position: the height above 1 is positive at `low` and not at `high`.
  const [signs, shares, low, high, above, below] = Array.from(
    { length: 6 },
    () => new Float32Array(count),
  );
  for (let v = 0; v < count; v++) {
    signs[v] = Math.sign(values[ends[2 * v]]);
    above[v] = signs[v] * values[ends[2 * v]] - 1;
    below[v] = signs[v] * values[ends[2 * v + 1]] - 1;
    high[v] = 1;
  }
  for (let round = 0; ; round++) {
    for (let v = 0; v < count; v++) {
      const share = low[v] + (high[v] - low[v]) * (above[v] / (above[v] - below[v]) || 0);
      shares[v] = Math.min(1 - MARGINS.outside, Math.max(MARGINS.inside, share));
    }
    for (const name of AXES) {
      const [from, to, placed] = [inner[name], outer[name], points[name]];
      for (let v = 0; v < count; v++) placed[v] = from[v] + shares[v] * (to[v] - from[v]);
    }
    if (round === REFINEMENTS) break;
    const sampled = scalar(points);
    for (let v = 0; v < count; v++) {
      const height = signs[v] * sampled[v] - 1;
      (height > 0 ? low : high)[v] = shares[v];
      (height > 0 ? above : below)[v] = height;
    }
  }

  const slopes = AXES.map((name) => {
    const [back, ahead] = [-1, 1].map((way) =>
      scalar({ ...points, [name]: points[name].map((place, v) => place + way * steps[v]) }),
    );
    return back.map((value, v) => signs[v] * (value - ahead[v]));
  });
  const normals = new Float32Array(3 * count);
  for (let v = 0; v < count; v++) {
    let [x, y, z] = [slopes[0][v], slopes[1][v], slopes[2][v]];
    // On a ridge the differences vanish, but the edge itself still leads outwards.
    if (x === 0 && y === 0 && z === 0)
      [x, y, z] = AXES.map((name) => outer[name][v] - inner[name][v]);
    const size = Math.sqrt(x * x + y * y + z * z);
    normals[3 * v] = x / size;
    normals[3 * v + 1] = y / size;
    normals[3 * v + 2] = z / size;
  }
  return { points, normals };
}
