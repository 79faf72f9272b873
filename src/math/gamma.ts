/** B₂ₖ / (2k(2k − 1)), the coefficients of Stirling's series. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  // The series reaches double precision from 15 up; Γ(x + 1) = x Γ(x) gets there.
  let z = x;
  let product = 1;
  while (z < 15) product *= z++;
  const series = STIRLING.reduceRight((sum, term) => sum / (z * z) + term, 0) / z;
  return (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + series - Math.log(product);
}
