import { rich } from "../../../renderers/figure/rich-text.js";
import type { RadialProfile } from "../../field/drawable.js";
import { subshellName } from "../../hydrogen/names.js";
import { radialDensity, soleSubshell } from "../../hydrogen/radial-profile.js";
import { radialScaleOf, type State } from "../../hydrogen/state.js";
import { stateText } from "../../hydrogen/state-text.js";
import type { CentralField } from "./central-field.js";
import { stateTitle, subshellTitle } from "./title.js";
/** A state on one centre as a function of r. */
export function profileOf(state: State, atom: CentralField): RadialProfile {
  const sole = soleSubshell(state);
  const orbitals = state.terms.map((term) => term.orbital);
  return {
    key: JSON.stringify([atom.key, sole ?? state, atom.radialScale]),
    name: sole
      ? (subshellTitle(sole.n, sole.l) ?? rich`*n* = ${sole.n}, *l* = ${sole.l}`)
      : stateTitle(state),
    column: (unit) =>
      sole ? (subshellName(sole.n, sole.l) ?? `n=${sole.n} l=${sole.l}`) : stateText(state, unit),
    subtitle: atom.subtitle,
    density: () => radialDensity(state, (n, l) => atom.subshell(n, l).at),
    cutoff: Math.max(...orbitals.map(({ n, l }) => atom.cutoff(n, l))),
    humps: Math.max(...orbitals.map(({ n, l }) => n - l)),
    // The innermost hump is about (l + 1)^(3/2) a₀/Z wide.
    step: Math.min(...orbitals.map(({ l }) => l + 1)) ** 1.5 / (10 * radialScaleOf(state)),
    subshell: sole && atom.subshell(sole.n, sole.l),
  };
}
