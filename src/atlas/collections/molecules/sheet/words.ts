// What a sheet says of a molecule and of its pictures.
import {
  joined,
  type RichText,
  rich,
  type Text,
  withMinus,
} from "../../../../../renderers/figure/rich-text.js";
import { TYPE } from "../../../../../renderers/figure/theme.js";
import {
  DENSITY_TITLES,
  electronVolts,
  occupationText,
  SPIN_LETTERS,
  symmetryText,
} from "../../../../sources/molecule/label.js";
import type { MoleculeState, OrbitalState } from "../state.js";

/** On A4 these are 14, 11, 8.5 and 7 points. */
export const SIZES = { title: 8.7, heading: 6.8, name: 5.3, note: 4.4 };

/** The heading of the pictures that belong to no level diagram. */
export const OTHERS = "Densities and cubes";

/** Takes marks that were made for a picture's own page to the size of the notes. */
export const SHRINK = SIZES.note / TYPE.note;

export const DOT = " · ";

export const formulaText = (formula: string): RichText =>
  formula.split(/(\d+)/).flatMap((part, i) => (i % 2 ? rich`_{${part}}` : rich`${part}`));

/** What a heading says of a file's orbitals, unless they are the usual restricted ones. */
export function methodOf({ energy, unrestricted }: OrbitalState): string[] {
  if (energy === null) return ["natural orbitals"];
  return unrestricted ? ["unrestricted"] : [];
}

/** "HOMO–LUMO gap 11.49 eV", for each spin of which both are among `orbitals`. */
export function gapText(orbitals: readonly OrbitalState[]): RichText | undefined {
  const gaps = (["alpha", "beta"] as const).flatMap((spin) => {
    const [homo, lumo] = [0, 1].map(
      (place) => orbitals.find((each) => each.spin === spin && each.aboveHomo === place)?.energy,
    );
    if (typeof homo !== "number" || typeof lumo !== "number") return [];
    return [
      rich`${electronVolts(lumo - homo)}${orbitals[0].unrestricted ? ` (${SPIN_LETTERS[spin]})` : ""}`,
    ];
  });
  return gaps.length > 0 ? rich`HOMO–LUMO gap ${joined(gaps, ", ")}` : undefined;
}

/** The name under a picture, and what the line below it begins with. `named` says that a heading names the file. */
export function captionOf(state: MoleculeState, named: boolean): { name: Text; notes: Text[] } {
  if (state.shows === "cube") {
    const set = `${state.holds === "orbital" ? "Orbital" : "Set"} ${state.number}`;
    return { name: state.molecule, notes: state.numbered ? [set] : [] };
  }
  if (state.shows === "density") {
    const title = DENSITY_TITLES[state.density];
    return named ? { name: title, notes: [] } : { name: state.molecule, notes: [title] };
  }
  const { label, number, spin, energy, occupation, symmetry, unrestricted } = state;
  const letter = unrestricted ? ` ${SPIN_LETTERS[spin]}` : "";
  return {
    name: `${withMinus(label)}${letter}${DOT}${number}${symmetryText(symmetry)}`,
    notes: [
      ...(energy === null ? [] : [electronVolts(energy)]),
      rich`occ. ${occupationText(occupation)}`,
    ],
  };
}
