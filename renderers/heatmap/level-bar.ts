import { colourStrip } from "../figure/colour-strip.js";
import type { Box, Mark, Page, TextMark } from "../figure/figure.js";
import { fittedSize, textWidth } from "../figure/fonts.js";
import { isClearOf, roomOf } from "../figure/text-room.js";
import type { Theme } from "../figure/theme.js";
import { barTicks, type Legend, STRIP_WIDTH, titleSize, toneGap } from "./colour-bar.js";
import { barMap, type Shading } from "./heatmap.js";

/** The height of a level bar with its title and numbers, relative to the type size. */
export const LEVEL_BAR_ROOM = 6.4;

/** A colour bar that lies under its map. A number with no room takes a second row, or is left out. */
export function levelBar(
  { x, y, width }: Omit<Box, "height">,
  shading: Shading,
  legend: Legend,
  size: number,
  page: Page,
  theme: Theme,
): Mark[] {
  const strip = { x, y: y + 2 * size, width, height: STRIP_WIDTH * size };
  const bottom = strip.y + strip.height;
  const marks: Mark[] = [
    {
      type: "text",
      text: legend.title,
      at: [x, y + 1.1 * size],
      size: fittedSize(legend.title, titleSize(size, page), width),
      colour: theme.text,
    },
    ...colourStrip(strip, barMap(shading), page, theme.line),
  ];
  const taken: Box[] = [];
  for (const { place, label } of barTicks(shading, legend, toneGap(shading, width, size), page)) {
    const [along, half] = [x + place * width, textWidth(label, size) / 2];
    const middle = Math.min(Math.max(along, x + half - size), x + width - half + size);
    const number = [1.5, 2.9]
      .map(
        (drop): TextMark => ({
          type: "text",
          text: label,
          at: [middle, bottom + drop * size],
          size,
          colour: theme.note,
          align: "centre",
        }),
      )
      .find((choice) => isClearOf(taken, choice));
    marks.push({
      type: "path",
      lines: [
        [
          [along, bottom],
          [along, bottom + 0.35 * size],
        ],
      ],
      stroke: theme.line,
      lineWidth: 1.5,
    });
    if (!number || label.length === 0) continue;
    const room = roomOf(number);
    taken.push({ ...room, x: room.x - size / 2, width: room.width + size });
    marks.push(number);
  }
  return marks;
}
