import type { KindName } from "../../atlas/kinds.js";
import { counted } from "../../base/wording.js";
import { type Catalogue, type CatalogueItem, itemId, KIND_WORDS, kindsOf } from "../catalogue.js";
import { connectDetail } from "./detail.js";
import { pageData, part } from "./dom.js";
import { plainName, withVariables } from "./labels.js";
import { nearest, neighbour } from "./neighbours.js";
import { linkTo, type Route, routeOf } from "./route.js";
import { search } from "./search.js";
import { tableRows, tileBeside } from "./table.js";
import { connectTheme } from "./theme.js";

const catalogue = pageData<Catalogue>("catalogue");
const { plates } = catalogue;
const kinds = kindsOf(plates);
const [table, dialog, searchBox] = [
  part("table"),
  part("detail"),
  part<HTMLInputElement>("search"),
];
const siteTitle = document.title;
const showDetail = connectDetail(catalogue);

let route = routeOf(location.search, plates);
/** The plates in the table, in its order. */
let listed: readonly CatalogueItem[] = [];

const ofKind = (kind: KindName): CatalogueItem[] => plates.filter((plate) => plate.kind === kind);
const tileOf = (plate?: CatalogueItem): HTMLElement | null =>
  plate ? document.getElementById(itemId(plate)) : null;
const routeTo = (plate: CatalogueItem): Route => ({ kind: plate.kind, plate });

/** The same view in another kind. */
function inKind(kind: KindName): Route {
  return { kind, plate: route.plate && nearest(ofKind(kind), route.plate) };
}

/** The open plate's neighbour: among the search's finds, unless a link has led outside them. */
function beside(key: string): CatalogueItem | undefined {
  const { kind, plate } = route;
  return plate && neighbour(listed.includes(plate) ? listed : ofKind(kind), plate, key);
}

function statusText(query: string): string {
  if (query === "")
    return route.missing ? `This atlas has no picture called ${route.missing}.` : "";
  if (listed.length === 0) return `Nothing here is called ${query}. Try 2px, 3d, carbon or 4,2,−1.`;
  return `${counted(listed.length, "picture")} found.`;
}

function showTable(): void {
  const query = searchBox.value.trim();
  const all = ofKind(route.kind);
  const found = new Set(search(all, query));
  const next = all.filter((plate) => found.has(plate));
  if (next.length !== listed.length || next.some((plate, i) => plate !== listed[i])) {
    listed = next;
    table.replaceChildren(...tableRows(listed));
    tileOf(listed[0])?.setAttribute("tabindex", "0");
  }
  table.dataset.kind = route.kind;
  part("caption").replaceChildren(...withVariables(KIND_WORDS[route.kind].caption));
  part("status").textContent = statusText(query);
}

function show(next: Route): void {
  const left = route.plate;
  route = next;
  // Behind an open plate, the table would only load thumbnails that nobody sees.
  if (!route.plate) showTable();
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".switch a")) {
    const kind = link.dataset.kind as KindName;
    link.href = linkTo(inKind(kind));
    link.setAttribute("aria-current", `${kind === route.kind}`);
  }
  part("previous").setAttribute("aria-disabled", `${!beside("ArrowLeft")}`);
  part("next").setAttribute("aria-disabled", `${!beside("ArrowRight")}`);
  showDetail(route.plate);
  document.title = route.plate ? `${plainName(route.plate)} · ${siteTitle}` : siteTitle;
  if (!route.plate) tileOf(left)?.focus();
}

/** Browsing inside the dialog makes no new step in the history, so Back always leads out of it. */
function go(next: Route, replace = Boolean(route.plate && next.plate)): void {
  const link = linkTo(next);
  if (link !== location.search) history[replace ? "replaceState" : "pushState"](null, "", link);
  show(next);
}

function step(key: string): void {
  const plate = beside(key);
  if (plate) go(routeTo(plate));
}

function moveFocus(key: string): void {
  const tiles = [...table.querySelectorAll<HTMLElement>(".tile")];
  const at = tiles.indexOf(document.activeElement as HTMLElement);
  const side = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (at < 0) tiles[0]?.focus();
  else if (side) tiles[tileBeside(tiles, tiles[at], side)]?.focus();
  else tileOf(neighbour(listed, listed[at], key))?.focus();
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const moves = /^(Arrow|Home|End)/.test(key);
  if (target === searchBox && key === "ArrowDown") moveFocus(key);
  else if (target.matches("input")) return;
  else if (key.toLowerCase() === "k") {
    const focused = listed.find((plate) => itemId(plate) === target.id);
    go(inKind(kinds[(kinds.indexOf(route.kind) + 1) % kinds.length]));
    tileOf(focused && nearest(listed, focused))?.focus();
  } else if (route.plate && moves && target.id !== "formula") step(key);
  else if (route.plate) return;
  else if (key === "/") searchBox.select();
  // Outside the table, up and down are left to scroll the page.
  else if (moves && (table.contains(target) || /Left|Right/.test(key))) moveFocus(key);
  else return;
  event.preventDefault();
}

function onClick(event: MouseEvent): void {
  const target = event.target as Element;
  const link = target.closest<HTMLAnchorElement>("a[href^='?']");
  if (target === dialog) go({ kind: route.kind });
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(routeOf(link.search, plates));
}

/** A name such as 3dxy belongs to the real kinds, so the search turns to a kind that has it. */
function onSearch(): void {
  const finds = (kind: KindName): boolean => search(ofKind(kind), searchBox.value).length > 0;
  go({ kind: [route.kind, ...kinds].find(finds) ?? route.kind }, true);
  scrollTo(0, 0);
}

connectTheme(part("theme"));
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick);
addEventListener("popstate", () => show(routeOf(location.search, plates)));
searchBox.addEventListener("input", onSearch);
part("search-form").addEventListener("submit", (event) => {
  event.preventDefault();
  const [best] = search(listed, searchBox.value);
  if (best) go(routeTo(best));
});
// The table is one stop for the Tab key: the tile that had the focus last.
table.addEventListener("focusin", ({ target }) => {
  table.querySelector(".tile[tabindex='0']")?.setAttribute("tabindex", "-1");
  (target as Element).setAttribute("tabindex", "0");
});
part("previous").addEventListener("click", () => step("ArrowLeft"));
part("next").addEventListener("click", () => step("ArrowRight"));
part("close").addEventListener("click", () => go({ kind: route.kind }));
dialog.addEventListener("cancel", (event) => {
  event.preventDefault();
  go({ kind: route.kind });
});
show(route);
