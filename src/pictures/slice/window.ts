import { type Field, type Lattice, sampleLattice } from "../../../kernels/field.js";
import type { Point } from "../../../renderers/figure/figure.js";
import type { ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import type { PlaneAxes } from "../../field/plane/axes.js";
import { add, dot, ORIGIN, scale, type Vector } from "../../math/vector.js";

/** The rectangle of a plane that a panel shows, and its grid. */
export interface Window {
  readonly axes: PlaneAxes;
  /** In Bohr radii from the middle, across and up. */
  readonly halves: Point;
  readonly columns: number;
  readonly rows: number;
}

const ATLAS_GRID = 400;
const ATLAS_SHELLS = 7;

/** A window on ±`extent` along its shorter side, for a panel of so many pixels. */
export function windowFor(
  axes: PlaneAxes,
  extent: number,
  { width, height }: { width: number; height: number },
  shell: number,
  grid: number | undefined,
): Window {
  const shorter = Math.min(width, height);
  // More than two points to a pixel would not show.
  const needed = Math.min(Math.ceil((ATLAS_GRID * shell) / ATLAS_SHELLS), 2 * shorter);
  const points = grid ?? Math.max(ATLAS_GRID, needed);
  const [columns, rows] = [width, height].map((pixels) =>
    Math.max(points, Math.min(Math.round((points * pixels) / shorter), 2 * pixels)),
  );
  return { axes, halves: [(extent * width) / shorter, (extent * height) / shorter], columns, rows };
}

function latticeOf({ axes, halves, columns, rows }: Window, middle: Vector): Lattice {
  const [right, up] = [scale(axes.right, halves[0]), scale(axes.up, halves[1])];
  return {
    origin: add(middle, add(scale(right, -1), up)),
    steps: [axes.normal, scale(up, -2 / (rows - 1)), scale(right, 2 / (columns - 1))],
    counts: [1, rows, columns],
  };
}

function isZero(values: Float32Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) return false;
  return true;
}

/** Samples a field that is given about the window's middle. */
export function sampleWindow(field: Field, window: Window): ValueGrid {
  const { re, im } = sampleLattice(field, latticeOf(window, ORIGIN));
  const { columns, rows } = window;
  return { columns, rows, re, im: isZero(im) ? undefined : im };
}

/** The same for real values that are given in the frame of their file. */
export const sampleExactly = (
  sample: (lattice: Lattice) => Float32Array,
  middle: Vector,
  window: Window,
): ValueGrid => ({
  columns: window.columns,
  rows: window.rows,
  re: sample(latticeOf(window, middle)),
});

/** Where a point, given from the window's middle, is seen: as shares of the width and the height. */
export const placeIn = ({ axes, halves }: Window, point: Vector): Point => [
  (1 + dot(point, axes.right) / halves[0]) / 2,
  (1 - dot(point, axes.up) / halves[1]) / 2,
];
