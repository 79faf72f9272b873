// A surface that runs into the sides of its cube. Marching along the cube's own axes keeps the rims sharp.
import { type GridField, newPoints, type Points, samplePoints } from "../../../../kernels/field.js";
import { type Scalar, sampleGrid } from "../../../field/mesh/grid.js";
import { type Crossings, march } from "../../../field/mesh/marching-cubes.js";
import type { Mesh } from "../../../field/mesh/mesh.js";
import { placeVertices } from "../../../field/mesh/vertices.js";
import { add, cross, dot, length, normalise, scale, type Vector } from "../../../math/vector.js";

const DEFAULT_GRID = 97;
/** In voxels: a last layer of points lies this far outside each side, and the caps lie in it. */
const SKIN = 0.01;

/** In the field's own coordinates. `grid` points lie along the longest side. */
export function cappedMesh(
  field: GridField,
  isovalue: number,
  grid = DEFAULT_GRID,
): Omit<Mesh, "origin"> {
  const { origin, steps, counts, periodic } = field;
  const lasts = counts.map((count) => (periodic ? count : count - 1));
  const sides = steps.map((step, axis) => length(step) * lasts[axis]);
  const [is, js, ks] = lasts.map((last, axis) => {
    const cells = Math.max(1, Math.round(((grid - 1) * sides[axis]) / Math.max(...sides)));
    const within = Array.from({ length: cells + 1 }, (_, i) => (last * i) / cells);
    return Float32Array.of(-SKIN, ...within, last + SKIN);
  });
  /** From indices to the nearest places in the cube. */
  const inSpace = ({ x, y, z }: Points): Points => {
    const places = newPoints(x.length);
    [places.x, places.y, places.z].forEach((parts, part) => {
      parts.fill(origin[part]);
      [x, y, z].forEach((indices, axis) => {
        for (let at = 0; at < parts.length; at++)
          parts[at] += steps[axis][part] * Math.min(lasts[axis], Math.max(0, indices[at]));
      });
    });
    return places;
  };
  const scalar: Scalar = (points) =>
    samplePoints(field, inSpace(points)).re.map((value) => value / isovalue);
  const values = sampleGrid(scalar, [is, js, ks]);
  const { ends, triangles }: Crossings = { ends: [], triangles: [] };
  for (const sign of [1, -1]) march(values, [is, js, ks], sign, { ends, triangles });
  const { points, normals } = placeVertices(scalar, [is, js, ks], values, ends);

  // Normals change with the reciprocal lattice.
  const hand = Math.sign(dot(steps[0], cross(steps[1], steps[2])));
  const reciprocal = steps.map((_, i) =>
    scale(cross(steps[(i + 1) % 3], steps[(i + 2) % 3]), hand),
  );
  const facing = (parts: ArrayLike<number>): Vector =>
    normalise(reciprocal.map((row, axis) => scale(row, parts[axis])).reduce(add));
  const outwards = (vertex: number): number[] =>
    [points.x, points.y, points.z].map(
      (indices, axis) => Number(indices[vertex] > lasts[axis]) - Number(indices[vertex] < 0),
    );
  const vertices = Array.from(points.x, (_, vertex) => ({
    vertex,
    normal: facing(normals.subarray(3 * vertex)),
  }));
  // A cap is flat up to its rim, so its triangles get vertices of their own.
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = triangles.slice(at, at + 3);
    const side = corners.map(outwards).find((parts) => parts.some(Boolean));
    corners.forEach((vertex, i) => {
      triangles[at + i] = side ? vertices.push({ vertex, normal: facing(side) }) - 1 : vertex;
    });
  }
  const { x, y, z } = inSpace(points);
  return {
    positions: Float32Array.from(vertices.flatMap(({ vertex: v }) => [x[v], y[v], z[v]])),
    normals: Float32Array.from(vertices.flatMap(({ normal }) => normal)),
    phases: Float32Array.from(vertices, ({ vertex }) => (values[ends[2 * vertex]] > 0 ? 0 : 0.5)),
    indices: Uint32Array.from(hand > 0 ? triangles : triangles.reverse()),
  };
}
