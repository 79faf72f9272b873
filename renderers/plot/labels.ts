import type { Axis } from "../figure/axes.js";
import { type Box, cornersOf, type Mark, type Point, type TextMark } from "../figure/figure.js";
import { textWidth } from "../figure/fonts.js";
import type { Text } from "../figure/rich-text.js";
import { encloses } from "../figure/text-room.js";
import { type Frame, HALF_HEIGHT, holds, onPage, pageX, pageY } from "./frame.js";
import { colourOf } from "./inks.js";
import { linesOf, MARKER_RADIUS } from "./layers.js";
import type { Ink, Layer } from "./plot.js";
import { spread } from "./spread.js";

/** Relative to the type size. */
const LINE = 1.3;
const LEADER = { start: 6, end: 24, text: 31 };

const lineHeight = ({ size }: Frame): number => LINE * size;

type Named<Type> = Extract<Layer, { type: Type }> & { readonly label: Text };

const named = <Type extends "level" | "rule">(
  layers: readonly Layer[],
  type: Type,
): Named<Type>[] =>
  layers.filter(
    (layer): layer is Named<Type> =>
      layer.type === type && "label" in layer && layer.label !== undefined,
  );

/** The room that a panel's labels take outside its frame. */
export function labelMargins(
  layers: readonly Layer[],
  size: number,
): { top: number; right: number } {
  const right = named(layers, "level").reduce(
    (widest, { label }) => Math.max(widest, LEADER.text + textWidth(label, size)),
    0,
  );
  return { top: named(layers, "rule").length > 0 ? LINE * size : 0, right };
}

/** All the text of a panel's layers. */
export function labelMarks(frame: Frame, layers: readonly Layer[]): Mark[] {
  return [
    ...levelLabels(frame, named(layers, "level")),
    ...ruleLabels(frame, named(layers, "rule")),
    ...pointLabels(frame, layers),
    ...standingNotes(frame, layers),
  ];
}

/** From a point to the foot and the top of the note that stands on it, relative to the type size. */
const STANDING = { foot: 0.2, top: 1.4 };

const standing = (layers: readonly Layer[]): Extract<Layer, { type: "note" }>[] =>
  layers.filter((layer) => layer.type === "note").filter(({ above }) => above);

/** A linear axis of this height, made long enough for the notes that stand on its highest points. */
export function withHeadroom(
  y: Axis,
  layers: readonly Layer[],
  height: number,
  size: number,
): Axis {
  const highest = Math.max(...standing(layers).map(({ at }) => at[1]));
  const share = Math.min(0.5, ((STANDING.top + STANDING.foot) * size) / height);
  return { ...y, to: Math.max(y.to, y.from + (highest - y.from) / (1 - share)) };
}

function standingNotes(frame: Frame, layers: readonly Layer[]): Mark[] {
  const notes = standing(layers);
  if (notes.length === 0) return [];
  const { size } = frame;
  const solid = layers.flatMap((layer) =>
    "dashed" in layer && layer.dashed ? [] : linesOf(frame, layer),
  );
  return notes.flatMap(({ at, text, ink }): Mark[] => {
    const [[x, y], width] = [onPage(frame, at), textWidth(text, size)];
    const height = (STANDING.top - STANDING.foot) * size;
    const box = { x: x - width / 2, y: y - STANDING.top * size, width, height };
    const isClear = encloses(frame.box, box) && !solid.some((line) => crosses(line, box));
    return isClear ? [lettering(frame, text, [box.x, box.y + height / 2], ink)] : [];
  });
}

/** Text whose middle height is at `y`. The faintest grey is too faint for reading. */
function lettering(frame: Frame, text: Text, [x, y]: Point, ink: Ink = "note"): TextMark {
  const colour = colourOf(ink === "line" ? "note" : ink, frame.theme);
  return { type: "text", text, at: [x, y + HALF_HEIGHT * frame.size], size: frame.size, colour };
}

function levelLabels(frame: Frame, levels: readonly Named<"level">[]): Mark[] {
  const { box } = frame;
  const edge = box.x + box.width;
  const labels = levels
    .map((level) => ({ ...level, wanted: pageY(frame, level.y) }))
    .filter(({ wanted }) => holds(box, [edge, wanted]));

  return spread(labels, lineHeight(frame), box.y, box.y + box.height).flatMap(
    ({ label, ink, wanted, place }): Mark[] => {
      const text = lettering(frame, label, [edge + LEADER.text, place], ink);
      const leader: Point[] = [
        [edge + LEADER.start, wanted],
        [edge + LEADER.end, place],
      ];
      return [
        { type: "path", lines: [leader], stroke: text.colour, lineWidth: 1.2, opacity: 0.6 },
        text,
      ];
    },
  );
}

/** A rule's label may slide aside by this share of its width, which leaves it over its line. */
const MOST_SLIDE = 0.4;

/** Earlier rules come first. One that finds no room keeps later ones from being named beside it. */
function ruleLabels(frame: Frame, rules: readonly Named<"rule">[]): Mark[] {
  const { box } = frame;
  const taken: { x: number; half: number }[] = [];
  const unnamed: typeof taken = [];
  return rules.flatMap(({ x: value, label, ink }): Mark[] => {
    const wanted = pageX(frame, value);
    if (!holds(box, [wanted, box.y])) return [];
    const width = textWidth(label, frame.size);
    const half = width / 2 + frame.size / 4;
    // Past the frame's ends it would meet the numbers of the axis, or the edge of the page.
    const within = (x: number): number =>
      Math.max(box.x + half, Math.min(box.x + box.width - half, x));
    const isClear = (x: number, others: typeof taken): boolean =>
      others.every((other) => Math.abs(other.x - x) >= other.half + half - 1e-6);
    const slid = taken
      .flatMap((other) => [-1, 1].map((side) => within(other.x + side * (other.half + half))))
      .filter((x) => Math.abs(x - wanted) <= MOST_SLIDE * width);
    const x = [within(wanted), ...slid].find((place) => isClear(place, taken));
    if (x === undefined || !isClear(wanted, unnamed)) {
      unnamed.push({ x: wanted, half });
      return [];
    }
    taken.push({ x, half });
    return [lettering(frame, label, [x - width / 2, box.y - 0.65 * lineHeight(frame)], ink)];
  });
}

/** Where a marker's label may stand, best first: −1 is left or above, 1 is right or below. */
const SIDES = [0, 1, -1].flatMap((across) =>
  [1, -1, 0].filter((down) => across || down).map((down): Point => [across, down]),
);

/** A note keeps its place, unless a compact frame has put a line through it. */
const NUDGES: readonly Point[] = [
  [0, 0],
  [0, -0.15],
  [0, -0.3],
  [0.2, 0],
  [0.4, 0],
];

function pointLabels(frame: Frame, layers: readonly Layer[]): Mark[] {
  const points = layers.filter((layer) => layer.type === "marker" || layer.type === "note");
  if (points.length === 0) return [];
  const obstacles = layers.flatMap((layer) => linesOf(frame, layer));
  return points.flatMap((layer): Mark[] => {
    if (layer.type === "note" && layer.above) return [];
    const [x, y] = onPage(frame, layer.at);
    const text = layer.type === "note" ? layer.text : layer.label;
    if (text === undefined || !holds(frame.box, [x, y])) return [];
    const width = textWidth(text, frame.size);
    const reach = 1.8 * MARKER_RADIUS;
    const boxes = (
      layer.type === "note" ? NUDGES.slice(0, frame.compact ? undefined : 1) : SIDES
    ).map(([across, down]) => ({
      x: x + across * reach + ((across - 1) * width) / 2,
      y: y + down * reach + ((down - 1) * lineHeight(frame)) / 2,
      width,
      height: lineHeight(frame),
    }));
    const costs = boxes.map((box) =>
      cornersOf(box).every((corner) => holds(frame.box, corner))
        ? obstacles.filter((line) => crosses(line, box)).length
        : Infinity,
    );
    const best = boxes[costs.indexOf(Math.min(...costs))];
    obstacles.push(cornersOf(best));
    const mark = lettering(
      frame,
      text,
      [best.x, best.y + lineHeight(frame) / 2],
      layer.ink ?? "text",
    );
    // In one ink, a line through a word would be read as part of its letters.
    const crossed = frame.theme.oneInk && Math.min(...costs) > 0;
    return [crossed ? { ...mark, casing: frame.theme.background } : mark];
  });
}

/** Judged by each segment's own box, which is exact for the short and the straight ones. */
function crosses(line: readonly Point[], box: Box): boolean {
  return line.some(([x, y], i) => {
    const [lastX, lastY] = line[Math.max(0, i - 1)];
    return (
      Math.max(x, lastX) >= box.x &&
      Math.min(x, lastX) <= box.x + box.width &&
      Math.max(y, lastY) >= box.y &&
      Math.min(y, lastY) <= box.y + box.height
    );
  });
}
