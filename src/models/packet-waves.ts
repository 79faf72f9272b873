import { InputError } from "../base/errors.js";
import { type Complex, complex, plus, polar, squaredModulus, times } from "../math/complex.js";
import { evenlySpaced } from "../math/numbers.js";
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
const MOST_PANELS = 4000;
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

/** Prepares the packet's ψ(x) at a time. */
export function waveAt(
  waves: readonly Wavelet[],
  { mass, width }: Barrier,
  time: number,
): (x: number) => Complex {
  const now = waves.map(({ k, amplitude }) =>
    times(amplitude, polar(1, (-k * k * time) / (2 * mass))),
  );
  const incoming = planeWaves(waves, now);
  const [reflected, passed] = (["reflected", "passed"] as const).map((part) =>
    planeWaves(
      waves,
      waves.map(({ state }, i) => times(now[i], state[part])),
    ),
  );
  return (x) => {
    if (x < 0) return plus(incoming(x), reflected(-x));
    if (x > width) return passed(x - width);
    return waves.reduce((sum, { state }, i) => plus(sum, times(now[i], state.at(x))), complex(0));
  };
}

/** Σ amplitude · e^(ikx). The wavenumbers fall in even steps, so it is a polynomial in e^(i·step·x). */
function planeWaves(
  waves: readonly Wavelet[],
  amplitudes: readonly Complex[],
): (x: number) => Complex {
  const lowest = waves[waves.length - 1].k;
  const step = (waves[0].k - lowest) / (waves.length - 1);
  const [real, imaginary] = (["re", "im"] as const).map((part) =>
    Float64Array.from(amplitudes, (value) => value[part]),
  );
  return (x) => {
    const [cosine, sine] = [Math.cos(step * x), Math.sin(step * x)];
    let re = 0;
    let im = 0;
    for (let i = 0; i < real.length; i++) {
      const turned = re * cosine - im * sine + real[i];
      im = re * sine + im * cosine + imaginary[i];
      re = turned;
    }
    return times(complex(re, im), polar(1, lowest * x));
  };
}

/** ∫|ψ|² over a stretch in which no wave is quicker than the wavenumber k. */
export function shareWithin(psi: (x: number) => Complex, [from, to]: Interval, k: number): number {
  const panels = Math.ceil(((to - from) * k) / 20);
  if (panels > MOST_PANELS) throw new InputError(TOO_WIDE);
  const width = (to - from) / panels;
  const { nodes, weights } = gaussLegendre(24, 0, width);
  return evenlySpaced(from, to - width, panels).reduce(
    (total, start) =>
      nodes.reduce((sum, x, i) => sum + weights[i] * squaredModulus(psi(start + x)), total),
    0,
  );
}
