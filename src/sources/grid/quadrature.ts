import { newPoints } from "../../../kernels/field.js";
import { BINS, DROPPED_BITS, LARGEST_SUMMED, surveyOf } from "../../../kernels/survey.js";
import type { VoxelGrid } from "../../chemistry/model.js";
import { voxelVolume } from "../../chemistry/voxels.js";
import type { WeightedDensities, WeightedPoints } from "../../field/quadrature.js";
import { subtract, type Vector } from "../../math/vector.js";

/** Of a larger grid, every second or third voxel along each axis stands for the rest. */
const MOST_POINTS = 1 << 21;
/** Voxels below this share of the mean weight hold less than this share of it in all. */
const NEGLIGIBLE = 1e-4;

/** One point for each bin of a histogram of the squares, with the weight of all the voxels in it. */
export function binnedVoxels(grid: VoxelGrid, power: 1 | 2): WeightedDensities {
  const { sums } = surveyOf(grid);
  const volume = Math.abs(voxelVolume(grid));
  const [bits, weights] = [new Uint32Array(BINS), new Float32Array(BINS)];
  for (let bin = 0; bin < BINS; bin++) {
    bits[bin] = (2 * bin + 1) << (DROPPED_BITS - 1);
    weights[bin] = volume * sums[2 * bin + power - 1];
  }
  return { densities: new Float32Array(bits.buffer), weights };
}

/** The voxels as points measured from `centre`. They weigh |value|^`power` times their volume. */
export function voxelQuadrature(grid: VoxelGrid, centre: Vector, power: 1 | 2): WeightedPoints {
  const { counts, values } = grid;
  const [[x0, y0, z0], [a, b, c]] = [subtract(grid.origin, centre), grid.steps];
  const stride = Math.ceil(Math.cbrt(values.length / MOST_POINTS));
  const volume = Math.abs(voxelVolume(grid)) * stride ** 3;
  const total = surveyOf(grid).sums.reduce(
    (sum, each, i) => (i % 2 === power - 1 ? sum + each : sum),
    0,
  );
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
        if (size < least || size >= LARGEST_SUMMED) continue;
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
