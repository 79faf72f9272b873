import { LIMITS } from "../../base/limits.js";
import { type Complex, scaled } from "../../math/complex.js";
import { integrate } from "../../math/integrate.js";
import { weightedLaguerre } from "../../math/laguerre.js";
import { evenlySpaced } from "../../math/numbers.js";
import {
  checkLevel,
  defineModel,
  type Interval,
  type LineModel,
  MASS,
  STIFFNESS,
  WHOLE_LINE,
} from "../shared/numerics/model.js";
import { climbComplex, climbReal } from "./fock.js";

export interface Oscillator extends LineModel {
  /** ω = √(k/mass) */
  readonly frequency: number;
  /** The natural unit of length, √(ħ/mω). */
  readonly length: number;
  /** ψ₀ to ψ_highest at one x. Off the real axis they are the analytic continuations. */
  statesAt(highest: number, x: Complex): Complex[];
  /** Prepares the Wigner function W(x, p), whose integral over the plane is 1. */
  wigner(n: number): (x: number, p: number) => number;
}

/** V = kx²/2. n starts at 0. */
export const oscillator = defineModel(
  {
    name: "oscillator",
    title: "Harmonic oscillator",
    summary: "the harmonic oscillator, V = kx²/2",
    examples: [
      "orbitals model oscillator -n 0..6 --show density -o levels.png",
      "orbitals model oscillator --k 516.3N/m --masses 1.007825u,34.968853u",
      "orbitals model oscillator -n 30 --at 1+2i --digits 50",
      "orbitals model oscillator -n 5 --show wigner -o wigner.png",
    ],
    parameters: { k: STIFFNESS, mass: MASS },
  },
  ({ k, mass }): Oscillator => {
    const levels: Interval = [0, LIMITS.n.oscillator];
    const frequency = Math.sqrt(k / mass);
    const length = 1 / Math.sqrt(mass * frequency);
    const height = 1 / Math.sqrt(length);
    const energy = (n: number): number => (checkLevel(n, levels) + 0.5) * frequency;
    const amplitude = (n: number): number => Math.sqrt((2 * energy(n)) / k);
    return {
      mass,
      levels,
      frequency,
      length,
      energy,
      walls: WHOLE_LINE,
      allowed: (n) => [[-amplitude(n), amplitude(n)]],
      potential: (x) => (k * x * x) / 2,
      wavefunction(n) {
        checkLevel(n, levels);
        return (x) => height * climbReal(n, x / length);
      },
      statesAt(highest, x) {
        const states: Complex[] = [];
        climbComplex(checkLevel(highest, levels), scaled(x, 1 / length), states);
        return states.map((state) => scaled(state, height));
      },
      wigner(n) {
        const laguerre = weightedLaguerre(checkLevel(n, levels), 0);
        return (x, p) => {
          const squaredRadius = (x / length) ** 2 + (p * length) ** 2;
          return ((n % 2 ? -1 : 1) * laguerre(2 * squaredRadius, -squaredRadius)) / Math.PI;
        };
      },
      moments: (n) => ({
        meanX: 0,
        spreadX: amplitude(n) / Math.SQRT2,
        meanPotential: energy(n) / 2,
      }),
      probabilityBelow(n, x) {
        const tail = tailProbability(checkLevel(n, levels), Math.abs(x) / length);
        return x < 0 ? tail : 1 - tail;
      },
    };
  },
);

/** ∫ψₙ² from y ≥ 0 up. Each level adds ψₖψₖ₋₁/√(2k) to the tail of the one below. */
function tailProbability(n: number, y: number): number {
  if (y === Infinity) return 0;
  const psi = new Float64Array(n + 1);
  climbReal(n, y, psi);
  let tail = integrate((t) => climbReal(0, t) ** 2, evenlySpaced(y, y + 7, 8));
  for (let k = 1; k <= n; k++) tail += (psi[k] * psi[k - 1]) / Math.sqrt(2 * k);
  return tail;
}
