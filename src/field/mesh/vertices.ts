import { newPoints, type Points } from "../../../kernels/field.js";
import type { Scalar, Stops } from "./grid.js";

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

/** The crossed edges: their two ends, the sign of the lobe, and the size of the cell there. */
interface Edges {
  readonly inner: Points;
  readonly outer: Points;
  readonly signs: Float32Array;
  readonly cells: Float32Array;
}

/** Finds where |scalar| = 1 on each edge, given the grid points at its two `ends`. */
export function placeVertices(
  scalar: Scalar,
  stops: Stops,
  values: Float32Array,
  ends: readonly number[],
): Vertices {
  const edges = edgesOf(stops, values, ends);
  const points = crossingPoints(scalar, edges, values, ends);
  return { points, normals: normalsAt(scalar, edges, points) };
}

function edgesOf(stops: Stops, values: Float32Array, ends: readonly number[]): Edges {
  const count = ends.length / 2;
  const [inner, outer] = [newPoints(count), newPoints(count)];
  const [signs, cells] = [new Float32Array(count), new Float32Array(count)];
  const strides = [stops[1].length * stops[2].length, stops[2].length, 1];
  AXES.forEach((name, axis) => {
    const [along, stride, from, to] = [stops[axis], strides[axis], inner[name], outer[name]];
    for (let v = 0; v < count; v++) {
      const index = ((ends[2 * v] / stride) | 0) % along.length;
      from[v] = along[index];
      to[v] = along[((ends[2 * v + 1] / stride) | 0) % along.length];
      cells[v] = Math.max(cells[v], (along[index + 1] - along[index - 1]) / 2);
      signs[v] = Math.sign(values[ends[2 * v]]);
    }
  });
  return { inner, outer, signs, cells };
}

/** By false position: along each edge, the height above 1 is positive at `low` and not at `high`. */
function crossingPoints(
  scalar: Scalar,
  { inner, outer, signs }: Edges,
  values: Float32Array,
  ends: readonly number[],
): Points {
  const count = signs.length;
  const points = newPoints(count);
  const [shares, low, high, above, below] = Array.from(
    { length: 5 },
    () => new Float32Array(count),
  );
  high.fill(1);
  signs.forEach((sign, v) => {
    above[v] = sign * values[ends[2 * v]] - 1;
    below[v] = sign * values[ends[2 * v + 1]] - 1;
  });
  const guess = (): void => {
    for (let v = 0; v < count; v++) {
      const share = low[v] + ((high[v] - low[v]) * above[v]) / (above[v] - below[v]);
      shares[v] = Math.min(1 - MARGINS.outside, Math.max(MARGINS.inside, share));
      points.x[v] = inner.x[v] + shares[v] * (outer.x[v] - inner.x[v]);
      points.y[v] = inner.y[v] + shares[v] * (outer.y[v] - inner.y[v]);
      points.z[v] = inner.z[v] + shares[v] * (outer.z[v] - inner.z[v]);
    }
  };
  const narrow = (sampled: Float32Array): void => {
    for (let v = 0; v < count; v++) {
      const height = signs[v] * sampled[v] - 1;
      (height > 0 ? low : high)[v] = shares[v];
      (height > 0 ? above : below)[v] = height;
    }
  };
  guess();
  for (let round = 0; round < REFINEMENTS; round++) {
    narrow(scalar(points));
    guess();
  }
  return points;
}

function normalsAt(
  scalar: Scalar,
  { inner, outer, signs, cells }: Edges,
  points: Points,
): Float32Array {
  const count = signs.length;
  const normals = new Float32Array(3 * count);
  const moved = new Float32Array(count);
  AXES.forEach((name, axis) => {
    const [places, from, to] = [points[name], inner[name], outer[name]];
    const [back, ahead] = [-GRADIENT_STEP, GRADIENT_STEP].map((step) => {
      for (let v = 0; v < count; v++) moved[v] = places[v] + step * cells[v];
      return scalar({ ...points, [name]: moved });
    });
    // On a ridge the differences vanish, but the edge itself still leads outwards.
    for (let v = 0; v < count; v++)
      normals[3 * v + axis] = signs[v] * (back[v] - ahead[v]) || 1e-12 * Math.sign(to[v] - from[v]);
  });
  for (let at = 0; at < normals.length; at += 3) {
    const size = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= size;
  }
  return normals;
}
