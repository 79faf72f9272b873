import type { Box, Mark, Point } from "../../../renderers/figure/figure.js";
import { encloses } from "../../../renderers/figure/text-room.js";
import type { Drawable } from "../../field/drawable.js";
import { add, scale as scaled, subtract, type Vector } from "../../math/vector.js";
import { type Look, themeOf } from "../look.js";
import { nucleusLabels, type Surroundings } from "./nucleus-labels.js";

const DOT_RADIUS = 8;
/** A bond is tried for being hidden in this many pieces. */
const PIECES = 16;

/** Where a state's nuclei are drawn. */
export interface NucleusSetting extends Surroundings {
  /** Whether a place in space lies inside or behind the surface. */
  readonly isHidden?: (place: Vector) => boolean;
  /** What is in sight is already drawn, as balls and sticks. */
  readonly onlyHidden?: boolean;
}

/**
 * The nuclei of a state, with labels and lines between near neighbours. As in a
 * technical drawing, what the surface hides is dashed or hollow. `places` are in the order of its nuclei.
 */
export function nucleusMarks(
  drawable: Drawable,
  places: readonly Point[],
  look: Look,
  setting: NucleusSetting,
): Mark[] {
  const { panel, scale, isHidden = () => false, onlyHidden } = setting;
  const { text, background } = themeOf(look);
  const centres = drawable.nuclei.map(({ place }) => place);
  const runs = drawable
    .bonds()
    .flatMap(([i, j]) =>
      runsOf(places[i], places[j], (share) =>
        isHidden(add(centres[i], scaled(subtract(centres[j], centres[i]), share))),
      ),
    );
  const bonds = (hidden: boolean, stroke: string, lineWidth: number, opacity: number): Mark => ({
    type: "path",
    lines: runs.filter((run) => run.hidden === hidden).map(({ line }) => line),
    clip: panel,
    stroke,
    lineWidth: lineWidth * scale,
    dash: hidden ? [9 * scale, 7 * scale] : undefined,
    opacity,
  });
  const radius = DOT_RADIUS * scale;
  const dots = places.map(
    ([x, y]): Box => ({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }),
  );
  return [
    bonds(true, text, 2.5, 0.6),
    ...(onlyHidden ? [] : [bonds(false, background, 7, 0.45), bonds(false, text, 3, 1)]),
    ...places.flatMap((at, i): Mark[] => {
      if (!encloses(panel, dots[i])) return [];
      const dot = { type: "circle", at, radius, lineWidth: 2 * scale } as const;
      if (!isHidden(centres[i]))
        return onlyHidden ? [] : [{ ...dot, fill: text, stroke: background }];
      return [
        { ...dot, fill: text, opacity: 0.25 },
        { ...dot, stroke: text, opacity: 0.75 },
      ];
    }),
    ...(look.bare || !dots.every((dot) => encloses(panel, dot))
      ? []
      : nucleusLabels(drawable, places, look, { ...setting, taken: [...setting.taken, ...dots] })),
  ];
}

/** A line in stretches that are each all hidden or all in sight. */
function runsOf(
  from: Point,
  to: Point,
  isHiddenAt: (share: number) => boolean,
): { hidden: boolean; line: Point[] }[] {
  const end = (piece: number): Point => [
    from[0] + ((to[0] - from[0]) * piece) / PIECES,
    from[1] + ((to[1] - from[1]) * piece) / PIECES,
  ];
  const runs: { hidden: boolean; line: Point[] }[] = [];
  for (let piece = 0; piece < PIECES; piece++) {
    const [hidden, last] = [isHiddenAt((piece + 0.5) / PIECES), runs.at(-1)];
    if (last?.hidden === hidden) last.line[1] = end(piece + 1);
    else runs.push({ hidden, line: [end(piece), end(piece + 1)] });
  }
  return runs;
}
