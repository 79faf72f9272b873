import type { Mark, Point, TextMark } from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import { joined, type Text } from "../../../renderers/figure/rich-text.js";
import { LEADING, THEMES, type Theme, TYPE } from "../../../renderers/figure/theme.js";
import { type Look, pageOf } from "../look.js";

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
const NAME_BASELINE = 124;

/** The height that the name takes from the top of the page: none if it fits the column. */
export function bandFor({ name }: Heading, look: Look, column: Column): number {
  return !look.bare && fittedSize(look.title ?? name, TYPE.name, column.width) < SMALLEST_NAME
    ? BAND_HEIGHT
    : 0;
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

export function headingMarks(heading: Heading, look: Look, column: Column): Mark[] {
  const theme = THEMES[look.theme];
  const { left, width } = column;
  const name = look.title ?? heading.name;
  const banded = bandFor(heading, look, column) > 0;
  const title = banded
    ? textLines([name], [left, BAND_BASELINE], pageOf(look).width - 2 * left, {
        size: TYPE.heading,
        colour: theme.text,
      })
    : textLines([name], [left, NAME_BASELINE], width, { size: TYPE.name, colour: theme.text });
  const numbers =
    column.stacked || heading.numbers.length === 0
      ? heading.numbers
      : [joined(heading.numbers, ",  ")];
  // A subscript hangs further down than a letter does.
  const hangs = typeof name !== "string" && name.some(({ rise = 0 }) => rise < 0);
  const top = banded ? BAND_HEIGHT + 54 : NAME_BASELINE + (hangs ? 66 : 52);
  const notesTop =
    top + numbers.length * LEADING * TYPE.label + (column.stacked && numbers.length > 0 ? 10 : 0);
  return [
    ...title,
    ...textLines(numbers, [left, top], width, { size: TYPE.label, colour: theme.text }),
    ...textLines(heading.notes, [left, notesTop], width, noteStyle(theme)),
  ];
}

/** A heading in two lines along the top, for a page of panels; it keeps `reserved` free at the right. */
export function bannerMarks(heading: Heading, look: Look, left: number, reserved: number): Mark[] {
  const theme = THEMES[look.theme];
  const room = pageOf(look).width - 2 * left - reserved;
  const [title] = textLines([look.title ?? heading.name], [left, BAND_BASELINE - 6], room, {
    size: TYPE.heading,
    colour: theme.text,
  });
  const details = joined([...heading.numbers, ...heading.notes], "  ·  ");
  return [title, ...textLines([details], [left, BAND_BASELINE + 34], room, noteStyle(theme))];
}

/** The height of `bannerMarks`. */
export const BANNER_HEIGHT = 140;
