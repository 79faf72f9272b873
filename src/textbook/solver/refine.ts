import { meanOf, type Potential } from "./cell.js";
import { type MeshCell, type Mesher, MOST_CELLS } from "./mesh.js";
import { shapeOf, trailsOf } from "./shape.js";
import { deepestCell, levelOf, type Problem } from "./shoot.js";

export interface Eigenvalue {
  readonly energy: number;
  readonly error: number;
  /** About its kinetic energy, which sets the spacing of ordinary levels. */
  readonly kinetic: number;
  /** The mesh that gave the energy, made again on demand: hundreds of them would fill the memory. */
  problem(): Problem;
}

/** Of the last change, relative to the level's size. At sixth order, the error left is 1/63 of it. */
const TOLERANCE = 1e-10;
const LARGEST_CHANGE = 1e-8;
const ROUNDING = 2e-14;
const MOST_ROUNDS = 60;

/** Cells where ψ has fallen by more than e to this power are left as they are. */
const DEAD_DECAY = 20;

/**
 * Halves the cells that a level lives in until its energy holds. With `fixed`, the energy is that
 * of the first mesh, and one finer mesh only tells its error.
 */
export function refineLevel(
  first: Problem,
  nodes: number,
  potential: Potential,
  mesher: Mesher,
  fixed: boolean,
): Eigenvalue {
  const { mass } = first;
  const length = first.cells[first.cells.length - 1].to - first.cells[0].from;
  const boxEnergy = ((nodes + 1) * (Math.PI / length)) ** 2 / (2 * mass);
  const energies = [levelOf(first, nodes, meanOf(first.cells[deepestCell(first)]), boxEnergy)];
  const finer = (problem: Problem, energy: number): Problem => ({
    ...problem,
    cells: halved(problem, energy, mesher),
  });
  let [previous, problem, error, kinetic] = [first, first, Infinity, boxEnergy];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const coarse = energies[round];
    [previous, problem] = [problem, finer(problem, coarse)];
    kinetic = Math.max(kineticScale(problem, coarse), boxEnergy);
    const size = Math.max(Math.abs(coarse), kinetic);
    const step = Math.max(Math.min(error / 16, 1e-7 * size), 1e-13 * size);
    energies.push(levelOf(problem, nodes, coarse, step, kinetic));
    // A change can be small by chance, when the errors of two stretches cancel.
    const foreseen = round > 0 ? Math.min(error / 1000, (TOLERANCE * size) / 10) : 0;
    error = Math.max(Math.abs(energies[round + 1] - coarse), foreseen, ROUNDING * size);
    if (fixed) {
      const lasting = lastingError(first, coarse, potential, mesher);
      return { energy: coarse, error: 2 * error + lasting, kinetic, problem: () => first };
    }
    const holds =
      error <= Math.max(Math.min(TOLERANCE * size, LARGEST_CHANGE), 10 * ROUNDING * size);
    if ((holds && resolves(problem, coarse)) || problem.cells.length > MOST_CELLS / 2) break;
  }
  const energy = energies[energies.length - 1];
  return {
    energy,
    error: error + lastingError(previous, energies[energies.length - 2], potential, mesher),
    kinetic,
    problem: () => energies.slice(0, -1).reduce(finer, first),
  };
}

/** The error that no halving shows, to first order: from the rounding of x and V, and from the poles' series. */
function lastingError(
  problem: Problem,
  energy: number,
  potential: Potential,
  { harmlessArea }: Mesher,
): number {
  const { cells, mass, ends } = problem;
  const { values } = shapeOf(trailsOf(problem, energy), potential);
  let [rounding, peak] = [0, 0];
  for (let i = 1; i < cells.length; i++) {
    const cell = cells[i];
    const density = values[i] ** 2;
    // The lesser density, since V may be a wall at one edge of a cell.
    const inside = Math.min(density, values[i + 1] ** 2) * (cell.to - cell.from);
    rounding += density * Math.abs((cell.middle - cells[i - 1].middle) * cell.from);
    rounding += inside * Math.abs(cell.middle);
    peak = Math.max(peak, density);
  }
  const [left, right] = ends.map((end, side) =>
    typeof end === "string"
      ? 0
      : (end.doubt * values[side * cells.length] ** 2) / (2 * mass * end.reach),
  );
  return Number.EPSILON * rounding + harmlessArea * peak + left + right;
}

/** A size for a level that happens to lie near zero: the squared mean of √(E − V), which no pole can swell. */
function kineticScale({ cells, mass }: Problem, energy: number): number {
  let [area, phase, width] = [0, 0, 0];
  for (const cell of cells) {
    if (meanOf(cell) >= energy) continue;
    area += (energy - meanOf(cell)) * (cell.to - cell.from);
    phase += Math.sqrt(energy - meanOf(cell)) * (cell.to - cell.from);
    width += cell.to - cell.from;
  }
  // A well much narrower than ψ acts through its area alone.
  return width > 0 ? Math.min((phase / width) ** 2, mass * area * area) : 0;
}

/** Whether no cell holds more than a third of a wave, so that ψ at their ends shows its shape. */
function resolves({ cells, mass }: Problem, energy: number): boolean {
  return cells.every((cell) => 2 * mass * (energy - meanOf(cell)) * (cell.to - cell.from) ** 2 < 4);
}

function halved({ cells, mass }: Problem, energy: number, mesher: Mesher): MeshCell[] {
  // On a mesh far too coarse, rounding can put the level below even the lowest cell.
  const level = Math.max(
    energy,
    cells.reduce((low, cell) => Math.min(low, meanOf(cell)), Infinity),
  );
  const decaysAlong = (order: readonly MeshCell[]): number[] => {
    let decay = Infinity;
    return order.map(({ from, to, low }) => {
      const before = low <= level ? 0 : decay;
      decay = before + (to - from) * Math.sqrt(2 * mass * Math.max(low - level, 0));
      return before;
    });
  };
  const [fromLeft, fromRight] = [decaysAlong(cells), decaysAlong(cells.toReversed()).reverse()];
  const finer: MeshCell[] = [];
  const split = (cell: MeshCell): void => {
    for (const piece of mesher.split(cell)) {
      // A cell that is forbidden on average may still hide a well, with levels of its own.
      const mean = meanOf(piece);
      const width = piece.to - piece.from;
      const mayHideWell =
        piece.low < level && mean > level && mass * (mean - piece.low) * width ** 2 > 0.1;
      if (mayHideWell && piece !== cell) split(piece);
      else finer.push(piece);
    }
  };
  cells.forEach((cell, i) => {
    if (Math.min(fromLeft[i], fromRight[i]) > DEAD_DECAY) finer.push(cell);
    else split(cell);
  });
  return finer;
}
