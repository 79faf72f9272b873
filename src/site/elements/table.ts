import { group, range } from "d3-array";
import { electronsIn } from "../../atoms/configuration.js";
import { countText } from "../../atoms/configuration-text.js";
import { tablePlace } from "../../atoms/periodic-table.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import { element } from "../browser/dom.js";
import type { Listing } from "../browser/gallery.js";
import { linkToPlate } from "../browser/route.js";
import { thumbnailImage, tileLink } from "../browser/tiles.js";
import { altText, subshellLabel } from "../orbitals/labels.js";
import { radialSketch } from "../orbitals/radial-curve.js";
import { blockColour, type RowParts, subshellGroups } from "../orbitals/rows.js";
import {
  atomOf,
  configurationOf,
  curveOf,
  elementName,
  speciesKey,
  speciesOf,
  symbolOf,
} from "./atom.js";
import type { ElementPlate } from "./section.js";

/** An atlas of up to this many elements lists all its orbitals, under a small periodic table. */
const FEW = 12;

const NUMBERS = range(1, ELEMENTS.length);

export const PARTS: RowParts<ElementPlate> = {
  aside(plate) {
    const electrons = electronsIn(speciesOf(plate).configuration, plate.orbital);
    return electrons ? `${countText(electrons)} electron${electrons === 1 ? "" : "s"}` : "empty";
  },
  sketch: (plate) => radialSketch(curveOf(atomOf(plate), plate.orbital), altText(plate)),
};

/** The style sheet places an element by these. */
function placeStyle(atomicNumber: number): string {
  const { row, column, block } = tablePlace(atomicNumber);
  const colour = blockColour("spdf".indexOf(block));
  return `--row: ${row > 7 ? row + 1 : row}; --column: ${column}; --block: ${colour}`;
}

const vacant = (atomicNumber: number): HTMLElement =>
  element("span", {
    class: "vacant",
    style: placeStyle(atomicNumber),
    "data-symbol": ELEMENTS[atomicNumber].symbol,
  });

/** The periodic table in symbols alone, which fits on a phone. */
function chart(faces: ReadonlyMap<number, ElementPlate>): HTMLElement {
  const cells = NUMBERS.map((number) => {
    const plate = faces.get(number);
    if (!plate) return vacant(number);
    const attributes = { href: linkToPlate(plate), title: elementName(number), tabindex: -1 };
    return element("a", { ...attributes, style: placeStyle(number) }, ELEMENTS[number].symbol);
  });
  return element("nav", { class: "symbols", "aria-label": "Periodic table" }, ...cells);
}

function elementTile(plate: ElementPlate, widest: number): HTMLElement {
  const { atomicNumber, face, orbital } = plate;
  const name = elementName(atomicNumber);
  const tile = tileLink(
    plate,
    element("b", {}, ...symbolOf(plate)),
    element("i", {}, `${atomicNumber}`, element("em", {}, ` ${subshellLabel(orbital)}`)),
    element("div", {}, face?.thumbnail ? thumbnailImage(face.thumbnail, "") : PARTS.sketch(plate)),
    element("span", { style: `--letters: ${name.length}` }, name),
  );
  tile.style.cssText = `${placeStyle(atomicNumber)}; --size: ${(face?.reach ?? widest) / widest}`;
  return tile;
}

/** It keeps its state from one table to the next. */
let trueSizes: HTMLElement | undefined;

function periodicTable(faces: ReadonlyMap<number, ElementPlate>): HTMLElement[] {
  const plates = [...faces.values()];
  const widest = Math.max(...plates.map(({ face }) => face?.reach ?? 0));
  const periods = [...group(NUMBERS, (number) => tablePlace(number).period)].map(
    ([period, own]) => {
      const cells = own.map((number) => {
        const plate = faces.get(number);
        return plate ? elementTile(plate, widest) : vacant(number);
      });
      if (!own.some((number) => faces.has(number)))
        return element("section", { class: "empty" }, ...cells);
      const attributes = { id: `period-${period}`, "data-jump": `Period ${period}` };
      return element("section", attributes, element("h2", {}, `Period ${period}`), ...cells);
    },
  );
  trueSizes ??= element(
    "label",
    { class: "true-sizes" },
    element("input", { type: "checkbox", id: "true-sizes" }),
    "Show true sizes",
  );
  const table = element("div", { class: "periodic" }, ...periods);
  return plates[0].face?.thumbnail ? [trueSizes, table] : [table];
}

function speciesRow(plates: readonly ElementPlate[]): HTMLElement {
  const [plate] = plates;
  return element(
    "section",
    { class: "shell species" },
    element(
      "h2",
      {},
      element("strong", {}, ...symbolOf(plate)),
      element("span", {}, ` ${elementName(plate.atomicNumber)} `),
      element("small", {}, ...configurationOf(plate)),
    ),
    subshellGroups(plates, PARTS),
  );
}

export function elementsTable({ all, found }: Listing<ElementPlate>): HTMLElement[] {
  const rows = (): HTMLElement[] => [...group(found, speciesKey).values()].map(speciesRow);
  if (found.length < all.length) return rows();
  const faces = new Map(all.filter(({ face }) => face).map((plate) => [plate.atomicNumber, plate]));
  return [chart(faces), ...(faces.size <= FEW ? rows() : periodicTable(faces))];
}
