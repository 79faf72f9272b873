import type { MoleculeState } from "../../atlas/collections/molecules/state.js";
import { SPIN_LETTERS } from "../../sources/molecule/label.js";
import type { MoleculePlate } from "./section.js";
import { titleOf } from "./words.js";

const folded = (text: string): string => text.normalize("NFKC").toLowerCase().replaceAll("−", "-");

const LABEL = /^(?:homo|lumo)(?:[+-]\d*)?$/;

function answers(state: MoleculeState, word: string): boolean {
  const name = folded(state.molecule);
  if (/^\d+$/.test(word))
    return ("number" in state && state.number === Number(word)) || name === word;
  if (state.shows !== "orbital")
    return folded(`${name} ${state.formula} ${titleOf(state)}`).includes(word);
  const label = folded(state.label);
  // "homo" is no start of homo-1, nor of homocysteine; "homo-" is still being typed.
  if (LABEL.test(word)) return /[+-]$/.test(word) ? label.startsWith(word) : label === word;
  const spin = state.unrestricted ? [state.spin, SPIN_LETTERS[state.spin]] : [];
  const filling = state.aboveHomo <= 0 ? ["occupied"] : ["unoccupied", "virtual"];
  return (
    folded(`${name} ${state.symmetry}`).includes(word) ||
    [label, folded(state.formula), ...spin, ...filling].some((term) => term.startsWith(word))
  );
}

/** The plates that answer to every word of "lumo+1", "51", "water homo beta", "C6H6" or "b1". */
export function search(plates: readonly MoleculePlate[], query: string): MoleculePlate[] {
  const words = folded(query)
    .replace(/\b(homo|lumo)\s*([+-])\s*/g, "$1$2")
    .split(/\s+/)
    .filter((word) => word !== "" && !/^(?:mos?|orbitals?)$/.test(word));
  return plates.filter(({ state }) => words.every((word) => answers(state, word)));
}
