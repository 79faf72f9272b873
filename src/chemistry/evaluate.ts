// Values at single points, in double precision and without screening.
import type { Vector } from "../math/vector.js";
import type { Basis } from "./model.js";
import type { DensityTerm } from "./orbitals.js";
import { basisSize, MONOMIALS, shellPolynomials } from "./shells.js";

function basisAt({ atoms, shells }: Basis, point: Vector): Float64Array {
  const values = new Float64Array(basisSize(shells));
  let index = 0;
  for (const shell of shells) {
    const { atom, l, exponents, weights } = shell;
    const { position } = atoms[atom];
    const x = point[0] - position[0];
    const y = point[1] - position[1];
    const z = point[2] - position[2];
    const squared = x * x + y * y + z * z;
    let radial = 0;
    for (let i = 0; i < exponents.length; i++)
      radial += weights[i] * Math.exp(-exponents[i] * squared);
    const polynomials = shellPolynomials(shell);
    for (let m = 0; radial !== 0 && m < MONOMIALS[l].length; m++) {
      const powers = MONOMIALS[l][m];
      const monomial = radial * power(x, powers[0]) * power(y, powers[1]) * power(z, powers[2]);
      for (let f = 0; f < polynomials.length; f++)
        values[index + f] += polynomials[f][m] * monomial;
    }
    index += polynomials.length;
  }
  return values;
}

function power(base: number, exponent: number): number {
  let product = 1;
  for (let i = 0; i < exponent; i++) product *= base;
  return product;
}

function combine(values: Float64Array, coefficients: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * coefficients[i];
  return sum;
}

export const orbitalAt = (basis: Basis, coefficients: Float64Array, point: Vector): number =>
  combine(basisAt(basis, point), coefficients);

export function densityAt(basis: Basis, terms: readonly DensityTerm[], point: Vector): number {
  const values = basisAt(basis, point);
  return terms.reduce(
    (sum, { weight, orbital }) => sum + weight * combine(values, orbital.coefficients) ** 2,
    0,
  );
}
