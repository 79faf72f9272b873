import { memoize } from "../../../renderers/memoize.js";
import { eigenvaluesOfTwo } from "../../math/two-by-two.js";
import { checkWithin, defineModel, type Interval } from "../shared/numerics/model.js";
import { type HylleraasBasis, type HylleraasState, hylleraas } from "./hylleraas.js";

export const ZETA_RANGE: Interval = [0.01, 1000];

/** State 1 is 1s², and state 2 the singlet 1s2s, of hydrogen-like orbitals. */
export interface HeliumCi {
  /** λ (1s1s|2s2s) */
  readonly J: number;
  /** λ (1s2s|1s2s) */
  readonly K: number;
  readonly H11: number;
  readonly H12: number;
  readonly H22: number;
  readonly lower: number;
  readonly upper: number;
}

export interface Helium {
  /** The ground state's energy without the repulsion. */
  readonly unperturbed: number;
  /** The same, with the repulsion to first order. */
  readonly firstOrder: number;
  /** The energy of the ion that is left when one electron has gone. */
  readonly threshold: number;
  /** Configuration interaction in two states. */
  readonly ci: HeliumCi;
  /** The energy of e^(−ζ(r₁ + r₂)). Without a ζ, at the best one. */
  variational(zeta?: number): { readonly zeta: number; readonly energy: number };
  /** The lowest state in a Hylleraas basis. Without a ζ, at the best one. */
  hylleraas(basis: HylleraasBasis, zeta?: number): HylleraasState;
}

/** Repulsion integrals of hydrogen-like orbitals, each divided by Z. */
const REPULSION = {
  "1s1s|1s1s": 5 / 8,
  "1s1s|2s2s": 17 / 81,
  "1s2s|1s2s": 16 / 729,
  "1s1s|1s2s": (4096 * Math.SQRT2) / 64827,
};

function configurationInteraction(charge: number, lambda: number): HeliumCi {
  const repulsion = (name: keyof typeof REPULSION): number => lambda * charge * REPULSION[name];
  const [J, K] = [repulsion("1s1s|2s2s"), repulsion("1s2s|1s2s")];
  const H11 = repulsion("1s1s|1s1s") - charge ** 2;
  const H12 = Math.SQRT2 * repulsion("1s1s|1s2s");
  const H22 = J + K - (5 / 8) * charge ** 2;
  const [lower, upper] = eigenvaluesOfTwo(H11, H12, H22);
  return { J, K, H11, H12, H22, lower, upper };
}

/** H = −∇₁²/2 − ∇₂²/2 − Z/r₁ − Z/r₂ + λ/r₁₂, for singlet states and a fixed nucleus. */
export const helium = defineModel(
  {
    name: "helium",
    title: "Helium",
    summary: "two electrons: perturbation, variation, CI and Hylleraas",
    examples: [
      "orbitals model helium --lab",
      "orbitals model helium --method hylleraas --degree 6",
      "orbitals model helium --method variational -o zeta.png",
      "orbitals model helium -Z 1 --terms 3 --show coefficients",
    ],
    parameters: {
      charge: { help: "the nuclear charge Z", dimension: "number", fallback: 2, range: [1, 100] },
      lambda: { help: "the strength of the repulsion, λ/r₁₂", dimension: "number", range: [0, 1] },
    },
  },
  ({ charge, lambda }): Helium => {
    const ci = configurationInteraction(charge, lambda);
    const screened = charge - (lambda * REPULSION["1s1s|1s1s"]) / 2;
    const prepared = memoize(2, (basis: HylleraasBasis) => hylleraas(basis, charge, lambda));
    const checked = (zeta: number): number => checkWithin("zeta", zeta, ZETA_RANGE);
    return {
      ci,
      unperturbed: -(charge ** 2),
      firstOrder: ci.H11,
      threshold: -(charge ** 2) / 2,
      variational: (zeta = screened) => ({ zeta, energy: checked(zeta) * (zeta - 2 * screened) }),
      hylleraas: (basis, zeta) => prepared(basis)(zeta === undefined ? zeta : checked(zeta)),
    };
  },
);
