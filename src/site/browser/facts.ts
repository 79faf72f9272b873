import { withMinus } from "../../../renderers/figure/rich-text.js";
import { CODATA } from "../../base/constants.js";
import { BOHRS_PER } from "../../base/units.js";
import { counted, listed } from "../../base/wording.js";
import { apparentForm, type Orbital } from "../../hydrogen/orbital.js";
import { meanRadius, radialNodes } from "../../hydrogen/radial.js";
import { radialScaleOf, shellEnergy } from "../../hydrogen/state.js";
import { toDigits } from "../../math/numbers.js";
import type { CatalogueItem } from "../catalogue.js";
import { type Child, element } from "./dom.js";
import { elementsOf } from "./elements.js";
import { quantumNumbers, withVariables } from "./labels.js";

const MOST_RADII = 6;

const rounded = (value: number, digits: number): string => withMinus(`${toDigits(value, digits)}`);

const bohr = (): Child[] => ["\u00a0", element("var", {}, "a"), element("sub", {}, "0")];

/** "n = 3, l = 2, |m| = 1 · real orbital · hydrogen" */
export function identityOf(plate: CatalogueItem): Child[] {
  const { kind, orbital, atom } = plate;
  const changes = [
    ...(atom.charge === 1 ? [] : [`Z = ${rounded(atom.charge, 6)}`]),
    ...(atom.reducedMass === 1 ? [] : [`μ = ${rounded(atom.reducedMass, 6)} electron masses`]),
  ];
  const parts = [
    quantumNumbers(plate),
    kind === "radial" ? counted(2 * orbital.l + 1, "orbital") : `${apparentForm(orbital)} orbital`,
    changes.join(", ") || "hydrogen",
  ];
  return withVariables(parts.join(" · "));
}

/** Of the l − |m| latitudes where Y vanishes, an odd one out is the equator; the rest pair up as cones. */
function angularNodes({ l, m, form }: Orbital): string[] {
  const latitudes = l - Math.abs(m);
  const planes = (latitudes % 2) + (form === "real" ? Math.abs(m) : 0);
  const cones = latitudes - (latitudes % 2);
  return [
    ...(planes > 0 ? [counted(planes, "plane")] : []),
    ...(cones > 0 ? [counted(cones, "cone")] : []),
    ...(form === "complex" && m !== 0 ? ["the z axis"] : []),
  ];
}

function radialRemark(radii: readonly number[]): Child[] {
  if (radii.length === 0) return [];
  const texts = radii.map((r) => rounded(r, 3));
  const where =
    radii.length > MOST_RADII
      ? `from ${texts[0]} to ${texts.at(-1)}`
      : `at ${listed(texts, "and")}`;
  return [where, ...bohr()];
}

/** The terms and descriptions of a plate's list of facts. */
export function factsOf({ kind, orbital, atom }: CatalogueItem): HTMLElement[] {
  const { n, l } = orbital;
  const energy = shellEnergy(n, atom);
  const radii = radialNodes(n, l, radialScaleOf(atom));
  const mean = meanRadius(n, l, radialScaleOf(atom));
  const fact = (term: string, value: Child[], remark: Child[] = []): HTMLElement[] => [
    element("dt", {}, term),
    element("dd", {}, ...value, " ", element("span", {}, ...remark)),
  ];
  const { names } = elementsOf(orbital);
  const angular = kind === "radial" ? `${l || "none"}` : listed(angularNodes(orbital), "and");
  return [
    fact(
      "Energy",
      [`${rounded(energy * CODATA.hartreeInElectronVolts, 4)} eV`],
      [`${rounded(energy, 4)} hartree`],
    ),
    fact("Mean radius", [rounded(mean, 4), ...bohr()], [`${rounded(mean / BOHRS_PER.pm, 4)} pm`]),
    fact(
      "Radial nodes",
      [radii.length ? counted(radii.length, "sphere") : "none"],
      radialRemark(radii),
    ),
    fact("Angular nodes", withVariables(angular || "none")),
    fact("Elements", [names.length ? `${names[0]} to ${names.at(-1)}` : "none known"]),
  ].flat();
}
