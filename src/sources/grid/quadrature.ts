import { newPoints } from "../../../kernels/field.js";
import type { VoxelGrid } from "../../chemistry/model.js";
import { voxelVolume } from "../../chemistry/voxels.js";
import type { WeightedPoints } from "../../field/quadrature.js";
import { subtract, type Vector } from "../../math/vector.js";

/** Of a larger grid, every second or third voxel along each axis stands for the rest. */
const MOST_POINTS = 1 << 21;
/** In atomic units. What is larger, such as an infinite potential on a nucleus, counts as this. */
const LARGEST = 1e6;
/** Voxels below this share of the mean weight hold less than this share of it in all. */
const NEGLIGIBLE = 1e-4;

/** The voxels as points measured from `centre`. They weigh |value|^`power` times their volume. */
export function voxelQuadrature(grid: VoxelGrid, centre: Vector, power: 1 | 2): WeightedPoints {
  const { counts, values } = grid;
  const [[x0, y0, z0], [a, b, c]] = [subtract(grid.origin, centre), grid.steps];
  const stride = Math.ceil(Math.cbrt(values.length / MOST_POINTS));
  const volume = Math.abs(voxelVolume(grid)) * stride ** 3;
  let total = 0;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size < LARGEST) total += power === 2 ? size * size : size;
  }
  const least = ((NEGLIGIBLE * total) / values.length) ** (1 / power);
  const capacity = counts.reduce((product, count) => product * Math.ceil(count / stride), 1);
  const { x, y, z } = newPoints(capacity);
  const [densities, weights] = [new Float32Array(capacity), new Float32Array(capacity)];
  let kept = 0;
  for (let i = 0; i < counts[0]; i += stride) {
    for (let j = 0; j < counts[1]; j += stride) {
      const row = (i * counts[1] + j) * counts[2];
      for (let k = 0; k < counts[2]; k += stride) {
        const size = Math.abs(values[row + k]);
        if (size < least || size >= LARGEST) continue;
        x[kept] = x0 + i * a[0] + j * b[0] + k * c[0];
        y[kept] = y0 + i * a[1] + j * b[1] + k * c[1];
        z[kept] = z0 + i * a[2] + j * b[2] + k * c[2];
        densities[kept] = size * size;
        weights[kept++] = volume * (power === 2 ? size * size : size);
      }
    }
  }
  const used = (array: Float32Array): Float32Array => array.subarray(0, kept);
  return {
    points: { x: used(x), y: used(y), z: used(z) },
    densities: used(densities),
    weights: used(weights),
  };
}
