import type { Box, Mark, PathMark, Point, TextMark } from "../../../renderers/figure/figure.js";
import { boundsOf } from "../../../renderers/figure/paint.js";
import { encloses, isClearOf, roomOf } from "../../../renderers/figure/text-room.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import type { Drawable } from "../../field/drawable.js";
import { type Look, themeOf } from "../look.js";

/** What labels must keep to, and keep off. */
export interface Surroundings {
  readonly panel: Box;
  /** The room of other text. */
  readonly taken: readonly Box[];
  /** Of the body. Labels go outside it if they can. */
  readonly outline: readonly Point[];
  /** Of dots, lines and type, relative to those of a whole page. */
  readonly scale: number;
}

const GAP = 36;
/** Between a label and the panel's edge, relative to the type size. */
const MARGIN = 0.5;
/** A label clears the part of the outline that lies within this far of its line. */
const CLEARANCE = 50;
const [RIGHT, LEFT, UP, DOWN]: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/**
 * What lies on each nucleus, at the end of a dashed line. The labels all go to the first side on
 * which they are whole and clear: outside the body, else on it. With no such side there are none.
 */
export function nucleusLabels(
  { nuclei }: Drawable,
  places: readonly Point[],
  look: Look,
  { panel, taken, outline, scale }: Surroundings,
): Mark[] {
  const { text: ink, background } = themeOf(look);
  const names = nuclei.map(({ name }) => name);
  const size = 1.3 * TYPE.label * scale;
  const towards = (wayOf: (nucleus: number) => Point, body: readonly Point[]): Label[] =>
    places.map(([x, y], i) => {
      const [dx, dy] = wayOf(i);
      const beside = body.filter(
        (point) => Math.abs(dy * (point[0] - x) + dx * (point[1] - y)) < CLEARANCE * scale,
      );
      const reach =
        Math.max(0, ...beside.map((point) => dx * (point[0] - x) + dy * (point[1] - y))) +
        GAP * scale;
      const end: Point = [x + dx * reach, y + dy * reach];
      return {
        leader: {
          type: "path",
          lines: [[places[i], end]],
          stroke: ink,
          lineWidth: 1.5 * scale,
          dash: [4 * scale, 5 * scale],
          opacity: 0.7,
        },
        name: {
          type: "text",
          text: names[i],
          at: [end[0] + 0.3 * dx * size, end[1] + (0.33 + 0.78 * dy) * size],
          size,
          colour: ink,
          align: dx > 0 ? "left" : dx < 0 ? "right" : "centre",
          casing: body.length > 0 ? undefined : background,
        },
      };
    });
  const spread = (axis: number): number =>
    Math.max(...places.map((at) => at[axis])) - Math.min(...places.map((at) => at[axis]));
  const isUpright = spread(1) >= spread(0);
  // Across the line of the nuclei.
  const sides = isUpright ? [RIGHT, LEFT] : [UP, DOWN];
  const inside = {
    x: panel.x + MARGIN * size,
    y: panel.y + MARGIN * size,
    width: panel.width - 2 * MARGIN * size,
    height: panel.height - 2 * MARGIN * size,
  };
  const across = (body: readonly Point[]): Label[][] =>
    sides.map((side) => towards(() => side, body));
  // Two nuclei can also have theirs beyond the ends of the line.
  const axis = isUpright ? 1 : 0;
  const outwards = (i: number): Point =>
    (isUpright ? [DOWN, UP] : [RIGHT, LEFT])[places[i][axis] > places[1 - i][axis] ? 0 : 1];
  const beyond = places.length === 2 ? [towards(outwards, outline)] : [];
  const labels = [...across(outline), ...beyond, ...across([])].find((choice) =>
    areClear(choice, inside, taken),
  );
  return labels?.flatMap(({ leader, name }) => [leader, name]) ?? [];
}

interface Label {
  readonly leader: PathMark;
  readonly name: TextMark;
}

function areClear(labels: readonly Label[], panel: Box, taken: readonly Box[]): boolean {
  return labels.every(({ name }, i) => {
    const others = labels
      .filter((_, j) => j !== i)
      .flatMap((other) => [roomOf(other.name), boundsOf(other.leader)]);
    return encloses(panel, roomOf(name)) && isClearOf([...taken, ...others], name);
  });
}
