import { InputError } from "../base/errors.js";
import { type Complex, squaredModulus } from "../math/complex.js";
import type { Barrier } from "./barrier.js";
import { checkWithin } from "./model.js";
import {
  decompose,
  meanOver,
  shareWithin,
  type Wavelet,
  waveAt,
  wavenumberReach,
} from "./packet-waves.js";

/** A Gaussian wave packet that runs into a barrier from the left. */
export interface Packet {
  /** Δx and ⟨x⟩ at time zero. */
  readonly spread: number;
  readonly start: number;
  readonly speed: number;
  /** The time by which its bulk has left the barrier behind. */
  readonly passage: number;
  /** The last time that can be asked for: later than `passage` if a part lingers in the barrier. */
  readonly duration: number;
  /** The exact transmission, averaged over the packet's momenta. */
  readonly transmission: number;
  /** Prepares ψ(x) at a time. */
  wavefunction(time: number): (x: number) => Complex;
  /** ∫|ψ|² before, in and after the barrier. */
  shares(time: number): { before: number; inside: number; after: number };
}

/** In units of Δx. The density is e⁻²⁴ of its peak at the barrier. */
const HEAD_START = 7;

/** The default Δx times the wavenumber, which makes Δp a tenth of p. */
const USUAL_SPREAD = 5;

/** A packet is followed until this share of what passes is left in the barrier, or for so many passages. */
const LINGERING = 3e-3;
const MOST_PASSAGES = 8;

/**
 * A packet with the momentum of `energy`, and a spread Δx in bohr. It is a sum of the barrier's
 * exact stationary waves, so there is no time step, no grid and no edge to reflect from.
 */
export function wavePacket(barrier: Barrier, energy: number, spreadX?: number): Packet {
  const { mass, width, height } = barrier;
  const k = Math.sqrt(2 * mass * checkWithin("energy", energy));
  const spread = spreadX ?? USUAL_SPREAD / k;
  if (!(spread * k >= 1 && spread * k <= 100)) {
    const [low, high] = [1.01 / k, 99 / k].map((bound) => bound.toPrecision(3));
    throw new InputError(`a packet of this energy needs a spread from ${low} to ${high} bohr`);
  }
  const gaussian = { k, spread, start: -HEAD_START * spread };
  const passage = ((width - 2.1 * gaussian.start) * mass) / k;
  const fastest = k + wavenumberReach(gaussian);
  const innerK = Math.sqrt(fastest ** 2 + 2 * mass * Math.abs(height));
  const farthestBy = (time: number): number =>
    (fastest / mass) * time + width - 2.1 * gaussian.start;
  const passing = (waves: readonly Wavelet[]): number =>
    meanOver(waves, (wave) => (wave.k > 0 ? squaredModulus(wave.state.passed) : 0));
  const lingers = (waves: readonly Wavelet[], time: number): boolean =>
    shareWithin(waveAt(waves, barrier, time), [0, width], innerK) >
    Math.max(LINGERING * passing(waves), 1e-14);

  let duration = passage;
  let waves = decompose(barrier, gaussian, farthestBy(duration));
  while (duration < MOST_PASSAGES * passage && lingers(waves, duration)) {
    duration *= 2;
    waves = decompose(barrier, gaussian, farthestBy(duration));
  }
  const wavefunction = (time: number): ((x: number) => Complex) =>
    waveAt(waves, barrier, checkWithin("time", time, [0, duration]));
  return {
    spread,
    start: gaussian.start,
    speed: k / mass,
    passage,
    duration,
    transmission: passing(waves),
    wavefunction,
    shares(time) {
      const [now, farthest] = [wavefunction(time), farthestBy(time)];
      return {
        before: shareWithin(now, [-farthest, 0], fastest),
        inside: shareWithin(now, [0, width], innerK),
        after: shareWithin(now, [width, farthest], fastest),
      };
    },
  };
}
