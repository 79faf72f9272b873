// Hands grids to the kernel. Their splines stay there from one job to the next.
import { floatsAt, graphics, upload } from "./graphics.js";
import { surveyOf } from "./survey.js";

export type Triple = readonly [x: number, y: number, z: number];

/** The points origin + i·steps[0] + j·steps[1] + k·steps[2], in order with k changing fastest. */
export interface Lattice {
  readonly origin: Triple;
  readonly steps: readonly [Triple, Triple, Triple];
  readonly counts: Triple;
}

/** Real values at the points of a lattice, joined by a cubic B-spline. Outside it the field is zero. */
export interface GridField extends Lattice {
  /** Never changed, since the kernel keeps their spline. Infinities count as the largest finite size. */
  readonly values: Float32Array;
  /** The values repeat, and the far faces are left out of them. */
  readonly periodic?: boolean;
  /** Sizes above this are interpolated by their logarithm, which keeps a density's cusps from ringing. */
  readonly logAbove?: number;
}

interface Spline {
  readonly values: WeakRef<Float32Array>;
  readonly shape: string;
  readonly address: number;
}

let kept: readonly Spline[] = [];

const shapeOf = ({ counts, periodic, logAbove }: GridField): string =>
  [counts, Boolean(periodic), logAbove].join();

const splineOf = (grid: GridField): Spline | undefined =>
  kept.find(({ values, shape }) => values.deref() === grid.values && shape === shapeOf(grid));

/** Voxels added before each axis. A spline forgets its ends by a factor of 0.27 for each. */
const marginOf = ({ periodic }: GridField): number => (periodic ? 8 : 2);

function paddedCounts(grid: GridField): Triple {
  const [layers, rows, depth] = grid.counts.map((count) => count + 2 * marginOf(grid));
  return [layers, rows, 4 * Math.ceil(depth / 4)];
}

/** Makes sure that the kernel holds the splines of these grids. This may end its job. */
export function keepSplines(grids: readonly GridField[]): void {
  if (grids.every(splineOf)) return;
  const sizes = grids.map((grid) => paddedCounts(grid).reduce((a, b) => a * b));
  kept = [];
  let next = graphics().keep(4 * sizes.reduce((a, b) => a + b)) >>> 0;
  kept = grids.map((grid, i) => {
    const address = next;
    next += 4 * sizes[i];
    copyInto(floatsAt(address, sizes[i]), grid);
    const [margin, knee] = [marginOf(grid), grid.logAbove ?? 0];
    graphics().fitVoxels(address, ...grid.counts, margin, Boolean(grid.periodic), knee);
    return { values: new WeakRef(grid.values), shape: shapeOf(grid), address };
  });
}

/** Leaves the margins as they were. */
function copyInto(target: Float32Array, grid: GridField): void {
  const { counts } = grid;
  const values = finite(grid);
  const margin = marginOf(grid);
  const padded = paddedCounts(grid);
  const strides = [padded[1] * padded[2], padded[2], 1];
  for (let i = 0, from = 0; i < counts[0]; i++) {
    for (let j = 0; j < counts[1]; j++, from += counts[2]) {
      const to = (i + margin) * strides[0] + (j + margin) * strides[1] + margin;
      target.set(values.subarray(from, from + counts[2]), to);
    }
  }
}

function finite({ values, counts }: GridField): Float32Array {
  if (!surveyOf({ values, counts }).rowPeaks.includes(Infinity)) return values;
  const largest = values.reduce(
    (most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return values.map((value) => Math.max(-largest, Math.min(largest, value)));
}

/** The kernel's description of `gain` times a grid whose spline it holds. */
export function voxelsOf(grid: GridField, gain: number, capped: boolean): number {
  const [, rows, depth] = paddedCounts(grid);
  const first = (marginOf(grid) - 1) * (rows * depth + depth + 1);
  const lasts = grid.counts.map((count) => (grid.periodic ? count : count - 1));
  return graphics().newVoxels(
    upload([...indexRows(grid), ...lasts]),
    (splineOf(grid) as Spline).address + 4 * first,
    rows * depth,
    depth,
    gain * (grid.logAbove || 1),
    Boolean(grid.logAbove),
    capped,
  );
}

/** The affine map from a point to its indices, by the reciprocal lattice. */
function indexRows({ origin, steps }: GridField): number[] {
  const dot = (a: readonly number[], b: readonly number[]): number =>
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  return steps.flatMap((step, axis) => {
    const [u, v] = [steps[(axis + 1) % 3], steps[(axis + 2) % 3]];
    const normal = [
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    ];
    const row = normal.map((part) => part / dot(normal, step));
    return [...row, -dot(row, origin)];
  });
}
