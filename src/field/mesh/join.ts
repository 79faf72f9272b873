import { max, min } from "d3-array";
import type { Points } from "../../../kernels/field.js";
import { dot, length, subtract, type Vector } from "../../math/vector.js";
import { type Scalar, type Stops, sampleGrid } from "./grid.js";

/** Radii, as shares of the model's own. */
const [STRUT, CORE] = [0.045, 0.1];

/** A strut thinner than this many cells could slip between the grid's points. */
const LEAST_STRUT_CELLS = 0.9;

/** A rod with round ends; a ball, if they coincide. */
export interface Rod {
  readonly from: Vector;
  readonly to: Vector;
  readonly radius: number;
}

/**
 * Makes one solid of the places where `size` > 1: each nucleus gets a core, each loose piece a strut
 * to the nearest core, and hollows that no one could see or empty are filled. A `frame` that
 * already joins the nuclei takes the place of the cores.
 */
export function joinedSolid(
  size: Scalar,
  stops: Stops,
  nuclei: readonly Vector[],
  frame?: readonly Rod[],
): { scalar: Scalar; values: Float32Array } {
  const reach = -stops[0][0];
  const widestCell = Math.max(
    ...stops.flatMap((along) => [...along.subarray(1)].map((stop, i) => stop - along[i])),
  );
  const radius = Math.max(frame?.at(-1)?.radius ?? STRUT * reach, LEAST_STRUT_CELLS * widestCell);
  const nearest = (to: Vector, among: readonly Vector[]): Vector =>
    among.reduce((a, b) => (length(subtract(b, to)) < length(subtract(a, to)) ? b : a));
  const rods: Rod[] =
    frame?.map((rod) => ({ ...rod, radius: Math.max(radius, rod.radius) })) ??
    nuclei.flatMap((to, i) => [
      { from: to, to, radius: Math.max(radius, CORE * reach) },
      ...(i > 0 ? [{ from: nearest(to, nuclei.slice(0, i)), to, radius }] : []),
    ]);
  const scalar: Scalar = (points) => {
    const values = size(points);
    // Most of a grid's layers lie wholly beside a rod.
    const [low, high] = [min(points.x) ?? 0, max(points.x) ?? 0];
    for (const rod of rods) {
      const [a, b] = [rod.from[0], rod.to[0]];
      if (Math.max(Math.min(a, b) - high, low - Math.max(a, b)) < 2 * rod.radius)
        addRod(rod, points, values);
    }
    return values;
  };
  for (;;) {
    const values = sampleGrid(scalar, stops);
    const loose = loosePieces(values, stops, nuclei[0]);
    if (loose.length === 0) return { scalar, values };
    for (const to of loose) rods.push({ from: nearest(to, nuclei), to, radius });
  }
}

/** Raises the values to at least 2 − distance / radius, which is 1 on the rod's surface. */
function addRod({ from, to, radius }: Rod, { x, y, z }: Points, values: Float32Array): void {
  const along = subtract(to, from);
  const [ax, ay, az] = along;
  const inverseSquare = 1 / (dot(along, along) || 1);
  for (let i = 0; i < values.length; i++) {
    const dx = x[i] - from[0];
    const dy = y[i] - from[1];
    const dz = z[i] - from[2];
    const t = Math.min(1, Math.max(0, (dx * ax + dy * ay + dz * az) * inverseSquare));
    const square = (dx - t * ax) ** 2 + (dy - t * ay) ** 2 + (dz - t * az) ** 2;
    if (square < 4 * radius * radius)
      values[i] = Math.max(values[i], 2 - Math.sqrt(square) / radius);
  }
}

/** Fills the hollows in `values`, and gives the highest point of each piece that `core` is not in. */
function loosePieces(values: Float32Array, stops: Stops, core: Vector): Vector[] {
  const strides = [stops[1].length * stops[2].length, stops[2].length, 1];
  const moves = strides.flatMap((stride) => [stride, -stride]);
  const seen = new Uint8Array(values.length);
  const queue = new Int32Array(values.length);
  // A move off the grid's side lands on another side, and all sides are outside.
  const flood = (start: number): number => {
    const inside = values[start] > 1;
    let highest = start;
    [seen[start], queue[0]] = [1, start];
    for (let head = 0, tail = 1; head < tail; head++) {
      if (values[queue[head]] > values[highest]) highest = queue[head];
      for (const move of moves) {
        const next = queue[head] + move;
        if (seen[next] !== 0 || values[next] > 1 !== inside) continue;
        seen[next] = 1;
        queue[tail++] = next;
      }
    }
    return highest;
  };
  flood(0);
  for (let at = 0; at < values.length; at++) if (!seen[at] && values[at] <= 1) values[at] = 1.001;
  flood(
    strides.reduce(
      (at, stride, axis) =>
        at + stride * stops[axis].findIndex((stop) => stop >= Math.fround(core[axis])),
      0,
    ),
  );
  const peaks: number[] = [];
  for (let at = 0; at < values.length; at++) if (!seen[at]) peaks.push(flood(at));
  return peaks.map((at) => {
    const [x, y, z] = stops.map(
      (along, axis) => along[Math.floor(at / strides[axis]) % along.length],
    );
    return [x, y, z];
  });
}
