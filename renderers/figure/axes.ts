import {
  type Box,
  type Mark,
  outline,
  type PathMark,
  type Point,
  type TextMark,
} from "./figure.js";
import { fittedSize, textWidth } from "./fonts.js";
import type { Text } from "./rich-text.js";
import { isClearOf, roomsOf } from "./text-room.js";
import { type Theme, TYPE } from "./theme.js";
import { linearTicks, logTicks, type Tick } from "./ticks.js";

/** The values along one side of a box: `from` is at the left, or at the bottom. */
export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly title?: Text;
  readonly log?: boolean;
  /** In place of the 1-2-5 ticks. */
  readonly ticks?: readonly Tick[];
  /** Ticks without numbers, for a panel whose neighbour shows them. */
  readonly unnumbered?: boolean;
}

export interface Axes {
  /** A side that is left out has only the frame. */
  readonly x?: Axis;
  readonly y?: Axis;
  /** The type size of the numbers. Titles, ticks and gaps follow it. */
  readonly size?: number;
  /** How far a number along x may reach past the frame, if a neighbour is near. One that would go farther moves in, or is left out. */
  readonly overhang?: number;
  /** Titles are hardly larger than the numbers, and close to them. */
  readonly compact?: boolean;
}

/** Lengths, relative to the type size of the numbers. */
const TICK = 0.4;
const GAP = 0.3;
const TITLE = {
  usual: { size: TYPE.label / TYPE.note, room: 2.1 },
  compact: { size: 1.1, room: 1.6 },
};
const NUMBER_ROOM = 1.3;
const TICK_SPACING = { x: 8, y: 6.5 };

/** How far along an axis a value lies: 0 at `from`, 1 at `to`. */
export function fractionAlong({ from, to, log }: Axis, value: number): number {
  return log
    ? (Math.log(value) - Math.log(from)) / (Math.log(to) - Math.log(from))
    : (value - from) / (to - from);
}

/** The ticks of a side that is `length` long: as many as leave their numbers well apart. */
export function ticksOf(axis: Axis, side: "x" | "y", length: number, size: number): Tick[] {
  const [low, high] = [Math.min(axis.from, axis.to), Math.max(axis.from, axis.to)];
  if (axis.ticks) return axis.ticks.filter(({ value }) => value >= low && value <= high);
  const crowded = (ticks: Tick[]): boolean =>
    ticks.slice(1).some(({ value, label }, i) => {
      const apart = Math.abs(fractionAlong(axis, value) - fractionAlong(axis, ticks[i].value));
      return apart * length < (side === "x" ? textWidth(label, size) : size / 2) + size;
    });
  let count = Math.max(3, Math.round(length / (TICK_SPACING[side] * size)));
  const ticksFor = axis.log ? logTicks : linearTicks;
  while (count > 1 && crowded(ticksFor(low, high, count))) count--;
  return ticksFor(low, high, count);
}

function widestNumber(axis: Axis, height: number, size: number): number {
  if (axis.unnumbered) return 0;
  return Math.max(0, ...ticksOf(axis, "y", height, size).map((t) => textWidth(t.label, size)));
}

/** The room that axes take up to the left of, and below, a box that is `height` high. */
export function axesMargins(
  { x, y, size = TYPE.note, compact }: Axes,
  height: number,
): { left: number; bottom: number } {
  const { room } = TITLE[compact ? "compact" : "usual"];
  const around = (axis: Axis): number => (TICK + GAP + (axis.title ? room : 0)) * size;
  return {
    left: y ? around(y) + widestNumber(y, height, size) : 0,
    bottom: x ? around(x) + (x.unnumbered ? 0 : NUMBER_ROOM * size) : 0,
  };
}

/** A frame around `box`, with outward ticks, numbers and titles along its bottom and left. */
export function axesMarks(box: Box, axes: Axes, theme: Theme): Mark[] {
  const { x, y, size = TYPE.note, overhang = Infinity } = axes;
  const bottom = box.y + box.height;
  const margins = axesMargins(axes, box.height);
  const marks: Mark[] = outline(box, theme.line);
  const tick = (...line: Point[]): PathMark => ({
    type: "path",
    lines: [line],
    stroke: theme.line,
    lineWidth: 1.5,
  });
  const number = (text: Text, at: Point, align: "centre" | "right"): TextMark => ({
    type: "text",
    text,
    at,
    size,
    colour: theme.note,
    align,
  });
  const title = (text: Text, at: Point, upright: boolean): Mark => ({
    type: "text",
    text,
    at,
    size: fittedSize(
      text,
      TITLE[axes.compact ? "compact" : "usual"].size * size,
      upright ? box.height : box.width,
    ),
    colour: theme.text,
    align: "centre",
    upright,
  });
  if (x) {
    const numbers = ticksOf(x, "x", box.width, size).map(({ value, label }) => {
      const at = box.x + box.width * fractionAlong(x, value);
      marks.push(tick([at, bottom], [at, bottom + TICK * size]));
      const inset = textWidth(label, size) / 2 - overhang;
      const middle = Math.min(Math.max(at, box.x + inset), box.x + box.width - inset);
      return {
        moved: middle !== at,
        mark: number(label, [middle, bottom + (TICK + GAP + 1) * size], "centre"),
      };
    });
    for (const { moved, mark } of x.unnumbered ? [] : numbers) {
      const others = numbers.map((each) => each.mark).filter((each) => each !== mark);
      if (!moved || isClearOf(roomsOf(others), mark)) marks.push(mark);
    }
    const baseline = bottom + margins.bottom - (axes.compact ? 0.4 : 0.5) * size;
    if (x.title) marks.push(title(x.title, [box.x + box.width / 2, baseline], false));
  }
  if (y) {
    for (const { value, label } of ticksOf(y, "y", box.height, size)) {
      const at = bottom - box.height * fractionAlong(y, value);
      marks.push(tick([box.x - TICK * size, at], [box.x, at]));
      if (!y.unnumbered)
        marks.push(number(label, [box.x - (TICK + GAP) * size, at + 0.36 * size], "right"));
    }
    const baseline = box.x - margins.left + (axes.compact ? 0.95 : 1.1) * size;
    if (y.title) marks.push(title(y.title, [baseline, box.y + box.height / 2], true));
  }
  return marks;
}
