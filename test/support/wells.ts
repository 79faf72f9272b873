import { evenlySpaced } from "../../src/math/numbers.js";
import { bisect, rootsAlong } from "../../src/math/roots.js";

/** Potentials with levels in closed form, at random places and widths. Each takes a source of numbers in [0, 1). */

const between = (random, low, high) => low + (high - low) * random();
const logBetween = (random, low, high) => low * (high / low) ** random();

/** A box, and a well of 1e-5 to 1e-2 of it, at least `room` of its widths from the ends. */
function placed(random, room) {
  const length = logBetween(random, 0.1, 1e4);
  const from = length * between(random, -1.5, 0.5);
  const width = length * logBetween(random, 1e-5, Math.min(1e-2, 0.4 / room));
  const centre = from + between(random, room * width, length - room * width);
  return { from, to: from + length, width, centre, mass: logBetween(random, 0.05, 2000) };
}

/** A box with a pole at one end, at zero or not, and the distance from it. */
function radial(random, length) {
  const end = random() < 0.5 ? 0 : length * between(random, -1, 1);
  const [from, to] = random() < 0.5 ? [end, end + length] : [end - length, end];
  // 2m·d²·V tends to s(s − 1): the steepest pole allowed has s = ½.
  const s = [0.5, 1, between(random, 0.5, 1), between(random, 1, 4)][Math.floor(4 * random())];
  return { from, to, s, distance: (x) => Math.abs(x - end) };
}

export const WELLS = {
  "a square well"(random) {
    const { from, to, width, centre, mass } = placed(random, 2);
    const [a, b] = [centre - width / 2, centre + width / 2];
    const phase = logBetween(random, 0.05, 10);
    const depth = (phase / width) ** 2 / (2 * mass);
    // k·w = nπ + the phases at the two edges, with the walls' effect on the tails.
    const mismatch = (n) => (energy) => {
      const [k, kappa] = [depth + energy, -energy].map((e) => Math.sqrt(2 * mass * e));
      const edge = (gap) => Math.atan(kappa / Math.tanh(kappa * gap) / k);
      return k * (b - a) - n * Math.PI - edge(a - from) - edge(to - b);
    };
    const top = -1e-12 * depth;
    const bound = [0, 1, 2].filter((n) => mismatch(n)(top) > 0);
    const levels = bound.map((n) => bisect(mismatch(n), top, -depth));
    return { potential: (x) => (x > a && x < b ? -depth : 0), from, to, mass, levels };
  },
  "a thin barrier in a box"(random) {
    const { from, to, width, centre, mass } = placed(random, 1);
    const [a, b] = [centre - width / 2, centre + width / 2];
    const height = logBetween(random, 1e-7, 10) / (mass * width * (to - from));
    // The Wronskian of the two sines, one of them carried through the barrier.
    const mismatch = (k) => {
      const excess = 2 * mass * height - k * k;
      const q = Math.sqrt(Math.abs(excess));
      const [even, odd] = (excess > 0 ? [Math.cosh, Math.sinh] : [Math.cos, Math.sin]).map((f) =>
        f(q * (b - a)),
      );
      const [value, slope] = [Math.sin(k * (a - from)), k * Math.cos(k * (a - from))];
      return (
        (even * value + (odd / q) * slope) * k * Math.cos(k * (to - b)) +
        (even * slope + (odd / q) * excess * value) * Math.sin(k * (to - b))
      );
    };
    const waves = rootsAlong(mismatch, evenlySpaced(1 / (to - from), 10 / (to - from), 200));
    const levels = waves.map((k) => (k * k) / (2 * mass));
    return { potential: (x) => (x > a && x < b ? height : 0), from, to, mass, levels };
  },
  "a Pöschl–Teller well"(random) {
    const { from, to, width, centre, mass } = placed(random, 50);
    const [lambda, unit] = [between(random, 0.5, 6), 1 / (2 * mass * width ** 2)];
    const levels = [0, 1, 2].filter((n) => lambda - n >= 0.5).map((n) => -unit * (lambda - n) ** 2);
    const potential = (x) => (-unit * lambda * (lambda + 1)) / Math.cosh((x - centre) / width) ** 2;
    return { potential, from, to, mass, levels };
  },
  "a pair of far oscillators"(random) {
    const { from, to, width, centre, mass } = placed(random, 60);
    const far = centre - from > to - centre ? from + 20 * width : to - 20 * width;
    const [omega, ratio] = [1 / (mass * width ** 2), random() < 0.5 ? 1 : between(random, 0.5, 2)];
    const potential = (x) =>
      (mass * omega ** 2 * Math.min((x - centre) ** 2, (ratio * (x - far)) ** 2)) / 2;
    const levels = [0.5, 1.5, 2.5].flatMap((n) => [n * omega, n * omega * ratio]);
    return { potential, from, to, mass, levels: levels.sort((a, b) => a - b).slice(0, 3) };
  },
  "Kratzer's potential"(random) {
    const [mass, charge] = [logBetween(random, 0.05, 2000), logBetween(random, 0.1, 10)];
    const { from, to, s, distance } = radial(
      random,
      logBetween(random, 400, 1e5) / (mass * charge),
    );
    const potential = (x) => (s * (s - 1)) / (2 * mass * distance(x) ** 2) - charge / distance(x);
    const levels = [0, 1, 2].map((n) => (-mass * charge ** 2) / (2 * (s + n) ** 2));
    return { potential, from, to, mass, levels };
  },
  "a radial oscillator"(random) {
    const [mass, omega] = [logBetween(random, 0.05, 2000), logBetween(random, 0.01, 100)];
    const { from, to, s, distance } = radial(
      random,
      logBetween(random, 12, 1e4) / Math.sqrt(mass * omega),
    );
    const potential = (x) =>
      (s * (s - 1)) / (2 * mass * distance(x) ** 2) + (mass * (omega * distance(x)) ** 2) / 2;
    return { potential, from, to, mass, levels: [0, 1, 2].map((n) => omega * (2 * n + s + 0.5)) };
  },
};
