import { InputError } from "../../base/errors.js";
import type { Complex } from "../../math/complex.js";
import { checkWithin } from "../shared/numerics/model.js";
import type { Barrier } from "./model.js";
import {
  type Decomposition,
  decompose,
  meanTransmission,
  panelsInside,
  shareInside,
  shareOutside,
  TOO_WIDE,
  waveAt,
  wavenumbersOf,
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
  /** The part of `transmission` that has not come out by `duration`: under 0.01 if it could be followed. */
  readonly shortfall: number;
  /** An estimate of the absolute error of the shares. */
  readonly error: number;
  /** Prepares ψ(x) at a time. */
  wavefunction(time: number): (x: number) => Complex;
  /** ∫|ψ|² before, in and after the barrier. */
  shares(time: number): { before: number; inside: number; after: number };
}

interface Following extends Decomposition {
  readonly duration: number;
  readonly shortfall: number;
}

/** What is promised of the shares, absolutely, and of the last transmitted part, relatively. */
export const PACKET_ACCURACY = { shares: 1e-8, transmitted: 0.01 };

/** Below this the squares of the amplitudes that pass underflow. */
const FAINTEST = 1e-280;

/** In units of Δx. The density is e⁻²⁴ of its peak at the barrier. */
const HEAD_START = 7;

/** The default Δx times the wavenumber, which makes Δp a tenth of p. */
const USUAL_SPREAD = 5;

/** Even when all else is out, a packet is followed until this share of it is left inside, or for so many passages. */
const LINGERING = 3e-3;
const MOST_PASSAGES = 8;

/**
 * A packet with the momentum of `energy`, and a spread Δx in bohr. It is a sum of the barrier's
 * exact stationary waves, so there is no time step, no grid and no edge to reflect from.
 */
export function wavePacket(barrier: Barrier, energy: number, spreadX?: number): Packet {
  return followPacket(barrier, energy, spreadX);
}

/** With `until`, only so far: a picture needs far fewer waves than the last faint part to leave does. */
export function followPacket(
  barrier: Barrier,
  energy: number,
  spreadX?: number,
  until?: number,
): Packet {
  const { mass, width } = barrier;
  const k = Math.sqrt(2 * mass * checkWithin("energy", energy));
  const spread = spreadX ?? USUAL_SPREAD / k;
  if (!(spread * k >= 1 && spread * k <= 100)) {
    const [low, high] = [1.01 / k, 99 / k].map((bound) => bound.toPrecision(3));
    throw new InputError(`a packet of this energy needs a spread from ${low} to ${high} bohr`);
  }
  const gaussian = { k, spread, start: -HEAD_START * spread };
  const passage = ((width - 2.1 * gaussian.start) * mass) / k;
  // This refuses a barrier with too many resonances, before they are counted.
  panelsInside(barrier, wavenumbersOf(gaussian, 1)[1]);
  const transmission = meanTransmission(barrier, gaussian);
  const [, fastest] = wavenumbersOf(gaussian, transmission);
  const farthestBy = (time: number): number =>
    (fastest / mass) * time + width - 2.1 * gaussian.start;
  const followedFor = (duration: number): Following | undefined => {
    const sum = decompose(barrier, gaussian, transmission, farthestBy(duration));
    if (!sum) return undefined;
    const after = shareOutside(sum.waves, barrier, duration, "after", farthestBy(duration));
    const shortfall = transmission < FAINTEST ? 0 : 1 - after / transmission;
    return { ...sum, duration, shortfall };
  };
  const lingers = ({ waves, duration, shortfall }: Following): boolean =>
    Math.abs(shortfall) > PACKET_ACCURACY.transmitted ||
    (duration < MOST_PASSAGES * passage &&
      shareInside(waves, barrier, duration) > Math.max(LINGERING * transmission, 1e-14));

  let following = followedFor(Math.max(passage, until ?? 0));
  if (!following) throw new InputError(TOO_WIDE);
  while (until === undefined && lingers(following)) {
    const longer = followedFor(2 * following.duration);
    if (!longer) break;
    following = longer;
  }
  const { waves, duration, shortfall, error } = following;
  const checked = (time: number): number => checkWithin("time", time, [0, duration]);
  const shares: Packet["shares"] = (time) => ({
    before: shareOutside(waves, barrier, checked(time), "before", farthestBy(time)),
    inside: shareInside(waves, barrier, time),
    after: shareOutside(waves, barrier, time, "after", farthestBy(time)),
  });
  // The waves leave out a well's bound states, and a barely bound one reaches the packet's start.
  const { before, inside, after } = shares(0);
  return {
    spread,
    start: gaussian.start,
    speed: k / mass,
    passage,
    duration,
    transmission,
    shortfall,
    error: Math.max(error, Math.abs(before + inside + after - 1)),
    wavefunction: (time) => waveAt(waves, barrier, checked(time)),
    shares,
  };
}
