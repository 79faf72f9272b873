/** States with no symmetry at all, so that a swapped or mirrored axis shows. */
export const LOPSIDED = {
  real: "1s + 2*2px + 3*2py + 4*2pz + 5*3dxy",
  complex: "1s + 2*2px + 3i*2py + 4*2pz + 5*3dxy",
};

/** Their values, from the textbook's closed forms. */
export function lopsided(kind, x, y, z) {
  const r = Math.hypot(x, y, z);
  const [s, p, d] = [
    Math.exp(-r),
    Math.exp(-r / 2) / Math.sqrt(32),
    (Math.SQRT2 * Math.exp(-r / 3)) / 81,
  ];
  const norm = Math.sqrt(55 * Math.PI);
  const [shared, py] = [(s + (2 * x + 4 * z) * p + 5 * x * y * d) / norm, (3 * y * p) / norm];
  return kind === "real" ? { re: shared + py, im: 0 } : { re: shared, im: py };
}
