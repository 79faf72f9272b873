import { configurationText } from "../atoms/configuration-text.js";
import { type ElementFacts, subshellFacts } from "../atoms/facts.js";
import { solvedAtom } from "../atoms/kohn-sham.js";
import { parseElement } from "../atoms/parse-element.js";
import { radialFunction } from "../atoms/radial.js";
import { chargeOf, speciesName } from "../atoms/species.js";
import { solvedSubshell } from "../atoms/subshell.js";
import { checkNumber } from "../base/checks.js";
import { InputError } from "../base/errors.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { readOptions } from "../options/option.js";
import { UNIT_OPTION } from "../options/quantities.js";
import { ELEMENT_OPTIONS } from "../sources/atom/options.js";
import { object } from "./arguments.js";
import { inOptionWords } from "./options.js";

export interface SolveAtomOptions {
  /** Such as "[Ar] 3d6 4s1 4p1". Default: the ground state's. */
  readonly configuration?: string;
  /** Of all lengths, in and out. Default: "bohr". */
  readonly unit?: LengthUnit;
}

export interface Atom {
  /** "Fe", "Fe2+" */
  readonly element: string;
  readonly atomicNumber: number;
  /** Of the ion; 0 for a neutral atom. */
  readonly charge: number;
  /** "[Ar] 3d6 4s2" */
  readonly configuration: string;
  /** In hartree. */
  readonly totalEnergy: number;
  /** The occupied ones, as `orbitals info --element … --json` gives them. */
  readonly subshells: readonly ElementFacts[];
  /** Prepares R(r) of an occupied subshell, or of an empty one that is bound. R is in unit^(−3/2). */
  radial(n: number, l: number): (r: number) => number;
}

/** Solves an atom or ion from hydrogen to uranium in the LDA model: "Fe", "iron", 26 or "Fe2+". */
export function solveAtom(element: string | number, options: SolveAtomOptions = {}): Atom {
  object(options, "set of options");
  const { configuration, unit } = readOptions(
    { configuration: ELEMENT_OPTIONS.configuration, unit: UNIT_OPTION },
    options,
  );
  const name = ELEMENT_OPTIONS.element.read(element);
  if (name === undefined) throw new InputError('give an element, such as "Fe", "iron" or 26');
  const atom = inOptionWords(() => solvedAtom(parseElement(name, configuration)));
  const bohrs = BOHRS_PER[unit];
  return {
    element: speciesName(atom),
    atomicNumber: atom.atomicNumber,
    charge: chargeOf(atom),
    configuration: configurationText(atom.configuration),
    totalEnergy: atom.totalEnergy,
    subshells: subshellFacts(atom, unit),
    radial(n, l) {
      const at = radialFunction(
        atom,
        inOptionWords(() => solvedSubshell(atom, { n, l })),
      );
      return (r) => {
        checkNumber("r", r, 0, Infinity);
        return at(r * bohrs) * bohrs ** 1.5;
      };
    },
  };
}
