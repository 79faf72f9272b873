/** Below this the series is used, and above it the continued fraction: both reach 1e-14. */
const CROSSING = 1.5;

/** erf x = 2/√π · e^(−x²) Σ 2ⁿ x^(2n+1)/(2n + 1)!!, whose terms all have one sign. */
export function erf(x: number): number {
  if (Math.abs(x) >= CROSSING) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 1;
  for (let n = 30; n > 0; n--) sum = 1 + (sum * 2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * x * Math.exp(-x * x) * sum;
}

/** 1 − erf x, which keeps its digits in the tail by Laplace's continued fraction. */
export function erfc(x: number): number {
  if (!(x >= CROSSING)) return 1 - erf(x);
  let fraction = x;
  for (let n = 100; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * fraction);
}
