import { squaredModulus } from "../../math/complex.js";
import { integrate } from "../../math/integrate.js";
import { evenlySpaced } from "../../math/numbers.js";
import { type Barrier, scatter } from "./model.js";
import type { Gaussian } from "./packet-waves.js";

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
