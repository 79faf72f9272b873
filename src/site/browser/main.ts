import { group } from "d3-array";
import { counted, listed as inWords } from "../../base/wording.js";
import { kindsOf, type Plate, type SectionName, type ShownKind } from "../catalogue.js";
import { elementsGallery } from "../elements/gallery.js";
import { hydrogenGallery } from "../hydrogen/gallery.js";
import { moleculesGallery } from "../molecules/gallery.js";
import { withVariables } from "../orbitals/labels.js";
import { catalogue } from "./catalogue.js";
import { connectDetail } from "./detail.js";
import { part } from "./dom.js";
import type { Gallery } from "./gallery.js";
import { linkTo, type Route, routeOf, routeTo } from "./route.js";
import { connectTheme } from "./theme.js";
import { along, moveFocus, rethemeThumbnails, SIDES } from "./tiles.js";
import { showJumps, showSwitches } from "./toolbar.js";

const GALLERIES: Record<SectionName, Gallery> = {
  hydrogen: hydrogenGallery,
  elements: elementsGallery,
  molecules: moleculesGallery,
};

const { plates } = catalogue();
const sections = group(plates, ({ section }) => section);
const [table, dialog, searchBox] = [
  part("table"),
  part("detail"),
  part<HTMLInputElement>("search"),
];
const siteTitle = document.title;
const detail = connectDetail();

let route = routeAt(location.search);
/** The plates in the table, in its order. */
let listed: readonly Plate[] = [];

const gallery = (): Gallery => GALLERIES[route.section];
const tileOf = (plate?: Plate): HTMLElement | null =>
  plate ? document.getElementById(plate.id) : null;
const kinds = (): ShownKind[] => kindsOf(sections.get(route.section) ?? []);
const tableRoute = (kind = route.kind): Route => ({ section: route.section, kind });

function routeAt(search: string): Route {
  return routeOf(search, plates, (name) =>
    [...sections].map(([section, own]) => GALLERIES[section].named?.(own, name)).find(Boolean),
  );
}

function ofKind(kind: ShownKind): Plate[] {
  const own = plates.filter((plate) => plate.section === route.section && plate.kind === kind);
  return gallery().ordered?.(own) ?? own;
}

/** The same view in another kind. */
function inKind(kind: ShownKind): Route {
  return {
    ...tableRoute(kind),
    plate: route.plate && gallery().nearest(ofKind(kind), route.plate),
  };
}

/** The open plate's neighbour: among the search's finds, unless a link has led outside them. */
function beside(key: string): Plate | undefined {
  const [{ kind, plate }, side] = [route, SIDES[key]];
  if (!plate) return undefined;
  const among = listed.includes(plate) ? listed : ofKind(kind);
  return side ? gallery().vertical(among, plate, side) : along(among, plate, key);
}

/** A periodic table has a tile for only one plate of each element. */
function focusNear(plate: Plate | undefined): void {
  if (plate?.section === route.section)
    tileOf(gallery().nearest(listed.filter(tileOf), plate))?.focus();
}

function statusText(query: string): string {
  if (query === "")
    return route.missing ? `This atlas has no picture called ${route.missing}.` : "";
  if (listed.length > 0) return `${counted(listed.length, "picture")} found.`;
  return `Nothing here is called ${query}. Try ${inWords(gallery().examples, "or")}.`;
}

function showTable(): void {
  const query = searchBox.value.trim();
  const all = ofKind(route.kind);
  const finds = new Set(gallery().search(all, query));
  const found = all.filter((plate) => finds.has(plate));
  if (found.length !== listed.length || found.some((plate, i) => plate !== listed[i])) {
    listed = found;
    table.replaceChildren(...gallery().table({ all, found }));
    table.querySelector(".tile")?.setAttribute("tabindex", "0");
    showJumps(table);
  }
  table.dataset.kind = route.kind;
  part("lead").textContent = gallery().lead;
  part("caption").replaceChildren(...withVariables(gallery().caption(route.kind)));
  part("status").textContent = statusText(query);
}

function show(next: Route): void {
  const left = route.plate;
  if (next.section !== route.section) searchBox.value = "";
  route = next;
  const { section, kind, plate } = route;
  document.body.dataset.section = section;
  // Behind an open plate, the table would only load thumbnails that nobody sees.
  if (!plate) showTable();
  showSwitches(route, gallery(), kinds().map(inKind));
  part("previous").setAttribute("aria-disabled", `${!beside("ArrowLeft")}`);
  part("next").setAttribute("aria-disabled", `${!beside("ArrowRight")}`);
  detail.show(plate && { plate, gallery: gallery(), all: ofKind(kind) });
  document.title = plate ? `${gallery().name(plate)} · ${siteTitle}` : siteTitle;
  if (!plate) focusNear(left);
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

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const moves = /^(Arrow|Home|End)/.test(key);
  if (target === searchBox && key === "ArrowDown") moveFocus(table, key);
  else if (target.matches("input")) return;
  else if (key.toLowerCase() === "k") {
    const focused = listed.find(({ id }) => id === target.id);
    go(inKind(kinds()[(kinds().indexOf(route.kind) + 1) % kinds().length]));
    focusNear(focused);
  } else if (route.plate && moves && target.id !== "formula") step(key);
  else if (route.plate) return;
  else if (key === "/") searchBox.select();
  // Outside the table, up and down are left to scroll the page.
  else if (moves && (table.contains(target) || /Left|Right/.test(key))) moveFocus(table, key);
  else return;
  event.preventDefault();
}

function onClick(event: MouseEvent): void {
  const target = event.target as Element;
  // A link in a diagram is an SVG element, which has no `search`.
  const link = target.closest("a[href^='?']")?.getAttribute("href");
  if (target === dialog) go(tableRoute());
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(routeAt(link));
}

/** A name such as 3dxy belongs to the real kinds, so the search turns to a kind that has it. */
function onSearch(): void {
  const query = searchBox.value.trim();
  const finds = (kind: ShownKind): boolean => gallery().search(ofKind(kind), query).length > 0;
  go(tableRoute([route.kind, ...kinds()].find(finds)), true);
  scrollTo(0, 0);
}

connectTheme(part("theme"), () => {
  rethemeThumbnails();
  detail.redraw();
});
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick);
addEventListener("popstate", () => show(routeAt(location.search)));
searchBox.addEventListener("input", onSearch);
part("search-form").addEventListener("submit", (event) => {
  event.preventDefault();
  const [best] = gallery().search(ofKind(route.kind), searchBox.value.trim());
  if (best) go(routeTo(best));
});
// The tiles are one stop for the Tab key: the one that had the focus last.
table.addEventListener("focusin", ({ target }) => {
  if (!(target as Element).matches(".tile")) return;
  table.querySelector(".tile[tabindex='0']")?.setAttribute("tabindex", "-1");
  (target as Element).setAttribute("tabindex", "0");
});
part("previous").addEventListener("click", () => step("ArrowLeft"));
part("next").addEventListener("click", () => step("ArrowRight"));
part("close").addEventListener("click", () => go(tableRoute()));
dialog.addEventListener("cancel", (event) => {
  event.preventDefault();
  go(tableRoute());
});
show(route);
