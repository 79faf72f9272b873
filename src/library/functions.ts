import { checkNumber, checkWhole } from "../base/checks.js";
import { LIMITS } from "../base/limits.js";
import { BOHRS_PER } from "../base/units.js";
import { orbital } from "../hydrogen/orbital.js";
import { radialFunction } from "../hydrogen/radial.js";
import { radialScaleOf } from "../hydrogen/state.js";
import type { Complex } from "../math/complex.js";
import { harmonic } from "../math/harmonics.js";
import {
  hermitePolynomial,
  hermitePolynomialCoefficients,
  LARGEST_ARGUMENT,
  laguerrePolynomial,
  legendreFunction,
} from "../math/polynomials.js";
import { direction } from "../math/vector.js";
import { readOptions } from "../options/option.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";
import { real as angle, checking } from "./arguments.js";
import type { AtomOptions } from "./states.js";

const HIGHEST_DEGREE = LIMITS.n.oscillator;

const checkArgument = (name: string, value: number): void =>
  checkNumber(name, value, -LARGEST_ARGUMENT, LARGEST_ARGUMENT);

/** Prepares R_nl(r), positive near the nucleus. r is in `unit`, and R in unit^(−3/2). */
export function radialWavefunction(
  n: number,
  l: number,
  options: AtomOptions = {},
): (r: number) => number {
  orbital(n, l, 0);
  const { charge, reducedMass, unit } = STATE_OPTIONS;
  const atom = readOptions({ charge, reducedMass, unit }, options);
  const radial = radialFunction(n, l, radialScaleOf(atom) * BOHRS_PER[atom.unit]);
  return (r) => {
    checkNumber("r", r, 0, Infinity);
    return radial(r);
  };
}

/**
 * Prepares Y_lm(θ, φ), with the Condon–Shortley phase, or its real form. The angles are in radians:
 * θ from +z, φ from +x towards +y.
 */
export function sphericalHarmonic(
  l: number,
  m: number,
  options: { readonly real?: boolean } = {},
): (theta: number, phi: number) => Complex {
  checkWhole("l", l, 0, LIMITS.n.values - 1);
  checkWhole("m", m, -l, l);
  const { real } = readOptions({ real: STATE_OPTIONS.real }, options);
  const angular = harmonic(l, m, real ? "real" : "complex");
  return checking((theta: number, phi: number) => angular(...direction(theta, phi)), {
    theta: angle,
    phi: angle,
  });
}

/** The generalised Laguerre polynomial L_k^α(x), for which L_k^α(0) = C(k + α, k). */
export function laguerre(k: number, alpha: number, x: number): number {
  checkWhole("k", k, 0, HIGHEST_DEGREE);
  checkArgument("alpha", alpha);
  checkArgument("x", x);
  return laguerrePolynomial(k, alpha, x);
}

/**
 * The associated Legendre function P_l^m(x), with the Condon–Shortley phase. m = 0 gives the
 * polynomial P_l(x); for any other m, x is from −1 to 1.
 */
export function legendre(l: number, m: number, x: number): number {
  checkWhole("l", l, 0, HIGHEST_DEGREE);
  checkWhole("m", m, -l, l);
  if (m === 0) checkArgument("x", x);
  else checkNumber("x", x, -1, 1);
  return legendreFunction(l, m, x);
}

/** The physicists' Hermite polynomial H_n(x), whose leading coefficient is 2ⁿ. */
export function hermite(n: number, x: number): number {
  checkWhole("n", n, 0, HIGHEST_DEGREE);
  checkArgument("x", x);
  return hermitePolynomial(n, x);
}

/** Past this degree, a coefficient is too large for a double. */
const HIGHEST_EXPANDED = 262;

/** The coefficients of H_n, indexed by the power of x: [-2, 0, 4] for n = 2. n runs up to 262. */
export function hermiteCoefficients(n: number): number[] {
  checkWhole("n", n, 0, HIGHEST_EXPANDED);
  return hermitePolynomialCoefficients(n);
}
