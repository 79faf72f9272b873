import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Curve, Layer, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../errors.js";
import type { Interval, LineModel } from "../../models/model.js";
import { reach, turningPoints } from "../../models/observables.js";
import {
  PSI,
  PSI_SQUARED,
  peakOf,
  rescaled,
  type Sheet,
  samplesOver,
  shownRange,
} from "./sheet.js";

export type WellContent = "levels" | "wavefunction" | "density";

const MOST_LEVELS = { levels: 501, wavefunction: 60, density: 60 };

/** Tails are shown until ψ has fallen by e to this power, and a wall with this share of the width behind it. */
const SHOWN_DECAY = 4;
const WALL_SHARE = 0.07;

/** A level that is barely bound has a tail which would dwarf the well: it is cut at so many widths. */
const LONGEST_TAIL = 1.2;

/** The stretch that shows these levels, and any wall that they touch. */
export function rangeFor(model: LineModel, levels: readonly number[]): Interval {
  const highest = Math.max(...levels);
  const [left, right] = turningPoints(model, highest);
  const [start, end] = reach(model, highest, SHOWN_DECAY);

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

/** V as a shaded outline, with upright walls. */
export function potentialCurve(
  potential: (x: number) => number,
  [from, to]: Interval,
  [left, right]: Interval,
): Curve {
  const [start, end] = [Math.max(from, left), Math.min(to, right)];
  const inset = 1e-9 * (end - start);
  const inside = start < end ? samplesOver([start + inset, end - inset], 100) : [];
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
export function floorOf(model: LineModel, outline: Curve, lowest: number, highest: number): number {
  const isBottomless =
    model.spike || model.walls.some((wall) => model.potential(wall) === -Infinity);
  if (isBottomless) return lowest - 0.4 * Math.max(highest - lowest, Math.abs(lowest));
  return Array.from(outline.y).reduce((low, value) => Math.min(value, low), lowest);
}

export function halfWavesOf(model: LineModel, n: number, [from, to]: Interval): number {
  const [left, right] = turningPoints(model, n);
  return (n - model.levels[0]) * Math.min(3, (1.6 * (to - from)) / (right - left || 1));
}

/** Levels inside their potential, each with its ψ or |ψ|² standing on it. */
export function wellPlot(
  sheet: Sheet,
  model: LineModel,
  levels: readonly number[],
  content: WellContent,
  psi: Text = PSI,
): Plot {
  if (levels.length > MOST_LEVELS[content])
    throw new InputError(
      `this picture holds at most ${MOST_LEVELS[content]} levels: pick fewer with -n`,
    );
  const range = shownRange(sheet, sheet.length, rangeFor(model, levels));
  const outline = potentialCurve(model.potential, range, model.walls);
  const energies = levels.map((n) => model.energy(n));
  const [lowest, highest] = [energies[0], energies[energies.length - 1]];
  const floor = floorOf(model, outline, lowest, highest);
  const rim = Math.min(...range.map((x) => model.potential(x)).filter((value) => value > highest));
  const depth =
    (rim - highest < 4 * (highest - floor) && Math.abs(rim) < 0.2 * Math.abs(floor)
      ? Math.max(rim, 0)
      : highest) - floor;
  const heights = curveHeights(energies, depth, content);
  const layers = levels.flatMap((n, i): Layer[] => {
    const label = rich`*E*_{${n}} = ${numberText(energies[i] / sheet.energy.size, 5)}`;
    const line: Layer = {
      type: "level",
      y: energies[i],
      ink: i,
      dashed: true,
      weight: 0.6,
      opacity: 0.6,
      label,
    };
    if (content === "levels")
      return [
        line,
        ...model
          .allowed(n)
          .map(
            ([from, to]): Layer => ({ type: "level", y: energies[i], from, to, ink: i, weight: 2 }),
          ),
      ];
    const waves = halfWavesOf(model, n, range);
    const inside: Interval = [
      Math.max(range[0], model.walls[0]),
      Math.min(range[1], model.walls[1]),
    ];
    const x = samplesOver(inside, waves);
    const values = x
      .map(model.wavefunction(n))
      .map((value) => (content === "density" ? value * value : value));
    const scale = heights[i] / (peakOf(values) || 1);
    const weight = Math.max(0.3, Math.min(1, 7 / Math.sqrt(waves + 1)));
    return [
      line,
      {
        type: "curve",
        x,
        y: values.map((value) => energies[i] + scale * value),
        ink: i,
        weight,
        fillTo: energies[i],
      },
    ];
  });
  const bottom = Math.min(
    floor,
    content === "wavefunction" && levels[0] > model.levels[0] ? lowest - heights[0] : floor,
  );
  const top = Math.max(...energies.map((energy, i) => energy + heights[i]), floor + depth);
  const spike: Layer[] = model.spike
    ? [{ type: "arrow", from: [0, 0], to: [0, floor], ink: "note" }]
    : [];
  const what = content === "density" ? (psi === PSI ? PSI_SQUARED : rich`(${psi})^{2}`) : psi;
  const plot: Plot = {
    title: sheet.title,
    subtitle:
      content === "levels"
        ? sheet.parameters
        : rich`${what} at each level’s energy;  ${sheet.parameters}`,
    x: { title: rich`*${sheet.coordinate}*`, from: range[0], to: range[1] },
    y: { title: "Energy", from: bottom - 0.04 * (top - bottom), to: top + 0.07 * (top - bottom) },
    layers: [outline, ...spike, ...layers],
  };
  return rescaled(plot, sheet.length, sheet.energy);
}

/** The height of each level's curve: clear of its neighbours, if that leaves it large enough to read. */
function curveHeights(energies: readonly number[], depth: number, content: WellContent): number[] {
  const even = depth / (energies.length + 1);
  const share = { levels: 0, wavefunction: 1, density: 1.8 }[content];
  const most = Math.min(0.6 * even, 0.3 * depth);
  return energies.map((energy) => {
    // The two levels of a tunnelling pair share their room.
    const gaps = energies
      .map((other) => Math.abs(other - energy))
      .filter((gap) => gap > 0.2 * even);
    return share * Math.min(Math.max(0.46 * Math.min(...gaps), 0.2 * even), most);
  });
}
