import { cubeCases } from "./cases.js";
import type { Stops } from "./grid.js";

/** Which grid edges a surface crosses, and how the crossings join into triangles. */
export interface Crossings {
  /** For each vertex, the grid point at the inside end of its edge, then the one at the outside end. */
  readonly ends: number[];
  /** Three vertices for each triangle, anticlockwise as seen from outside. */
  readonly triangles: number[];
}

/** Marching cubes around the grid points where sign · value > 1. */
export function march(values: Float32Array, stops: Stops, sign: number, into: Crossings): void {
  const { ends, triangles } = into;
  const [nx, ny, nz] = stops.map(({ length }) => length);
  const strides = [ny * nz, nz, 1];
  const [layer, row] = strides;
  const cornerOffsets = Array.from({ length: 8 }, (_, corner) =>
    strides.reduce((sum, stride, axis) => sum + ((corner >> axis) & 1) * stride, 0),
  );
  const inside = insideFlags(values, sign);
  const cases = cubeCases();
  // The vertex last made on each edge of two layers. It is stale if it belongs to another layer.
  const made = new Int32Array(6 * layer).fill(-1);
  const vertexOn = (from: number, axis: number): number => {
    const to = from + strides[axis];
    const slot = 3 * (from % (2 * layer)) + axis;
    const inner = inside[from] ? from : to;
    if (made[slot] < 0 || ends[2 * made[slot]] !== inner)
      made[slot] = ends.push(inner, from + to - inner) / 2 - 1;
    return made[slot];
  };
  const marchRow = (start: number): void => {
    let corners = 0;
    for (let at = start; at < start + nz - 1; at++) {
      const top = at + 1;
      corners =
        (corners >> 4) |
        (inside[top] << 4) |
        (inside[top + layer] << 5) |
        (inside[top + row] << 6) |
        (inside[top + layer + row] << 7);
      if (corners === 0 || corners === 255) continue;
      const edges = cases[corners];
      for (let e = 0; e < edges.length; e++)
        triangles.push(vertexOn(at + cornerOffsets[edges[e] & 7], edges[e] >> 3));
    }
  };
  for (let i = 0; i < nx - 1; i++) for (let j = 0; j < ny - 1; j++) marchRow(i * layer + j * row);
}

function insideFlags(values: Float32Array, sign: number): Uint8Array {
  const inside = new Uint8Array(values.length);
  for (let at = 0; at < values.length; at++) if (sign * values[at] > 1) inside[at] = 1;
  return inside;
}
