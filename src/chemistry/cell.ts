// The cell of a periodic cube.
import { add, cross, length, scale, type Vector } from "../math/vector.js";
import type { Atom, Lattice, VoxelGrid } from "./model.js";
import { latticeIndices, latticePoint, voxelVolume, wrap } from "./voxels.js";

/** In bohr. A gap this wide between atoms is vacuum, which no bond crosses. */
const VACUUM = 5;
/** In voxels: an atom this near a face, as by the digits printed, is on it. */
const ON_FACE = 1e-3;

/** Atoms may be given at far images. These are the images within the cell, or on its near faces. */
export function atomsInCell(atoms: readonly Atom[], cell: Lattice): Atom[] {
  return atoms.map((atom) => {
    const indices = latticeIndices(cell, atom.position).map(
      (index, axis) => wrap(index + ON_FACE, cell.counts[axis]) - ON_FACE,
    );
    return { ...atom, position: latticePoint(cell, indices) };
  });
}

/** The voxel at which a cell should start for its faces to lie in the vacuum, and cut no molecule. */
export function startInVacuum(atoms: readonly Atom[], cell: Lattice): number[] {
  const { counts, steps } = cell;
  const indices = atoms.map(({ position }) => latticeIndices(cell, position));
  return counts.map((count, axis) => {
    const face = cross(steps[(axis + 1) % 3], steps[(axis + 2) % 3]);
    const spacing = Math.abs(voxelVolume(cell)) / length(face);
    const places = indices.map((each) => wrap(each[axis], count)).sort((a, b) => a - b);
    const gaps = places.map((place, i) => (places[i + 1] ?? places[0] + count) - place);
    const widest = gaps.indexOf(Math.max(...gaps));
    if (!(gaps[widest] * spacing >= VACUUM)) return 0;
    const middle = Math.round(places[widest] + gaps[widest] / 2);
    // The first atom stays where the file has it.
    return middle + count * Math.floor((indices[0][axis] - middle) / count);
  });
}

/** The same periodic values, in the cell that starts at another voxel. */
export function startingAt(grid: VoxelGrid, start: readonly number[]): VoxelGrid {
  const [nx, ny, nz] = grid.counts;
  const [di, dj, dk] = start.map((index, axis) => wrap(index, grid.counts[axis]));
  const origin = latticePoint(grid, start);
  if (di + dj + dk === 0) return { ...grid, origin };
  const values = new Float32Array(grid.values.length);
  for (let i = 0; i < nx; i++) {
    for (let j = 0; j < ny; j++) {
      const [from, to] = [(((i + di) % nx) * ny + ((j + dj) % ny)) * nz, (i * ny + j) * nz];
      values.set(grid.values.subarray(from + dk, from + nz), to);
      values.set(grid.values.subarray(from, from + dk), to + nz - dk);
    }
  }
  return { ...grid, origin, values };
}

const CORNERS = Array.from({ length: 8 }, (_, bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);

const cornerOf = (cell: Lattice, from: Vector, corner: readonly number[]): Vector =>
  cell.steps.reduce(
    (at, step, axis) => add(at, scale(step, corner[axis] * cell.counts[axis])),
    from,
  );

export const cellEdges = (cell: Lattice): [Vector, Vector][] =>
  CORNERS.flatMap((corner) =>
    [0, 1, 2]
      .filter((axis) => corner[axis] === 0)
      .map((axis): [Vector, Vector] => [
        cornerOf(cell, cell.origin, corner),
        cornerOf(cell, cell.origin, corner.with(axis, 1)),
      ]),
  );

/** The atoms on the near faces, again on the far ones. */
export const farImages = (atoms: readonly Atom[], cell: Lattice): Atom[] =>
  atoms.flatMap((atom) => {
    const indices = latticeIndices(cell, atom.position);
    return CORNERS.slice(1)
      .filter((corner) => corner.every((far, axis) => !far || indices[axis] < ON_FACE))
      .map((corner) => ({ ...atom, position: cornerOf(cell, atom.position, corner) }));
  });
