import type { Rgb } from "../../../../renderers/colour/colour-map.js";
import { cross, normalise, type Vector } from "../../../math/vector.js";

/** Triangles for WebGL, with three numbers for each vertex in the first three arrays. */
export interface Patch {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** As they are displayed. */
  readonly colours: Uint8Array;
  readonly indices: Uint32Array;
  /** On a cut face, |ψ| at each vertex over the surface's. */
  readonly heights?: Float32Array;
}

/** Two unit vectors at right angles to `axis`, which make a right-handed set with it. */
export function acrossFrom(axis: Vector): [Vector, Vector] {
  const first = normalise(cross(Math.abs(axis[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], axis));
  return [first, cross(axis, first)];
}

/** The triangles of a sheet of vertices, which are numbered row by row from `first`. */
export function sheetIndices(rows: number, columns: number, first = 0): number[] {
  const indices: number[] = [];
  for (let row = 0; row + 1 < rows; row++)
    for (let at = first + row * columns, end = at + columns - 1; at < end; at++)
      indices.push(at, at + 1, at + columns, at + 1, at + columns + 1, at + columns);
  return indices;
}

/** A circle about an axis, and the normal there. Each is given along the axis, then out from it. */
export interface Ring {
  readonly place: readonly [along: number, out: number];
  readonly normal: readonly [along: number, out: number];
  readonly colour: Rgb;
}

/** A surface of revolution. It faces outwards if its rings rise along the unit vector `axis`. */
export interface Turned {
  readonly origin: Vector;
  readonly axis: Vector;
  readonly rings: readonly Ring[];
}

export function turnedPatch(shapes: readonly Turned[], segments: number): Patch {
  const count = (segments + 1) * shapes.reduce((sum, { rings }) => sum + rings.length, 0);
  const [positions, normals] = [0, 1].map(() => new Float32Array(3 * count));
  const colours = new Uint8Array(3 * count);
  let at = 0;
  const indices = shapes.flatMap(({ origin, axis, rings }) => {
    const [first, [u, v]] = [at / 3, acrossFrom(axis)];
    for (const { place, normal, colour } of rings) {
      for (let step = 0; step <= segments; step++) {
        const angle = (2 * Math.PI * step) / segments;
        for (let k = 0; k < 3; k++, at++) {
          const out = Math.cos(angle) * u[k] + Math.sin(angle) * v[k];
          positions[at] = origin[k] + place[0] * axis[k] + place[1] * out;
          normals[at] = normal[0] * axis[k] + normal[1] * out;
          colours[at] = colour[k];
        }
      }
    }
    return sheetIndices(rings.length, segments + 1, first);
  });
  return { positions, normals, colours, indices: Uint32Array.from(indices) };
}
