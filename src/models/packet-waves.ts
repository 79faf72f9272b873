import { InputError } from "../errors.js";
import { type Complex, complex, polar, squaredModulus, times } from "../math/complex.js";
import { evenlySpaced } from "../math/integrate.js";
import { gaussLegendre } from "../math/quadrature.js";
import { type Barrier, type ScatteringState, scatter } from "./barrier.js";
import type { Interval } from "./model.js";

/** A Gaussian at time zero: its mean wavenumber, its Δx and its ⟨x⟩. */
export interface Gaussian {
  readonly k: number;
  readonly spread: number;
  readonly start: number;
}

/** One stationary wave of the barrier, and how much of it a packet holds. */
export interface Wavelet {
  readonly k: number;
  readonly amplitude: Complex;
  readonly state: ScatteringState;
}

const MOST_WAVES = 6000;
const MOST_PANELS = 2000;
const TOO_WIDE = "this barrier is too wide to follow a packet through it: use a smaller width";

/** Nine times Δk, past which the Gaussian's amplitude is below e⁻²⁰. */
export const wavenumberReach = ({ spread }: Gaussian): number => 9 / (2 * spread);

/**
 * A Gaussian as a sum of stationary waves. Evenly spaced wavenumbers make it repeat along x, so
 * there are enough to keep the copies beyond `farthest`, and for what an earlier copy left
 * ringing in the barrier to have died away.
 */
export function decompose(barrier: Barrier, gaussian: Gaussian, farthest: number): Wavelet[] {
  const { k: meanK, spread, start } = gaussian;
  const reach = wavenumberReach(gaussian);
  const peak = Math.sqrt(spread / (Math.PI * Math.sqrt(2 * Math.PI)));
  const wavesOf = (count: number): Wavelet[] =>
    Array.from({ length: count }, (_, i) => {
      const step = (2 * reach) / count;
      // The irrational fraction of a step keeps k off zero.
      const k = meanK + reach - (i + Math.SQRT1_2) * step;
      const size = step * peak * Math.exp(-(((k - meanK) * spread) ** 2));
      return { k, amplitude: polar(size, -k * start), state: scatter(barrier, k) };
    });
  const ringing = (count: number): number =>
    meanOver(wavesOf(count), ({ state }) => squaredModulus(state.at(0.37 * barrier.width)));
  const doubt = (count: number): number => Math.abs(ringing(count) - ringing(2 * count + 1));
  let count = Math.ceil((2.2 * farthest * reach) / Math.PI);
  while (2 * count <= MOST_WAVES && doubt(count) > 1e-11) count *= 2;
  if (count > MOST_WAVES || doubt(count) > 1e-4) throw new InputError(TOO_WIDE);
  return wavesOf(count);
}

/** The mean of f over a packet's momenta. */
export function meanOver(waves: readonly Wavelet[], f: (wave: Wavelet) => number): number {
  const total = (g: (wave: Wavelet) => number): number =>
    waves.reduce((sum, wave) => sum + squaredModulus(wave.amplitude) * g(wave), 0);
  return total(f) / total(() => 1);
}

export const amplitudesAt = (waves: readonly Wavelet[], mass: number, time: number): Complex[] =>
  waves.map(({ k, amplitude }) => times(amplitude, polar(1, (-k * k * time) / (2 * mass))));

/** Each stationary wave at x, real and imaginary parts in turn. */
export function valuesAt(waves: readonly Wavelet[], x: number): Float64Array {
  const values = new Float64Array(2 * waves.length);
  waves.forEach(({ state }, i) => {
    ({ re: values[2 * i], im: values[2 * i + 1] } = state.at(x));
  });
  return values;
}

export function sumOf(amplitudes: readonly Complex[], values: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < amplitudes.length; i++) {
    re += amplitudes[i].re * values[2 * i] - amplitudes[i].im * values[2 * i + 1];
    im += amplitudes[i].re * values[2 * i + 1] + amplitudes[i].im * values[2 * i];
  }
  return complex(re, im);
}

/** ∫|ψ|² over a stretch in which no wave is quicker than the wavenumber k. */
export function shareWithin(waves: readonly Wavelet[], amplitudes: readonly Complex[], [from, to]: Interval, k: number): number {
  const panels = Math.ceil(((to - from) * k) / 20);
  if (panels > MOST_PANELS) throw new InputError(TOO_WIDE);
  const width = (to - from) / panels;
  const { nodes, weights } = gaussLegendre(24, 0, width);
  const density = (x: number): number => squaredModulus(sumOf(amplitudes, valuesAt(waves, x)));
  return evenlySpaced(from, to - width, panels).reduce(
    (total, start) => nodes.reduce((sum, x, i) => sum + weights[i] * density(start + x), total),
    0,
  );
}
