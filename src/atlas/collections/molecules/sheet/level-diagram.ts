// The energies of some orbitals as a ladder, with their electrons; for natural orbitals, their occupations.
import { pairs, sum } from "d3-array";
import type { Box, Mark, Point } from "../../../../../renderers/figure/figure.js";
import { rich, type Text, withMinus } from "../../../../../renderers/figure/rich-text.js";
import type { Theme } from "../../../../../renderers/figure/theme.js";
import { linearTicks } from "../../../../../renderers/figure/ticks.js";
import { spread } from "../../../../../renderers/plot/spread.js";
import { CODATA } from "../../../../base/constants.js";
import { SPIN_LETTERS } from "../../../../sources/molecule/label.js";
import type { OrbitalState } from "../state.js";
import { SIZES } from "./words.js";

/** From the left of the box: the axis, and the two ends of the rungs and the edge of their labels. */
const AXIS = 19;
const LADDERS = {
  alone: { from: 23, to: 49, label: 54 },
  alpha: { from: 36, to: 50, label: 31.5 },
  beta: { from: 54, to: 68, label: 72.5 },
};
const ARROW = { half: 2.9, head: 0.75, apart: 1.1 };
/** A rung narrower than this has no room for its electrons. */
const NARROWEST = 4;
/** The room beyond the outermost levels of each stretch of the axis, and between two stretches. */
const [BEYOND, BREAK] = [8, 3];
/** The axis is broken across a jump of this many eV that is also this share of all that lies above it. */
const JUMP = { least: 40, share: 0.5, most: 4 };
const TICK_SPACING = 40;

const levelOf = ({ energy, occupation }: OrbitalState): number =>
  energy === null ? occupation : energy * CODATA.hartreeInElectronVolts;

/** A part of the axis, with the height at which its lowest value lies. */
interface Stretch {
  readonly low: number;
  readonly high: number;
  readonly base: number;
}

/** Core orbitals lie so deep that they would press the others into one line. All stretches share a scale. */
function axisFor(values: readonly number[], box: Box): { stretches: Stretch[]; scale: number } {
  const sorted = values.toSorted((a, b) => a - b);
  const jumps = pairs(sorted)
    .filter(([a, b]) => b - a > JUMP.least)
    .sort(([a, b], [c, d]) => d - c - (b - a))
    .filter(
      ([a, b]) => b - a > JUMP.share * Math.min(JUMP.least * 4, sorted[sorted.length - 1] - b),
    )
    .slice(0, JUMP.most)
    .sort(([a], [b]) => a - b);
  const ends = [sorted[0], ...jumps.flat(), sorted[sorted.length - 1]];
  const spans = pairs(ends).filter((_, i) => i % 2 === 0);
  const room = box.height - 2 * BEYOND * spans.length - BREAK * jumps.length;
  // Levels that are all but equal stay together, in the middle.
  const scale =
    room /
    Math.max(
      1,
      sum(spans, ([low, high]) => high - low),
    );
  const spare = (room - scale * sum(spans, ([low, high]) => high - low)) / spans.length / 2;
  let bottom = box.y + box.height;
  const stretches = spans.map(([low, high]) => {
    const base = bottom - BEYOND - spare;
    bottom = base - scale * (high - low) - BEYOND - spare - BREAK;
    return { low, high, base };
  });
  return { stretches, scale };
}

/** Levels that would touch stand side by side. Each is given as its height, and gets its share of the width. */
function lanesOf(heights: readonly number[], width: number): { lane: number; lanes: number }[] {
  const crowds: number[][] = [];
  heights.forEach((y, i) => {
    if (i > 0 && Math.abs(y - heights[i - 1]) < 2 * ARROW.half + 0.5) crowds.at(-1)?.push(y);
    else crowds.push([y]);
  });
  return crowds.flatMap((crowd) => {
    const ends: number[] = [];
    const taken = crowd.map((y) => {
      const free = ends.findIndex((end) => Math.abs(y - end) >= 2 * ARROW.half + 0.5);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = y;
      return lane;
    });
    // A band of very many is drawn as plain lines.
    const fits = width / ends.length >= NARROWEST;
    return taken.map((lane) => (fits ? { lane, lanes: ends.length } : { lane: 0, lanes: 0 }));
  });
}

/** Up is −1, as on the page. Fractions of an electron get no arrows. */
function arrowsOf({ spin, occupation, energy }: OrbitalState, [x, y]: Point): Point[][] {
  const count = energy !== null && Math.abs(occupation - Math.round(occupation)) < 0.005;
  const ways =
    !count || occupation < 0.5 ? [] : occupation > 1.5 ? [-1, 1] : [spin === "beta" ? 1 : -1];
  return ways.map((way) => {
    const [at, tip] = [x + (ways.length - 1) * way * ARROW.apart * 0.7, y + way * ARROW.half];
    return [
      [at, y - way * ARROW.half],
      [at, tip],
      [at + way * ARROW.head, tip - 2 * way * ARROW.head],
    ];
  });
}

type Inks = Pick<Theme, "text" | "note" | "line">;

/** One orbital's rung. */
export interface Level {
  readonly orbital: OrbitalState;
  readonly from: number;
  readonly to: number;
  readonly y: number;
  /** The middle of its label's near edge. In a crowd, it may have no label. */
  readonly labelAt?: Point;
  readonly label: readonly Mark[];
  readonly marks: readonly Mark[];
}

/** The diagram in parts, for a page on which each level is a link. */
export function ladderOf(
  orbitals: readonly OrbitalState[],
  whole: Box,
  colours: Inks,
): { frame: Mark[]; levels: Level[] } {
  const { unrestricted, energy } = orbitals[0];
  const box = { ...whole, height: whole.height - (unrestricted ? 1.6 * SIZES.name : 0) };
  const { stretches, scale } = axisFor(orbitals.map(levelOf), box);
  const heightOf = (
    value: number,
    stretch = stretches.find(({ high }) => value <= high),
  ): number => (stretch ? stretch.base - scale * (value - stretch.low) : NaN);
  const line = (lines: Point[][], stroke: string, lineWidth: number): Mark => ({
    type: "path",
    lines,
    stroke,
    lineWidth,
  });
  const text = (words: Text, at: Point, align: "left" | "centre" | "right", colour: string) =>
    ({ type: "text", text: words, at, size: SIZES.note, align, colour }) as const;
  const beside = (y: number): number => y + 0.37 * SIZES.note;

  const x = box.x + AXIS;
  const axis = stretches.flatMap((stretch, i): Mark[] => {
    const [low, high] = [stretch.low - BEYOND / scale, stretch.high + BEYOND / scale];
    const bottom = i === 0 ? box.y + box.height : heightOf(low, stretch);
    const top = i === stretches.length - 1 ? box.y : heightOf(high, stretch);
    const [from, to] = [bottom - 2, top + 2].map((y) => stretch.low + (stretch.base - y) / scale);
    const ticks = linearTicks(from, to, Math.max(1.5, (bottom - top) / TICK_SPACING))
      .filter(({ value }) => energy !== null || (value >= 0 && value <= 2))
      .map(({ value, label }) => ({ label, y: heightOf(value, stretch) }));
    const slants = [...(i > 0 ? [bottom] : []), ...(i < stretches.length - 1 ? [top] : [])];
    return [
      line(
        [
          [
            [x, bottom],
            [x, top],
          ],
          ...ticks.map(({ y }): Point[] => [
            [x - 1.5, y],
            [x, y],
          ]),
          ...slants.map((y): Point[] => [
            [x - 2, y + 1],
            [x + 2, y - 1],
          ]),
        ],
        colours.line,
        0.35,
      ),
      ...ticks.map(({ label, y }) => text(label, [x - 2.5, beside(y)], "right", colours.note)),
    ];
  });

  const spins = (["alpha", "beta"] as const).filter((spin) =>
    orbitals.some((each) => each.spin === spin),
  );
  const levels = spins.flatMap((spin): Level[] => {
    const own = orbitals
      .filter((each) => each.spin === spin)
      .sort((a, b) => levelOf(a) - levelOf(b));
    const ladder = LADDERS[unrestricted ? spin : "alone"];
    const [left, right, edge] = [ladder.from, ladder.to, ladder.label].map((at) => box.x + at);
    const heights = own.map((orbital) => heightOf(levelOf(orbital)));
    const rungs = lanesOf(heights, right - left).map(({ lane, lanes }, i) => {
      const width = (right - left) / Math.max(1, lanes);
      const [from, to] = [left + lane * width, left + (lane + 1) * width];
      const ends = [from + (lane > 0 ? 0.5 : 0), to - (lane < lanes - 1 ? 0.5 : 0)];
      return { orbital: own[i], wanted: heights[i], ends, plain: lanes === 0 };
    });
    const way = Math.sign(edge - right);
    // Where not all have room, those nearest the gap keep their labels.
    const byNeed = rungs.toSorted(
      (a, b) => Math.abs(a.orbital.aboveHomo - 0.5) - Math.abs(b.orbital.aboveHomo - 0.5),
    );
    const labels = spread(
      byNeed.map((rung) => ({ ...rung, wanted: rung.wanted - 1e-6 * rung.orbital.aboveHomo })),
      1.3 * SIZES.note,
      box.y + 2,
      box.y + box.height - 2,
    );
    const placeOf = new Map(labels.map(({ orbital, place }) => [orbital, place]));
    return rungs.map(({ orbital, wanted: y, ends: [from, to], plain }) => {
      const place = placeOf.get(orbital);
      const [end, side] = way > 0 ? [to, right] : [from, left];
      const name = unrestricted ? `${orbital.number}` : withMinus(orbital.label);
      const leader = (at: number): Point[] => [
        [end, y],
        [side + way, y],
        [edge - way * 0.8, at],
      ];
      const rung: Point[] = [
        [from, y],
        [to, y],
      ];
      return {
        ...{ orbital, from, to, y },
        labelAt: place === undefined ? undefined : [edge, place],
        label:
          place === undefined
            ? []
            : [
                line([leader(place)], colours.line, 0.15),
                text(name, [edge, beside(place)], way > 0 ? "left" : "right", colours.note),
              ],
        marks: [
          line([rung], orbital.aboveHomo <= 0 ? colours.text : colours.line, plain ? 0.35 : 0.7),
          ...(plain ? [] : [line(arrowsOf(orbital, [(from + to) / 2, y]), colours.text, 0.3)]),
        ],
      };
    });
  });
  const letters = spins.map((spin) => {
    const middle = box.x + (LADDERS[spin].from + LADDERS[spin].to) / 2;
    const letter = text(
      SPIN_LETTERS[spin],
      [middle, whole.y + whole.height],
      "centre",
      colours.text,
    );
    return { ...letter, size: SIZES.name };
  });
  const title = energy === null ? "Occupation" : rich`*ε* (eV)`;
  const heading = text(title, [box.x, box.y - 3], "left", colours.note);
  return { frame: [...axis, ...(unrestricted ? letters : []), heading], levels };
}

export function levelDiagram(orbitals: readonly OrbitalState[], box: Box, colours: Inks): Mark[] {
  const { frame, levels } = ladderOf(orbitals, box, colours);
  return [
    ...frame,
    ...levels.flatMap(({ label }) => label),
    ...levels.flatMap(({ marks }) => marks),
  ];
}
