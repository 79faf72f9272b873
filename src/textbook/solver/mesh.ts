import { InputError } from "../../base/errors.js";
import { evenlySpaced, toDigits } from "../../math/numbers.js";
import { bisect } from "../../math/roots.js";
import type { Interval } from "../shared/numerics/model.js";
import { type Cell, cellFrom, GAUSS_OFFSET, meanOf, type Potential } from "./cell.js";
import { misfit, type Scan } from "./scan.js";

/** A cell in which V has been found smooth. */
export interface MeshCell extends Cell {
  /** About the least V in it, erring low. */
  readonly low: number;
  /** Whether the scan shows anything in it that its own samples do not. */
  readonly hasDetail: boolean;
  /** Its pieces, which all levels share. Itself alone, if it is too narrow to be split. */
  pieces?: readonly MeshCell[];
}

/** Makes cells, halved again and again towards any jump, corner or narrow feature. */
export interface Mesher {
  /** From `count` even cells, cut at the `knots`. */
  first(stretch: Interval, count: number, knots: readonly number[]): MeshCell[];
  split(cell: MeshCell): readonly MeshCell[];
  /** The error in ∫V dx that a cell may keep. */
  readonly harmlessArea: number;
}

const LOBATTO_OFFSET = Math.sqrt(21) / 14;

/** Ends are sampled just inside, so that a jump or a 0/0 exactly between two cells does no harm. */
const END_OFFSET = 0.5 - 1e-10;

/** Lobatto's five points and Gauss's three, which share the centre. */
const OFFSETS = [
  -END_OFFSET,
  -GAUSS_OFFSET,
  -LOBATTO_OFFSET,
  0,
  LOBATTO_OFFSET,
  GAUSS_OFFSET,
  END_OFFSET,
];

/** No cell is split below this share of |x|, at which its points can still be told apart. */
const FINEST_SHARE = 2e-13;

export const MOST_CELLS = 2 ** 18;

const shown = (x: number, [from, to]: Interval): number => {
  const step = 1e-8 * Math.min(to - from, 100);
  return toDigits(Math.round(x / step) * step, 6) + 0;
};

function notFinite(x: number, ends: Interval): InputError {
  return new InputError(
    `the potential is not finite at x = ${shown(x, ends)}: it must be finite between the ends, so move an end there or soften it`,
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

/**
 * V is rough in a cell if two rules for its mean disagree, or if the scan strays from the
 * polynomial through their points.
 */
export function mesherFor(potential: Potential, ends: Interval, mass: number, scan: Scan): Mesher {
  const [start, end] = ends;
  const farthest = Math.max(Math.abs(start), Math.abs(end));
  // Near x = 0 numbers have no finest spacing, and a mesh may start very close to a pole there.
  const nearZero = Math.min(1e-3 * Math.min(farthest, 1), ...ends.map((x) => Math.abs(x) || 1));
  const finestAt = (from: number, to: number): number =>
    FINEST_SHARE * Math.max(Math.abs(from), Math.abs(to), nearZero);
  // An error δV over a width h moves a level by at most about m·δV·h·(end − start) of itself.
  const harmlessArea = 1e-12 / (mass * (end - start));

  const samples = new Float64Array(OFFSETS.length);

  function add(cells: MeshCell[], from: number, to: number, mayHaveDetail: boolean): void {
    const centre = (from + to) / 2;
    const width = to - from;
    const finest = finestAt(from, to);
    const inset = Math.max(width / 2 - finest / 400, 0);
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0; i < OFFSETS.length; i++) {
      samples[i] = potential(centre + Math.max(-inset, Math.min(OFFSETS[i] * width, inset)));
      least = Math.min(least, samples[i]);
      most = Math.max(most, samples[i]);
    }
    const first = samples[0];
    const middle = samples[3];
    const last = samples[6];
    const cell = cellFrom(from, to, samples[1], middle, samples[5]);
    const lobatto =
      (first + last) / 20 + (49 * (samples[2] + samples[4])) / 180 + (16 * middle) / 45;
    const variation = Math.max(most - middle, middle - least);
    const rounding = 1e-14 * Math.abs(middle);
    const tolerance = Math.max(
      (1e-7 + Math.min((0.003 * FINEST_SHARE * farthest) / width, 0.003)) * variation,
      harmlessArea / width,
    );
    const rulesAgree = Math.abs(lobatto - meanOf(cell)) - rounding <= tolerance;
    const stray =
      rulesAgree && mayHaveDetail ? misfit(scan, [from, to], OFFSETS, samples) - rounding : 0;
    if (rulesAgree && stray <= tolerance) {
      const { slope, bend } = cell;
      const hasDetail = stray * width > harmlessArea;
      cells.push({
        from,
        to,
        middle,
        slope,
        bend,
        low: lowestIn(cell, first, last, least) - Math.max(stray, 0),
        hasDetail,
      });
    } else if (width > finest) {
      add(cells, from, centre, true);
      add(cells, centre, to, true);
    } else {
      checkBounded(potential, cell, ends, mass);
      const jump = bisect((x) => potential(x) - (first + last) / 2, centre - inset, centre + inset);
      if (jump > from) cells.push(flatCell(from, jump, first));
      if (jump < to) cells.push(flatCell(jump, to, last));
    }
    if (cells.length > MOST_CELLS)
      throw new InputError(
        `the potential varies too finely to follow near x = ${shown(from, ends)}: smooth it, or bring the ends closer`,
      );
  }

  return {
    harmlessArea,
    first([from, to], count, knots) {
      const stops = [
        ...evenlySpaced(from, to, count + 1),
        ...knots.filter((x) => x > from && x < to),
      ].sort((a, b) => a - b);
      const distinct = stops
        .filter((x, i) => i === 0 || x - stops[i - 1] > finestAt(x, x) / 4)
        .with(0, from)
        .with(-1, to);
      const cells: MeshCell[] = [];
      for (let i = 1; i < distinct.length; i++) add(cells, distinct[i - 1], distinct[i], true);
      return cells;
    },
    split(cell) {
      if (cell.pieces) return cell.pieces;
      const { from, to, hasDetail } = cell;
      const pieces: MeshCell[] = [];
      if (to - from > finestAt(from, to)) {
        add(pieces, from, (from + to) / 2, hasDetail);
        add(pieces, (from + to) / 2, to, hasDetail);
      } else pieces.push(cell);
      cell.pieces = pieces;
      return pieces;
    },
  };
}

function flatCell(from: number, to: number, value: number): MeshCell {
  return { from, to, middle: value, slope: 0, bend: 0, low: value, hasDetail: false };
}

/** The least of the samples and of Gauss's parabola, less what the parabola misses at the ends. */
function lowestIn(
  { from, to, middle, slope, bend }: Cell,
  first: number,
  last: number,
  least: number,
): number {
  const linear = slope / (to - from);
  const quadratic = bend / (to - from);
  const atEnds = middle + quadratic / 4;
  const missed = Math.abs(first - atEnds + linear / 2) + Math.abs(last - atEnds - linear / 2);
  const vertex = Math.abs(linear) < quadratic ? middle - linear ** 2 / (4 * quadratic) : middle;
  return Math.min(vertex, least) - missed;
}

/** A jump is welcome anywhere, but a pole only at an end. */
function checkBounded(
  potential: Potential,
  { from, to, middle }: Cell,
  ends: Interval,
  mass: number,
): void {
  const centre = (from + to) / 2;
  const away = 1e6 * (to - from);
  if (Math.min(centre - ends[0], ends[1] - centre) <= away) return;
  const around = Math.max(Math.abs(potential(centre - away)), Math.abs(potential(centre + away)));
  if (Math.abs(middle) > 30 * around && mass * Math.abs(middle) * away * (ends[1] - ends[0]) > 1e-6)
    throw notFinite(centre, ends);
}
