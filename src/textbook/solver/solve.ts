import { memoize } from "../../../renderers/memoize.js";
import { checkWhole } from "../../base/checks.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { integrate } from "../../math/integrate.js";
import { bisect } from "../../math/roots.js";
import {
  checkLevel,
  checkWithin,
  type Interval,
  type LineModel,
  SIGNED,
} from "../shared/numerics/model.js";
import { integratedMoments, stopsFor } from "../shared/numerics/observables.js";
import { type Cell, meanOf, type Potential } from "./cell.js";
import { parsePotential } from "./formula.js";
import { guarded, mesherFor } from "./mesh.js";
import { poleAt, potentialWithin } from "./pole.js";
import { type Eigenvalue, refineLevel } from "./refine.js";
import { isPolynomial, noScan, type Scan, scanOf } from "./scan.js";
import { shapeOf, trailsOf } from "./shape.js";
import type { End } from "./shoot.js";
import { blurOf, statesOf } from "./states.js";

export interface SolveOptions {
  /** The ends, where ψ = 0. */
  readonly from: number;
  readonly to: number;
  readonly mass?: number;
  /** A fixed number of even cells, in place of refining until the levels hold. */
  readonly grid?: number;
  /** Places where V jumps or bends, or has a feature too narrow to be found by sampling. */
  readonly knots?: readonly number[];
}

/** A model whose levels, from n = 0, are found when they are first asked for. */
export interface Solution extends LineModel {
  /** An estimate of the error of energy(n), for ψ = 0 at the ends. */
  error(n: number): number;
  /** About how far each end, as a hard wall, raises level n. Infinite if the particle reaches it classically. */
  wallShifts(n: number): readonly [left: number, right: number];
  /** Whether two levels lie far enough apart, or differ in parity, for their states to be told apart. */
  areDistinct(first: number, second: number): boolean;
}

const FIRST_CELLS = 256;

/** A long table makes a narrow cell of each row, which would slow every integral. */
const MOST_BREAKS = 512;

/** Two states mix by about their errors over their gap, which must be less than this. */
const MOST_MIXING = 1e-3;

/** The levels and states of any potential, a function or a formula in x, in atomic units. */
export function solve(potential: Potential | string, options: SolveOptions): Solution {
  const isPlain = typeof potential === "string" && isPolynomial(potential);
  return solveWith(potential, options, isPlain ? noScan : scanOf);
}

/** The same, with a choice of how V is searched for narrow features. */
export function solveWith(
  potential: Potential | string,
  options: SolveOptions,
  scan: (potential: Potential, stretch: Interval) => Scan,
): Solution {
  const { from, to, mass = 1, grid, knots = [] } = options;
  checkWithin("mass", mass);
  if (grid !== undefined) checkWhole("grid", grid, LIMITS.cells.low, LIMITS.cells.high);
  const walls: Interval = [checkWithin("from", from, SIGNED), checkWithin("to", to, SIGNED)];
  if (!(to - from > 1e-6 * Math.max(Math.abs(from), Math.abs(to), 1e-6)))
    throw new InputError(
      `the ends are ${from} and ${to}: put the right-hand one clearly above the left`,
    );
  const given = typeof potential === "string" ? parsePotential(potential) : potential;
  const inside = guarded(given, walls);
  const poles = [poleAt(given, from, to - from, mass), poleAt(given, to, from - to, mass)];
  const meshed: Interval = [from + (poles[0]?.reach ?? 0), to - (poles[1]?.reach ?? 0)];
  const mesher = mesherFor(inside, meshed, mass, scan(inside, meshed));
  const whole = mesher.first(meshed, grid ?? FIRST_CELLS, knots);
  // Solving even and odd states apart keeps them so, however slight the tunnelling between two wells.
  const centre = (from + to) / 2;
  const mirrored = isSymmetric(inside, whole, from + to);
  const cells = mirrored
    ? mesher.first([centre, meshed[1]], Math.ceil((grid ?? FIRST_CELLS) / 2), knots)
    : whole;
  const levels: Interval = [0, LIMITS.n.values];
  const starts: End[] = mirrored ? ["flat", "node"] : [poles[0] ?? "node"];
  const nodesOf = (n: number): number => Math.floor(checkLevel(n, levels) / starts.length);

  const level = memoize(Infinity, (n: number): Eigenvalue => {
    const ends = [starts[n % starts.length], poles[1] ?? "node"] as const;
    return refineLevel({ cells, mass, ends }, nodesOf(n), inside, mesher, grid !== undefined);
  });
  const states = starts.map((_, parity) => {
    const levelWith = (nodes: number): number => starts.length * nodes + parity;
    const stretch: Interval = [mirrored ? centre : from, to];
    return statesOf(
      {
        level: (nodes) => level(levelWith(nodes)),
        mostNodes: nodesOf(levels[1] - parity),
        wells: (nodes) => allowed(levelWith(nodes)).filter(([, end]) => end > stretch[0]).length,
        integral: (f, nodes) =>
          starts.length * integrate(f, stopsFor(solution, levelWith(nodes), stretch)),
      },
      inside,
    );
  });
  const allowed = memoize(Infinity, (n: number) => {
    const half = allowedStretches(inside, level(n).problem().cells, level(n).energy, [
      mirrored ? centre : from,
      to,
    ]);
    if (!mirrored) return half;
    const other = half.map(([a, b]): Interval => [2 * centre - b, 2 * centre - a]).reverse();
    if (half[0][0] > centre) return [...other, ...half];
    return [
      ...other.slice(0, -1),
      [2 * centre - half[0][1], half[0][1]] as const,
      ...half.slice(1),
    ];
  });
  const solution: Solution = {
    mass,
    levels,
    walls,
    allowed,
    breaks: breaksOf(whole, (to - from) / (grid ?? FIRST_CELLS)),
    potential: (x) => (x >= from && x <= to ? given(x) : Infinity),
    energy: (n) => level(n).energy,
    error: (n) => level(n).error,
    wavefunction(n) {
      const nodes = nodesOf(n);
      const at = states[n % starts.length](nodes);
      return (x) => {
        if (!(x > from && x < to)) return 0;
        return mirrored && x < centre ? (n % 2 ? -1 : 1) * at(2 * centre - x) : at(x);
      };
    },
    moments(n) {
      const moments = integratedMoments(solution, n, meshed);
      const psi = solution.wavefunction(n);
      const [left, right] = poles.map((pole, side) =>
        pole ? potentialWithin(pole, mass, psi(meshed[side])) : 0,
      );
      return { ...moments, meanPotential: moments.meanPotential + left + right };
    },
    areDistinct(first, second) {
      const [a, b] = [level(first), level(second)];
      return (
        (mirrored && (first + second) % 2 === 1) ||
        MOST_MIXING * Math.abs(a.energy - b.energy) > blurOf(a) + blurOf(b)
      );
    },
    wallShifts(n) {
      const [left, right] = shapeOf(
        trailsOf(level(n).problem(), level(n).energy),
        inside,
      ).endSlopes;
      // Moving a wall out by dx lowers a level by ψ′² dx/2m, and ψ′² falls as e^(−2κx).
      const shift = (slope: number, cell: Cell): number => {
        const kappa = Math.sqrt(2 * mass * Math.max(meanOf(cell) - level(n).energy, 0));
        return kappa > 0 ? slope ** 2 / (4 * mass * kappa) : Infinity;
      };
      // A pole is a wall of the problem itself.
      const last = poles[1] ? 0 : shift(right, whole[whole.length - 1]);
      return mirrored ? [last / 2, last / 2] : [poles[0] ? 0 : shift(left, whole[0]), last];
    },
  };
  return solution;
}

function isSymmetric(potential: Potential, cells: readonly Cell[], twiceCentre: number): boolean {
  return cells.every(({ from, to, middle, slope }) => {
    const extent = Math.max(Math.abs(from), Math.abs(to)) + Math.abs(twiceCentre);
    // In the tiniest cells, rounding decides on which side of a jump the mirror image falls.
    if (to - from < 1e-11 * extent) return true;
    const rounding =
      Math.abs(middle) + (Math.abs(slope) / (to - from)) * (1 + extent / (to - from));
    return Math.abs(potential(twiceCentre - (from + to) / 2) - middle) <= 1e-14 * rounding;
  });
}

/** The edges of the cells that had to be narrower than the even ones. */
function breaksOf(cells: readonly Cell[], evenWidth: number): number[] {
  const narrow = cells.filter(({ from, to }) => to - from < 0.6 * evenWidth);
  const edges = [...new Set(narrow.flatMap(({ from, to }) => [from, to]))];
  return edges.filter((_, i) => i % Math.ceil(edges.length / MOST_BREAKS) === 0);
}

function allowedStretches(
  potential: Potential,
  cells: readonly Cell[],
  energy: number,
  ends: Interval,
): Interval[] {
  const isOpen = cells.map(({ middle }) => middle < energy);
  const centreOf = (i: number): number => (cells[i].from + cells[i].to) / 2;
  const edges = isOpen.flatMap((open, i) =>
    i > 0 && open !== isOpen[i - 1]
      ? [bisect((x) => energy - potential(x), centreOf(i - 1), centreOf(i))]
      : [],
  );
  if (isOpen[0]) edges.unshift(ends[0]);
  if (isOpen.at(-1)) edges.push(ends[1]);
  if (edges.length === 0) return [ends];
  return edges.flatMap((edge, i): Interval[] => (i % 2 ? [] : [[edge, edges[i + 1]]]));
}
