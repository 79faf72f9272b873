import { InputError } from "../base/errors.js";
import { boundStateFinder } from "./bound-state.js";
import { findSubshell, type Subshell, subshellText, withElectrons } from "./configuration.js";
import { checkSubshell, configurationText } from "./configuration-text.js";
import { highestLevel, type SolvedAtom, type SolvedSubshell } from "./kohn-sham.js";
import { chargeOf, speciesName } from "./species.js";

/** An occupied subshell, or an empty one in the atom's own potential if that binds it. */
export function boundSubshell(atom: SolvedAtom, { n, l }: Subshell): SolvedSubshell | undefined {
  checkSubshell({ n, l });
  const occupied = findSubshell(atom.subshells, { n, l });
  if (occupied) return occupied;
  const state = boundStateFinder(atom)({ n, l }, -0.5 / n ** 2, 1e-11);
  return state && { n, l, electrons: 0, ...state };
}

/** As `boundSubshell`, but refuses one that is not bound, naming the configuration that fills it. */
export function solvedSubshell(atom: SolvedAtom, subshell: Subshell): SolvedSubshell {
  const solved = boundSubshell(atom, subshell);
  if (solved) return solved;
  const highest = highestLevel(atom.subshells);
  const moved = Math.min(highest.electrons, 1);
  const excited = withElectrons(
    withElectrons(atom.configuration, highest, -moved),
    subshell,
    moved,
  );
  const fix =
    chargeOf(atom) < 0
      ? "use the neutral atom"
      : `fill it with --configuration "${configurationText(excited)}"`;
  throw new InputError(
    `the empty ${subshellText(subshell)} subshell of ${speciesName(atom)} is not bound in this model (LDA): ${fix}`,
  );
}
