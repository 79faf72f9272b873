// The grid on which an orbital or a density is drawn.
import { peakOnFaces } from "../../../renderers/volume/grid-bounds.js";
import { BOHRS_PER } from "../../base/units.js";
import type { Basis, Lattice, VoxelGrid } from "../../chemistry/model.js";
import { CUTOFFS, type Sampled, sampleLattice } from "../../chemistry/sample.js";
import { principalAxes } from "../../math/principal-axes.js";
import { add, dot, length, ORIGIN, scale, subtract, type Vector } from "../../math/vector.js";

const ANGSTROM = BOHRS_PER.angstrom;
const SPACING = { fine: 0.1 * ANGSTROM, usual: 0.2 * ANGSTROM };
/** A molecule with every nucleus this near to its centre fills the picture with few voxels. */
const SMALL = 3 * ANGSTROM;
/** How far the box reaches past the nuclei: at first, at most, and the factor by which it grows. */
const MARGIN = { first: 2.6 * ANGSTROM, most: 200 * ANGSTROM, growth: 1.5 };
/** No box grows for values below this. */
const FAINTEST = 1e-8;
const MOST_VOXELS = { fine: 1_000_000, usual: 12_000_000, diffuse: 1_500_000 };

/** The box of the nuclei along their principal axes, which is the smallest for a flat molecule. */
export interface NuclearBox {
  readonly centre: Vector;
  readonly axes: readonly Vector[];
  readonly halves: readonly number[];
  readonly isSmall: boolean;
}

export function nuclearBox({ atoms }: Basis): NuclearBox {
  const places = atoms.map(({ position }) => position);
  const { axes } = principalAxes(places);
  const ends = axes.map((axis) => {
    const along = places.map((place) => dot(place, axis));
    return [Math.min(...along), Math.max(...along)];
  });
  const centre = axes
    .map((axis, i) => scale(axis, (ends[i][0] + ends[i][1]) / 2))
    .reduce(add, ORIGIN);
  return {
    centre,
    axes,
    halves: ends.map(([low, high]) => (high - low) / 2),
    isSmall: places.every((place) => length(subtract(place, centre)) < SMALL),
  };
}

function latticeFor({ centre, axes, halves }: NuclearBox, margin: number, fine: boolean): Lattice {
  const volumeWith = (room: number): number =>
    halves.reduce((volume, half) => volume * 2 * (half + room), 1);
  const within = (voxels: number, room = margin): number => Math.cbrt(volumeWith(room) / voxels);
  const spacing = Math.max(
    fine
      ? Math.min(SPACING.usual, Math.max(SPACING.fine, within(MOST_VOXELS.fine)))
      : SPACING.usual,
    within(MOST_VOXELS.usual),
    // What reaches far is smooth, so a box that has grown needs no more voxels than the first had.
    within(Math.max(MOST_VOXELS.diffuse, (2 * volumeWith(MARGIN.first)) / SPACING.usual ** 3)),
  );
  const sides = halves.map((half) => Math.ceil((half + margin) / spacing));
  const [a, b, c] = axes.map((axis) => scale(axis, spacing));
  return {
    origin: [a, b, c].reduce((corner, step, i) => add(corner, scale(step, -sides[i])), centre),
    // The kernel is fastest along the last axis, so the longest comes last.
    steps: [c, b, a],
    counts: [2 * sides[2] + 1, 2 * sides[1] + 1, 2 * sides[0] + 1],
  };
}

/** A grid, and the largest size of a value on its faces. */
export interface SampledBox extends VoxelGrid {
  readonly edge: number;
  readonly margin: number;
  /** No larger one is sampled. */
  readonly isLast: boolean;
}

/** Samples ever larger boxes, beyond `smaller` if it is given, until one is `enough`. */
export function growBox(
  { basis, sampled, box, fine }: { basis: Basis; sampled: Sampled; box: NuclearBox; fine: boolean },
  enough: (box: SampledBox) => boolean,
  smaller?: SampledBox,
): SampledBox {
  const margin = smaller ? MARGIN.growth * smaller.margin : MARGIN.first;
  const lattice = latticeFor(box, margin, fine || box.isSmall);
  // The fainter the values that are to show, the farther each Gaussian must be followed.
  const cutoff = Math.min(CUTOFFS.picture, smaller ? 1e-4 * smaller.edge : 1);
  const grid = {
    ...lattice,
    periodic: false,
    values: sampleLattice(basis, sampled, lattice, cutoff),
  };
  const edge = peakOnFaces(grid);
  const result = { ...grid, margin, edge, isLast: margin > MARGIN.most || edge < FAINTEST };
  return result.isLast || enough(result)
    ? result
    : growBox({ basis, sampled, box, fine }, enough, result);
}
