import type { GridField } from "../../kernels/field.js";
import { surveyOf } from "../../kernels/survey.js";
import type { Scene } from "./scene.js";

/** A finer grid than the field's adds nothing, except to the soft light of a small one. */
const POINTS = { least: 64, capped: 160, most: 224 };
/** The scene's grid holds the field down to this share of the isovalue, and two voxels more. */
const SKIRT = 0.5;
/** Between voxels, |f| can rise to the isovalue from this share of it. */
const THRESHOLD = 0.6;

/** What a scene needs to hold the isosurface of a grid. */
export function gridBounds(
  field: GridField,
  isovalue: number,
): Pick<Scene, "boundingRadius" | "grid"> {
  const lengths = field.steps.map((step) => Math.hypot(...step));
  const voxel = Math.max(...lengths);
  const radius = radiusAbove(field, SKIRT * isovalue) + 2 * voxel;
  // The sharp edges of a cap need short strides.
  const points = isCapped(field, isovalue)
    ? POINTS.capped
    : Math.ceil((2 * radius) / Math.min(...lengths));
  return {
    boundingRadius: radiusAbove(field, isovalue) + voxel / 2,
    grid: {
      points: Math.max(POINTS.least, Math.min(POINTS.most, points)),
      radius,
      threshold: THRESHOLD,
      symmetric: false,
    },
  };
}

/** The distance from the origin to the farthest voxel whose size is at least `size`. */
export function radiusAbove(
  { origin, steps, counts, values, periodic }: GridField,
  size: number,
): number {
  const [layers, rows, depth] = counts.map((count) => (periodic ? count + 1 : count));
  const along = (axis: number, i: number, j: number, k: number): number =>
    origin[axis] + i * steps[0][axis] + j * steps[1][axis] + k * steps[2][axis];
  const squaredDistance = (i: number, j: number, k: number): number =>
    along(0, i, j, k) ** 2 + along(1, i, j, k) ** 2 + along(2, i, j, k) ** 2;
  const peaks = surveyOf({ values, counts }).rowPeaks;
  let farthest = 0;
  for (let i = 0; i < layers; i++) {
    for (let j = 0; j < rows; j++) {
      const index = (i % counts[0]) * counts[1] + (j % counts[1]);
      if (peaks[index] < size) continue;
      // Of the points in a row, the farthest is the first or the last.
      const row = index * counts[2];
      let first = 0;
      while (Math.abs(values[row + first]) < size) first++;
      let last = depth - 1;
      while (Math.abs(values[row + (last % counts[2])]) < size) last--;
      farthest = Math.max(farthest, squaredDistance(i, j, first), squaredDistance(i, j, last));
    }
  }
  return Math.sqrt(farthest);
}

/** Whether an isosurface runs into the faces of its grid, or nearly does. */
export const isCapped = (field: GridField, isovalue: number): boolean =>
  peakOnFaces(field) >= 0.8 * isovalue;

export function peakOnFaces({ counts, values }: GridField): number {
  const [layers, rows, depth] = counts;
  const peaks = surveyOf({ values, counts }).rowPeaks;
  let peak = 0;
  for (let i = 0, row = 0; i < layers; i++) {
    for (let j = 0; j < rows; j++, row++) {
      const isOnFace = i === 0 || j === 0 || i === layers - 1 || j === rows - 1;
      const ends = Math.max(Math.abs(values[row * depth]), Math.abs(values[(row + 1) * depth - 1]));
      peak = Math.max(peak, isOnFace ? peaks[row] : ends);
    }
  }
  return peak;
}
