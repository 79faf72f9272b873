import { memoize } from "../../../renderers/memoize.js";
import { densityAt, orbitalAt } from "../../chemistry/evaluate.js";
import { CUTOFFS, type Sampled, sampleLattice } from "../../chemistry/sample.js";
import type { Drawable } from "../../field/drawable.js";
import type { WeightedDensities } from "../../field/quadrature.js";
import { gridDrawable } from "../grid/drawable.js";
import { DENSITY, gridded, SPIN_DENSITY } from "../grid/gridded.js";
import { binnedVoxels, voxelQuadrature } from "../grid/quadrature.js";
import { suffixOf } from "./choice.js";
import { growBox, nuclearBox, type SampledBox } from "./grid.js";
import { labelOf } from "./label.js";
import type { MoleculeSource } from "./source.js";

/** In hartree. Deeper orbitals turn square on the usual grid. */
const CORE_ENERGY = -5;
/** A box is large enough when its faces hold less than this share of the typical |ψ|, or this density. */
const FAINT = { orbital: 0.1, density: 2e-4 };
/** Values above these lie so near a nucleus that the grid cannot sum them. */
const PEAKED = { orbital: 0.3, density: 0.5 };

/** The boxes sampled so far, smallest first. The frames of an animation share them. */
const boxesOf = memoize(2, (_key: string): SampledBox[] => []);
const boxOf = memoize(
  2,
  ({ basis }: MoleculeSource) => nuclearBox(basis),
  ({ id }) => id,
);

/** √⟨ψ²⟩, weighted by the probability: about twice the default isovalue. */
function typicalSize(box: SampledBox): number {
  const { densities, weights } = binnedVoxels(box, 2);
  let sum = 0;
  for (let i = 0; i < weights.length; i++)
    if (weights[i] > 0) sum += Math.min(densities[i], 0.01) * weights[i];
  return Math.sqrt(sum);
}

/** Gives the peaks at the nuclei whatever the smooth rest leaves of the known `total`. */
function withTotal<Points extends WeightedDensities>(
  points: Points,
  total: number,
  peaked: number,
): Points {
  const { densities, weights } = points;
  let [peaks, rest] = [0, 0];
  for (let i = 0; i < weights.length; i++) {
    if (densities[i] > peaked * peaked) peaks += weights[i];
    else rest += weights[i];
  }
  // A small shortfall is the tail beyond the box.
  if (peaks === 0 || total - rest < 0.1 * total) return points;
  for (let i = 0; i < weights.length; i++)
    if (densities[i] > peaked * peaked) weights[i] *= (total - rest) / peaks;
  return points;
}

export function moleculeDrawable(source: MoleculeSource): Drawable {
  const { basis, shows, colouredBy } = source;
  const key = `${source.id} ${suffixOf(source)}`;
  const box = boxOf(source);
  const isOrbital = "orbital" in shows;
  const sampled: Sampled = isOrbital ? shows.orbital.coefficients : shows.terms;
  const fine = isOrbital && (shows.orbital.energy ?? 0) < CORE_ENERGY;
  let boxes: SampledBox[] | undefined;
  const grid = (least = Infinity): SampledBox => {
    boxes ??= boxesOf(key);
    const holds = ({ edge }: SampledBox): boolean => edge < least / 2;
    const isWhole = (each: SampledBox): boolean =>
      each.edge < (isOrbital ? FAINT.orbital * typicalSize(each) : FAINT.density);
    const request = { basis, sampled, box, fine };
    if (boxes.length === 0) boxes.push(growBox(request, isWhole));
    // One step at a time, so that the box for a value does not depend on what was asked before.
    for (let i = 0; ; i++) {
      if (holds(boxes[i]) || boxes[i].isLast) return boxes[i];
      boxes[i + 1] ??= growBox(request, () => true, boxes[i]);
    }
  };
  const power = isOrbital ? 2 : 1;
  const whole = <Points extends WeightedDensities>(points: Points): Points => {
    if (isOrbital) return withTotal(points, 1, PEAKED.orbital);
    const electrons = shows.terms.reduce((sum, { weight }) => sum + weight, 0);
    return shows.density === "total" ? withTotal(points, electrons, PEAKED.density) : points;
  };
  return gridded({
    key,
    label: labelOf(source),
    atoms: basis.atoms,
    centre: box.centre,
    quantity: isOrbital ? undefined : shows.density === "total" ? DENSITY : SPIN_DENSITY,
    cusped: !isOrbital && shows.density === "total",
    colouredBy: colouredBy && gridDrawable(colouredBy),
    grid,
    quadrature: () => whole(voxelQuadrature(grid(), box.centre, power)),
    binned: () => whole(binnedVoxels(grid(), power)),
    valueAt: (point) =>
      isOrbital
        ? orbitalAt(basis, shows.orbital.coefficients, point)
        : densityAt(basis, shows.terms, point),
    sample: (lattice) => sampleLattice(basis, sampled, lattice, CUTOFFS.export),
  });
}
