import type { Curve } from "../../../../renderers/plot/plot.js";
import type { Interval, LineModel } from "../numerics/model.js";
import { extentOf, turningPoints } from "../numerics/observables.js";
import { samplesOver } from "./samples.js";

/** Tails are shown until ψ has fallen by e to this power, and a wall with this share of the width behind it. */
const SHOWN_DECAY = 4;
const WALL_SHARE = 0.07;

/** A level that is barely bound has a tail which would dwarf the well: it is cut at so many widths. */
const LONGEST_TAIL = 1.2;

/** The stretch that shows these levels, and any wall that they touch. */
export function rangeFor(model: LineModel, levels: readonly number[]): Interval {
  const highest = Math.max(...levels);
  const [left, right] = turningPoints(model, highest);
  const [start, end] = extentOf(model, highest, SHOWN_DECAY);
  const longest = LONGEST_TAIL * (right - left) || Infinity;
  const isLopsided = Math.max(left - start, end - right) > 3 * Math.min(left - start, end - right);
  const tail = isLopsided ? longest / 2 : longest;
  const [from, to] = [Math.max(start, left - tail), Math.min(end, right + tail)];
  const [leftWall, rightWall] = model.walls;
  const margin = WALL_SHARE * (to - from);
  if (leftWall === 0 && rightWall === Infinity) return [0, to];
  return [
    from === leftWall ? from - margin : from - margin / 3,
    to === rightWall ? to + margin : to + margin / 3,
  ];
}

/** V as a shaded outline, with upright walls. It is sampled closely over `detail`. */
export function potentialCurve(
  potential: (x: number) => number,
  [from, to]: Interval,
  [left, right]: Interval,
  detail: Interval = [from, to],
): Curve {
  const [start, end] = [Math.max(from, left), Math.min(to, right)];
  const inset = 1e-9 * (end - start);
  const inside = start < end ? samplesOver([start + inset, end - inset], 100, detail) : [];
  const before = from < left ? [from, left] : [];
  const after = to > right ? [right, to] : [];
  return {
    type: "curve",
    x: [...before, ...inside, ...after],
    y: [...before.map(() => Infinity), ...inside.map(potential), ...after.map(() => Infinity)],
    ink: "note",
    fillTo: -Infinity,
    unfitted: true,
  };
}

/** The lowest energy worth showing: the bottom of the well, unless it has none. */
export function floorOf(
  model: LineModel,
  range: Interval,
  lowest: number,
  highest: number,
): number {
  const isBottomless =
    model.spike || model.walls.some((wall) => model.potential(wall) === -Infinity);
  if (isBottomless) return lowest - 0.4 * Math.max(highest - lowest, Math.abs(lowest));
  return Array.from(potentialCurve(model.potential, range, model.walls).y).reduce(
    (low, value) => Math.min(value, low),
    lowest,
  );
}

/** How many half waves of level n to allow for over a stretch, given that they are uneven. */
export function halfWavesOf(model: LineModel, n: number, [from, to]: Interval): number {
  const [left, right] = turningPoints(model, n);
  return (n - model.levels[0]) * Math.min(3, (1.6 * (to - from)) / (right - left || 1));
}

/** The highest energy worth showing: the rim of the well, if it has one within reach. */
export function rimOf(
  model: LineModel,
  [from, to]: Interval,
  floor: number,
  highest: number,
): number {
  const rims = [
    [from, to],
    [to, from],
  ].map(([end, other]) => {
    const [outer, inner] = [end, end + 0.05 * (other - end)].map(model.potential);
    // A Coulomb pull is still climbing at the picture's edge, but towards zero.
    if (outer < 0 && outer > 0.2 * floor) return 0;
    return Math.abs(outer - inner) < 0.01 * (outer - floor) ? outer : Infinity;
  });
  const rim = Math.min(...rims.filter((value) => value > highest));
  return rim - highest < 4 * (highest - floor) ? rim : highest;
}
