const RESCALE = 2 ** 300;

/**
 * Runs a three-term recurrence from 1. Its scale is kept apart, so the result is infinite or zero
 * only if the true value is out of a double's range, and never NaN.
 */
function recur(
  steps: number,
  next: (k: number, current: number, previous: number) => number,
): number {
  let [previous, current, scalings] = [0, 1, 0];
  for (let k = 0; k < steps; k++) {
    [previous, current] = [current, next(k, current, previous)];
    const size = Math.max(Math.abs(previous), Math.abs(current));
    if (size > RESCALE || size < 1 / RESCALE) {
      const shift = size > 1 ? 1 : -1;
      previous /= RESCALE ** shift;
      current /= RESCALE ** shift;
      scalings += shift;
    }
  }
  for (let left = Math.abs(scalings); left > 0; left--) current *= RESCALE ** Math.sign(scalings);
  return current;
}

/** The largest |x| for which one step of a recurrence stays within the rescaling. */
export const LARGEST_ARGUMENT = 1e80;

export const laguerrePolynomial = (degree: number, alpha: number, x: number): number =>
  recur(
    degree,
    (k, current, previous) =>
      ((2 * k + 1 + alpha - x) * current - (k + alpha) * previous) / (k + 1),
  );

export const hermitePolynomial = (degree: number, x: number): number =>
  recur(degree, (k, current, previous) => 2 * (x * current - k * previous));

/** The coefficients of x⁰ to x^degree, each the double nearest to the exact whole number. */
export function hermitePolynomialCoefficients(degree: number): number[] {
  const coefficients = Array<number>(degree + 1).fill(0);
  let exact = 2n ** BigInt(degree);
  for (let power = degree; power >= 0; power -= 2) {
    coefficients[power] = Number(exact);
    exact = (-exact * BigInt(power * (power - 1))) / BigInt(2 * (degree - power + 2));
  }
  return coefficients;
}

/** Climbs along the diagonal to P_|m|^m, then in degree. */
export function legendreFunction(l: number, m: number, x: number): number {
  const [order, sine] = [Math.abs(m), Math.sqrt((1 - x) * (1 + x))];
  return recur(l, (k, current, previous) => {
    if (k < order) return current * sine * (m > 0 ? -(2 * k + 1) : 1 / (2 * k + 2));
    return ((2 * k + 1) * x * current - (k > order ? (k + m) * previous : 0)) / (k - m + 1);
  });
}
