import { listed } from "../../base/wording.js";
import { KIND_WORDS, type ShownKind } from "../catalogue.js";
import { element, part } from "./dom.js";
import type { Gallery } from "./gallery.js";
import { linkTo, type Route } from "./route.js";

/** Sets the switches, in the toolbar and in the dialog. Their links are kept if they can be, and with them the focus. */
export function showSwitches(route: Route, gallery: Gallery, inEachKind: readonly Route[]): void {
  const label = (kind: ShownKind): string => gallery.kindLabels?.[kind] ?? KIND_WORDS[kind].label;
  for (const group of document.querySelectorAll<HTMLElement>(".kinds")) {
    if (group.dataset.of !== route.section)
      group.replaceChildren(...inEachKind.map(({ kind }) => element("a", {}, label(kind))));
    group.dataset.of = route.section;
    inEachKind.forEach((other, i) => {
      group.children[i].setAttribute("href", linkTo(other));
      group.children[i].setAttribute("aria-current", `${other.kind === route.kind}`);
    });
  }
  for (const link of document.querySelectorAll<HTMLElement>(".sections a"))
    link.setAttribute("aria-current", `${link.dataset.section === route.section}`);
  for (const guide of document.querySelectorAll<HTMLElement>(".guide"))
    guide.hidden = guide.dataset.section !== route.section;
  part<HTMLInputElement>("search").placeholder = `Find ${listed(gallery.examples, "or")}`;
}

/** A link to each of the table's shells, periods or molecules, if it has several. */
export function showJumps(table: HTMLElement): void {
  const links = [...table.querySelectorAll<HTMLElement>("[data-jump]")].map(({ id, dataset }) =>
    element("a", { href: `#${id}` }, `${dataset.jump}`),
  );
  part("jumps").replaceChildren(...(links.length > 1 ? links : []));
}
