// Orbitals and densities at many points, in single precision, through the Gaussian kernel.
import {
  type GaussianField,
  type Primitive,
  polynomialStart,
  sampleOnBox,
  sampleOnPoints,
} from "../../kernels/gaussians.js";
import { AXES, dot, length, normalise, subtract, type Vector } from "../math/vector.js";
import type { Basis, Lattice } from "./model.js";
import type { DensityTerm } from "./orbitals.js";
import { MONOMIALS, monomialIndex, type ShellShape, shellPolynomials } from "./shells.js";
import { squaresOf } from "./squares.js";

/** An orbital's coefficients, or a density. */
export type Sampled = Float64Array | readonly DensityTerm[];

/** Each primitive is cut off where it falls below this, in ψ. Errors reach about five times as much. */
export const CUTOFFS = { picture: 2e-5, export: 1e-8 } as const;

/** The steps must be at right angles, in any orientation. A plane has counts [1, rows, columns]. */
export function sampleLattice(
  basis: Basis,
  sampled: Sampled,
  { origin, steps, counts }: Lattice,
  cutoff: number = CUTOFFS.picture,
): Float32Array {
  const axes = steps.map(normalise);
  if (!axes.every((axis, i) => Math.abs(dot(axis, axes[(i + 1) % 3])) < 1e-6))
    throw new RangeError("a lattice for sampling needs three steps at right angles");
  return sampleOnBox(fieldOf(basis, sampled, origin, axes, cutoff), counts, steps.map(length));
}

/** At points given as x, y, z, x, y, z, …; fastest when neighbours in the list are near in space. */
export function samplePoints(
  basis: Basis,
  sampled: Sampled,
  points: ArrayLike<number>,
  cutoff: number = CUTOFFS.picture,
): Float32Array {
  // Single precision holds best near the origin.
  const origin = basis.atoms[0].position;
  return sampleOnPoints(fieldOf(basis, sampled, origin, AXES, cutoff), points, origin);
}

/** Folds each orbital into one polynomial for each atom and exponent, in the frame of `axes`. */
function fieldOf(
  { atoms, shells }: Basis,
  sampled: Sampled,
  origin: Vector,
  axes: readonly Vector[],
  cutoff: number,
): GaussianField {
  const centres = atoms.map(({ position }) => {
    const offset = subtract(position, origin);
    return axes.map((axis) => dot(offset, axis));
  });
  const primitives: Primitive[] = [];
  const known = atoms.map(() => new Map<number, number>());
  const targets = shells.map(({ atom, l, exponents }) =>
    exponents.map((exponent) => {
      const index = known[atom].get(exponent) ?? primitives.length;
      known[atom].set(exponent, index);
      const degree = Math.max(l, primitives[index]?.degree ?? 0);
      primitives[index] = { centre: centres[atom], exponent, degree };
      return index;
    }),
  );
  const turned: Float64Array[][] = [];
  const polynomials = shells.map((shell) => {
    const shape = 2 * shell.l + Number(shell.pure);
    turned[shape] ??= turnedPolynomials(shell, axes);
    return turned[shape];
  });
  const isOrbital = sampled instanceof Float64Array;
  const sums = isOrbital ? [{ weight: 1, coefficients: sampled }] : squaresOf(sampled);
  return {
    primitives,
    cutoff,
    squares: isOrbital ? undefined : sums.map(({ weight }) => weight),
    addPolynomials(sum, into, starts) {
      const { coefficients } = sums[sum];
      let first = 0;
      for (let s = 0; s < shells.length; s++) {
        const { l, weights } = shells[s];
        const functions = polynomials[s];
        for (let m = 0; m < functions[0].length; m++) {
          let weight = 0;
          for (let f = 0; f < functions.length; f++)
            weight += coefficients[first + f] * functions[f][m];
          const place = polynomialStart(l) + m;
          for (let p = 0; p < weights.length; p++)
            into[starts[targets[s][p]] + place] += weight * weights[p];
        }
        first += functions.length;
      }
    },
  };
}

/** A shell's polynomials in the coordinates along three orthonormal axes. */
function turnedPolynomials(shell: ShellShape, axes: readonly Vector[]): Float64Array[] {
  const monomials = MONOMIALS[shell.l].map((powers) => {
    let product = [1];
    let degree = 0;
    powers.forEach((power, coordinate) => {
      for (let i = 0; i < power; i++, degree++) {
        const next = MONOMIALS[degree + 1].map(() => 0);
        MONOMIALS[degree].forEach(([a, b, c], m) => {
          next[monomialIndex([a + 1, b, c])] += product[m] * axes[0][coordinate];
          next[monomialIndex([a, b + 1, c])] += product[m] * axes[1][coordinate];
          next[monomialIndex([a, b, c + 1])] += product[m] * axes[2][coordinate];
        });
        product = next;
      }
    });
    return product;
  });
  return shellPolynomials(shell).map((polynomial) =>
    polynomial.map((_, m) => monomials.reduce((sum, row, i) => sum + polynomial[i] * row[m], 0)),
  );
}
