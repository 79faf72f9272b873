/** The largest requests that are accepted. Past these, input is refused before any work starts. */
export const LIMITS = {
  n: { values: 500, slice: 100, volume: 50, oscillator: 100_000 },
  grid: { plane: 8192, volume: 512 },
  /** Of a fixed grid in the 1D solver. */
  cells: { low: 8, high: 65_536 },
  panels: 49,
  /** Of the probability inside a surface, or of the largest |ψ| on it. */
  share: { low: 0.001, high: 0.999 },
  surfaces: 8,
  /** States in one 3D picture. */
  overlays: 9,
  /** Of a slice's colour scale. */
  exponent: { low: 0.05, high: 4 },
  pictureSide: 16_383,
  animationPixels: 268_000_000,
  pictures: 200_000,
  frames: 10_000,
  shards: 10_000,
  expressionLength: 10_000,
  expressionDepth: 64,
  charge: { low: 0.001, high: 1000 },
  reducedMass: { low: 0.001, high: 100_000 },
  /** Past this degree, the powers are too nearly dependent for double precision. */
  hylleraas: { terms: 10, degree: 10 },
  /** Of a state, in atomic units. */
  time: 1e12,
  /** From the origin to a nucleus along each axis, in Bohr radii. */
  centre: 1e6,
  fileBytes: 256 * 1024 * 1024,
} as const;
