import { type RichText, rich, withMinus } from "../../renderers/figure/rich-text.js";
import { CARTESIAN_NAMES, realSuffix, subshellName } from "../hydrogen/names.js";
import type { Orbital } from "../hydrogen/orbital.js";
import type { State } from "../hydrogen/state.js";

/** A state's name as a heading sets it. */
export function stateTitle(state: State): RichText {
  return orbitalTitle(state.terms[0].orbital);
}

/** "5f", with the Cartesian name as a subscript if the orbital is real. */
function orbitalTitle(orbital: Orbital): RichText {
  const { n, l, m } = orbital;
  const subshell = subshellName(n, l);
  if (subshell === undefined) return rich`(${n}, ${l}, ${m})`;
  const suffix = realSuffix(orbital);
  const subscript =
    l < CARTESIAN_NAMES.length
      ? suffix
          .split(/([xyz]\d?)/)
          .flatMap((part, i) =>
            i % 2 ? rich`*${part[0]}*^{${part.slice(1)}}` : rich`${withMinus(part)}`,
          )
      : rich`${suffix.replace(/(?<=\d)(?=[cs])/, " ")}`;
  const smaller = subscript.map((span) => ({
    ...span,
    size: 0.7 * (span.size ?? 1),
    rise: 0.7 * (span.rise ?? 0),
  }));
  return rich`${subshell}_{${smaller}}`;
}
