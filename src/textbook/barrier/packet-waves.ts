import { InputError } from "../../base/errors.js";
import { type Complex, complex, plus, polar, squaredModulus, times } from "../../math/complex.js";
import { correlation } from "../../math/correlation.js";
import { integrate } from "../../math/integrate.js";
import { evenlySpaced } from "../../math/numbers.js";
import { gaussLegendre } from "../../math/quadrature.js";
import type { Interval } from "../shared/numerics/model.js";
import { type Barrier, type ScatteringState, scatter } from "./model.js";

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

/** A packet as a sum of stationary waves. */
export interface Decomposition {
  readonly waves: readonly Wavelet[];
  /** An estimate of the absolute error of the shares that they give. */
  readonly error: number;
}

const MOST_WAVES = 100_000;
/** Every wave is worked out at every panel of the barrier, so a wide one gets fewer: but this many. */
const FEW_WAVES = 6000;
const MOST_WAVE_PANELS = 1e6;
const MOST_PANELS = 4000;
export const TOO_WIDE =
  "this barrier is too wide to follow a packet through it: use a smaller width";

/** In units of Δk, past which the Gaussian's amplitude is below e⁻²⁰. */
const REACH = 9;

/** Upwards, the waves go on until they are that faint even beside the part that passes. */
export function wavenumbersOf({ k, spread }: Gaussian, transmission: number): Interval {
  const above = Math.sqrt(REACH ** 2 - 2 * Math.log(transmission || 1));
  return [k - REACH / (2 * spread), k + above / (2 * spread)];
}

/** Panels of Gauss–Legendre points, enough for the quickest wave inside the barrier. */
export function panelsInside({ width, height, mass }: Barrier, fastest: number): number {
  const panels = Math.ceil((width * Math.sqrt(fastest ** 2 + 2 * mass * Math.abs(height))) / 20);
  if (panels > MOST_PANELS) throw new InputError(TOO_WIDE);
  return panels;
}

/**
 * A Gaussian as a sum of stationary waves, unless that takes too many. Evenly spaced wavenumbers
 * make it repeat along x, so there are enough to keep the copies beyond `farthest`, and for what an
 * earlier copy left ringing in the barrier to have died away.
 */
export function decompose(
  barrier: Barrier,
  gaussian: Gaussian,
  transmission: number,
  farthest: number,
): Decomposition | undefined {
  const { k: meanK, spread, start } = gaussian;
  const [lowest, highest] = wavenumbersOf(gaussian, transmission);
  const peak = Math.sqrt(spread / (Math.PI * Math.sqrt(2 * Math.PI)));
  const wavesOf = (count: number): Wavelet[] =>
    Array.from({ length: count }, (_, i) => {
      const step = (highest - lowest) / count;
      // The irrational fraction of a step keeps k off zero.
      const k = highest - (i + Math.SQRT1_2) * step;
      const size = step * peak * Math.exp(-(((k - meanK) * spread) ** 2));
      return { k, amplitude: polar(size, -k * start), state: scatter(barrier, k) };
    });
  const ringing = (waves: readonly Wavelet[]): number =>
    meanOver(waves, ({ state }) => squaredModulus(state.at(0.37 * barrier.width)));
  const affordable = MOST_WAVE_PANELS / panelsInside(barrier, highest);
  const most = Math.min(MOST_WAVES, Math.max(FEW_WAVES, affordable));
  const fewest = Math.ceil((1.1 * farthest * (highest - lowest)) / Math.PI);
  if (fewest > most) return undefined;
  for (let waves = wavesOf(fewest); ; ) {
    const finer = wavesOf(2 * waves.length + 1);
    const error = Math.abs(ringing(waves) - ringing(finer));
    if (error <= 1e-11 || finer.length > most) return error > 1e-4 ? undefined : { waves, error };
    waves = finer;
  }
}

/** The mean of f over a packet's momenta. */
function meanOver(waves: readonly Wavelet[], f: (wave: Wavelet) => number): number {
  const total = (g: (wave: Wavelet) => number): number =>
    waves.reduce((sum, wave) => sum + squaredModulus(wave.amplitude) * g(wave), 0);
  return total(f) / total(() => 1);
}

/** At a time, each wave's amplitude as it comes in, as it returns and as it leaves. */
function amplitudesAt(waves: readonly Wavelet[], mass: number, time: number): Complex[][] {
  const now = waves.map(({ k, amplitude }) =>
    times(amplitude, polar(1, (-k * k * time) / (2 * mass))),
  );
  const scattered = (["reflected", "passed"] as const).map((part) =>
    waves.map(({ state }, i) => times(now[i], state[part])),
  );
  return [now, ...scattered];
}

/** Prepares the packet's ψ(x) at a time. */
export function waveAt(
  waves: readonly Wavelet[],
  { mass, width }: Barrier,
  time: number,
): (x: number) => Complex {
  const amplitudes = amplitudesAt(waves, mass, time);
  const [now] = amplitudes;
  const [incoming, reflected, passed] = amplitudes.map((part) => planeWaves(waves, part));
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

/** ∫|ψ|² inside the barrier. */
export function shareInside(waves: readonly Wavelet[], barrier: Barrier, time: number): number {
  const [psi, panels] = [waveAt(waves, barrier, time), panelsInside(barrier, waves[0].k)];
  const width = barrier.width / panels;
  const { nodes, weights } = gaussLegendre(24, 0, width);
  return evenlySpaced(0, barrier.width - width, panels).reduce(
    (total, start) =>
      nodes.reduce((sum, x, i) => sum + weights[i] * squaredModulus(psi(start + x)), total),
    0,
  );
}

/** ∫|ψ|² on one side of the barrier, out to `farthest` from it: in closed form, pair by pair of waves. */
export function shareOutside(
  waves: readonly Wavelet[],
  { mass }: Barrier,
  time: number,
  side: "before" | "after",
  farthest: number,
): number {
  const [highest, lowest] = [waves[0].k, waves[waves.length - 1].k];
  const step = (highest - lowest) / (waves.length - 1);
  /** Re ∫ conj(f) g, where the wavenumbers of both fall by `step`, and g's are higher by `shift`. */
  const overlap = (f: readonly Complex[], g: readonly Complex[], shift = 0): number => {
    const paired = correlation(f, g);
    let sum = 0;
    for (let lag = 1 - f.length; lag < f.length; lag++) {
      const half = ((shift - lag * step) * farthest) / 2;
      sum += times(paired(lag), polar(half === 0 ? 1 : Math.sin(half) / half, half)).re;
    }
    return sum * farthest;
  };
  const [incoming, reflected, passed] = amplitudesAt(waves, mass, time);
  // Rounding may leave an empty side just under zero.
  if (side === "after") return Math.max(0, overlap(passed, passed));
  // Measured away from the barrier, the incoming wavenumbers change sign, and so their order.
  incoming.reverse();
  const beats = overlap(incoming, reflected, highest + lowest);
  return Math.max(0, overlap(incoming, incoming) + overlap(reflected, reflected) + 2 * beats);
}

/** In units of Δk: past this a Gaussian's weight is below the smallest double. */
const WHOLE_REACH = 39;
/** Its weight falls by e⁻⁷² over this many Δk, which no resonance makes up for. */
const TAIL = 12;

/**
 * T(k) averaged over a packet's whole Gaussian. Behind a thick barrier nearly all of it comes from
 * the far tail that goes over the top, in resonances too narrow for even steps to find.
 */
export function meanTransmission(barrier: Barrier, { k: mean, spread }: Gaussian): number {
  const { height, width, mass } = barrier;
  const [sigma, step] = [1 / (2 * spread), 2 * mass * height];
  const climb = Math.max(Math.sqrt(Math.max(step, 0)) - mean, 0) / sigma;
  const from = Math.max(0, mean - TAIL * sigma);
  const to = mean + Math.min(WHOLE_REACH, Math.hypot(climb, TAIL)) * sigma;
  // A resonance fits whole half waves into the barrier.
  const halfWavesAt = (k: number): number =>
    (Math.sqrt(Math.max(k * k - step, 0)) * width) / Math.PI;
  const lowest = Math.floor(halfWavesAt(from));
  const resonances = Array.from({ length: halfWavesAt(to) - lowest + 1 }, (_, i) =>
    Math.sqrt(step + (((lowest + i) * Math.PI) / width) ** 2),
  );
  // T turns quickly just under the top, and beside k = 0 for a weak barrier.
  const approaches = Array.from({ length: 30 }, (_, i) => sigma / 2 ** i).flatMap((gap) => [
    gap,
    Math.sqrt(step) - gap,
  ]);
  const between = [...resonances, ...approaches].filter((k) => k > from && k < to);
  const stops = [...new Set([...evenlySpaced(from, to, 200), ...between])].sort((a, b) => a - b);
  const passing = (k: number): number =>
    Math.exp(-(((k - mean) / sigma) ** 2) / 2) * squaredModulus(scatter(barrier, k).passed);
  return integrate(passing, stops) / (sigma * Math.sqrt(2 * Math.PI));
}
