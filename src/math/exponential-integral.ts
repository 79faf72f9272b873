export const EULER_GAMMA = 0.5772156649015329;

/** eˣ E₁(x) for x > 0, where E₁(x) = ∫ e^(−t)/t from x up. The factor keeps it from underflowing. */
export function scaledExponentialIntegral(x: number): number {
  if (x < 1) {
    let [sum, term] = [0, -1];
    for (let k = 1; k < 20; k++) {
      term *= -x / k;
      sum += term / k;
    }
    return Math.exp(x) * (sum - EULER_GAMMA - Math.log(x));
  }
  // 1/(x + 1 − 1/(x + 3 − 4/(x + 5 − …))), from a depth that gives double precision at x = 1.
  let tail = 0;
  for (let k = 120; k > 0; k--) tail = (k * k) / (x + 2 * k + 1 - tail);
  return 1 / (x + 1 - tail);
}
