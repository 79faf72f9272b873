import { CODATA } from "../../base/constants.js";
import { orbitalLabel } from "../../chemistry/orbitals.js";
import { toDigits } from "../../math/numbers.js";
import type { FileSource } from "./choice.js";

/** What `info` prints of an orbital. A cube tells only its numbers, and natural orbitals have no energy. */
export interface OrbitalFacts {
  readonly spin: "alpha" | "beta" | null;
  readonly number: number;
  readonly label: string;
  readonly energy: number | null;
  readonly energyEv: number | null;
  readonly occupation: number | null;
  readonly symmetry: string;
}

export function orbitalFacts(source: FileSource): OrbitalFacts {
  if (source.kind === "grid") {
    const { number, holds: label } = source.field;
    const unknown = { energy: null, energyEv: null, occupation: null, symmetry: "" };
    return { spin: null, number, label, ...unknown };
  }
  if ("density" in source.shows) throw new RangeError("a density is no orbital");
  const { orbital } = source.shows;
  const { spin, number, energy, occupation, symmetry } = orbital;
  const energyEv = energy === null ? null : toDigits(energy * CODATA.hartreeInElectronVolts, 10);
  return { spin, number, label: orbitalLabel(orbital), energy, energyEv, occupation, symmetry };
}
