import { BOHRS_PER } from "../../base/units.js";
import { counted, listed } from "../../base/wording.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { type Child, element } from "../browser/dom.js";
import { type Fact, inElectronVolts, rounded } from "../browser/notes.js";
import { type OrbitalPlate, withVariables } from "./labels.js";

const MOST_RADII = 6;

export const bohr = (): Child[] => ["\u00a0", element("var", {}, "a"), element("sub", {}, "0")];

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

/** In atomic units. */
interface SubshellNumbers {
  readonly energy: number;
  readonly meanRadius: number;
  readonly nodes: readonly number[];
}

export function orbitalFacts(
  { kind, orbital }: OrbitalPlate,
  { energy, meanRadius, nodes }: SubshellNumbers,
): Fact[] {
  const angular = kind === "radial" ? `${orbital.l || ""}` : listed(angularNodes(orbital), "and");
  return [
    ["Energy", [`${rounded(inElectronVolts(energy), 4)} eV`], [`${rounded(energy, 4)} hartree`]],
    [
      "Mean radius",
      [rounded(meanRadius, 4), ...bohr()],
      [`${rounded(meanRadius / BOHRS_PER.pm, 4)} pm`],
    ],
    [
      "Radial nodes",
      [nodes.length ? counted(nodes.length, "sphere") : "none"],
      radialRemark(nodes),
    ],
    ["Angular nodes", withVariables(angular || "none")],
  ];
}
