import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type Complex, complex, times } from "../../math/complex.js";
import { harmonic } from "../../math/harmonics.js";
import { direction } from "../../math/vector.js";
import { checkLevel, defineModel, type Model } from "../shared/numerics/model.js";
import { type Mixture, meanOverTime, mixture } from "../shared/numerics/superposition.js";

export interface RotorState {
  readonly l: number;
  /** 0 unless given. */
  readonly m?: number;
}

export const COMPONENTS = ["x", "y", "z"] as const;
export type Component = (typeof COMPONENTS)[number];

export interface Rotor extends Model<RotorState, readonly [theta: number, phi: number], Complex> {
  /** ⟨first|cos θ|second⟩, or the same of sin θ cos φ for x, or of sin θ sin φ for y, divided by i. */
  dipole(first: RotorState, second: RotorState, component?: Component): number;
  /** Prepares ⟨cos θ⟩(t) of a superposition of the levels `ls` with one m, in equal parts by default. */
  orientation(
    ls: readonly number[],
    m?: number,
    weights?: readonly (number | Complex)[],
  ): (time: number) => number;
}

function checked({ l, m = 0 }: RotorState): [l: number, m: number] {
  return [checkLevel(l, [0, LIMITS.n.values], "l"), checkLevel(m, [-l, l], "m", `with l = ${l}`)];
}

/** ⟨first|sin θ e^(iφ)|second⟩, with the Condon–Shortley phase. */
function raising(first: RotorState, second: RotorState): number {
  const [[l1, m1], [l, m]] = [checked(first), checked(second)];
  if (m1 !== m + 1 || Math.abs(l1 - l) !== 1) return 0;
  return l1 > l
    ? -Math.sqrt(((l + m + 1) * (l + m + 2)) / ((2 * l + 1) * (2 * l + 3)))
    : Math.sqrt(((l - m) * (l - m - 1)) / ((2 * l - 1) * (2 * l + 1)));
}

function dipole(first: RotorState, second: RotorState, component: Component = "z"): number {
  if (component === "x") return (raising(second, first) + raising(first, second)) / 2;
  if (component === "y") return (raising(second, first) - raising(first, second)) / 2;
  if (component !== "z") throw new InputError(`there is no component ${component}: use x, y or z`);
  const [[l1, m1], [l2, m2]] = [checked(first), checked(second)];
  const upper = Math.max(l1, l2);
  const isAllowed = m1 === m2 && Math.abs(l1 - l2) === 1;
  return isAllowed ? Math.sqrt((upper ** 2 - m1 ** 2) / (4 * upper ** 2 - 1)) : 0;
}

/** Numbers the states one after another, as the levels of a mixture must be. */
const indexOf = (state: RotorState): number => {
  const [l, m] = checked(state);
  return l * (l + 1) + m;
};

function stateAt(index: number): Required<RotorState> {
  const l = Math.floor(Math.sqrt(index));
  return { l, m: index - l * (l + 1) };
}

/** The normalised sum of these states, in equal parts by default. */
export const rotorMixture = (
  { energy }: Pick<Rotor, "energy">,
  states: readonly RotorState[],
  weights?: readonly (number | Complex)[],
): Mixture => mixture(states.map(indexOf), (index) => energy(stateAt(index)), weights);

/** Prepares the mean of one component of the rotor's axis, as a function of time. */
export function meanAxis(mixed: Mixture, component: Component): (time: number) => number {
  if (component !== "y")
    return meanOverTime(mixed, (first, second) =>
      dipole(stateAt(first), stateAt(second), component),
    );
  // A quarter turn about z takes y to x, whose elements are real.
  const coefficients = mixed.coefficients.map((part, i) =>
    times(part, POWERS_OF_I.at(stateAt(mixed.levels[i]).m % 4) as Complex),
  );
  return meanAxis({ ...mixed, coefficients }, "x");
}

const POWERS_OF_I = [complex(1), complex(0, 1), complex(-1), complex(0, -1)];

/** A linear rigid rotor in three dimensions: E = l(l + 1)/(2 inertia), ψ = Y_lm(θ, φ). */
export const rotor = defineModel(
  {
    name: "rotor",
    title: "Rigid rotor",
    summary: "a rotating linear molecule, and its dipole transitions",
    examples: [
      "orbitals model rotor -l 0..3 --show dipole",
      "orbitals model rotor --masses 1.007825u,34.968853u --distance 127.46pm -l 0..3",
      "orbitals model rotor --superpose 0,1 -o orientation.png",
    ],
    parameters: { inertia: { help: "the moment of inertia", dimension: "inertia" } },
  },
  ({ inertia }): Rotor => {
    const energy = (state: RotorState): number => {
      const [l] = checked(state);
      return (l * (l + 1)) / (2 * inertia);
    };
    return {
      energy,
      dipole,
      potential: () => 0,
      wavefunction(state) {
        const angular = harmonic(...checked(state), "complex");
        return ([theta, phi]) => angular(...direction(theta, phi));
      },
      orientation: (ls, m, weights) =>
        meanAxis(
          rotorMixture(
            { energy },
            ls.map((l) => ({ l, m })),
            weights,
          ),
          "z",
        ),
    };
  },
);
