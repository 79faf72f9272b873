import { group } from "d3-array";
import { withMinus } from "../../../renderers/figure/rich-text.js";
import { CODATA } from "../../base/constants.js";
import { subshellName } from "../../hydrogen/names.js";
import { shellEnergy } from "../../hydrogen/state.js";
import { toDigits } from "../../math/numbers.js";
import { type CatalogueItem, itemId } from "../catalogue.js";
import { element } from "./dom.js";
import { elementsOf } from "./elements.js";
import { altText, memberLabel, subshellLabel, withVariables } from "./labels.js";
import { radialSketch } from "./radial-curve.js";
import { linkTo } from "./route.js";

/** How many colours the style sheet has for subshells. */
const BLOCK_COLOURS = 7;

export const blockColour = (l: number): string => `--block: var(--block-${l % BLOCK_COLOURS})`;

const groupedBy = (plates: readonly CatalogueItem[], number: "n" | "l"): CatalogueItem[][] => [
  ...group(plates, ({ orbital }) => orbital[number]).values(),
];

function tile(plate: CatalogueItem): HTMLElement {
  const href = linkTo({ kind: plate.kind, plate });
  const { n, l } = plate.orbital;
  const label = memberLabel(plate) || (subshellName(n, l) ?? `l = ${l}`);
  return element(
    "a",
    { class: "tile", id: itemId(plate), href, tabindex: -1 },
    // `loading` has to be set before `src`, or the request is already on its way.
    plate.thumbnail
      ? element("img", { loading: "lazy", src: plate.thumbnail, alt: altText(plate) })
      : radialSketch(plate),
    element("span", { "aria-hidden": "true" }, ...withVariables(label)),
  );
}

function subshell(plates: readonly CatalogueItem[]): HTMLElement {
  const { orbital } = plates[0];
  return element(
    "div",
    { class: "subshell", style: blockColour(orbital.l) },
    element(
      "h3",
      {},
      subshellLabel(orbital),
      " ",
      element("small", {}, elementsOf(orbital).symbols),
    ),
    element("div", { class: "tiles" }, ...plates.map(tile)),
  );
}

function shell(plates: readonly CatalogueItem[]): HTMLElement {
  const { orbital, atom } = plates[0];
  const energies = new Set(plates.map((plate) => shellEnergy(orbital.n, plate.atom)));
  const electronVolts = shellEnergy(orbital.n, atom) * CODATA.hartreeInElectronVolts;
  const energy = energies.size === 1 ? withMinus(`${toDigits(electronVolts, 3)} eV`) : "";
  return element(
    "section",
    { class: "shell", "data-n": orbital.n },
    element(
      "h2",
      {},
      element("span", {}, element("var", {}, "n"), " = "),
      element("strong", {}, `${orbital.n}`),
      element("small", {}, " ", energy),
    ),
    element("div", { class: "subshells" }, ...groupedBy(plates, "l").map(subshell)),
  );
}

/** One row for each shell, grouped by subshell. */
export const tableRows = (plates: readonly CatalogueItem[]): HTMLElement[] =>
  groupedBy(plates, "n").map(shell);

/** The tile closest to straight above (−1) or below (1) another. Long rows wrap, so ask the layout. */
export function tileBeside(tiles: readonly Element[], from: Element, side: number): number {
  const origin = from.getBoundingClientRect();
  const gaps = tiles.map((other) => {
    const { left, top } = other.getBoundingClientRect();
    const lines = Math.round((side * (top - origin.top)) / origin.height);
    return lines > 0 ? lines * 1e5 + Math.abs(left - origin.left) : Number.POSITIVE_INFINITY;
  });
  const least = gaps.reduce((a, b) => Math.min(a, b));
  return Number.isFinite(least) ? gaps.indexOf(least) : -1;
}
