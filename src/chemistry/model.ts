// Plain data, which can cross threads. Lengths are in bohr and energies in hartree.
import type { Vector } from "../math/vector.js";

export const MOLECULE_LIMITS = {
  atoms: 2000,
  basisFunctions: 20_000,
  /** h */
  l: 5,
  /** In one shell. */
  primitives: 100,
  /** Of all orbitals together, or of all the sets of a cube: more than a file can list in full. */
  values: 2 ** 28,
  voxels: 512 ** 3,
  fileBytes: 2 ** 31,
  /** From the origin along each axis. */
  position: 1e6,
  exponent: { low: 1e-12, high: 1e14 },
} as const;

export interface Atom {
  /** The atomic number, or 0 for a centre that names no element. */
  readonly element: number;
  /** The nuclear charge less the electrons in a core potential, as far as the file tells. */
  readonly charge: number;
  /** A centre for basis functions, with no nucleus. */
  readonly ghost: boolean;
  readonly position: Vector;
}

/**
 * R(r) = Σ weights[i] · exp(−exponents[i] · r²), where xˡR has norm 1, times each of the
 * polynomials of `shellPolynomials`. An SP shell is two of these.
 */
export interface Shell {
  /** An index into the atoms. */
  readonly atom: number;
  readonly l: number;
  /** Solid harmonics, not Cartesian monomials. Never set for s and p. */
  readonly pure: boolean;
  readonly exponents: readonly number[];
  readonly weights: readonly number[];
}

export interface Basis {
  readonly atoms: readonly Atom[];
  readonly shells: readonly Shell[];
}

export type Spin = "alpha" | "beta";

export interface MolecularOrbital {
  /** Alpha throughout a restricted wavefunction. */
  readonly spin: Spin;
  /** From 1, in file order within a spin. */
  readonly number: number;
  /** Steps up from the HOMO of its spin: 0 is the HOMO, −1 the HOMO-1 and 1 the LUMO. */
  readonly aboveHomo: number;
  /** Null for natural orbitals. */
  readonly energy: number | null;
  readonly occupation: number;
  /** The file's own text, or "". */
  readonly symmetry: string;
  /** One for each basis function, shell by shell. */
  readonly coefficients: Float64Array;
}

/** A sign that a file lacks orbitals, and what cannot be told without them. */
export interface Shortfall {
  readonly reason: string;
  readonly spoils: readonly ("homo" | "density")[];
}

export interface Wavefunction extends Basis {
  readonly kind: "wavefunction";
  readonly title: string;
  /** Alpha and beta have orbitals of their own, each full with one electron. */
  readonly unrestricted: boolean;
  /** The orbitals have no energies, and are ordered by falling occupation. */
  readonly natural: boolean;
  /** How the file's numbers were taken, and max |CᵀSC − 1| over the orbitals that were tested. */
  readonly convention: { readonly name: string; readonly error: number };
  readonly shortfall?: Shortfall;
  /** Alpha, then beta, each by number. */
  readonly orbitals: readonly MolecularOrbital[];
}

/** Point (i, j, k) is at origin + i·steps[0] + j·steps[1] + k·steps[2]. In arrays, k runs fastest. */
export interface Lattice {
  readonly origin: Vector;
  readonly steps: readonly [Vector, Vector, Vector];
  readonly counts: readonly [number, number, number];
}

export interface VoxelGrid extends Lattice {
  /** The values repeat, and the far faces are left out. */
  readonly periodic: boolean;
  /** May hold ±Infinity, but no NaN. */
  readonly values: Float32Array;
}

export const CUBE_QUANTITIES = ["orbital", "density", "signed"] as const;
export type CubeQuantity = (typeof CUBE_QUANTITIES)[number];

/** One of the sets of values in a cube. */
export interface CubeField {
  /** The orbital's listed number, or else the set's place, from 1. */
  readonly number: number;
  readonly holds: CubeQuantity;
  readonly grid: VoxelGrid;
}

export interface Cube {
  readonly kind: "cube";
  readonly title: string;
  readonly atoms: readonly Atom[];
  readonly fields: readonly CubeField[];
}

export type Molecule = Wavefunction | Cube;
