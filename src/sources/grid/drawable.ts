import { type Lattice, sampleLattice } from "../../../kernels/field.js";
import { LARGEST_SUMMED } from "../../../kernels/survey.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { memoize } from "../../../renderers/memoize.js";
import { InputError } from "../../base/errors.js";
import { atomsInCell, startInVacuum, startingAt } from "../../chemistry/cell.js";
import { latticePoint, voxelValueAt } from "../../chemistry/voxels.js";
import type { Drawable, Label, Quantity } from "../../field/drawable.js";
import { toDigits } from "../../math/numbers.js";
import { length, ORIGIN, type Vector } from "../../math/vector.js";
import { DENSITY, gridded, SPIN_DENSITY } from "./gridded.js";
import { binnedVoxels, voxelQuadrature } from "./quadrature.js";
import type { GridSource } from "./source.js";

const POTENTIAL: Quantity = { name: "Electrostatic potential", symbol: rich`*V*`, signed: true };

function quantityOf({ name, field, title }: GridSource): Quantity | undefined {
  if (field.holds === "orbital") return undefined;
  if (field.holds === "density") return DENSITY;
  if (/(\b|_)(electrostatic|esp|mep)(\b|_)/i.test(`${title} ${name}`)) return POTENTIAL;
  if (/spin[ _-]?dens|spin scf|property: ds\b/i.test(`${title} ${name}`)) return SPIN_DENSITY;
  return { name, symbol: rich`*f*`, signed: true };
}

function labelOf({ name, field, numbered }: GridSource, quantity?: Quantity): Label {
  const part = `${field.holds === "orbital" ? "Orbital" : "Set"} ${field.number}`;
  return {
    text: () => (numbered ? `${name} ${part.toLowerCase()}` : name),
    title: rich`${name}`,
    panelTitle: rich`${numbered ? part : name}`,
    file: numbered ? name : undefined,
    family: numbered ? name : undefined,
    numbers: numbered ? [part] : [],
    notes: [],
    details: quantity && quantity.name !== name ? [quantity.name] : [],
    time: 0,
  };
}

/** In bohr. Voxels further apart than half a bond miss the shape of a lobe. */
const COARSE_STEP = 1.4;

/** The square of anything smaller is lost in single precision. */
const SMALLEST = 1e-18;

function caveatOf({ name, atoms, field }: GridSource): string | undefined {
  const { values, counts, steps } = field.grid;
  if (values.every((value) => value === values[0]))
    return `every value of ${name} is ${toDigits(values[0], 3)}, so it has no shape: check the job that wrote it`;
  if (!values.some((value) => Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST_SUMMED))
    return `the values of ${name} are too small or too large to draw: write them in atomic units`;
  if (counts.includes(1)) return `${name} is one voxel thick: only a slice in its plane shows it`;
  const step = Math.max(...steps.map(length));
  if (step < COARSE_STEP || atoms.length < 2) return undefined;
  return `the voxels of ${name} are ${toDigits(step, 2)} bohr apart, too far for a true picture: write a finer cube`;
}

/** A periodic cube gets the cell that shows its molecule whole. */
const shownGrid = memoize(
  2,
  ({ atoms, field: { grid } }: GridSource) =>
    grid.periodic ? startingAt(grid, startInVacuum(atoms, grid)) : grid,
  ({ id, field }) => `${id} ${field.number}`,
);

export function gridDrawable(source: GridSource): Drawable {
  const { id, name, field, colouredBy } = source;
  const grid = shownGrid(source);
  const centre = latticePoint(
    grid,
    grid.counts.map((count) => (grid.periodic ? count : count - 1) / 2),
  );
  const valueAt = (point: Vector): number => {
    const value = voxelValueAt(grid, point);
    if (value !== undefined) return value;
    const text = (place: Vector): string =>
      `(${place.map((part) => toDigits(part, 5)).join(", ")})`;
    const last = latticePoint(
      grid,
      grid.counts.map((count) => count - 1),
    );
    throw new InputError(
      `${text(point)} is outside the grid of ${name}: choose a point between its corners ${text(grid.origin)} and ${text(last)}, in bohr`,
    );
  };
  const power = field.holds === "orbital" ? 2 : 1;
  const drawable: Drawable = gridded({
    key: `${id} ${field.number} ${field.holds}`,
    label: labelOf(source, quantityOf(source)),
    atoms: grid.periodic ? atomsInCell(source.atoms, grid) : source.atoms,
    cell: grid.periodic ? grid : undefined,
    caveat: caveatOf(source),
    centre,
    quantity: quantityOf(source),
    colouredBy: colouredBy && gridDrawable(colouredBy),
    grid: () => grid,
    quadrature: () => voxelQuadrature(grid, centre, power),
    binned: () => binnedVoxels(grid, power),
    valueAt,
    sample: (lattice: Lattice) => sampleLattice(drawable.field(ORIGIN), lattice).re,
  });
  return drawable;
}
