import { samplePoints, type Values } from "../../kernels/field.js";
import type { State } from "../hydrogen/state.js";
import { type EvenGrid, gridCoordinates } from "./exact-grid.js";
import { centreOf, fieldOf } from "./field.js";
import { layerPoints } from "./mesh/grid.js";

/** The rows of `gridRows` for a cube in Bohr radii, from the SIMD kernel: in single precision. */
export function* quickRows(state: State, grid: EvenGrid): Generator<Values> {
  const middle = centreOf(state);
  const field = fieldOf(state, middle);
  const [xs, ys, zs] = middle.map((place) =>
    Float32Array.from(gridCoordinates(grid), (coordinate) => coordinate - place),
  );
  const layer = layerPoints(ys, zs);
  for (const x of xs) {
    layer.x.fill(x);
    const { re, im } = samplePoints(field, layer);
    for (let at = 0; at < re.length; at += zs.length)
      yield { re: re.subarray(at, at + zs.length), im: im.subarray(at, at + zs.length) };
  }
}
