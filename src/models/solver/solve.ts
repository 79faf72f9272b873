import { remembering } from "../../../renderers/remembering.js";
import { checkWhole } from "../../checks.js";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { integrate } from "../../math/integrate.js";
import { bisect } from "../../math/roots.js";
import { checkLevel, checkWithin, type Interval, type LineModel, SIGNED } from "../model.js";
import { stopsFor } from "../observables.js";
import { parsePotential } from "../potential-formula.js";
import { type Cell, firstMesh, guarded, meanOf, type Potential } from "./mesh.js";
import { type Level, refineLevel } from "./refine.js";
import { type Shape, shapeOf } from "./shoot.js";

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
const KEPT_STATES = 64;

/** The levels and states of any potential, a function or a formula in x, in atomic units. */
export function solve(potential: Potential | string, options: SolveOptions): Solution {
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
  const whole = firstMesh(inside, walls, mass, grid ?? FIRST_CELLS, knots);
  // Solving even and odd states apart keeps them so, however slight the tunnelling between two wells.
  const centre = (from + to) / 2;
  const mirrored = isSymmetric(inside, whole, from + to);
  const cells = mirrored
    ? firstMesh(inside, [centre, to], mass, Math.ceil((grid ?? FIRST_CELLS) / 2), knots)
    : whole;
  const levels: Interval = [0, LIMITS.n.values];

  const level = remembering(Infinity, (n: number): Level => {
    const nodes = mirrored ? checkLevel(n, levels) >> 1 : checkLevel(n, levels);
    return refineLevel(
      { cells, mass, startsFlat: mirrored && n % 2 === 0 },
      nodes,
      inside,
      grid !== undefined,
    );
  });
  const shape = (n: number): Shape => shapeOf(level(n).problem(), level(n).energy, inside);
  const allowed = remembering(Infinity, (n: number) => {
    const half = allowedStretches(inside, level(n).problem().cells, level(n).energy);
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
    potential: (x) => (x >= from && x <= to ? given(x) : Infinity),
    energy: (n) => level(n).energy,
    error: (n) => level(n).error,
    wavefunction: remembering(KEPT_STATES, (n: number) => {
      const { at } = shape(n);
      const rough = (x: number): number => {
        if (!(x > from && x < to)) return 0;
        return mirrored && x < centre ? (n % 2 ? -1 : 1) * at(2 * centre - x) : at(x);
      };
      const norm = Math.sqrt(integrate((x) => rough(x) ** 2, stopsFor(solution, n)));
      return (x: number) => rough(x) / norm;
    }),
    areDistinct(first, second) {
      const [a, b] = [level(first), level(second)];
      return (
        (mirrored && (first + second) % 2 === 1) ||
        Math.abs(a.energy - b.energy) > 10 * (a.error + b.error)
      );
    },
    wallShifts(n) {
      const [left, right] = shape(n).endSlopes;
      // Moving a wall out by dx lowers a level by ψ′² dx/2m, and ψ′² falls as e^(−2κx).
      const shift = (slope: number, cell: Cell): number => {
        const kappa = Math.sqrt(2 * mass * Math.max(meanOf(cell) - level(n).energy, 0));
        return kappa > 0 ? slope ** 2 / (4 * mass * kappa) : Infinity;
      };
      const last = whole[whole.length - 1];
      if (mirrored) return [shift(right, last) / 2, shift(right, last) / 2];
      return [shift(left, whole[0]), shift(right, last)];
    },
  };
  return solution;
}

function isSymmetric(potential: Potential, cells: readonly Cell[], twiceCentre: number): boolean {
  const width = cells[cells.length - 1].to - cells[0].from;
  return cells.every(({ from, to, middle, slope }) => {
    // In the tiniest cells, rounding decides on which side of a jump the mirror image falls.
    if (to - from < 1e-11 * width) return true;
    const rounding =
      Math.abs(middle) + (Math.abs(slope) / (to - from) ** 2) * (width + Math.abs(twiceCentre));
    return Math.abs(potential(twiceCentre - (from + to) / 2) - middle) <= 1e-14 * rounding;
  });
}

function allowedStretches(
  potential: Potential,
  cells: readonly Cell[],
  energy: number,
): Interval[] {
  const isOpen = cells.map(({ middle }) => middle < energy);
  const centreOf = (i: number): number => (cells[i].from + cells[i].to) / 2;
  const edges = isOpen.flatMap((open, i) =>
    i > 0 && open !== isOpen[i - 1]
      ? [bisect((x) => energy - potential(x), centreOf(i - 1), centreOf(i))]
      : [],
  );
  if (isOpen[0]) edges.unshift(cells[0].from);
  if (isOpen.at(-1)) edges.push(cells[cells.length - 1].to);
  if (edges.length === 0) return [[cells[0].from, cells[cells.length - 1].to]];
  return edges.flatMap((edge, i): Interval[] => (i % 2 ? [] : [[edge, edges[i + 1]]]));
}
