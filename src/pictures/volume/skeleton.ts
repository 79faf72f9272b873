// Balls and sticks.

import { hexOf, rgbOf } from "../../../renderers/colour/colour-map.js";
import type { Solid } from "../../../renderers/volume/scene.js";
import { BOHRS_PER } from "../../base/units.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import type { Cell, Drawable } from "../../field/drawable.js";
import { add, length, scale, subtract, type Vector } from "../../math/vector.js";
import type { Look } from "../look.js";
import type { AtomStyle } from "../page/atom-options.js";

const ANGSTROM = BOHRS_PER.angstrom;
const BALL = { least: 0.09 * ANGSTROM, perCovalent: 0.2, most: 0.45 * ANGSTROM };
const STICK = { radius: 0.07 * ANGSTROM, light: "#aeb3bd", dark: "#dde1ea" };
/** Without balls, sticks are thicker, and each half has its atom's colour. */
const BARE_STICK = 0.1 * ANGSTROM;
const CELL_EDGE = { radius: 0.015 * ANGSTROM, colour: "#8a8a8a" };
/** Bare nuclei are sized as carbon would be, were their shortest bond one of this length. */
const NOMINAL = { element: ELEMENTS[6], bond: 1.4 * ANGSTROM };

function greyOf(colour: string): string {
  const [red, green, blue] = rgbOf(colour);
  const grey = 0.3 * red + 0.59 * green + 0.11 * blue;
  return hexOf([grey, grey, grey]);
}

/** Follows the shortest bond, within what suits the smallest orbital, which is about n²/Z wide. */
function sizeAmong({ bonds, resolution }: Drawable, places: readonly Vector[]): number {
  const most = resolution.lowestShell ** 2 / resolution.radialScale;
  const lengths = bonds().map(([i, j]) => length(subtract(places[i], places[j])));
  return Math.max(most / 4, Math.min(most, Math.min(...lengths) / NOMINAL.bond));
}

/** The ball of each nucleus, in their order, and then the sticks. Places are measured from the centre. */
export function skeletonOf(
  drawable: Drawable,
  style: AtomStyle,
  { theme, print }: Look,
  cell?: Cell,
): Solid[] {
  const [{ nuclei }, { centre }] = [cell ?? drawable, drawable];
  if (style === "none" || (!drawable.gridded && nuclei.length < 2)) return [];
  const places = nuclei.map(({ place }) => subtract(place, centre));
  const bonds = cell?.bonds ?? drawable.bonds();
  const size = drawable.gridded ? 1 : sizeAmong(drawable, places);
  const elements = nuclei.map(({ element }) => (element ? ELEMENTS[element] : NOMINAL.element));
  const colours = elements.map(({ colour }) => (print ? greyOf(colour.light) : colour[theme]));
  const bonded = new Set(bonds.flat());
  const balls = elements.map(({ covalentRadius }, i): Solid => {
    const radius =
      style === "sticks" && bonded.has(i)
        ? BARE_STICK
        : Math.min(BALL.most, BALL.least + BALL.perCovalent * covalentRadius);
    return { shape: "ball", centre: places[i], radius: size * radius, colour: colours[i] };
  });
  const stick = (from: Vector, to: Vector, radius: number, colour: string): Solid => ({
    shape: "stick",
    from,
    to,
    radius: size * radius,
    colour,
  });
  const sticks = bonds.flatMap(([i, j]) => {
    if (style !== "sticks")
      return [
        stick(places[i], places[j], STICK.radius, print ? greyOf(STICK.light) : STICK[theme]),
      ];
    const middle = scale(add(places[i], places[j]), 0.5);
    return [i, j].map((end) => stick(places[end], middle, BARE_STICK, colours[end]));
  });
  const edges = (cell?.edges ?? []).map(([from, to]) =>
    stick(subtract(from, centre), subtract(to, centre), CELL_EDGE.radius, CELL_EDGE.colour),
  );
  return [...balls, ...sticks, ...edges];
}
