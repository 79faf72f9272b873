import type { Point } from "../figure/figure.js";

/** The largest |f| along each line of sight, as a share of the isovalue, on a square about the origin. */
export interface Silhouette {
  readonly peaks: Float32Array;
  readonly side: number;
  /** The length between neighbours. */
  readonly step: number;
}

/** A place in the view, along any of its axes, as an index into the grid. */
export const inSteps = ({ side, step }: Silhouette, place: number): number =>
  place / step + (side - 1) / 2;

/** Points on the outline of where the peaks reach `threshold`, to the right and down. */
export function outlineOf({ peaks, side, step }: Silhouette, threshold: number): Point[] {
  const middle = (side - 1) / 2;
  const points: Point[] = [];
  for (let j = 0; j < side - 1; j++) {
    for (let i = 0; i < side - 1; i++) {
      const here = peaks[j * side + i] - threshold;
      const right = peaks[j * side + i + 1] - threshold;
      const below = peaks[(j + 1) * side + i] - threshold;
      if (here * right < 0)
        points.push([(i + here / (here - right) - middle) * step, (j - middle) * step]);
      if (here * below < 0)
        points.push([(i - middle) * step, (j + here / (here - below) - middle) * step]);
    }
  }
  return points;
}

/** The largest peak that bears on any point between two corners. */
export function peakWithin(silhouette: Silhouette, from: Point, to: Point): number {
  const { peaks, side } = silhouette;
  const index = (place: number): number => inSteps(silhouette, place);
  const [left, right] = [
    Math.max(0, Math.floor(index(from[0]))),
    Math.min(side - 1, Math.ceil(index(to[0]))),
  ];
  const bottom = Math.min(side - 1, Math.ceil(index(to[1])));
  let peak = 0;
  for (let j = Math.max(0, Math.floor(index(from[1]))); j <= bottom; j++) {
    for (let i = left; i <= right; i++) peak = Math.max(peak, peaks[j * side + i]);
  }
  return peak;
}

/** Whether the isosurface is met along every line of sight within ±`half` of the origin. */
export function fillsSquare({ peaks, side, step }: Silhouette, half: number): boolean {
  const middle = (side - 1) / 2;
  const within = (index: number): boolean => Math.abs(index - middle) <= Math.max(half / step, 0.5);
  return peaks.every((peak, i) => peak >= 1 || !within(i % side) || !within(Math.floor(i / side)));
}
