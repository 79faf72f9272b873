import { LIMITS } from "../../base/limits.js";
import type { Complex } from "../../math/complex.js";
import { harmonic } from "../../math/harmonics.js";
import { direction } from "../../math/vector.js";
import { checkLevel, defineModel, type Model } from "../shared/numerics/model.js";
import { meanOverTime, mixture } from "../shared/numerics/superposition.js";

export interface RotorState {
  readonly l: number;
  /** 0 unless given. */
  readonly m?: number;
}

export interface Rotor extends Model<RotorState, readonly [theta: number, phi: number], Complex> {
  /** ⟨first|cos θ|second⟩ */
  dipole(first: RotorState, second: RotorState): number;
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

function dipole(first: RotorState, second: RotorState): number {
  const [[l1, m1], [l2, m2]] = [checked(first), checked(second)];
  const upper = Math.max(l1, l2);
  const isAllowed = m1 === m2 && Math.abs(l1 - l2) === 1;
  return isAllowed ? Math.sqrt((upper ** 2 - m1 ** 2) / (4 * upper ** 2 - 1)) : 0;
}

/** A linear rigid rotor in three dimensions: E = l(l + 1)/(2 inertia), ψ = Y_lm(θ, φ). */
export const rotor = defineModel(
  {
    name: "rotor",
    title: "Rigid rotor",
    summary: "a rotating linear molecule, and its dipole transitions",
    examples: [
      "orbitals model rotor -l 0..3 --show dipole",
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
        meanOverTime(
          mixture(ls, (l) => energy({ l, m }), weights),
          (first, second) => dipole({ l: first, m }, { l: second, m }),
        ),
    };
  },
);
