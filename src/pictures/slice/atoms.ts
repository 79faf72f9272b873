import type { Box, Mark, Point } from "../../../renderers/figure/figure.js";
import { encloses } from "../../../renderers/figure/text-room.js";
import { BOHRS_PER } from "../../base/units.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import type { Drawable } from "../../field/drawable.js";
import { themeOf } from "../look.js";
import { atomLabels, crowdedLabels } from "../page/atom-labels.js";
import type { SlicePicture } from "./options.js";

/** An atom this near the plane is drawn in full, and one beyond twice as far is faint. */
const NEAR = 0.6 * BOHRS_PER.angstrom;
/** Of a dot, in Bohr radii, and its limits in page units. Lobes must stay in sight. */
const RADIUS = { hydrogen: 0.11, other: 0.17, least: 1.5, most: 12 };

/** Where a molecule lies in a panel. */
export interface AtomSetting {
  readonly places: readonly Point[];
  /** Above the plane, in Bohr radii. */
  readonly heights: readonly number[];
  readonly panel: Box;
  readonly taken: readonly Box[];
  readonly unitsPerBohr: number;
  readonly ink: string;
}

/** A molecule's atoms and bonds as seen along the normal. They fade with their distance from the plane. */
export function atomMarks(
  drawable: Drawable,
  { look, atoms, atomLabels: labelled }: SlicePicture,
  { places, heights, panel, taken, unitsPerBohr, ink }: AtomSetting,
  warnings: Set<string>,
): Mark[] {
  const nearness = heights.map((height) =>
    Math.max(0.22, Math.min(1, 2 - Math.abs(height) / NEAR)),
  );
  const sizeOf = (bohrs: number): number =>
    Math.max(RADIUS.least, Math.min(RADIUS.most, bohrs * unitsPerBohr));
  const lineWidth = 0.22 * sizeOf(RADIUS.other);
  const spots = drawable.nuclei
    .map(({ name, element = 0 }, i) => ({
      name,
      at: places[i],
      radius: sizeOf(element === 1 ? RADIUS.hydrogen : RADIUS.other),
      fill: look.print ? themeOf(look).background : ELEMENTS[element].colour[look.theme],
      opacity: nearness[i],
    }))
    .filter(({ at: [x, y], radius }) =>
      encloses(panel, { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }),
    );
  const bonds = drawable.bonds().map(
    ([i, j]): Mark => ({
      type: "path",
      lines: [[places[i], places[j]]],
      clip: panel,
      stroke: ink,
      lineWidth,
      opacity: 0.7 * Math.min(nearness[i], nearness[j]),
    }),
  );
  const dots = spots.map(
    ({ name, ...dot }): Mark => ({ type: "circle", ...dot, stroke: ink, lineWidth }),
  );
  const labels = labelled ? atomLabels(spots, look, { panel, taken, unitsPerBohr }) : [];
  for (const warning of labelled ? crowdedLabels(spots.length, labels.length) : [])
    warnings.add(warning);
  return [
    ...(atoms === "none" ? [] : bonds),
    ...(atoms === "none" || atoms === "sticks" ? [] : dots),
    ...labels,
  ];
}
