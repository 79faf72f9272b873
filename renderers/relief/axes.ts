import { type Axis, fractionAlong, ticksOf } from "../figure/axes.js";
import type { Mark, Point } from "../figure/figure.js";
import { textWidth } from "../figure/fonts.js";
import type { Text } from "../figure/rich-text.js";
import { type Theme, TYPE } from "../figure/theme.js";
import { CORNERS, placeOn, type Stage } from "./stage.js";

const TICK = 9;
const GAP = 9;

/** An axis that is foreshortened to less than this has no room for its numbers. */
const SHORTEST = 90;

/** How far a text's box reaches from its middle in the direction `out`. */
const boundingRadius = (text: Text, size: number, [across, down]: Point): number =>
  (Math.abs(across) * textWidth(text, size) + Math.abs(down) * size) / 2;

/** An axis from `start` to `end`, with its ticks and words on the side that `out` points to. */
function edgeMarks(axis: Axis, start: Point, end: Point, out: Point, theme: Theme): Mark[] {
  const at = (share: number, away: number): Point => [
    start[0] + share * (end[0] - start[0]) + away * out[0],
    start[1] + share * (end[1] - start[1]) + away * out[1],
  ];
  const words = (text: Text, share: number, away: number, size: number, colour: string): Mark => {
    const [x, y] = at(share, away + boundingRadius(text, size, out));
    return { type: "text", text, at: [x, y + 0.36 * size], size, colour, align: "centre" };
  };
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  const isUpright = out[0] < -0.99;
  // Where the two sides of the floor meet, only the left-hand one has room for a number.
  const ticks = ticksOf(axis, isUpright ? "y" : "x", length, TYPE.note)
    .map(({ value, label }) => ({ share: fractionAlong(axis, value), label }))
    .filter(
      ({ share }) =>
        length > SHORTEST &&
        !(out[0] > 0.1 && Math.max(start[1], end[1]) - at(share, 0)[1] < TYPE.note / 4),
    );
  const lines = [[start, end], ...ticks.map(({ share }) => [at(share, 0), at(share, TICK)])];
  const marks: Mark[] = [
    ...lines.map(
      (line): Mark => ({ type: "path", lines: [line], stroke: theme.line, lineWidth: 1.5 }),
    ),
    ...ticks.map(({ share, label }) => words(label, share, TICK + GAP, TYPE.note, theme.note)),
  ];
  if (!axis.title) return marks;
  const past =
    TICK +
    3 * GAP +
    2 * Math.max(0, ...ticks.map(({ label }) => boundingRadius(label, TYPE.note, out)));
  const title: Mark = isUpright
    ? {
        type: "text",
        text: axis.title,
        at: at(0.5, past),
        size: TYPE.label,
        colour: theme.text,
        align: "centre",
        upright: true,
      }
    : words(axis.title, 0.5, past, TYPE.label, theme.text);
  return [...marks, title];
}

/** Axes along the floor's two nearest sides and up its left-hand corner, where no surface can hide them. */
export function stageAxes(stage: Stage, axes: Record<"x" | "y" | "z", Axis>, theme: Theme): Mark[] {
  const { floor, ceiling, camera } = stage;
  const side = (axis: 0 | 1): Mark[] => {
    const near = camera.towards[1 - axis] > 0 ? 1 : -1;
    const [start, end] = [-1, 1].map((along) =>
      placeOn(stage, axis === 0 ? [along, near, floor] : [near, along, floor]),
    );
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const [middleX, middleY] = placeOn(stage, [0, 0, floor]);
    const outwards =
      Math.sign(dx * (start[1] - middleY) - dy * (start[0] - middleX)) / Math.hypot(dx, dy);
    return edgeMarks(
      axis === 0 ? axes.x : axes.y,
      start,
      end,
      [-dy * outwards, dx * outwards],
      theme,
    );
  };
  const [[foot, head]] = CORNERS.map((corner) =>
    [floor, ceiling].map((z) => placeOn(stage, [...corner, z])),
  ).sort(([a], [b]) => a[0] - b[0]);
  const posts = CORNERS.filter(
    ([x, y]) => floor < 0 && (x * camera.towards[0] > 0 || y * camera.towards[1] > 0),
  ).map(
    (corner): Mark => ({
      type: "path",
      lines: [[floor, 0].map((z) => placeOn(stage, [...corner, z]))],
      stroke: theme.line,
      lineWidth: 1,
      opacity: 0.6,
    }),
  );
  return [...posts, ...side(0), ...side(1), ...edgeMarks(axes.z, foot, head, [-1, 0], theme)];
}
