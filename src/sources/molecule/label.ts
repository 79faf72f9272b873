import { numberText, type RichText, rich, withMinus } from "../../../renderers/figure/rich-text.js";
import { CODATA } from "../../base/constants.js";
import { orbitalLabel } from "../../chemistry/orbitals.js";
import type { Label } from "../../field/drawable.js";
import type { MoleculeSource, ShownOrbital } from "./source.js";

export const SPIN_LETTERS = { alpha: "α", beta: "β" };
export const DENSITY_TITLES = { total: "Density", spin: "Spin density" };
/** What programs write where they use no symmetry, or the orbital's number again. */
const NO_SYMMETRY = /^([\d.\s]*a?|\?+|none)$/i;

export const electronVolts = (hartrees: number): RichText =>
  rich`${withMinus((hartrees * CODATA.hartreeInElectronVolts).toFixed(2))} eV`;

export const occupationText = (occupation: number): RichText =>
  numberText(Number(occupation.toFixed(4)), 5);

/** " (3b1)", to follow an orbital's number. */
export const symmetryText = (symmetry: string): string =>
  NO_SYMMETRY.test(symmetry) ? "" : ` (${symmetry})`;

function orbitalWords(name: string, { orbital, unrestricted }: ShownOrbital): Label {
  const { number, spin, energy, occupation, symmetry } = orbital;
  const letter = unrestricted ? ` ${SPIN_LETTERS[spin]}` : "";
  const title = rich`${withMinus(orbitalLabel(orbital))}${letter}`;
  const inEv: RichText[] = energy === null ? [] : [electronVolts(energy)];
  const filled = occupationText(occupation);
  return {
    text: () =>
      `${name} ${orbitalLabel(orbital)} (${unrestricted ? `${spin} ` : ""}orbital ${number})`,
    title,
    panelTitle: title,
    file: name,
    family: name,
    numbers: inEv.map((text) => rich`*ε* = ${text}`),
    notes: [],
    details: [
      name,
      `${energy === null ? "Natural orbital" : "Orbital"} ${number}${symmetryText(symmetry)}`,
      rich`Occupation ${filled}`,
    ],
    panelNotes: [...inEv, rich`occ. ${filled}`],
    time: 0,
  };
}

export function labelOf({ name, shows }: MoleculeSource): Label {
  if ("orbital" in shows) return orbitalWords(name, shows);
  const title = DENSITY_TITLES[shows.density];
  const electrons = numberText(
    Number(shows.terms.reduce((sum, { weight }) => sum + weight, 0).toFixed(3)),
  );
  return {
    text: () => `${name} ${shows.density} density`,
    title: rich`${title}`,
    panelTitle: rich`${title}`,
    file: name,
    family: name,
    numbers: [],
    notes: [],
    details: [
      name,
      shows.density === "total"
        ? rich`Electrons: ${electrons}`
        : rich`*N*_{α} − *N*_{β} = ${electrons}`,
    ],
    time: 0,
  };
}
