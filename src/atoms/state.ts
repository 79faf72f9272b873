import { type Orbital, orbital } from "../hydrogen/orbital.js";
import { STATE_DEFAULTS, type StateSettings } from "../hydrogen/parse-state.js";
import { orbitalState, type State } from "../hydrogen/state.js";
import { type Subshell, valenceShell } from "./configuration.js";
import { type SolvedSubshell, solvedAtom } from "./kohn-sham.js";
import { overlapsOf } from "./overlap.js";
import type { Species } from "./species.js";
import { solvedSubshell } from "./subshell.js";

/** A sum of the orbitals of a real atom. It stands still, and its `charge` is the atomic number. */
export interface ElementState extends State {
  readonly species: Species;
}

export const isElementState = (state: State): state is ElementState => "species" in state;

/** With these, a state's text is read as the orbitals of `species`. */
export const elementSettings = (
  species: Species,
  { form, unit }: StateSettings = STATE_DEFAULTS,
): StateSettings => ({
  ...STATE_DEFAULTS,
  form,
  unit,
  charge: species.atomicNumber,
  valenceShell: (l) => valenceShell(species.configuration, l),
  overlaps: overlapsOf(solvedAtom(species)),
});

export const elementOrbital = (species: Species, chosen: Orbital): ElementState => ({
  ...orbitalState(chosen, { charge: species.atomicNumber, reducedMass: 1 }),
  species,
});

/** The orbital with m = 0, which stands for its subshell. */
export const subshellState = (species: Species, { n, l }: Subshell): ElementState =>
  elementOrbital(species, orbital(n, l, 0, "real"));

/** The subshells that a state draws on, each once. One that is not bound is refused. */
export function subshellsOf({ species, terms }: ElementState): SolvedSubshell[] {
  const distinct = new Map(terms.map(({ orbital }) => [`${orbital.n} ${orbital.l}`, orbital]));
  return [...distinct.values()].map((subshell) => solvedSubshell(solvedAtom(species), subshell));
}
