import { min, range } from "d3-array";
import type { Box, Mark, Point, TextMark } from "../figure/figure.js";
import { encloses, overlap, roomOf } from "../figure/text-room.js";
import { type Frame, holds, onPage } from "./frame.js";
import { linesOf } from "./layers.js";
import type { Curve, Layer } from "./plot.js";

/** Lengths, relative to the type size: between the points that stand for a line, and from a curve to its label. */
const STEP = 0.15;
const DISTANCES = [0.25, 1.2, 2.2, 3.4];
/** A label with no leader is this much nearer to its own curve than to any other. */
const LEAST_LEAD = 0.45;
/** Past this distance from other curves, a point is plainly on its own. */
const AMPLE = 0.8;
const ANCHORS = 60;
const DIRECTIONS = range(12).map(
  (i): Point => [Math.sin((i * Math.PI) / 6), -Math.cos((i * Math.PI) / 6)],
);

interface Place {
  readonly room: Box;
  readonly leader: readonly Point[];
  readonly cost: number;
}

/**
 * Names curves directly: beside each, or at the end of a leader, where it is high and clear of the
 * others. Those that find no room are returned as `unnamed`.
 */
export function curveLabels(
  frame: Frame,
  layers: readonly Layer[],
  texts: readonly Box[],
): { marks: Mark[]; unnamed: Curve[] } {
  const { box, size, theme } = frame;
  const traces = layers.map((layer) =>
    linesOf(frame, layer).flatMap((line) => pointsAlong(line, STEP * size, box)),
  );
  // A name beside a dot would be read as the dot's.
  const dots = layers.flatMap((layer): Box[] => {
    if (layer.type !== "marker") return [];
    const [x, y] = onPage(frame, layer.at);
    return [{ x: x - 2 * size, y: y - size, width: 4 * size, height: 2 * size }];
  });
  const [taken, leaders] = [[...texts, ...dots], [] as Point[]];
  const [marks, unnamed]: [Mark[], Curve[]] = [[], []];
  for (const [i, layer] of layers.entries()) {
    if (layer.type !== "curve" || layer.label === undefined) continue;
    const others = [...traces.filter((_, j) => j !== i).flat(), ...leaders];
    const extent = roomOf({
      type: "text",
      text: layer.label,
      at: [0, 0],
      size,
      colour: theme.text,
    });
    const place =
      layer.weight === 0 ? undefined : bestPlace(frame, extent, traces[i], others, taken);
    if (!place) {
      unnamed.push(layer);
      continue;
    }
    const { room, leader } = place;
    taken.push(room);
    leaders.push(...pointsAlong(leader, STEP * size, box));
    const at: Point = [room.x + room.width / 2, room.y - extent.y];
    const text: TextMark = {
      type: "text",
      text: layer.label,
      at,
      size,
      colour: theme.text,
      align: "centre",
    };
    marks.push(text);
    if (leader.length > 0)
      marks.push({ type: "path", lines: [leader], stroke: theme.note, lineWidth: 1.2 });
  }
  return { marks, unnamed };
}

function bestPlace(
  { box, size }: Frame,
  { width, height }: Box,
  own: readonly Point[],
  others: readonly Point[],
  taken: readonly Box[],
): Place | undefined {
  const top = min(own, ([, y]) => y) ?? 0;
  const stride = Math.ceil(own.length / ANCHORS);
  const places = own
    .filter(([, y], i) => i % stride === 0 || y === top)
    .flatMap((anchor) => {
      const clearance = Math.min(AMPLE, distanceTo(others, dotAt(anchor)) / size);
      const cost = (anchor[1] - top) / (0.25 * box.height) + 4 * (AMPLE - clearance);
      return DISTANCES.flatMap((distance) =>
        DIRECTIONS.map(([across, down]): Place => {
          const along = (length: number): Point => [
            anchor[0] + across * length,
            anchor[1] + down * length,
          ];
          const toEdge = Math.min(width / 2 / Math.abs(across), height / 2 / Math.abs(down));
          const [x, y] = along(distance * size + toEdge);
          const led = distance > DISTANCES[0];
          return {
            room: { x: x - width / 2, y: y - height / 2, width, height },
            leader: led ? [anchor, along(distance * size)] : [],
            cost: cost + (led ? 0.8 + 0.3 * distance : 0) + 0.15 * (down - 0.3 * across),
          };
        }),
      );
    });
  const isFree = ({ room, leader }: Place): boolean => {
    if (!encloses(box, room) || taken.some((other) => overlap(other, room))) return false;
    const gap = distanceTo(own, room);
    const least = leader.length > 0 ? STEP * size : gap + LEAST_LEAD * size;
    return (
      gap > (STEP * size) / 2 &&
      distanceTo(others, room) > least &&
      pointsAlong(leader, STEP * size, box).every(
        (point) =>
          distanceTo(others, dotAt(point)) > STEP * size &&
          !taken.some((other) => holds(other, point)),
      )
    );
  };
  return places.sort((a, b) => a.cost - b.cost).find(isFree);
}

const dotAt = ([x, y]: Point): Box => ({ x, y, width: 0, height: 0 });

/** From the nearest of `points` to a box. */
function distanceTo(points: readonly Point[], { x, y, width, height }: Box): number {
  let least = Infinity;
  for (const point of points) {
    const across = Math.max(0, x - point[0], point[0] - x - width);
    const down = Math.max(0, y - point[1], point[1] - y - height);
    least = Math.min(least, across * across + down * down);
  }
  return Math.sqrt(least);
}

/** Points every `step` along the parts of a line that lie in `box`. */
function pointsAlong(line: readonly Point[], step: number, box: Box): Point[] {
  const points: Point[] = [];
  let ahead = 0;
  for (let i = 1; i < line.length; i++) {
    const [[x, y], [nextX, nextY]] = [line[i - 1], line[i]];
    const length = Math.hypot(nextX - x, nextY - y);
    for (; ahead < length; ahead += step) {
      const point: Point = [x + ((nextX - x) * ahead) / length, y + ((nextY - y) * ahead) / length];
      if (holds(box, point)) points.push(point);
    }
    ahead -= length;
  }
  return points;
}
