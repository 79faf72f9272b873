import { InputError } from "../../base/errors.js";
import { evenlySpaced, toDigits } from "../../math/numbers.js";
import type { Interval } from "../model.js";

export type Potential = (x: number) => number;

/** A stretch of the line, with V there as the three terms that a step of the sixth order needs. */
export interface Cell {
  readonly from: number;
  readonly to: number;
  readonly middle: number;
  /** h²V′ and h³V″/2, for a width h. */
  readonly slope: number;
  readonly bend: number;
}

const GAUSS_OFFSET = Math.sqrt(15) / 10;
const LOBATTO_OFFSET = Math.sqrt(21) / 14;

/** Ends are sampled just inside, so that a jump or a 0/0 exactly between two cells does no harm. */
const END_OFFSET = 0.5 - 1e-10;

export const MOST_CELLS = 2 ** 18;

const shown = (x: number, width: number): number =>
  toDigits(Math.round(x / width / 1e-8) * width * 1e-8, 6) + 0;

function notFinite(x: number, [from, to]: Interval): InputError {
  return new InputError(
    `the potential is not finite at x = ${shown(x, to - from)}: it must be finite between the ends, so move an end there or soften it`,
  );
}

/** V, refusing any value that is not finite or would overflow. */
export function guarded(potential: Potential, ends: Interval): Potential {
  return (x) => {
    const value = potential(x);
    if (Math.abs(value) < 1e150) return value;
    // A wall that is merely too steep for the arithmetic is as good as a lower one.
    if (value > 0 && value < Infinity) return 1e150;
    throw notFinite(x, ends);
  };
}

export function cellOf(potential: Potential, from: number, to: number): Cell {
  const [centre, width] = [(from + to) / 2, to - from];
  const left = potential(centre - GAUSS_OFFSET * width);
  const middle = potential(centre);
  const right = potential(centre + GAUSS_OFFSET * width);
  const slope = ((Math.sqrt(15) * width) / 3) * (right - left);
  return { from, to, middle, slope, bend: ((10 * width) / 3) * (left - 2 * middle + right) };
}

export const meanOf = ({ from, to, middle, bend }: Cell): number =>
  middle + bend / (12 * (to - from));

/** No cell is split below this width, at which its points can still be told apart. */
export const finestWidth = ([from, to]: Interval): number =>
  2e-13 * Math.max(Math.abs(from), Math.abs(to));

/**
 * `count` even cells, cut at the `knots`, and halved again and again towards any jump, corner or
 * singular end. Those show as a disagreement between two rules for the mean of V over a cell.
 */
export function firstMesh(
  potential: Potential,
  ends: Interval,
  mass: number,
  count: number,
  knots: readonly number[],
): Cell[] {
  const [start, end] = ends;
  const finest = finestWidth(ends);
  // An error δV over a width h moves a level by at most about m·δV·h·(end − start) of itself.
  const harmlessArea = 1e-12 / (mass * (end - start));
  const cells: Cell[] = [];
  const add = (from: number, to: number): void => {
    const cell = cellOf(potential, from, to);
    const [centre, width] = [(from + to) / 2, to - from];
    const inset = Math.min(END_OFFSET * width, width / 2 - finest / 100);
    const pair = (offset: number): number[] => [
      potential(centre - offset),
      potential(centre + offset),
    ];
    const [outer, inner] = [pair(inset), pair(LOBATTO_OFFSET * width)];
    const lobatto =
      (outer[0] + outer[1]) / 20 + (49 * (inner[0] + inner[1])) / 180 + (16 * cell.middle) / 45;
    const variation = Math.max(
      ...[...outer, ...inner].map((value) => Math.abs(value - cell.middle)),
    );
    const doubt = Math.abs(lobatto - meanOf(cell)) - 1e-14 * Math.abs(cell.middle);
    const isSmooth =
      doubt <= (1e-7 + (0.003 * finest) / width) * variation || doubt * width <= harmlessArea;
    if (!isSmooth && width > finest) {
      add(from, centre);
      add(centre, to);
      return;
    }
    if (!isSmooth) checkSingularity(potential, cell, ends, mass);
    if (cells.push(cell) > MOST_CELLS)
      throw new InputError(
        `the potential varies too finely to follow near x = ${shown(from, end - start)}: smooth it, or bring the ends closer`,
      );
  };
  const stops = [
    ...evenlySpaced(start, end, count + 1),
    ...knots.filter((x) => x > start && x < end),
  ].sort((a, b) => a - b);
  const distinct = stops.filter((x, i) => i === 0 || x - stops[i - 1] > finest / 4).with(-1, end);
  for (let i = 1; i < distinct.length; i++) add(distinct[i - 1], distinct[i]);
  return cells;
}

/** A jump is welcome anywhere; a pole only at an end, and only if it does not swallow the particle. */
function checkSingularity(
  potential: Potential,
  { from, to, middle }: Cell,
  ends: Interval,
  mass: number,
): void {
  const centre = (from + to) / 2;
  const toEnd = Math.min(centre - ends[0], ends[1] - centre);
  const away = 1e6 * (to - from);
  if (toEnd > away) {
    const around = Math.max(Math.abs(potential(centre - away)), Math.abs(potential(centre + away)));
    if (
      Math.abs(middle) > 30 * around &&
      mass * Math.abs(middle) * away * (ends[1] - ends[0]) > 1e-6
    )
      throw notFinite(centre, ends);
  } else if (8 * mass * middle * toEnd ** 2 < -1) {
    throw new InputError(
      `the potential falls too steeply at x = ${shown(centre, ends[1] - ends[0])} to have a lowest level: it must stay above −1/(8·mass·d²), a distance d from the end`,
    );
  }
}
