import { type Complex, complex, polar, squaredModulus, times } from "../../math/complex.js";
import { checkWithin, defineModel, MASS, SIGNED } from "../shared/numerics/model.js";

export interface Barrier {
  readonly height: number;
  readonly width: number;
  readonly mass: number;
  potential(x: number): number;
  /** The shares of the flux that pass and that return. */
  transmission(energy: number): number;
  reflection(energy: number): number;
  /** Prepares the stationary wave that comes in from the left as e^(ikx). */
  wavefunction(energy: number): (x: number) => Complex;
}

export interface ScatteringState {
  /** The wave is e^(ikx) + reflected · e^(−ikx) before the barrier, and passed · e^(ik(x − width)) after it. */
  readonly reflected: Complex;
  readonly passed: Complex;
  at(x: number): Complex;
}

/** The stationary wave of wavenumber k. For k < 0 it is the time reverse of the one of −k. */
export function scatter(
  { height, width, mass }: Pick<Barrier, "height" | "width" | "mass">,
  k: number,
): ScatteringState {
  const step = 2 * mass * height;
  const q = Math.sqrt(Math.abs(k * k - step));
  // cos qd and sin(qd)/q, a depth d before the far edge. Under the barrier they turn hyperbolic,
  // and are divided by e^(q·width) so that a thick one does not overflow.
  const inside = (depth: number): [cosine: number, sine: number] => {
    if (k * k >= step) return [Math.cos(q * depth), q > 0 ? Math.sin(q * depth) / q : depth];
    const [half, fall] = [Math.exp(q * (depth - width)) / 2, Math.expm1(-2 * q * depth)];
    return [half * (2 + fall), (-half * fall) / q];
  };
  const [cosine, sine] = inside(width);
  const conjugate = complex(2 * k * cosine, (2 * k * k - step) * sine);
  const overDenominator = times(conjugate, complex(1 / squaredModulus(conjugate)));
  const wave = (depth: number): Complex => {
    const [even, odd] = inside(depth);
    return times(overDenominator, complex(2 * k * even, -2 * k * k * odd));
  };
  const reflected = times(overDenominator, complex(0, -step * sine));
  const passed = wave(0);
  return {
    reflected,
    passed,
    at(x) {
      if (x > width) return times(passed, polar(1, k * (x - width)));
      if (x >= 0) return wave(width - x);
      const back = times(reflected, polar(1, -k * x));
      return complex(Math.cos(k * x) + back.re, Math.sin(k * x) + back.im);
    },
  };
}

/** V = height from 0 to `width`, and 0 elsewhere. A negative height makes a well. */
export const barrier = defineModel(
  {
    name: "barrier",
    title: "Square barrier",
    summary: "tunnelling through a square barrier",
    examples: [
      "orbitals model barrier --height 2 --width 1.5 -o transmission.png",
      "orbitals model barrier --height 2 --energy 0.5 --show packet -o tunnel.gif",
    ],
    parameters: {
      height: {
        help: "the barrier's height; below zero, a well",
        dimension: "energy",
        range: SIGNED,
      },
      width: { help: "the barrier's width", dimension: "length" },
      mass: MASS,
    },
  },
  (shape): Barrier => {
    const stateAt = (energy: number): ScatteringState =>
      scatter(shape, Math.sqrt(2 * shape.mass * checkWithin("energy", energy, [1e-30, 1e30])));
    return {
      ...shape,
      potential: (x) => (x > 0 && x < shape.width ? shape.height : 0),
      transmission: (energy) => squaredModulus(stateAt(energy).passed),
      reflection: (energy) => squaredModulus(stateAt(energy).reflected),
      wavefunction: (energy) => stateAt(energy).at,
    };
  },
);
