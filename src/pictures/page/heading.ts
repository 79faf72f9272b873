import { isCompact, type Point, type TextMark } from "../../../renderers/figure/figure.js";
import { fittedSize, textWidth } from "../../../renderers/figure/fonts.js";
import { joined, type Text } from "../../../renderers/figure/rich-text.js";
import {
  inLines,
  SAFE_FILL,
  withLeastScripts,
  wrapped,
} from "../../../renderers/figure/text-room.js";
import { headingSize, LEADING, type Theme, TYPE } from "../../../renderers/figure/theme.js";
import { titleLines } from "../../../renderers/figure/title.js";
import { type Look, pageOf, smallPrint, themeOf } from "../look.js";

/** What a picture says about itself, at its top left. */
export interface Heading {
  readonly name: Text;
  /** The quantum numbers: "n = 5", and so on. */
  readonly numbers: readonly Text[];
  readonly notes: readonly Text[];
}

/** The column that a heading is set in, in page units. */
export interface Column {
  readonly left: number;
  readonly width: number;
  /** The numbers go one under the other, not in a row. */
  readonly stacked: boolean;
}

/** A name that must shrink below this to fit its column runs along the top of the page instead. */
const SMALLEST_NAME = 58;
const BAND_HEIGHT = 104;
const BAND_BASELINE = 82;
/** Of a banner with one line of title and one of notes. */
const BANNER_HEIGHT = 140;
const BETWEEN_NOTES = "  ·  ";
/** Around a page that has little room. */
export const COMPACT_MARGIN = 10;
const NAME_BASELINE = 124;
/** Notes in a column shrink to this share of their size, and then break into lines. */
const LEAST_NOTE_SHARE = 0.9;

/** A title along the top of the page, in as many lines as it needs. */
function titleMarks(name: Text, at: Point, room: number, look: Look): TextMark[] {
  const { lines, size } = titleLines(pageOf(look), name, TYPE.heading, room);
  return textLines(lines, at, room, { size, colour: themeOf(look).text });
}

/** How far the last of some lines lies below the first. */
const dropOf = (lines: readonly TextMark[]): number =>
  lines.length > 1 ? lines[lines.length - 1].at[1] - lines[0].at[1] : 0;

/** The name along the top of the page, if it does not fit the column. */
function bandMarks({ name }: Heading, look: Look, { left, width }: Column): TextMark[] {
  const title = look.title ?? name;
  const fits =
    textWidth(title, SMALLEST_NAME) <= width && wrapped(title, SMALLEST_NAME, width).length === 1;
  if (look.bare || fits) return [];
  return titleMarks(title, [left, BAND_BASELINE], pageOf(look).width - 2 * left, look);
}

/** The height that the name takes from the top of the page: none if it fits the column. */
export function bandFor(heading: Heading, look: Look, column: Column): number {
  const lines = bandMarks(heading, look, column);
  return lines.length > 0 ? BAND_HEIGHT + dropOf(lines) : 0;
}

/** Lines of text, made small enough to fit `room`, going down from the first baseline. */
export function textLines(
  lines: readonly Text[],
  [x, y]: Point,
  room: number,
  style: Pick<TextMark, "size" | "colour" | "align">,
): TextMark[] {
  const size = Math.min(...lines.map((text) => fittedSize(text, style.size, room)));
  return lines.map((text, line) => ({
    ...style,
    type: "text",
    text,
    at: [x, y + line * LEADING * style.size],
    size,
  }));
}

export const noteStyle = (theme: Theme): Pick<TextMark, "size" | "colour"> => ({
  size: TYPE.note,
  colour: theme.note,
});

export function headingMarks(heading: Heading, look: Look, column: Column): TextMark[] {
  const theme = themeOf(look);
  const { left, width } = column;
  const name = look.title ?? heading.name;
  const band = bandFor(heading, look, column);
  const title =
    band > 0
      ? bandMarks(heading, look, column)
      : textLines([name], [left, NAME_BASELINE], width, { size: TYPE.name, colour: theme.text });
  const numbers =
    column.stacked || heading.numbers.length === 0
      ? heading.numbers
      : [joined(heading.numbers, ",  ")];
  // A subscript hangs further down than a letter does.
  const hangs = typeof name !== "string" && name.some(({ rise = 0 }) => rise < 0);
  const top = band > 0 ? band + 54 : NAME_BASELINE + (hangs ? 66 : 52);
  const notesTop =
    top + numbers.length * LEADING * TYPE.label + (column.stacked && numbers.length > 0 ? 10 : 0);
  const notes = smallPrint(look, heading.notes).flatMap((note) =>
    wrapped(note, LEAST_NOTE_SHARE * TYPE.note, width),
  );
  return [
    ...title,
    ...textLines(numbers, [left, top], width, { size: TYPE.label, colour: theme.text }),
    ...textLines(notes, [left, notesTop], width, noteStyle(theme)),
  ];
}

/** Short notes, run together in lines of width `room`. */
export const noteLines = (notes: readonly Text[], room: number): Text[] =>
  inLines(notes, BETWEEN_NOTES, TYPE.note, room);

/** A heading along the top, for a page of panels, and its height. It keeps `reserved` free at the right. */
export function bannerOf(
  heading: Heading,
  look: Look,
  left: number,
  reserved: number,
): { marks: TextMark[]; height: number } {
  if (isCompact(pageOf(look))) return compactBanner(heading, look);
  const room = pageOf(look).width - 2 * left - reserved;
  const title = titleMarks(look.title ?? heading.name, [left, BAND_BASELINE - 6], room, look);
  const details = textLines(
    noteLines([...heading.numbers, ...smallPrint(look, heading.notes)], room),
    [left, BAND_BASELINE + 34 + dropOf(title)],
    room,
    noteStyle(themeOf(look)),
  );
  const below = details.length > 0 ? dropOf(details) : -LEADING * TYPE.note;
  return { marks: [...title, ...details], height: BANNER_HEIGHT + dropOf(title) + below };
}

/** A small title across the whole page, with the notes run in after it. */
function compactBanner(heading: Heading, look: Look): { marks: TextMark[]; height: number } {
  const [page, theme] = [pageOf(look), themeOf(look)];
  const [size, room] = [headingSize(page), SAFE_FILL * page.width - 2 * COMPACT_MARGIN];
  const linesOf = (text: Text, own: number): Text[] =>
    wrapped(withLeastScripts(text, own, page.leastType), own, room);
  const names = linesOf(look.title ?? heading.name, size);
  const title = textLines(names, [COMPACT_MARGIN, COMPACT_MARGIN + 0.9 * size], room, {
    size,
    colour: theme.text,
  });
  const numbers = heading.numbers.length > 0 ? [joined(heading.numbers, ", ")] : [];
  const notes = [...numbers, ...heading.notes].flatMap((note) => linesOf(note, TYPE.note));
  const last = title[title.length - 1];
  const length = textWidth(last.text, size);
  const indent = length && length + 1.1 * TYPE.note;
  const runIn = (count: number): Text => joined(notes.slice(0, count), BETWEEN_NOTES);
  let count = notes.length;
  while (count > 0 && indent + textWidth(runIn(count), TYPE.note) > room) count--;
  const style = noteStyle(theme);
  const marks = [
    ...title,
    ...textLines(
      count > 0 ? [runIn(count)] : [],
      [COMPACT_MARGIN + indent, last.at[1]],
      room,
      style,
    ),
    ...textLines(
      noteLines(notes.slice(count), room),
      [COMPACT_MARGIN, last.at[1] + 0.5 * size + 0.85 * TYPE.note],
      room,
      style,
    ),
  ];
  return { marks, height: marks[marks.length - 1].at[1] + TYPE.note };
}
