/** Radii r = first·eˣ, for x = 0, step, 2·step…: as fine beside the nucleus as the core needs. */
export interface RadialMesh {
  readonly step: number;
  /** In Bohr radii. */
  readonly radii: Float64Array;
}

/** Z·r at the first point. The charge inside it is 1e-12 of a 1s electron. */
const INNERMOST = 1e-4;
/** In Bohr radii: room for the tail of any level that is bound by more than the solver's error. */
const OUTERMOST = 2e4;
/** It leaves an error of 5e-7 hartree in uranium's 1s, which falls as its fourth power. */
const STEP = 0.01;

export function logarithmicMesh(atomicNumber: number): RadialMesh {
  const first = INNERMOST / atomicNumber;
  const radii = new Float64Array(Math.ceil(Math.log(OUTERMOST / first) / STEP));
  for (let i = 0; i < radii.length; i++) radii[i] = first * Math.exp(i * STEP);
  return { step: STEP, radii };
}

/**
 * ∫ f g rᵖ dr by the trapezoidal rule in x, which converges exponentially for what dies away at
 * both ends. It stops where the shorter of f and g does.
 */
export function radialIntegral(
  { step, radii }: RadialMesh,
  f: Float64Array,
  g: Float64Array,
  power = 0,
): number {
  const count = Math.min(f.length, g.length);
  const growth = Math.exp((power + 1) * step);
  let weight = step * radii[0] ** (power + 1);
  let sum = 0;
  for (let i = 0; i < count; i++) {
    sum += f[i] * g[i] * weight;
    weight *= growth;
  }
  return sum;
}

/** ∫ f dx from the first point to each point, to the sixth order, for an f that vanishes at both ends. */
export function runningIntegral({ step }: RadialMesh, f: Float64Array): Float64Array {
  const sums = new Float64Array(f.length);
  for (let i = 3; i < f.length - 2; i++) {
    const panel = 802 * (f[i - 1] + f[i]) - 93 * (f[i - 2] + f[i + 1]) + 11 * (f[i - 3] + f[i + 2]);
    sums[i] = sums[i - 1] + (step / 1440) * panel;
  }
  return sums.fill(sums[f.length - 3], -2);
}

/** Lagrange's polynomial in x through the six values nearest to r. */
export function interpolated({ step, radii }: RadialMesh, values: Float64Array, r: number): number {
  const place = Math.log(r / radii[0]) / step;
  const i = Math.max(0, Math.min(Math.floor(place) - 2, values.length - 6));
  const t = place - i;
  const [a, b, c] = [t * (t - 1), (t - 2) * (t - 3), (t - 4) * (t - 5)];
  return (
    (b * c * (5 * t * values[i + 1] - (t - 1) * values[i]) +
      a * c * 10 * ((t - 2) * values[i + 3] - (t - 3) * values[i + 2]) +
      a * b * ((t - 4) * values[i + 5] - 5 * (t - 5) * values[i + 4])) /
    120
  );
}
