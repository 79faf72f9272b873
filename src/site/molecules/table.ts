import { groups } from "d3-array";
import { joined } from "../../../renderers/figure/rich-text.js";
import { type FamilyOf, familiesOf, isPaired } from "../../atlas/collections/molecules/families.js";
import {
  captionOf,
  DOT,
  formulaText,
  gapText,
  methodOf,
  OTHERS,
} from "../../atlas/collections/molecules/sheet/words.js";
import { element } from "../browser/dom.js";
import type { Listing } from "../browser/gallery.js";
import { thumbnailImage, tileLink } from "../browser/tiles.js";
import { ladder } from "./ladder.js";
import { isBeta, rowOf } from "./order.js";
import type { MoleculePlate } from "./section.js";
import { colourOf, isNatural, richNodes } from "./words.js";

type Family = FamilyOf<MoleculePlate>;

/** `named` says that a heading names the file. */
function tileOf(plate: MoleculePlate, named: boolean): HTMLElement {
  const { name, notes } = captionOf(plate.state, named);
  const tile = tileLink(
    plate,
    plate.thumbnail ? thumbnailImage(plate.thumbnail, "") : "",
    element("b", {}, ...richNodes(name)),
    " ",
    element("small", {}, ...richNodes(joined(notes, DOT))),
  );
  tile.style.setProperty("--block", colourOf(plate.state));
  tile.classList.toggle("beta", isBeta(plate));
  return tile;
}

/** Alpha keeps to the left of its pair of places, even where the other spin was not drawn. */
function grid(plates: readonly MoleculePlate[], paired = false, named = true): HTMLElement[] {
  const tiles = (own: readonly MoleculePlate[]) => own.map((plate) => tileOf(plate, named));
  const cells = paired
    ? groups(plates, rowOf).map(([, own]) => element("div", { class: "pair" }, ...tiles(own)))
    : tiles(plates);
  return plates.length > 0 ? [element("div", { class: "orbitals" }, ...cells)] : [];
}

function familyBody(family: Family, shown: readonly MoleculePlate[]): HTMLElement[] {
  const side = ({ state }: MoleculePlate): string =>
    state.shows !== "orbital"
      ? "rest"
      : isNatural(state) || state.aboveHomo > 0
        ? "upper"
        : "lower";
  const [upper, lower, rest] = ["upper", "lower", "rest"].map((name) =>
    shown.filter((plate) => side(plate) === name),
  );
  const gap = element("p", { class: "gap" }, ...richNodes(gapText(family.orbitals) ?? "Occupied"));
  return [
    ...grid(upper, isPaired(family)),
    ...(upper.length > 0 && lower.length > 0 ? [gap] : []),
    ...grid(lower, isPaired(family)),
    ...grid(rest),
  ];
}

function familySection(
  family: Family,
  shown: readonly MoleculePlate[],
  place: number,
): HTMLElement {
  const [first] = family.orbitals;
  const name = first?.molecule ?? OTHERS;
  const attributes = { class: "molecule", id: `molecule-${place + 1}`, "data-jump": name };
  if (!first)
    return element(
      "section",
      attributes,
      element("h2", {}, name),
      element("div", {}, ...grid(shown, false, false)),
    );
  const facts = joined([formulaText(first.formula), ...methodOf(first)], DOT);
  return element(
    "section",
    attributes,
    element("h2", {}, element("bdi", {}, name), " ", element("small", {}, ...richNodes(facts))),
    ...ladder(family.members),
    element("div", {}, ...familyBody(family, shown)),
  );
}

/** A section for each file, with all its levels beside the pictures that were found. */
export function moleculesTable({ all, found }: Listing<MoleculePlate>): HTMLElement[] {
  const finds = new Set(found);
  return familiesOf(all).flatMap((family, place) => {
    const shown = family.members.filter((plate) => finds.has(plate));
    return shown.length > 0 ? [familySection(family, shown, place)] : [];
  });
}
