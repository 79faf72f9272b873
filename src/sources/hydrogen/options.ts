import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { LengthUnit } from "../../base/units.js";
import { listed, suggestion } from "../../base/wording.js";
import {
  parseState,
  parseStates,
  type StateSettings,
  type SubshellOrder,
} from "../../hydrogen/parse-state.js";
import { REDUCED_MASSES } from "../../hydrogen/reduced-mass.js";
import type { State } from "../../hydrogen/state.js";
import { stateStem } from "../../hydrogen/state-text.js";
import type { OptionType } from "../../options/option.js";
import { defaulted, grouped, toggle, type ValuesOf } from "../../options/option.js";
import { time, UNIT_OPTION } from "../../options/quantities.js";
import { decimal, readDecimal, withChoices, wordOf } from "../../options/types.js";
import { ELEMENT_OPTIONS } from "../atom/options.js";

const ATOM_NAMES = Object.keys(REDUCED_MASSES);

const reducedMass: OptionType<number, number | string> = withChoices(ATOM_NAMES, (given) => {
  const { low, high } = LIMITS.reducedMass;
  const name = ATOM_NAMES.find((atom) => atom === wordOf(given));
  const value = name ? REDUCED_MASSES[name] : readDecimal(given);
  if (value >= low && value <= high) return value;
  throw new InputError(
    `use a number from ${low} to ${high}, or ${listed(ATOM_NAMES, "or")}${suggestion(wordOf(given), ATOM_NAMES)}`,
  );
});

export const STATE_OPTIONS = grouped("State", {
  real: toggle("--real", "read a triple n,l,m as the real orbital"),
  charge: defaulted(
    "-Z, --charge <number>",
    "the nuclear charge",
    decimal(LIMITS.charge.low, LIMITS.charge.high),
    1,
  ),
  reducedMass: defaulted(
    "--reduced-mass <mass>",
    `in electron masses, or ${listed(ATOM_NAMES, "or")}`,
    reducedMass,
    1,
  ),
  time: defaulted("--time <time>", "in atomic units, or with a unit: 0.2fs", time, 0),
  ...ELEMENT_OPTIONS,
  unit: UNIT_OPTION,
});

export type StateValues = ValuesOf<typeof STATE_OPTIONS>;

/** For the help of each command that takes a state. */
export const STATE_HELP = `A state is a triple n,l,m (3,2,-1), a name (2px, 3dz2), a hybrid (sp3, sp2:2), a sum ("0.6*1s - 0.8i*2pz") or orbitals on other centres ("1s@(0,0,0.7) + 1s@(0,0,-0.7)").`;

export function settingsFrom({
  real,
  charge,
  reducedMass,
  time,
  unit,
}: StateValues): StateSettings {
  return { form: real ? "real" : "complex", charge, reducedMass, time, unit };
}

/** One text for each state: the shell splits 3 2 -1, n=3 l=2 m=-1 and an unquoted sum into several words. */
export function stateTexts(operands: readonly string[]): string[] {
  const texts: string[] = [];
  for (const word of operands) {
    const last = texts.at(-1) ?? "";
    const continues =
      /^[+-]$/.test(word) ||
      / [+-]$/.test(last) ||
      (word.includes("=") && [2, 3].includes(last.split("=").length));
    texts.push(continues && texts.length > 0 ? `${texts.pop()} ${word}` : word);
  }
  const triple = /^\s*([+-]?\d+)\s+([+-]?\d+)\s+([+-]?\d+)\s*$/;
  for (let i = 0; i < texts.length; i++) {
    const count = [1, 3].find((words) => triple.test(texts.slice(i, i + words).join(" ")));
    if (count)
      texts.splice(
        i,
        count,
        texts
          .slice(i, i + count)
          .join(" ")
          .replace(triple, "$1,$2,$3"),
      );
  }
  return texts;
}

/** The states that the operands name, with a subshell as its real orbitals. */
export function statesFrom(
  operands: readonly string[],
  values: StateValues,
  order?: SubshellOrder,
): State[] {
  if (operands.length === 0)
    throw new InputError("no state is given: name one, such as 2px, or an atom with --element");
  return stateTexts(operands).flatMap((text) => parseStates(text, settingsFrom(values), order));
}

/** A subshell, or a set of hybrids, keeps its short name. */
export function stemFrom(
  operands: readonly string[],
  states: readonly State[],
  unit: LengthUnit,
): string {
  const subshells =
    operands.every((word) => /^(\d+[a-z]|sp[\dd]*:all)$/i.test(word)) && operands.length < 10;
  return subshells
    ? operands.join("_").replaceAll(":", "_").toLowerCase()
    : stateStem(states, unit);
}

/** The one state that the operands name. Declare them as "<state...>", for the sake of 3 2 -1. */
export const stateFrom = (operands: readonly string[], values: StateValues): State =>
  parseState(soleText(operands), settingsFrom(values));

export function soleText(operands: readonly string[]): string {
  const texts = stateTexts(operands);
  if (texts.length !== 1) {
    throw new InputError(
      `this command takes one state, not ${texts.length}: put a sum in quotes, as in "2s + 2pz"`,
    );
  }
  return texts[0];
}
