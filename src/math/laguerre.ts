import { logGamma } from "./gamma.js";

const RESCALE = 2 ** 300;

/**
 * Prepares (x, logFactor) ↦ e^logFactor · √(k! / Γ(k + α + 1)) · L_k^α(x), for k = `degree`.
 *
 * The polynomial and the factor each leave the range of a double long before their product does,
 * so the recurrence keeps its scale apart, as an exponent.
 */
export function weightedLaguerre(
  degree: number,
  alpha: number,
): (x: number, logFactor: number) => number {
  const links = Float64Array.from({ length: degree + 1 }, (_, k) => Math.sqrt(k * (k + alpha)));
  const inverseLinks = links.map((link) => 1 / link);
  const logFirst = -logGamma(alpha + 1) / 2;
  return (x, logFactor) => {
    let exponent = logFirst + logFactor;
    // |L| ≤ (1 + x + k + α)^k, so past this the product is zero, and x itself might overflow.
    if (x > 1e30 && !(exponent + degree * Math.log(2 * x) > -750)) return 0;
    let previous = 0;
    let current = 1;
    for (let k = 0; k < degree; k++) {
      const next = ((2 * k + 1 + alpha - x) * current - links[k] * previous) * inverseLinks[k + 1];
      previous = current;
      current = next;
      if (Math.abs(current) > RESCALE) {
        previous /= RESCALE;
        current /= RESCALE;
        exponent += Math.log(RESCALE);
      }
    }
    // In two halves, since e^exponent alone may underflow where the product does not.
    const half = Math.exp(exponent / 2);
    return current * half * half;
  };
}
