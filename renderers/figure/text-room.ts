import type { Box, Mark, Page, TextMark } from "./figure.js";
import { inkOf, spanWidth, textWidth } from "./fonts.js";
import { type Span, spansOf, type Text } from "./rich-text.js";

/** The share of a text's width that lies before its anchor. */
export const ALIGNMENT = { left: 0, centre: 0.5, right: 1 };
/** How far letters reach above and below their baseline, and the space kept beside them, in ems. */
const [ASCENT, DESCENT, SIDE] = [0.85, 0.27, 0.15];

/** The box that a text takes up, for layouts that keep texts apart. */
export function roomOf({ text, at, size, align = "left", upright }: TextMark): Box {
  const spans = spansOf(text);
  const above = size * Math.max(0, ...spans.map((s) => (s.rise ?? 0) + ASCENT * (s.size ?? 1)));
  const below = size * Math.max(0, ...spans.map((s) => DESCENT * (s.size ?? 1) - (s.rise ?? 0)));
  const width = textWidth(text, size);
  const [start, length] = [-width * ALIGNMENT[align] - SIDE * size, width + 2 * SIDE * size];
  return upright
    ? { x: at[0] - above, y: at[1] - start - length, width: above + below, height: length }
    : { x: at[0] + start, y: at[1] - above, width: length, height: above + below };
}

/** Close boxes around each run of a text: where two of them meet, letters do. */
export function inkRoomsOf({ text, at, size, align = "left", upright }: TextMark): Box[] {
  let pen = -textWidth(text, size) * ALIGNMENT[align];
  return spansOf(text).flatMap((span) => {
    const [start, length, own] = [pen, spanWidth(span, size), size * (span.size ?? 1)];
    const ink = inkOf(span);
    const [above, height] = [
      size * (span.rise ?? 0) + ink.above * own,
      (ink.above + ink.below) * own,
    ];
    pen += length;
    if (span.text.trim() === "") return [];
    return upright
      ? { x: at[0] - above, y: at[1] - start - length, width: height, height: length }
      : { x: at[0] + start, y: at[1] - above, width: length, height };
  });
}

export const roomsOf = (marks: readonly Mark[]): Box[] =>
  marks.flatMap((mark) => (mark.type === "text" ? [roomOf(mark)] : []));

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const encloses = (outer: Box, { x, y, width, height }: Box): boolean =>
  x >= outer.x &&
  y >= outer.y &&
  x + width <= outer.x + outer.width &&
  y + height <= outer.y + outer.height;

export const isClearOf = (taken: readonly Box[], mark: TextMark): boolean => {
  const room = roomOf(mark);
  return !taken.some((box) => overlap(box, room));
};

/** Phrases in as few lines of width `room` as hold them, with `between` inside a line. No phrase is split. */
export function inLines(
  phrases: readonly Text[],
  between: string,
  size: number,
  room: number,
): Text[] {
  const lines: Span[][] = [];
  for (const phrase of phrases) {
    const last = lines.at(-1);
    const longer = last && [...last, { text: between }, ...spansOf(phrase)];
    if (longer && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push([...spansOf(phrase)]);
  }
  return lines;
}

/** Text broken at its spaces where it is wider than `room`, and at its own line breaks. */
export function wrapped(text: Text, size: number, room: number): Text[] {
  if (typeof text === "string" && /[\r\n]/.test(text))
    return text.split(/[\r\n]+/).flatMap((line) => wrapped(line, size, room));
  if (textWidth(text, size) <= room) return [text];
  const words: Span[][] = [[]];
  for (const span of spansOf(text)) {
    // A subscript stays whole.
    for (const [i, piece] of (span.rise ? [span.text] : span.text.split(/ +/)).entries()) {
      if (i > 0) words.push([]);
      words[words.length - 1].push({ ...span, text: piece });
    }
  }
  return inLines(words, " ", size, room);
}

/** Subscripts and exponents may be this share of the least type size: 7 pt beside 8 pt. */
const SMALLEST_SCRIPT = 0.88;

/** A text of the size `size`, with its subscripts and exponents no smaller than a page allows. */
export function withLeastScripts(text: Text, size: number, leastType?: number): Text {
  // A plain string keeps its own line breaks.
  if (leastType === undefined || typeof text === "string") return text;
  const spans = spansOf(text);
  return spans.map((span, i) => {
    const { size: own = 1, rise = 0 } = span;
    const grown = Math.max(own, (SMALLEST_SCRIPT * leastType) / size);
    // The 2 of d_{z²} is now as large as its z, so only its height marks it as an exponent.
    const base = spans.slice(0, i).findLast((other) => (other.size ?? 1) > own);
    const lift = base?.rise ? (rise - base.rise) * (grown / own - 1) : 0;
    return { ...span, size: grown, rise: rise + lift };
  });
}

/** The share of its room that a line of a fixed type size may fill. */
export const SAFE_FILL = 0.97;

/** Text that would have to shrink past what the page allows breaks into lines instead. */
export function linesOn({ leastType }: Page, text: Text, size: number, room: number): Text[] {
  if (leastType === undefined) return [text];
  const set = withLeastScripts(text, size, leastType);
  const fits =
    textWidth(withLeastScripts(text, leastType, leastType), leastType) <= SAFE_FILL * room;
  return fits ? [set] : wrapped(set, size, SAFE_FILL * room);
}
