import type { Box, Point, TextMark } from "../../../renderers/figure/figure.js";
import { textWidth } from "../../../renderers/figure/fonts.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { encloses, overlap } from "../../../renderers/figure/text-room.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { type Look, pageOf, themeOf } from "../look.js";

/** An atom as it lies on the page. */
export interface AtomSpot {
  readonly name: Text;
  readonly at: Point;
  readonly radius: number;
}

/** Labels are this share of a bond long, within these sizes. */
const SIZE = { perBohr: 0.42, least: 13, most: 1.15 * TYPE.note };
const DIRECTIONS = Array.from({ length: 12 }, (_, i) => (Math.PI * (i - 1.5)) / 6);

/** Each label stands on the side of its atom that is farthest from the others. One that finds no room is left out. */
export function atomLabels(
  spots: readonly AtomSpot[],
  look: Look,
  { panel, taken, unitsPerBohr }: { panel: Box; taken: readonly Box[]; unitsPerBohr: number },
): TextMark[] {
  const { text: colour, background: casing } = themeOf(look);
  const least = Math.max(SIZE.least, pageOf(look).leastType ?? 0);
  const size = Math.max(least, Math.min(SIZE.most, SIZE.perBohr * unitsPerBohr));
  const rooms = [...taken];
  return spots.flatMap(({ name, at, radius }): TextMark[] => {
    const [width, height] = [textWidth(name, size) + 0.2 * size, 1.15 * size];
    const places = DIRECTIONS.map((angle) => {
      const x = at[0] + Math.cos(angle) * (radius + 0.58 * width);
      const y = at[1] + Math.sin(angle) * (radius + 0.52 * height);
      const crowding = spots.reduce(
        (sum, other) =>
          other.at === at ? sum : sum + 1 / ((x - other.at[0]) ** 2 + (y - other.at[1]) ** 2) ** 2,
        0,
      );
      return { crowding, room: { x: x - width / 2, y: y - height / 2, width, height } };
    });
    const best = places
      .sort((a, b) => a.crowding - b.crowding)
      .find(({ room }) => encloses(panel, room) && !rooms.some((other) => overlap(other, room)));
    if (!best) return [];
    rooms.push(best.room);
    const baseline: Point = [best.room.x + width / 2, best.room.y + height / 2 + size / 3];
    return [{ type: "text", text: name, at: baseline, size, colour, casing, align: "centre" }];
  });
}

export const crowdedLabels = (wanted: number, placed: number): string[] =>
  placed < wanted
    ? [`${wanted - placed} of ${wanted} atom labels found no room and are left out`]
    : [];
