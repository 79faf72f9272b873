import { InputError } from "../../base/errors.js";
import { bisect } from "../../math/roots.js";
import { eigenvaluesOfTwo } from "../../math/two-by-two.js";
import { checkWithin, defineModel, type Interval } from "../shared/numerics/model.js";
import {
  type AtomicIntegrals,
  atomicIntegrals,
  type MolecularIntegrals,
  molecularIntegrals,
} from "./integrals.js";

/** Nearer than this, the integrals over the antibonding orbital cancel to too few digits. */
export const DISTANCES: Interval = [0.2, 1e6];

/** The energy of two hydrogen atoms. Only at ζ = 1 does the lower CI curve end there. */
export const SEPARATE_ATOMS = -1;

/** Each includes the protons' repulsion 1/R. */
export interface H2Energies {
  /** Both electrons in the bonding orbital σg. */
  readonly moBonding: number;
  /** Both in the antibonding orbital σu. */
  readonly moAntibonding: number;
  /** The two states that configuration interaction makes of those. */
  readonly ciLower: number;
  readonly ciUpper: number;
}

interface Bond {
  readonly distance: number;
  readonly energy: number;
  /** How far the energy lies below that of two separate atoms. */
  readonly binding: number;
}

export interface H2 {
  integrals(distance: number): AtomicIntegrals & MolecularIntegrals;
  energies(distance: number): H2Energies;
  /** The lowest point of `moBonding` or of `ciLower`. */
  minimum(method: "mo" | "ci"): Bond;
}

/** For any ζ that is allowed, both curves have their one minimum in here. */
const BOND_LENGTHS: Interval = [0.5, 5];
const SLOPE_STEP = 1e-5;

/** Two electrons and two fixed protons, with one orbital e^(−ζr) on each proton. */
export const h2 = defineModel(
  {
    name: "h2",
    title: "Hydrogen molecule",
    summary: "H₂ in a minimal basis: molecular orbitals and CI",
    examples: [
      "orbitals model h2 --distance 1.4 --show integrals",
      "orbitals model h2 --zeta 1.193 --show minimum --lab",
      "orbitals model h2 -o h2.png",
    ],
    parameters: {
      zeta: { help: "the exponent of both 1s orbitals", dimension: "number", range: [0.5, 2] },
    },
  },
  ({ zeta }): H2 => {
    const integrals: H2["integrals"] = (distance) => {
      const atomic = atomicIntegrals(checkWithin("distance", distance, DISTANCES), zeta);
      return { ...atomic, ...molecularIntegrals(atomic) };
    };
    const energies: H2["energies"] = (distance) => {
      const { S, T11, T12, V11A, V11B, V12, J11, J22, K12 } = integrals(distance);
      const [h11, h12] = [T11 + V11A + V11B, T12 + 2 * V12];
      const moBonding = (2 * (h11 + h12)) / (1 + S) + J11 + 1 / distance;
      const moAntibonding = (2 * (h11 - h12)) / (1 - S) + J22 + 1 / distance;
      const [ciLower, ciUpper] = eigenvaluesOfTwo(moBonding, K12, moAntibonding);
      return { moBonding, moAntibonding, ciLower, ciUpper };
    };
    const minimum: H2["minimum"] = (method) => {
      if (method !== "mo" && method !== "ci")
        throw new InputError(`there is no method ${method}: use mo or ci`);
      const curve = (at: number): number => energies(at)[method === "mo" ? "moBonding" : "ciLower"];
      const distance = bisect(
        (at) => curve(at + SLOPE_STEP) - curve(at - SLOPE_STEP),
        ...BOND_LENGTHS,
      );
      return { distance, energy: curve(distance), binding: SEPARATE_ATOMS - curve(distance) };
    };
    return { integrals, energies, minimum };
  },
);
