import { spansOf, type Text, withMinus } from "../../../renderers/figure/rich-text.js";
import type { MoleculeState, OrbitalState } from "../../atlas/collections/molecules/state.js";
import { DENSITY_TITLES, SPIN_LETTERS } from "../../sources/molecule/label.js";
import { type Child, element } from "../browser/dom.js";

export const richNodes = (text: Text): Child[] =>
  spansOf(text).map(({ text, italic, rise = 0 }) => {
    const inner = italic ? element("var", {}, text) : text;
    return rise === 0 ? inner : element(rise > 0 ? "sup" : "sub", {}, inner);
  });

export const plainText = (text: Text): string =>
  spansOf(text)
    .map((span) => span.text)
    .join("");

const CUBE_TITLES = { orbital: "Orbital", density: "Density", signed: "Signed values" };

/** "HOMO−1 α", "Spin density" or "Orbital 5" */
export function titleOf(state: MoleculeState): string {
  if (state.shows === "density") return DENSITY_TITLES[state.density];
  if (state.shows === "cube")
    return `${CUBE_TITLES[state.holds]}${state.numbered ? ` ${state.number}` : ""}`;
  return `${withMinus(state.label)}${state.unrestricted ? ` ${SPIN_LETTERS[state.spin]}` : ""}`;
}

export const isNatural = ({ energy }: OrbitalState): boolean => energy === null;

export const colourOf = (state: MoleculeState): string =>
  `var(--${state.shows === "orbital" && state.aboveHomo > 0 ? "empty" : "occupied"})`;
