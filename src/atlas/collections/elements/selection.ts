import { range } from "d3-array";
import {
  findSubshell,
  type Subshell,
  subshellText,
  valenceShell,
  valenceSubshells,
} from "../../../atoms/configuration.js";
import { checkSubshell, configurationText } from "../../../atoms/configuration-text.js";
import { solvedAtom } from "../../../atoms/kohn-sham.js";
import { parseElements } from "../../../atoms/parse-element.js";
import { chargeOf, type Species, speciesName } from "../../../atoms/species.js";
import { boundSubshell, solvedSubshell } from "../../../atoms/subshell.js";
import { InputError, isInputError } from "../../../base/errors.js";
import type { ValuesOf } from "../../../options/option.js";
import type { ELEMENT_OPTIONS } from "../../../sources/atom/options.js";
import type { KindName } from "../../kinds.js";
import type { Item, Selection } from "../collection.js";
import { namedOrbitals, type ORBITAL_OPTIONS } from "../hydrogen/options.js";
import { itemsOf, type Named } from "../hydrogen/selection.js";
import type { ElementOrbital } from "./state.js";

type Values = ValuesOf<typeof ORBITAL_OPTIONS & typeof ELEMENT_OPTIONS>;

/** What is asked of an atom: its valence subshells, unless names or shells are given. */
function namesFor(
  { configuration }: Species,
  operands: readonly string[],
  values: Values,
): readonly Named[] {
  if (operands.length === 0 && values.n === undefined && values.nmax === undefined)
    return valenceSubshells(configuration).map(({ n, l }) => ({ n, l }));
  return namedOrbitals(operands, values, (l) => valenceShell(configuration, l)).names;
}

/** Runs `attempt`, and gives the line with which it refuses, if it does. */
function refusalOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
}

interface Choice {
  readonly names: Named[];
  readonly refusals: string[];
  /** The subshells of whole shells that are left out. */
  readonly unbound: string[];
}

/** A subshell that is asked for by name must be bound. A whole shell stands for those of its own that are. */
function boundNames(species: Species, asked: readonly Named[], values: Values): Choice {
  const choice: Choice = { names: [], refusals: [], unbound: [] };
  // Every neutral atom's ground state converges, so a run that is up to date need not solve it.
  const isSure = chargeOf(species) === 0 && values.configuration === undefined;
  const failure = isSure ? undefined : refusalOf(() => solvedAtom(species));
  if (failure) return { ...choice, refusals: [failure] };
  for (const name of asked)
    for (const l of name.l === undefined ? range(name.n) : [name.l]) {
      if (values.l && !values.l.includes(l)) continue;
      const subshell: Subshell = { n: name.n, l };
      checkSubshell(subshell);
      if (
        findSubshell(species.configuration, subshell) ||
        boundSubshell(solvedAtom(species), subshell)
      )
        choice.names.push({ ...name, l });
      else if (name.l === undefined && !values.l) choice.unbound.push(subshellText(subshell));
      else
        choice.refusals.push(`${refusalOf(() => solvedSubshell(solvedAtom(species), subshell))}`);
    }
  return choice;
}

export function selectElements(
  operands: readonly string[],
  values: Values,
  kinds: readonly KindName[],
): Selection<ElementOrbital> {
  const items: Item<ElementOrbital>[] = [];
  const [refusals, warnings, lacks]: string[][] = [[], [], []];
  for (const species of parseElements(values.element ?? "", values.configuration)) {
    const choice = boundNames(species, namesFor(species, operands, values), values);
    const atom = {
      element: speciesName(species),
      atomicNumber: species.atomicNumber,
      configuration: configurationText(species.configuration),
    };
    refusals.push(...choice.refusals);
    if (choice.unbound.length > 0) warnings.push(`${atom.element} (${choice.unbound.join(", ")})`);
    if (choice.names.length === 0) continue;
    // An atom that has nothing within -m is passed over, as one that has nothing within -l is.
    const lack = refusalOf(() => {
      for (const { kind, state } of itemsOf({ names: choice.names, m: values.m }, kinds))
        items.push({ kind, state: { ...atom, ...state } });
    });
    if (lack) lacks.push(lack);
  }
  const leftOut = warnings.length > 0 ? [unboundWarning(warnings)] : [];
  if (items.length === 0)
    throw new InputError(
      refusals[0] ??
        lacks[0] ??
        leftOut[0] ??
        "no subshell of these atoms' valence or of the named ones is within -l: name one, such as 4p",
    );
  return { items, refusals: [...new Set(refusals)], warnings: leftOut };
}

const MOST_LISTED = 6;

function unboundWarning(atoms: readonly string[]): string {
  const rest = atoms.length > MOST_LISTED ? ` and ${atoms.length - MOST_LISTED} more` : "";
  return `empty subshells that this model (LDA) does not bind are left out: ${atoms.slice(0, MOST_LISTED).join(", ")}${rest}`;
}
