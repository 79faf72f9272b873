import { type Cell, cellOf, finestWidth, MOST_CELLS, meanOf, type Potential } from "./mesh.js";
import { levelOf, type Problem } from "./shoot.js";

export interface Level {
  readonly energy: number;
  readonly error: number;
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
  fixed: boolean,
): Level {
  const { mass } = first;
  const length = first.cells[first.cells.length - 1].to - first.cells[0].from;
  const boxEnergy = ((nodes + 1) * (Math.PI / length)) ** 2 / (2 * mass);
  const lowest = first.cells.reduce(
    (low, cell) => (cell.to - cell.from > 1e-6 * length ? Math.min(low, meanOf(cell)) : low),
    Number.MAX_VALUE,
  );
  const energies = [levelOf(first, nodes, lowest === Number.MAX_VALUE ? 0 : lowest, boxEnergy)];
  const finer = (problem: Problem, energy: number): Problem => ({
    ...problem,
    cells: halved(problem, energy, potential),
  });
  let [problem, error] = [first, Infinity];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const coarse = energies[round];
    problem = finer(problem, coarse);
    const size = Math.max(Math.abs(coarse), kineticScale(problem, coarse), boxEnergy);
    energies.push(
      levelOf(problem, nodes, coarse, Math.max(Math.min(error / 16, 1e-7 * size), 1e-13 * size)),
    );
    error = Math.max(Math.abs(energies[round + 1] - coarse), ROUNDING * size);
    if (fixed) return { energy: coarse, error: 2 * error, problem: () => first };
    const holds =
      error <= Math.max(Math.min(TOLERANCE * size, LARGEST_CHANGE), 10 * ROUNDING * size);
    if ((holds && resolves(problem, coarse)) || problem.cells.length > MOST_CELLS / 2) break;
  }
  return {
    energy: energies[energies.length - 1],
    error,
    problem: () => energies.slice(0, -1).reduce(finer, first),
  };
}

/** The mean of E − V where that is positive: a size for a level that happens to lie near zero. */
function kineticScale({ cells, mass }: Problem, energy: number): number {
  let [area, width] = [0, 0];
  for (const cell of cells) {
    if (meanOf(cell) >= energy) continue;
    area += (energy - meanOf(cell)) * (cell.to - cell.from);
    width += cell.to - cell.from;
  }
  // A well much narrower than ψ acts through its area alone.
  return width > 0 ? Math.min(area / width, mass * area * area) : 0;
}

/** Whether no cell holds more than a third of a wave, so that ψ at their ends shows its shape. */
function resolves({ cells, mass }: Problem, energy: number): boolean {
  return cells.every((cell) => 2 * mass * (energy - meanOf(cell)) * (cell.to - cell.from) ** 2 < 4);
}

function halved({ cells, mass }: Problem, energy: number, potential: Potential): Cell[] {
  const finest = finestWidth([cells[0].from, cells[cells.length - 1].to]);
  // On a mesh far too coarse, rounding can put the level below even the lowest cell.
  const floor = cells.reduce((low, cell) => Math.min(low, meanOf(cell)), Infinity);
  const decaysAlong = (order: readonly Cell[]): number[] => {
    let decay = Infinity;
    return order.map((cell) => {
      const excess = meanOf(cell) - Math.max(energy, floor);
      const before = excess <= 0 ? 0 : decay;
      decay = before + (cell.to - cell.from) * Math.sqrt(2 * mass * Math.max(excess, 0));
      return before;
    });
  };
  const [fromLeft, fromRight] = [decaysAlong(cells), decaysAlong(cells.toReversed()).reverse()];
  const finer: Cell[] = [];
  cells.forEach((cell, i) => {
    const { from, to } = cell;
    if (Math.min(fromLeft[i], fromRight[i]) > DEAD_DECAY || to - from < finest) finer.push(cell);
    else
      finer.push(cellOf(potential, from, (from + to) / 2), cellOf(potential, (from + to) / 2, to));
  });
  return finer;
}
