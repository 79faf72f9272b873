import type { Basis, MolecularOrbital } from "../../chemistry/model.js";
import type { DensityKind, DensityTerm } from "../../chemistry/orbitals.js";
import type { GridSource } from "../grid/source.js";

/** One orbital, or a density, in a basis of Gaussians. */
export interface MoleculeSource {
  readonly kind: "molecule";
  /** What pictures call the file: "caffeine". */
  readonly name: string;
  /** Equal for equal contents, read in the same way. */
  readonly id: string;
  readonly basis: Basis;
  readonly shows: ShownOrbital | ShownDensity;
  /** Its values colour a surface. */
  readonly colouredBy?: GridSource;
}

export interface ShownOrbital {
  readonly orbital: MolecularOrbital;
  /** Alpha and beta have orbitals of their own, so labels name the spin. */
  readonly unrestricted: boolean;
}

interface ShownDensity {
  readonly density: DensityKind;
  readonly terms: readonly DensityTerm[];
}
