import { InputError } from "../../base/errors.js";
import { type OptionType, optional, type ValuesOf } from "../../options/option.js";

// Both are read with the solver, which only a command that names an element loads.
const element: OptionType<string, string | number | readonly (string | number)[]> = (given) => {
  const names = [given].flat();
  if (names.length > 0 && names.every((name) => ["number", "string"].includes(typeof name)))
    return names.join();
  throw new InputError('use a symbol, a name or a number, such as "Fe", "iron" or 26');
};

const configuration: OptionType<string> = (given) => {
  if (typeof given === "string") return given;
  throw new InputError('use text, such as "[Ar] 3d6 4s1 4p1"');
};

export const ELEMENT_OPTIONS = {
  element: {
    ...optional(
      "--element <atoms>",
      "a real atom's own orbitals, in the LDA model: Fe, iron, 26 or Fe2+; also C,Si or Sc..Zn or all",
      element,
    ),
    excludes: {
      keys: ["charge", "reducedMass", "time"],
      advice: "this is for hydrogen-like atoms only, so leave out either it or the element",
    },
  },
  configuration: optional(
    "--configuration <text>",
    'the element\'s electrons, as "[Ar] 3d6 4s1 4p1" (default: its ground state)',
    configuration,
  ),
};

type ElementValues = ValuesOf<typeof ELEMENT_OPTIONS>;

/** Whether a real atom is asked for. A configuration without one is refused. */
export function namesElement<Values extends ElementValues>(
  values: Values,
): values is Values & { readonly element: string } {
  if (values.element === undefined && values.configuration !== undefined)
    throw new InputError("--configuration needs an atom to hold its electrons: add --element");
  return values.element !== undefined;
}
