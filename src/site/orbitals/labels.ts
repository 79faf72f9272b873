import { withMinus } from "../../../renderers/figure/rich-text.js";
import { counted } from "../../base/wording.js";
import { CARTESIAN_NAMES, realSuffix, subshellName } from "../../hydrogen/names.js";
import { apparentForm, type Orbital } from "../../hydrogen/orbital.js";
import { type Child, element } from "../browser/dom.js";
import { KIND_WORDS, type Plate, type ShownKind } from "../catalogue.js";

/** A picture of an atom's orbital. A radial curve stands for its whole subshell, and has m = 0. */
export interface OrbitalPlate extends Plate {
  readonly orbital: Orbital;
}

export const subshellLabel = ({ n, l }: Pick<Orbital, "n" | "l">): string =>
  subshellName(n, l) ?? `n = ${n}, l = ${l}`;

const hasCartesianName = ({ l, form }: Orbital): boolean =>
  form === "real" && l > 0 && l < CARTESIAN_NAMES.length;

/** What tells a plate from the others of its subshell: "x²−y²", "cos 3φ" or "m = −1". */
export function memberLabel({ kind, orbital }: OrbitalPlate): string {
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

export function heading(plate: OrbitalPlate): Child[] {
  const member = withVariables(memberLabel(plate));
  return [
    subshellLabel(plate.orbital),
    hasCartesianName(plate.orbital)
      ? element("sub", {}, ...member)
      : element("small", {}, " ", ...member),
  ];
}

export const plainName = (plate: OrbitalPlate): string =>
  `${subshellLabel(plate.orbital)} ${memberLabel(plate)}`.trim();

export function quantumNumbers({ kind, orbital: { n, l, m, form } }: OrbitalPlate): string {
  // A real orbital is a sum of m and −m.
  const magnetic = form === "real" && m !== 0 ? `|m| = ${Math.abs(m)}` : `m = ${m}`;
  return withMinus(`n = ${n}, l = ${l}${kind === "radial" ? "" : `, ${magnetic}`}`);
}

export function altText(plate: OrbitalPlate): string {
  const subject = plate.kind === "radial" ? "subshell" : `${apparentForm(plate.orbital)} orbital`;
  return `${KIND_WORDS[plate.kind].picture} of the ${subject} ${plainName(plate)}`;
}

/** "n = 3, l = 2, |m| = 1" and "real orbital" */
export const identityOf = (plate: OrbitalPlate): string[] => [
  quantumNumbers(plate),
  plate.kind === "radial"
    ? counted(2 * plate.orbital.l + 1, "orbital")
    : `${apparentForm(plate.orbital)} orbital`,
];

/** A real orbital and its namesake among the cross-sections differ, unless m = 0. */
export function sectionRemark(plate: OrbitalPlate): Child[] {
  const { kind, orbital } = plate;
  if (kind !== "cross" || orbital.m === 0) return [];
  const real = heading({ ...plate, orbital: { ...orbital, form: "real" } });
  const m = Math.abs(orbital.m);
  const unbroken = (text: string): Child[] =>
    withVariables(text.replaceAll(" = ", "\u00a0=\u00a0"));
  return [
    ...unbroken(
      `This section is of the complex orbital with ${memberLabel(plate)}, not of the real `,
    ),
    ...real,
    ...unbroken(`, which combines m = +${m} and m = −${m}.`),
  ];
}

export const CAPTIONS: Record<ShownKind, string> = {
  "3d-real": "Real orbitals, the lobed shapes of chemistry.",
  sign: "Real orbitals, coloured by the sign of the wavefunction.",
  "3d-complex": "Complex orbitals, each with a definite angular momentum about the z axis.",
  cross: "Flat cuts through the complex orbitals, which lay their nodes open.",
  surface: "Surfaces of the real orbitals, coloured by the sign of the wavefunction.",
  radial: "How each subshell varies with the distance from the nucleus.",
};
