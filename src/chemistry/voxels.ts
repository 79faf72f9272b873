import { add, cross, dot, length, scale, subtract, type Vector } from "../math/vector.js";
import type { Lattice, VoxelGrid } from "./model.js";

/** A point this near a voxel is that voxel, in bohr: files give places to six decimals. */
const SNAP = 1e-5;

/** Signed: negative for left-handed axes. */
export const voxelVolume = ({ steps: [a, b, c] }: Pick<Lattice, "steps">): number =>
  dot(a, cross(b, c));

export const latticePoint = ({ origin, steps }: Lattice, indices: readonly number[]): Vector =>
  steps.reduce((point, step, axis) => add(point, scale(step, indices[axis])), origin);

/** The (i, j, k) of any point, with fractions. */
export function latticeIndices(lattice: Lattice, point: Vector): number[] {
  const { origin, steps } = lattice;
  const offset = scale(subtract(point, origin), 1 / voxelVolume(lattice));
  return steps.map((_, axis) => dot(offset, cross(steps[(axis + 1) % 3], steps[(axis + 2) % 3])));
}

/** How far a ray from a point within the lattice runs before it leaves. */
export function distanceToFace(lattice: Lattice, from: Vector, direction: Vector): number {
  const [start, ahead] = [from, add(from, direction)].map((at) => latticeIndices(lattice, at));
  return Math.min(
    ...start.map((index, axis) => {
      const slope = ahead[axis] - index;
      return (slope > 0 ? lattice.counts[axis] - 1 - index : index) / Math.abs(slope);
    }),
  );
}

export const wrap = (index: number, count: number): number => ((index % count) + count) % count;

/** The stored value at a voxel, tricubic between voxels, and undefined outside the grid. */
export function voxelValueAt(grid: VoxelGrid, point: Vector): number | undefined {
  const { counts, steps, periodic } = grid;
  const indices = latticeIndices(grid, point);
  const outside = (index: number, axis: number): boolean =>
    Math.max(-index, index + 1 - counts[axis]) * length(steps[axis]) > SNAP;
  if (!periodic && indices.some(outside)) return undefined;
  const nearest = indices.map(Math.round);
  if (length(subtract(point, latticePoint(grid, nearest))) <= SNAP)
    return asWritten(interpolate(grid, nearest, 1));
  // Beside an infinite voxel, only the cells that touch it are infinite.
  const cubic = interpolate(grid, indices, 4);
  if (Number.isFinite(cubic)) return cubic;
  const linear = interpolate(grid, indices, 2);
  return Number.isNaN(linear) ? interpolate(grid, nearest, 1) : linear;
}

/** The shortest decimal that rounds to this float, which is the file's if it had up to six digits. */
function asWritten(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

/** Lagrange interpolation through `nodes` voxels along each axis, moved inwards at the faces. */
function interpolate(
  { counts, periodic, values }: VoxelGrid,
  indices: readonly number[],
  nodes: number,
): number {
  const [xs, ys, zs] = indices.map((index, axis) => {
    const count = counts[axis];
    const size = periodic ? nodes : Math.min(nodes, count);
    const centred = Math.floor(index) - ((size - 1) >> 1);
    const first = periodic ? centred : Math.max(0, Math.min(count - size, centred));
    return Array.from({ length: size }, (_, node) => {
      let weight = 1;
      for (let other = 0; other < size; other++)
        if (other !== node) weight *= (index - first - other) / (node - other);
      return { at: wrap(first + node, count), weight };
    }).filter(({ weight }) => weight !== 0);
  });
  let sum = 0;
  for (const x of xs)
    for (const y of ys)
      for (const z of zs)
        sum +=
          x.weight * y.weight * z.weight * values[(x.at * counts[1] + y.at) * counts[2] + z.at];
  return sum;
}
