import { type Complex, complex, polar, squaredModulus } from "../../math/complex.js";
import { logGamma } from "../../math/gamma.js";
import { type Oscillator, oscillator } from "../oscillator/model.js";
import {
  checkLevel,
  defineModel,
  MASS,
  POSITIVE,
  SIGNED,
  STIFFNESS,
} from "../shared/numerics/model.js";

export interface DrivenOscillator {
  readonly undriven: Oscillator;
  /** The angular frequency of the drive. */
  readonly frequency: number;
  potential(x: number, time: number): number;
  /** ⟨x⟩ and ⟨p⟩, which follow the classical path, and the mean level ⟨n⟩. */
  means(time: number): { meanX: number; meanP: number; meanN: number };
  /** |⟨n|ψ(t)⟩|² for the undriven level n. */
  population(n: number, time: number): number;
  /** Prepares ψ(x) at a time. */
  wavefunction(time: number): (x: number) => Complex;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/** H = p²/(2 mass) + kx²/2 − x · force · sin(frequency · t), in the ground state at t = 0. */
export const drivenOscillator = defineModel(
  {
    name: "driven-oscillator",
    title: "Driven oscillator",
    summary: "an oscillator shaken out of its ground state",
    examples: [
      "orbitals model driven-oscillator --force 0.6 --frequency 1.5 -o drive.png",
      "orbitals model driven-oscillator --force 0.3 --show density -o drive.gif",
    ],
    parameters: {
      k: STIFFNESS,
      mass: MASS,
      force: { help: "the driving force's amplitude, E0", dimension: "force", range: SIGNED },
      frequency: {
        help: "the drive's angular frequency, omega_f",
        dimension: "frequency",
        range: POSITIVE,
      },
    },
  },
  ({ k, mass, force, frequency }): DrivenOscillator => {
    const undriven = oscillator({ k, mass });
    const omega = undriven.frequency;
    // p + imωx = ∫F(s) e^(iω(t − s)) ds, in a form that holds through the resonance.
    const means: DrivenOscillator["means"] = (time) => {
      const [along, against] = [frequency, -frequency].map((drive) =>
        polar(
          (force * time * sinc(((drive - omega) * time) / 2)) / 2,
          ((drive + omega) * time) / 2,
        ),
      );
      const kick = complex(along.im - against.im, against.re - along.re);
      return {
        meanX: kick.im / (mass * omega),
        meanP: kick.re,
        meanN: squaredModulus(kick) / (2 * mass * omega),
      };
    };
    // ∫⟨x⟩F dt, with its terms grouped so that the detuning cancels.
    const driveAction = (time: number): number => {
      const [detuning, sum] = [omega - frequency, omega + frequency];
      const slip = detuning * time;
      const lag = Math.abs(slip) < 1e-3 ? slip / 6 - slip ** 3 / 120 : (1 - sinc(slip)) / slip;
      const steady = (time / 2) * (time * lag + sinc(slip) / omega);
      const ripple =
        2 * frequency * time * Math.cos(2 * frequency * time + slip / 2) * sinc(slip / 2) -
        (2 + omega / frequency) * Math.sin(2 * frequency * time);
      return (force ** 2 / (mass * sum)) * (steady + ripple / (4 * omega * sum));
    };
    return {
      undriven,
      frequency,
      means,
      potential: (x, time) => undriven.potential(x) - x * force * Math.sin(frequency * time),
      // The state stays coherent, so its levels follow Poisson's law.
      population(n, time) {
        const { meanN } = means(time);
        if (checkLevel(n, undriven.levels) === 0) return Math.exp(-meanN);
        return Math.exp(n * Math.log(meanN) - meanN - logGamma(n + 1));
      },
      wavefunction(time) {
        const { meanX, meanP } = means(time);
        const ground = undriven.wavefunction(0);
        // The classical action, less the ground state's own turning.
        const phase = (meanP * meanX + driveAction(time) - omega * time) / 2;
        return (x) => polar(ground(x - meanX), phase + meanP * (x - meanX));
      },
    };
  },
);
