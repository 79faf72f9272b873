import { newPoints, samplePoints } from "../../../../kernels/field.js";
import type { Scene } from "../../../../renderers/volume/scene.js";
import type { Vector } from "../../../math/vector.js";
import { coloursOf } from "./paint.js";
import { acrossFrom, type Patch, sheetIndices } from "./patch.js";

const SIDE = 241;
const INDICES = Uint32Array.from(sheetIndices(SIDE, SIDE));

/** A square in a plane of the cut. Where its heights are above 1, it is the face of the innermost surface. */
export function faceOf(scene: Scene, normal: Vector): Patch {
  const { boundingRadius, colouring, innerIsovalues, overlays = [], finish } = scene;
  const [across, along] = acrossFrom(normal);
  // About one nucleus the points crowd towards the middle, as the shells do.
  const stops = Array.from({ length: SIDE }, (_, i) => (2 * i) / (SIDE - 1) - 1).map(
    (place) => 1.02 * boundingRadius * place * Math.abs(place) ** (finish ? 0 : 0.4),
  );
  const count = SIDE ** 2;
  const points = newPoints(count);
  const places = [points.x, points.y, points.z];
  const [positions, normals] = [0, 1].map(() => new Float32Array(3 * count));
  for (let vertex = 0; vertex < count; vertex++) {
    const [u, v] = [stops[vertex % SIDE], stops[Math.floor(vertex / SIDE)]];
    for (let axis = 0; axis < 3; axis++) {
      places[axis][vertex] = u * across[axis] + v * along[axis];
      positions[3 * vertex + axis] = places[axis][vertex];
      normals[3 * vertex + axis] = normal[axis];
    }
  }
  const [heights, phases, layers] = [0, 1, 2].map(() => new Float32Array(count));
  [scene, ...overlays].forEach(({ field, isovalue }, layer) => {
    const { re, im } = samplePoints(field, points);
    const level = isovalue * (innerIsovalues.at(-1) ?? 1);
    for (let vertex = 0; vertex < count; vertex++) {
      const height = Math.hypot(re[vertex], im[vertex]) / level;
      if (height < heights[vertex]) continue;
      heights[vertex] = height;
      phases[vertex] = Math.atan2(im[vertex], re[vertex]) / (2 * Math.PI);
      layers[vertex] = layer;
    }
  });
  const colours = coloursOf(colouring, positions, phases, (vertex) => layers[vertex]);
  return { positions, normals, colours, heights, indices: INDICES };
}
