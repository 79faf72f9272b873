import { parseElement, parseElements } from "../../atoms/parse-element.js";
import { type Species, speciesName } from "../../atoms/species.js";
import {
  type ElementState,
  elementSettings,
  subshellState,
  subshellsOf,
} from "../../atoms/state.js";
import { parseState, parseStates, type SubshellOrder } from "../../hydrogen/parse-state.js";
import {
  type StateValues,
  settingsFrom,
  soleText,
  stateTexts,
  stemFrom,
} from "../hydrogen/options.js";
import { type AtomSource, atomSource, sideBySide } from "./source.js";

type ElementValues = StateValues & { readonly element: string };

/**
 * The states that the texts name, atom by atom, or without texts one for each occupied subshell.
 * With `count` "one", a subshell or a list of atoms is refused.
 */
export function elementStates(
  texts: readonly string[],
  values: ElementValues,
  count: "one" | "any",
  order?: SubshellOrder,
): ElementState[] {
  const { element, configuration } = values;
  const atoms =
    count === "one"
      ? [parseElement(element, configuration)]
      : parseElements(element, configuration);
  const read = count === "one" ? parseState : parseStates;
  const states = atoms.flatMap((species) => {
    if (texts.length === 0)
      return species.configuration.map((subshell) => subshellState(species, subshell));
    const settings = elementSettings(species, settingsFrom(values));
    return texts
      .flatMap((text) => read(text, settings, order))
      .map((state) => ({ ...state, species }));
  });
  // An unbound level is refused here, and not at its first use.
  for (const state of states) subshellsOf(state);
  return states;
}

const MOST_NAMED = 4;

/** The start of a file's name: "Fe", "C_Si", "Sc-Zn". */
function elementStem(atoms: readonly Species[]): string {
  const names = [...new Set(atoms.map((species) => speciesName(species)))];
  return names.length > MOST_NAMED ? `${names[0]}-${names.at(-1)}` : names.join("_");
}

/** What a command's operands name, and the start of its file's name. */
export function namedStates(
  operands: readonly string[],
  values: ElementValues,
  count: "one" | "any",
  order?: SubshellOrder,
): { states: ElementState[]; stem: string } {
  const texts = count === "one" ? [soleText(operands)] : stateTexts(operands);
  const states = elementStates(texts, values, count);
  const ofFirst = states.filter(({ species }) => species === states[0].species);
  const stems = [elementStem(states.map(({ species }) => species))];
  if (texts.length > 0) stems.push(stemFrom(operands, ofFirst, values.unit));
  return {
    states: order ? elementStates(texts, values, count, order) : states,
    stem: stems.join("_"),
  };
}

export function atomSubject(
  operands: readonly string[],
  values: ElementValues,
  count: "one" | "any",
): {
  sources: AtomSource[];
  stem: string;
} {
  const { states, stem } = namedStates(operands, values, count, "textbook");
  return { sources: sideBySide(states.map(atomSource)), stem };
}
