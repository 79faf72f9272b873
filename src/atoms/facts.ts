import type { LengthUnit } from "../base/units.js";
import { type Facts, factsOf, type Observables } from "../hydrogen/facts.js";
import { shellShares, spreadOf } from "../hydrogen/observables.js";
import { radialDensity } from "../hydrogen/radial-profile.js";
import { subshellText } from "./configuration.js";
import { configurationText } from "./configuration-text.js";
import { type SolvedAtom, type SolvedSubshell, solvedAtom } from "./kohn-sham.js";
import { radialFunction, radialNodes, radialReach } from "./radial.js";
import { type Species, speciesName } from "./species.js";
import { type ElementState, subshellState, subshellsOf } from "./state.js";
import { solvedSubshell } from "./subshell.js";

/** What `info` tells of a real atom's subshell or orbital. Null stands for what a sum lacks. */
export interface ElementFacts extends Facts {
  /** "Fe", "Fe2+" */
  readonly element: string;
  /** "3d" */
  readonly subshell: string | null;
  /** In the whole subshell. */
  readonly electrons: number | null;
  /** Of the whole atom, in hartree. */
  readonly totalEnergy: number;
  /** "[Ar] 3d6 4s2" */
  readonly configuration: string;
}

function observablesOf(atom: SolvedAtom, subshells: readonly SolvedSubshell[]): Observables {
  const reach = Math.max(...subshells.map((subshell) => radialReach(atom, subshell, 1e-18)));
  const radialOf = (n: number, l: number) => radialFunction(atom, solvedSubshell(atom, { n, l }));
  return {
    energy: ({ terms }) =>
      subshells.reduce((sum, { n, l, energy }) => {
        const shares = shellShares({ terms: terms.filter(({ orbital }) => orbital.l === l) });
        return sum + energy * (shares.get(n) ?? 0);
      }, 0),
    // A panel, even in √r, is then no wider than the 1s shell where that lies.
    spread: (state) =>
      spreadOf(
        radialDensity(state, radialOf),
        reach,
        30 + Math.ceil(Math.sqrt(atom.atomicNumber * reach)),
      ),
    nodes: (n, l) => radialNodes(atom, solvedSubshell(atom, { n, l })),
  };
}

export function elementFacts(state: ElementState, unit: LengthUnit): ElementFacts {
  const [atom, subshells] = [solvedAtom(state.species), subshellsOf(state)];
  const { energy, energyEv, meanRadius, ...rest } = factsOf(
    state,
    unit,
    observablesOf(atom, subshells),
  );
  const sole = subshells.length === 1 ? subshells[0] : undefined;
  return {
    element: speciesName(atom),
    subshell: sole ? subshellText(sole) : null,
    electrons: sole?.electrons ?? null,
    energy,
    energyEv,
    meanRadius,
    totalEnergy: atom.totalEnergy,
    ...rest,
    configuration: configurationText(atom.configuration),
  };
}

/** A row for each occupied subshell, without what belongs to one of its orbitals only. */
export const subshellFacts = (species: Species, unit: LengthUnit): ElementFacts[] =>
  species.configuration.map((subshell) => ({
    ...elementFacts(subshellState(species, subshell), unit),
    name: subshellText(subshell),
    m: null,
    nodalCones: null,
    nodalPlanes: null,
  }));
