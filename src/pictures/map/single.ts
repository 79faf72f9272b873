import { axesMargins, axesMarks, ticksOf } from "../../../renderers/figure/axes.js";
import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { textWidth } from "../../../renderers/figure/fonts.js";
import { joined, type Text } from "../../../renderers/figure/rich-text.js";
import { wrapped } from "../../../renderers/figure/text-room.js";
import { LEADING, TYPE } from "../../../renderers/figure/theme.js";
import { LEVEL_BAR_ROOM, levelBar } from "../../../renderers/heatmap/level-bar.js";
import { type Look, pageOf, themeOf } from "../look.js";
import {
  bandFor,
  type Column,
  headingMarks,
  noteLines,
  noteStyle,
  textLines,
} from "../page/heading.js";
import { barBeside, MAP_MARGIN, type MapPage } from "./page.js";

const COLUMN: Column = { left: MAP_MARGIN, width: 216, stacked: true };
/** The room around a map that has its text at the left. */
const AROUND = { left: 358, top: 56, right: 202, bottom: 104 };
const LINE = LEADING * TYPE.note;

/** One way to share a page between a map and its text. */
interface Arrangement {
  readonly box: Box;
  readonly words: readonly Mark[];
  readonly barBelow: boolean;
}

/** One map, with its text and its colour bar wherever they leave it largest. */
export function singleMarks(content: MapPage, look: Look): Mark[] {
  const [panel] = content.panels;
  const [theme, page] = [themeOf(look), pageOf(look)];
  const axesIn = (side: number) => ({
    x: panel.x,
    y: { ...panel.y, ticks: ticksOf(panel.y, "x", side, TYPE.note) },
  });
  const { left } = axesMargins(axesIn(Math.min(page.width, page.height)), page.height);
  const { box, words, barBelow } = [
    textBeside(content, look, left),
    textAround(content, look, left, false),
    textAround(content, look, left, true),
  ].reduce((best, each) => (each.box.width > best.box.width ? each : best));
  const under = { ...box, y: box.y + box.height + AROUND.bottom };
  return [
    ...panel.marks(box, TYPE.note),
    ...axesMarks(box, axesIn(box.width), theme),
    ...(barBelow && panel.legend
      ? levelBar(under, panel.shading, panel.legend, TYPE.note, page, theme)
      : barBeside(box, panel, TYPE.note, look)),
    ...words,
  ];
}

/** The largest square in the middle of a page with these margins. */
function squareIn(look: Look, { left, top, right, bottom }: typeof AROUND): Box {
  const page = pageOf(look);
  const [across, down] = [page.width - left - right, page.height - top - bottom];
  const side = Math.min(across, down);
  return { x: left + (across - side) / 2, y: top + (down - side) / 2, width: side, height: side };
}

/** A note shrinks to this share of its size, and else breaks into at most so many lines. */
const [LEAST_SHRINK, MOST_NOTE_LINES] = [0.8, 3];

/** One long note, such as a file's name, must not shrink all the others. */
function inColumn(note: Text): Text[] {
  const fits = (text: Text): boolean => textWidth(text, LEAST_SHRINK * TYPE.note) <= COLUMN.width;
  if (fits(note)) return [note];
  if (typeof note !== "string") return wrapped(note, TYPE.note, COLUMN.width);
  const pieces = note.split(/(?<=[ _.-])/).flatMap((piece) => (fits(piece) ? piece : [...piece]));
  const lines = [""];
  for (const piece of pieces) {
    if (fits(`${lines.at(-1)}${piece}…`)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  const kept = lines.filter(Boolean).slice(0, MOST_NOTE_LINES);
  return kept.join("") === note ? kept : kept.with(-1, `${kept.at(-1)}…`);
}

/** `axisRoom` is the width of the y axis's numbers and title. */
function textBeside({ heading, footnotes }: MapPage, look: Look, axisRoom: number): Arrangement {
  const top = Math.max(AROUND.top, bandFor(heading, look, COLUMN) + 24);
  // The axis's title is halfway down, where the column is empty.
  const left = Math.max(AROUND.left, COLUMN.left + COLUMN.width + axisRoom - TYPE.note);
  const notes = footnotes.flatMap((lines) => ["", ...lines]);
  const notesTop = pageOf(look).height - AROUND.bottom - (notes.length - 1) * LINE;
  return {
    box: squareIn(look, { ...AROUND, left, top }),
    words: [
      ...headingMarks({ ...heading, notes: heading.notes.flatMap(inColumn) }, look, COLUMN),
      ...textLines(notes, [COLUMN.left, notesTop], COLUMN.width, noteStyle(themeOf(look))),
    ],
    barBelow: false,
  };
}

/** The heading above the map and the footnotes below it. */
function textAround(
  { heading, footnotes }: MapPage,
  look: Look,
  axisRoom: number,
  barBelow: boolean,
): Arrangement {
  const page = pageOf(look);
  const width = page.width - 2 * MAP_MARGIN;
  const column = { left: MAP_MARGIN, width, stacked: false };
  const above = headingMarks({ ...heading, notes: noteLines(heading.notes, width) }, look, column);
  const notes = noteLines(
    footnotes.map((lines) => joined(lines, " ")),
    width,
  );
  const notesTop = page.height - MAP_MARGIN - (notes.length - 1) * LINE;
  return {
    box: squareIn(look, {
      left: MAP_MARGIN + axisRoom,
      top: Math.max(...above.map(({ at }) => at[1])) + MAP_MARGIN,
      // The last number along x may reach past the frame.
      right: barBelow ? Math.max(MAP_MARGIN, axisRoom / 2) : AROUND.right,
      bottom:
        page.height - notesTop + LINE + AROUND.bottom + (barBelow ? LEVEL_BAR_ROOM * TYPE.note : 0),
    }),
    words: [...above, ...textLines(notes, [MAP_MARGIN, notesTop], width, noteStyle(themeOf(look)))],
    barBelow,
  };
}
