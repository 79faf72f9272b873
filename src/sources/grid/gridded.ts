// What cubes and sampled molecules have in common: atoms, and real values on a grid.
import type { Lattice } from "../../../kernels/field.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { peakOnFaces, radiusAbove } from "../../../renderers/volume/grid-bounds.js";
import { findBonds } from "../../chemistry/bonds.js";
import { cellEdges, farImages } from "../../chemistry/cell.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import type { Atom, VoxelGrid } from "../../chemistry/model.js";
import { histogramOf } from "../../field/density-histogram.js";
import type { Cell, Drawable, Label, Quantity } from "../../field/drawable.js";
import type { WeightedDensities, WeightedPoints } from "../../field/quadrature.js";
import { complex } from "../../math/complex.js";
import { toDigits } from "../../math/numbers.js";
import { ORIGIN, subtract, type Vector } from "../../math/vector.js";

export interface GriddedParts {
  readonly key: string;
  readonly label: Label;
  readonly atoms: readonly Atom[];
  readonly centre: Vector;
  readonly quantity?: Quantity;
  readonly colouredBy?: Drawable;
  readonly cell?: VoxelGrid;
  readonly caveat?: string;
  readonly cusped?: boolean;
  /** As far as it can, it holds all that is above `least`. */
  grid(least?: number): VoxelGrid;
  quadrature(): WeightedPoints;
  binned(): WeightedDensities;
  valueAt(point: Vector): number;
  sample(lattice: Lattice): Float32Array;
}

export const DENSITY: Quantity = { name: "Electron density", symbol: rich`*ρ*`, perVolume: true };

export const SPIN_DENSITY: Quantity = {
  name: "Spin density",
  symbol: rich`*ρ*_{α} − *ρ*_{β}`,
  signed: true,
  perVolume: true,
};

/** The default surface of an orbital holds this share, and lies at no more than this |ψ|. */
const ORBITAL_SURFACE = { share: 0.75, highest: 0.1 };
/** Near the van der Waals surface, in electrons per a₀³. */
const MOLECULAR_SURFACE = 0.002;
/** For a crystal's density, which is nowhere that low, and for any signed quantity. */
const SHARE_INSIDE = { density: 0.5, signed: 0.6 };
/** Above these sizes values are interpolated in their logarithm, or the peak at a nucleus would ring. */
const LOG_ABOVE = { orbital: 0.3, density: 1e-3, signed: 0.03 };
/** A logarithm is steep across a node, and would ripple a surface: a signed one lies this far under it. */
const CLEARANCE = 4;

function cellOf(nuclei: readonly Atom[], cell: VoxelGrid): Cell {
  const atoms = [...nuclei, ...farImages(nuclei, cell)];
  return {
    edges: cellEdges(cell),
    nuclei: atoms.map(({ position, element }) => ({ place: position, element })),
    bonds: findBonds(atoms),
  };
}

export function gridded(parts: GriddedParts): Drawable {
  const { key, label, atoms, centre, quantity, colouredBy, grid, quadrature, sample } = parts;
  const { cell, caveat } = parts;
  const kind = quantity ? (quantity.signed ? "signed" : "density") : "orbital";
  const field = (origin: Vector, least?: number) => {
    const voxels = grid(least);
    const logAbove = kind === "signed" && least ? CLEARANCE * least : LOG_ABOVE[kind];
    return { ...voxels, origin: subtract(voxels.origin, origin), logAbove };
  };
  const reach = (value: number): number => {
    const voxels = field(centre, value);
    return (
      radiusAbove(voxels, value) + Math.max(...voxels.steps.map((step) => Math.hypot(...step)))
    );
  };
  const enclosing = (share: number): number =>
    Math.sqrt(histogramOf(drawable).densityEnclosing(share));
  const isovalue = (): number => {
    if (kind === "orbital")
      return Math.min(ORBITAL_SURFACE.highest, enclosing(ORBITAL_SURFACE.share));
    // A surface that ran into the faces of a cube would show the box and not the molecule.
    const clear = grid().periodic ? 0 : 1.25 * peakOnFaces(grid());
    const inside = enclosing(SHARE_INSIDE[kind]);
    if (kind === "signed") return clear < enclosing(0.1) ? Math.max(inside, clear) : inside;
    return grid().periodic ? inside : Math.min(inside, Math.max(MOLECULAR_SURFACE, clear));
  };
  let standard: number | undefined;
  const nuclei = atoms.filter(({ ghost, element }) => !ghost && element > 0);
  const drawable: Drawable = {
    key,
    field,
    wavefunction: () => (x, y, z) => complex(parts.valueAt([x, y, z]), 0),
    realForm: () => ({ phase: complex(1, 0), winding: 0, pivot: ORIGIN }),
    centre,
    radiusAbove: reach,
    support: (origin) => [
      { centre: subtract(centre, origin), radius: radiusAbove(field(centre), 0) },
    ],
    quadrature,
    resolution: { highestShell: 3, lowestShell: 1, highestL: 2, radialScale: 1 },
    nuclei: nuclei.map((atom) => ({
      place: atom.position,
      charge: atom.charge,
      element: atom.element,
      number: atoms.indexOf(atom) + 1,
      name: rich`${ELEMENTS[atom.element].symbol}${atoms.indexOf(atom) + 1}`,
    })),
    bonds: () => findBonds(nuclei),
    label,
    hints: {},
    quantity,
    // Two digits, so that the caption's number draws the same picture again.
    gridded: {
      isovalue: () => (standard ??= toDigits(isovalue(), 2)),
      binned: parts.binned,
      sample,
      cusped: parts.cusped,
      colouredBy,
      caveat,
      cell: cell && (() => cellOf(nuclei, cell)),
    },
  };
  return drawable;
}
