// A sheet of molecules, as pages or as one poster with those pages side by side.
import { max, range } from "d3-array";
import type { Box, Mark, Point, TextMark } from "../../../../../renderers/figure/figure.js";
import { fittedSize, textWidth } from "../../../../../renderers/figure/fonts.js";
import { placed } from "../../../../../renderers/figure/place.js";
import { joined, rich, type Text } from "../../../../../renderers/figure/rich-text.js";
import { type Theme, TYPE } from "../../../../../renderers/figure/theme.js";
import { scaleBar } from "../../../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../../../base/units.js";
import { UNIT_SYMBOLS } from "../../../../pictures/page/unit-text.js";
import { INSET } from "../../../sheets/poster.js";
import type { Entry, Poster, PosterStyle } from "../../collection.js";
import { orbitalsOf } from "../families.js";
import type { MoleculeState } from "../state.js";
import { words } from "./fitted.js";
import { type Foot, footFor, footnoteSign, footOf, keyText, noteText } from "./foot.js";
import { BLOCK, type Block, LEFT, PAGE, pagesOf, RIGHT, type Shown } from "./layout.js";
import { levelDiagram } from "./level-diagram.js";
import { captionOf, DOT, formulaText, gapText, methodOf, OTHERS, SHRINK, SIZES } from "./words.js";

/** Of the parts of a poster, which are A4's shape at most. */
const PART_HEIGHT = Math.SQRT2 * PAGE.width;
/** A page's width on a poster that is given no size. */
const PAGE_PIXELS = 2000;
const LONGEST_BAR = 24;
/** Pictures are rounded to whole pixels, which changes their scale by less than this. */
const SAME_SCALE = 0.985;

type Entries = readonly Entry<MoleculeState>[];

const rule = (from: number, to: number, y: number, { line }: Theme, dash?: number[]): Mark => ({
  type: "path",
  lines: [
    [
      [from, y],
      [to, y],
    ],
  ],
  stroke: line,
  lineWidth: 0.35,
  dash,
});

/** Of a name that would have to be set too small, the end is kept, as in the names of its files. */
function clipped(name: Text, size: number, room: number): Text {
  if (typeof name !== "string" || fittedSize(name, size, room) >= SIZES.note) return name;
  const letters = [...name];
  const ends = range(1, letters.length).map((from) => `…${letters.slice(from).join("")}`);
  return ends.find((end) => textWidth(end, SIZES.note) <= room) ?? name;
}

const unitsPerBohr = ({ box, extent = 1 }: Shown): number =>
  (Math.min(box.width, box.height) / 2 - INSET) / extent;

/** A bar and its length on one line, of which `at` is the end or the middle. */
function barOf(cell: Shown, [x, y]: Point, align: "right" | "centre", colours: Theme): Mark[] {
  const { unit } = cell.entry.recipe.options;
  const [shrink, perUnit] = [SIZES.note / TYPE.label, unitsPerBohr(cell) * BOHRS_PER[unit]];
  const bar = scaleBar([0, 0], perUnit / shrink, UNIT_SYMBOLS[unit], colours, LONGEST_BAR / shrink);
  const [line, label] = placed(bar, [0, 0], shrink) as [Mark, TextMark];
  const [length, beside] = [-2 * label.at[0], 2 + textWidth(label.text, SIZES.note)];
  const end = x - beside + (align === "right" ? 0 : (length + beside) / 2);
  return [
    ...placed([line], [end, y - 0.33 * SIZES.note]),
    { ...label, at: [end + 2, y], align: "left" },
  ];
}

function headingOf({ family, continued, gapAt }: Block, colours: Theme): Mark[] {
  const [first] = family.orbitals;
  const underline = rule(LEFT, RIGHT, 13, colours);
  if (!first)
    return [
      words(OTHERS, [LEFT, 9], SIZES.heading, RIGHT - LEFT, { colour: colours.text }),
      underline,
    ];
  const facts = joined(
    [
      ...(continued ? ["continued"] : []),
      formulaText(first.formula),
      ...methodOf(first),
      ...(gapAt === undefined && !continued ? [gapText(family.orbitals) ?? []] : []),
    ].filter((text) => text.length > 0),
    DOT,
  );
  const size = fittedSize(facts, SIZES.name, 200);
  const room = RIGHT - LEFT - textWidth(facts, size) - 56;
  const name = clipped(first.molecule, SIZES.heading, room);
  const width = Math.min(room, textWidth(name, SIZES.heading));
  return [
    words(name, [LEFT, 9], SIZES.heading, room, { colour: colours.text }),
    words(facts, [LEFT + width + 6, 9], size, 200, { colour: colours.note }),
    underline,
  ];
}

function gapRule({ family, gapAt }: Block, colours: Theme): Mark[] {
  if (gapAt === undefined) return [];
  const text = gapText(family.orbitals) ?? "Unoccupied above, occupied below";
  const left = LEFT + BLOCK.diagram + INSET;
  const [middle, half] = [(left + RIGHT) / 2, textWidth(text, SIZES.name) / 2 + 4];
  return [
    rule(left, middle - half, gapAt, colours, [2, 1.5]),
    rule(middle + half, RIGHT, gapAt, colours, [2, 1.5]),
    words(text, [middle, gapAt + 0.35 * SIZES.name], SIZES.name, Infinity, {
      colour: colours.text,
      align: "centre",
    }),
  ];
}

function blockMarks(
  block: Block,
  cells: readonly Shown[],
  { usual, others }: Foot,
  colours: Theme,
): Mark[] {
  const orbitals = orbitalsOf(cells.map(({ entry }) => entry));
  const isFile = block.family.orbitals.length > 0;
  // An orbital that would overflow is drawn smaller than the rest.
  const least = SAME_SCALE * (max(cells, unitsPerBohr) ?? 0);
  const oneScale = isFile ? cells.filter((cell) => unitsPerBohr(cell) >= least) : [];
  const captions = cells.flatMap((cell) => {
    const { box, entry, legend } = cell;
    const { name, notes } = captionOf(entry.state, isFile);
    const [x, y, room] = [box.x + box.width / 2, box.y + box.height, box.width - 4];
    const isUsual = keyText(cell) === keyText(usual);
    const level = legend?.isovalue && (isUsual ? legend.isovalue.value : legend.isovalue.whole);
    const line = joined([...notes, ...(level ? [level] : [])], DOT);
    const footnote = others.findIndex((other) => noteText(other) === noteText(cell));
    const title = rich`${clipped(name, SIZES.name, room)}${footnote < 0 ? "" : rich` ${footnoteSign(footnote)}`}`;
    return [
      words(title, [x, y + 4], SIZES.name, room, {
        colour: colours.text,
        align: "centre",
      }),
      words(line, [x, y + 10.5], SIZES.note, room, { colour: colours.note, align: "centre" }),
      ...(oneScale.includes(cell) ? [] : barOf(cell, [x, y + 17], "centre", colours)),
      ...(isUsual ? [] : placed(legend?.key ?? [], [box.x + 3, y - 3], SHRINK)),
    ];
  });
  const top = BLOCK.heading + 2;
  const diagram: Box = {
    x: LEFT,
    y: top,
    width: BLOCK.diagram,
    height: block.height - top - BLOCK.below - 10,
  };
  return [
    ...headingOf(block, colours),
    ...(oneScale.length > 0 ? barOf(oneScale[0], [RIGHT, 9], "right", colours) : []),
    ...gapRule(block, colours),
    ...(orbitals.length > 0 ? levelDiagram(orbitals, diagram, colours) : []),
    ...captions,
  ];
}

/** `height` is left out for as much as the blocks need. */
function pageOf(
  blocks: readonly Block[],
  { colours, title }: PosterStyle,
  folio: string,
  height?: number,
): Poster {
  const top = PAGE.margin + (title ? PAGE.title : 0);
  const last = blocks[blocks.length - 1];
  const bottom = Math.max(height ?? 0, top + last.top + last.height + PAGE.foot + PAGE.margin / 2);
  return {
    width: PAGE.width,
    height: bottom,
    cells: blocks.flatMap((block) =>
      block.cells.map(({ entry, box }) => ({ entry, box: { ...box, y: top + block.top + box.y } })),
    ),
    marks(drawn) {
      let next = 0;
      const shown = blocks.map(({ cells }) =>
        cells.map((cell): Shown => ({ ...cell, ...drawn[next++] })),
      );
      const foot = footFor(shown.flat());
      return [
        ...(title
          ? [
              words(title, [LEFT, PAGE.margin + 9], SIZES.title, RIGHT - LEFT, {
                colour: colours.text,
              }),
            ]
          : []),
        ...blocks.flatMap((block, i) =>
          placed(blockMarks(block, shown[i], foot, colours), [0, top + block.top]),
        ),
        ...footOf(foot, bottom - PAGE.margin + 3, folio, colours),
      ];
    },
  };
}

const roomOn = (height: number, { title }: PosterStyle): number =>
  height - 1.5 * PAGE.margin - PAGE.foot - (title ? PAGE.title : 0);

/** `shape` is the paper's width over its height. */
export function sheetPages(entries: Entries, style: PosterStyle, shape: number): Poster[] {
  const height = PAGE.width / shape;
  return pagesOf(entries, roomOn(height, style)).map((blocks, i, { length }) =>
    pageOf(blocks, style, length > 1 ? `${i + 1} / ${length}` : "", height),
  );
}

export function sheetPoster(entries: Entries, style: PosterStyle): Poster {
  const pages = pagesOf(entries, roomOn(PART_HEIGHT, style));
  const parts = pages.map((blocks, i) =>
    // The others keep the title's room, so that their headings are level.
    pageOf(blocks, { ...style, title: style.title && (i === 0 ? style.title : " ") }, ""),
  );
  const columns = Math.min(parts.length, Math.ceil(Math.sqrt(1.5 * parts.length)));
  const height = max(parts, (part) => part.height) ?? 0;
  const cornerOf = (i: number): Point => [
    (i % columns) * PAGE.width,
    Math.floor(i / columns) * height,
  ];
  const cells = parts.flatMap((part, i) =>
    part.cells.map(({ entry, box }) => ({
      entry,
      box: { ...box, x: box.x + cornerOf(i)[0], y: box.y + cornerOf(i)[1] },
    })),
  );
  const width = max(cells, ({ box }) => box.width) ?? PAGE.width;
  return {
    width: columns * PAGE.width,
    height: Math.ceil(parts.length / columns) * height,
    cell: { width, pixels: Math.round((PAGE_PIXELS * width) / PAGE.width) },
    cells,
    marks(drawn) {
      const rest = [...drawn];
      return parts.flatMap((part, i) =>
        placed(part.marks(rest.splice(0, part.cells.length)), cornerOf(i)),
      );
    },
  };
}
