import type { Page, TextMark } from "../figure/figure.js";
import { fittedSize, textWidth } from "../figure/fonts.js";
import type { Text } from "../figure/rich-text.js";
import { linesOn } from "../figure/text-room.js";
import { LEADING, type Theme, TYPE } from "../figure/theme.js";
import { titleLines } from "../figure/title.js";
import type { Plot } from "./plot.js";
import { spacingOf } from "./spacing.js";

/** Between a title and a stamp. */
const STAMP_GAP = 24;

/** A plot's title, stamp and subtitle. */
export function headingMarks(
  { title, subtitle, stamp }: Plot,
  page: Page,
  theme: Theme,
): TextMark[] {
  const { margin, type, gap, ...spacing } = spacingOf(page);
  const width = page.width - 2 * margin.side;
  const lines = (
    text: Text | undefined,
    x: number,
    y: number,
    size: number,
    room: number,
    colour: string,
  ) =>
    (text?.length ? linesOn(page, text, size, room) : []).map(
      (line, i): TextMark => ({
        type: "text",
        text: line,
        at: [margin.side + x, y + i * LEADING * size],
        size: fittedSize(line, size, room),
        colour,
      }),
    );
  const baseline = margin.top + 0.8 * type.title;
  const stampRoom = stamp ? Math.max(spacing.stampRoom, textWidth(stamp, type.stamp)) : 0;
  const room = width - stampRoom - (stamp ? STAMP_GAP : 0);
  const broken =
    title && page.leastType === undefined
      ? titleLines(page, title, type.title, room)
      : { lines: [title], size: type.title };
  const titles = broken.lines.flatMap((line, i) =>
    lines(line, 0, baseline + i * LEADING * broken.size, broken.size, room, theme.text),
  );
  const under = Math.max(baseline, ...titles.map(({ at }) => at[1])) + gap.subtitle;
  return [
    ...titles,
    ...lines(stamp, width - stampRoom, baseline, type.stamp, stampRoom, theme.text),
    ...lines(subtitle, 0, under, type.subtitle, width, theme.note),
  ];
}

/** The small print at a plot's foot. */
export function noteMarks({ notes = [] }: Plot, page: Page, theme: Theme): TextMark[] {
  const { margin } = spacingOf(page);
  const width = page.width - 2 * margin.side;
  const lines = notes.flatMap((text) => linesOn(page, text, TYPE.note, width));
  return lines.map((text, i) => ({
    type: "text",
    text,
    at: [margin.side, page.height - margin.bottom - (lines.length - 1 - i) * LEADING * TYPE.note],
    size: fittedSize(text, TYPE.note, width),
    colour: theme.note,
  }));
}
