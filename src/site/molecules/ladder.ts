// The level diagram of a sheet, with each level a link.
import type { Mark } from "../../../renderers/figure/figure.js";
import { spansOf } from "../../../renderers/figure/rich-text.js";
import { orbitalsOf } from "../../atlas/collections/molecules/families.js";
import { type Level, ladderOf } from "../../atlas/collections/molecules/sheet/level-diagram.js";
import { captionOf, DOT } from "../../atlas/collections/molecules/sheet/words.js";
import { shape } from "../browser/dom.js";
import { linkToPlate } from "../browser/route.js";
import type { MoleculePlate } from "./section.js";
import { colourOf, isNatural, plainText } from "./words.js";

const INKS = { text: "var(--text)", note: "var(--note)", line: "var(--line)" };
const ANCHORS = { left: "start", centre: "middle", right: "end" };

/** In the sheet's units, of which the style sheet makes about three pixels each. */
const SIZE = { width: 86, top: 9, least: 90, most: 190, level: 13 };
/** What takes a click: about a rung, and about a label. */
const TARGET = { height: 5.7, label: 24, number: 10 };

function drawn(mark: Mark): SVGElement[] {
  if (mark.type === "path") {
    const d = mark.lines.map((line) => `M${line.join(" ")}`).join("");
    const style = `--ink: ${mark.stroke}`;
    return d ? [shape("path", { d, style, "stroke-width": mark.lineWidth ?? 1 })] : [];
  }
  if (mark.type !== "text") return [];
  const { at, size, colour, align = "left" } = mark;
  const place = { x: at[0], y: at[1], "font-size": size, "text-anchor": ANCHORS[align] };
  const spans = spansOf(mark.text).map(({ text, italic }) =>
    italic ? shape("tspan", { "font-style": "italic" }, text) : text,
  );
  return [shape("text", { ...place, style: `--ink: ${colour}` }, ...spans)];
}

const target = (x: number, middle: number, width: number, height: number): SVGElement =>
  shape("rect", { x, y: middle - height / 2, width, height, rx: 1.2 });

function targetsOf(level: Level, levels: readonly Level[]): SVGElement[] {
  const { from, to, y, labelAt, orbital } = level;
  // In a crowd, no rung takes the clicks of another.
  const room = levels
    .filter((other) => other !== level && other.from < to && other.to > from)
    .reduce((least, other) => Math.min(least, Math.abs(other.y - y)), TARGET.height);
  const rung = target(from, y, to - from, room);
  if (!labelAt) return [rung];
  const width = orbital.unrestricted ? TARGET.number : TARGET.label;
  const left = labelAt[0] > from ? labelAt[0] - 1 : labelAt[0] + 1 - width;
  return [rung, target(left, labelAt[1], width, TARGET.height)];
}

/** A band from each spin's HOMO to its LUMO. */
function gaps(levels: readonly Level[]): SVGElement[] {
  return levels.flatMap((homo) => {
    if (homo.orbital.aboveHomo !== 0 || isNatural(homo.orbital)) return [];
    const own = levels.filter(({ orbital }) => orbital.spin === homo.orbital.spin);
    const lumo = own.find(({ orbital }) => orbital.aboveHomo === 1);
    if (!lumo) return [];
    const [left, right] = [
      Math.min(...own.map(({ from }) => from)),
      Math.max(...own.map(({ to }) => to)),
    ];
    const band = target(left, (homo.y + lumo.y) / 2, right - left, Math.abs(homo.y - lumo.y));
    band.classList.add("band");
    return [band];
  });
}

/** Of one file's plates. It takes two orbitals to make a diagram. The tiles are the keyboard's way in. */
export function ladder(plates: readonly MoleculePlate[], open?: MoleculePlate): SVGElement[] {
  const orbitals = orbitalsOf(plates);
  if (orbitals.length < 2) return [];
  const rows = new Set(orbitals.map(({ aboveHomo }) => aboveHomo)).size;
  const height = Math.min(SIZE.most, Math.max(SIZE.least, SIZE.level * rows + SIZE.top));
  const box = { x: 0, y: SIZE.top, width: SIZE.width, height };
  const { frame, levels } = ladderOf(orbitals, box, INKS);
  const links = new Map(plates.map((plate) => [plate.state, linkToPlate(plate)]));
  const rungs = levels.map((level) => {
    const { orbital, label, marks } = level;
    const { name, notes } = captionOf(orbital, true);
    return shape(
      "a",
      {
        href: `${links.get(orbital)}`,
        tabindex: -1,
        "aria-current": `${orbital === open?.state}`,
        style: `--block: ${colourOf(orbital)}`,
      },
      shape("title", {}, [name, ...notes].map(plainText).join(DOT)),
      ...targetsOf(level, levels),
      ...[...label, ...marks].flatMap(drawn),
    );
  });
  const viewBox = `0 0 ${SIZE.width} ${SIZE.top + height + 2}`;
  const name = `Levels of ${orbitals[0].molecule}`;
  return [
    shape(
      "svg",
      { class: "ladder", viewBox, role: "group", "aria-label": name },
      ...[...gaps(levels), ...frame.flatMap(drawn), ...rungs],
    ),
  ];
}
