/** The eigenvalues of the symmetric matrix [[a, b], [b, d]], the lower first. */
export function eigenvaluesOfTwo(a: number, b: number, d: number): [lower: number, upper: number] {
  const half = Math.hypot((a - d) / 2, b);
  return [(a + d) / 2 - half, (a + d) / 2 + half];
}
