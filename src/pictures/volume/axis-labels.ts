import { range } from "d3-array";
import type { Box, Point, TextMark } from "../../../renderers/figure/figure.js";
import { textWidth } from "../../../renderers/figure/fonts.js";
import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { encloses, isClearOf, roomOf } from "../../../renderers/figure/text-room.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { BOHRS_PER } from "../../base/units.js";
import { length } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { backgroundOf, pageOf, smallPrint, themeOf } from "../look.js";
import { axisColours, finenessOf, SHAFT, type SpaceAxis } from "./axes.js";
import { colouredBy, hasPanels, type VolumePicture } from "./options.js";

/** Numbers keep off this many points along each axis. */
const SHAFT_POINTS = 80;
/** Between the lower end of an axis and a panel's caption, relative to the axis's letter. */
export const CAPTION_GAP = 0.4;

/** The axes of one panel, as they were drawn. */
export interface DrawnAxes {
  readonly axes: readonly SpaceAxis[];
  /** On the page. */
  readonly origin: Point;
  readonly unitsPerBohr: number;
  /** For each axis, whether a lobe hides its tip. */
  readonly hiddenTips: readonly boolean[];
  /** Whether any lobe shows in a box on the page. */
  isCovered(box: Box): boolean;
}

/** The type sizes in a panel. */
export function axisType({ look }: VolumePicture, panel: Box): { letter: number; number: number } {
  const [fineness, least = 0] = [finenessOf(panel), pageOf(look).leastType];
  return {
    letter: Math.max(least, 1.5 * TYPE.label * fineness),
    number: Math.max(least, TYPE.note * fineness ** 0.4),
  };
}

/** How far down the page the axes and their letters reach. */
export function footOfAxes(
  picture: VolumePicture,
  { axes, origin, unitsPerBohr }: DrawnAxes,
  panel: Box,
): number {
  const { letter } = axisType(picture, panel);
  const drops = axes.flatMap(({ along: [, down], shown, ends: [back, tip] }) => [
    -down * shown * back * unitsPerBohr + CAPTION_GAP * letter,
    down * shown * tip * unitsPerBohr + 1.5 * letter,
  ]);
  return origin[1] + Math.max(...drops);
}

/** A text whose edge is `gap` from a point, in a direction. */
function beside(
  text: Text,
  [x, y]: Point,
  [dx, dy]: Point,
  gap: number,
  size: number,
  colour: string,
): TextMark {
  const halves = [textWidth(text, size) / 2, 0.38 * size];
  const distance = gap + Math.abs(dx) * halves[0] + Math.abs(dy) * halves[1];
  const at: Point = [x + dx * distance, y + dy * distance + 0.3 * size];
  return { type: "text", text, at, size, colour, align: "centre" };
}

/** Each axis's letter, and the numbers of those ticks that stand free. Text with no room is left out. */
export function axisLabels(
  picture: VolumePicture,
  drawn: DrawnAxes | undefined,
  panel: Box,
  taken: readonly Box[],
): TextMark[] {
  const { look, unit, series } = picture;
  if (!drawn || look.bare) return [];
  const { axes, origin, unitsPerBohr, hiddenTips, isCovered } = drawn;
  const [type, fineness, theme] = [axisType(picture, panel), finenessOf(panel), themeOf(look)];
  const pointOn = ({ along, shown }: SpaceAxis, place: number): Point => [
    origin[0] + along[0] * shown * place * unitsPerBohr,
    origin[1] + along[1] * shown * place * unitsPerBohr,
  ];
  const rooms = [...taken];
  const firstFitting = (choices: readonly TextMark[], others: readonly Box[] = []): TextMark[] => {
    const fitting = choices.find(
      (mark) => encloses(panel, roomOf(mark)) && isClearOf([...rooms, ...others], mark),
    );
    if (fitting) rooms.push(roomOf(fitting));
    return fitting ? [fitting] : [];
  };
  const letters = axes.flatMap((axis, i) => {
    const [[dx, dy], tip] = [axis.along, pointOn(axis, axis.ends[1])];
    const colour = colouredBy(picture) === "position" ? axisColours(picture)[i] : theme.text;
    const ways: Point[] = [
      [dx, dy],
      [-dy, dx],
      [dy, -dx],
    ];
    const choices = ways.map((way) =>
      beside(rich`*${"xyz"[i]}*`, tip, way, 0.22 * type.letter, type.letter, colour),
    );
    return hiddenTips[i] ? [] : firstFitting(choices);
  });
  const shafts = axes.flatMap((axis) =>
    range(SHAFT_POINTS + 1).map((i): Box => {
      const [x, y] = pointOn(
        axis,
        (i / SHAFT_POINTS) * (axis.ends[0] + axis.ends[1]) - axis.ends[0],
      );
      return { x, y, width: 0, height: 0 };
    }),
  );
  const numbers = axes.flatMap((axis) => {
    const [dx, dy] = axis.along;
    // Under the axis, or else to its right.
    const side = dx + 0.3 * -dy > 0 ? 1 : -1;
    const ticks = hasPanels(picture)
      ? axis.ticks.slice(-1).filter((place) => place > 0)
      : axis.ticks;
    return ticks.flatMap((place) => {
      const text = numberText(place / BOHRS_PER[unit]);
      const gap = SHAFT.halfTick * fineness + 0.3 * type.number;
      const choices = [side, -side].map((sign) =>
        beside(text, pointOn(axis, place), [-sign * dy, sign * dx], gap, type.number, theme.note),
      );
      return firstFitting(
        choices.filter((mark) => !isCovered(roomOf(mark))),
        shafts,
      );
    });
  });
  // In an animation numbers would come and go, and away from the origin they would pass for coordinates.
  const isNumbered =
    !series && picture.sources.every((source) => length(prepare(source).centre) < 1e-6);
  return [
    ...letters.map((mark) =>
      isCovered(roomOf(mark)) ? { ...mark, casing: backgroundOf(look) } : mark,
    ),
    ...(isNumbered ? smallPrint(look, numbers) : []),
  ];
}
