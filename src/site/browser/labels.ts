import { withMinus } from "../../../renderers/figure/rich-text.js";
import { CARTESIAN_NAMES, realSuffix, subshellName } from "../../hydrogen/names.js";
import { apparentForm, type Orbital } from "../../hydrogen/orbital.js";
import { type CatalogueItem, KIND_WORDS } from "../catalogue.js";
import { type Child, element } from "./dom.js";

export const subshellLabel = ({ n, l }: Orbital): string =>
  subshellName(n, l) ?? `n = ${n}, l = ${l}`;

const hasCartesianName = ({ l, form }: Orbital): boolean =>
  form === "real" && l > 0 && l < CARTESIAN_NAMES.length;

/** What tells a plate from the others of its subshell: "x²−y²", "cos 3φ" or "m = −1". */
export function memberLabel({ kind, orbital }: CatalogueItem): string {
  const { l, m, form } = orbital;
  if (kind === "radial" || l === 0) return "";
  if (hasCartesianName(orbital)) {
    const powered = realSuffix(orbital).replace(/(?<=[xyz])\d/g, (power) => "²³"[+power - 2]);
    return withMinus(powered);
  }
  if (form === "complex" || m === 0) return withMinus(`m = ${m > 0 ? "+" : ""}${m}`);
  return `${m > 0 ? "cos" : "sin"} ${Math.abs(m) > 1 ? Math.abs(m) : ""}φ`;
}

/** Text with its lone variables, and its runs of x, y and z, in italics. */
export function withVariables(text: string): Child[] {
  return text
    .split(/((?<![a-z])(?:[xyz]+|[nlmrZ])(?![a-z])|[φθμ])/)
    .map((piece, index) => (index % 2 ? element("var", {}, piece) : piece));
}

export function heading(plate: CatalogueItem): Child[] {
  const member = withVariables(memberLabel(plate));
  return [
    subshellLabel(plate.orbital),
    hasCartesianName(plate.orbital)
      ? element("sub", {}, ...member)
      : element("small", {}, " ", ...member),
  ];
}

export const plainName = (plate: CatalogueItem): string =>
  `${subshellLabel(plate.orbital)} ${memberLabel(plate)}`.trim();

export function quantumNumbers({ kind, orbital: { n, l, m, form } }: CatalogueItem): string {
  // A real orbital is a sum of m and −m.
  const magnetic = form === "real" && m !== 0 ? `|m| = ${Math.abs(m)}` : `m = ${m}`;
  return withMinus(`n = ${n}, l = ${l}${kind === "radial" ? "" : `, ${magnetic}`}`);
}

export function altText(plate: CatalogueItem): string {
  const subject = plate.kind === "radial" ? "subshell" : `${apparentForm(plate.orbital)} orbital`;
  return `${KIND_WORDS[plate.kind].picture} of the ${subject} ${plainName(plate)}`;
}
