import type { Plate, Thumbnail } from "../catalogue.js";
import { type Child, element } from "./dom.js";
import { linkToPlate } from "./route.js";
import { pageTheme } from "./theme.js";

export const themed = (thumbnail: Thumbnail): string =>
  typeof thumbnail === "string" ? thumbnail : thumbnail[pageTheme()];

export function thumbnailImage(thumbnail: Thumbnail, alt: string): HTMLElement {
  // `loading` has to be set before `src`, or the request is already on its way.
  const image = element("img", { loading: "lazy", src: themed(thumbnail), alt });
  if (typeof thumbnail !== "string") Object.assign(image.dataset, thumbnail);
  return image;
}

export function rethemeThumbnails(): void {
  for (const image of document.querySelectorAll<HTMLImageElement>("img[data-light]"))
    image.src = `${image.dataset[pageTheme()]}`;
}

/** Makes a tile fit for the strip under the open picture. The table has the one with the id. */
export function asSibling(tile: HTMLElement, isOpen: boolean): HTMLElement {
  for (const name of ["id", "tabindex"]) tile.removeAttribute(name);
  tile.setAttribute("aria-current", `${isOpen}`);
  return tile;
}

export const tileLink = (plate: Plate, ...children: Child[]): HTMLElement =>
  element(
    "a",
    { class: "tile", id: plate.id, href: linkToPlate(plate), tabindex: -1 },
    ...children,
  );

/** The tile closest to straight above (−1) or below (1) another. Long rows wrap, so ask the layout. */
function tileBeside(tiles: readonly HTMLElement[], from: Element, side: number) {
  const origin = from.getBoundingClientRect();
  const gaps = tiles.map((other) => {
    const { left, top } = other.getBoundingClientRect();
    const lines = Math.round((side * (top - origin.top)) / origin.height);
    return lines > 0 ? lines * 1e5 + Math.abs(left - origin.left) : Number.POSITIVE_INFINITY;
  });
  const least = gaps.reduce((a, b) => Math.min(a, b));
  return Number.isFinite(least) ? tiles[gaps.indexOf(least)] : undefined;
}

/** Where a key leads along a list. */
export function along<Item>(items: readonly Item[], from: Item, key: string): Item | undefined {
  const at = items.indexOf(from);
  return items[
    { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: items.length - 1 }[key] ?? -1
  ];
}

export const SIDES: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

export function moveFocus(table: HTMLElement, key: string): void {
  const tiles = [...table.querySelectorAll<HTMLElement>(".tile")];
  const [from, side] = [document.activeElement as HTMLElement, SIDES[key]];
  if (!tiles.includes(from)) tiles[0]?.focus();
  else (side ? tileBeside(tiles, from, side) : along(tiles, from, key))?.focus();
}
