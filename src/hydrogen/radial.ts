import { weightedLaguerre } from "../math/laguerre.js";
import { rootsAlong } from "../math/roots.js";

/**
 * Prepares R_nl(r), positive near the nucleus, with r in Bohr radii. `radialScale` is the nuclear
 * charge times the reduced mass: the factor by which the atom is smaller than hydrogen.
 */
export function radialFunction(n: number, l: number, radialScale = 1): (r: number) => number {
  const laguerre = weightedLaguerre(n - l - 1, 2 * l + 1);
  const rhoPerBohr = (2 * radialScale) / n;
  const logNorm = (3 * Math.log(rhoPerBohr) - Math.log(2 * n)) / 2;
  return (r) => {
    const rho = rhoPerBohr * r;
    return laguerre(rho, logNorm - rho / 2 + (l > 0 ? l * Math.log(rho) : 0));
  };
}

/** A radius past which every R of shell n is below 1e-7 of its outermost peak. */
export function radialCutoff(n: number, radialScale = 1): number {
  // The classical turning point, the Airy-shaped tail after it, and the exponential one.
  return (2 * n * n + 8 * n ** (4 / 3) + 10 * n) / radialScale;
}

/** The n − l − 1 radii where R_nl changes sign, rising. */
export function radialNodes(n: number, l: number, radialScale = 1): number[] {
  // Nodes are about evenly spaced in √r, and all lie inside the classical turning point.
  const count = 8 * n;
  const stops = Array.from({ length: count }, (_, i) => 2 * n * n * ((i + 1) / count) ** 2);
  return rootsAlong(radialFunction(n, l), stops).map((r) => r / radialScale);
}

/** ⟨r⟩ of a subshell. */
export const meanRadius = (n: number, l: number, radialScale: number): number =>
  (3 * n * n - l * (l + 1)) / (2 * radialScale);
