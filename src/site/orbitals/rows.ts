import { group } from "d3-array";
import { subshellName } from "../../hydrogen/names.js";
import { type Child, element } from "../browser/dom.js";
import { thumbnailImage, tileLink } from "../browser/tiles.js";
import { altText, memberLabel, type OrbitalPlate, subshellLabel, withVariables } from "./labels.js";

/** How many colours the style sheet has for subshells. */
const BLOCK_COLOURS = 7;

export const blockColour = (l: number): string => `var(--block-${l % BLOCK_COLOURS})`;

/** What a section says for itself in its rows. */
export interface RowParts<Own extends OrbitalPlate> {
  /** Beside a subshell's name. */
  aside(plate: Own): Child;
  /** The picture of a plate that has no thumbnail. */
  sketch(plate: Own): Child;
}

export function orbitalTile<Own extends OrbitalPlate>(plate: Own, { sketch }: RowParts<Own>) {
  const { n, l } = plate.orbital;
  const label = memberLabel(plate) || (subshellName(n, l) ?? `l = ${l}`);
  return tileLink(
    plate,
    plate.thumbnail ? thumbnailImage(plate.thumbnail, altText(plate)) : sketch(plate),
    element("span", { "aria-hidden": "true" }, ...withVariables(label)),
  );
}

/** Tiles in a group for each subshell. */
export function subshellGroups<Own extends OrbitalPlate>(
  plates: readonly Own[],
  parts: RowParts<Own>,
  tile = (plate: Own): HTMLElement => orbitalTile(plate, parts),
): HTMLElement {
  const groups = [...group(plates, ({ orbital }) => subshellLabel(orbital))].map(([name, own]) =>
    element(
      "div",
      { class: "subshell", style: `--block: ${blockColour(own[0].orbital.l)}` },
      element("h3", {}, name, " ", element("small", {}, parts.aside(own[0]))),
      element("div", { class: "tiles" }, ...own.map(tile)),
    ),
  );
  return element("div", { class: "subshells" }, ...groups);
}
