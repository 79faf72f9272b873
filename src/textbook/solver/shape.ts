import { intervalOf } from "../../math/interpolate.js";
import { cellOf, meanOf, type Potential } from "./cell.js";
import { nearPole } from "./pole.js";
import { cross, type Problem, type Shot, shotFrom } from "./shoot.js";

/** The shots from both ends at one energy, at each edge of the cells. */
export interface Trails {
  readonly problem: Problem;
  readonly energy: number;
  readonly edges: readonly number[];
  readonly left: readonly Shot[];
  readonly right: readonly Shot[];
  /** The logarithm of their product, which is Green's function G(x, x) but for a factor. */
  readonly heights: readonly number[];
}

export const logSize = ({ value, scale }: Shot): number => scale + Math.log(Math.abs(value));

export function trailsOf(problem: Problem, energy: number): Trails {
  const { cells, mass, ends } = problem;
  const trail = (shot: Shot, direction: number): Shot[] => {
    const copy = (): Shot => ({
      value: shot.value,
      slope: shot.slope,
      scale: shot.scale,
      nodes: shot.nodes,
    });
    const shots = [copy()];
    for (const cell of direction > 0 ? cells : cells.toReversed()) {
      cross(shot, cell, mass, energy, direction);
      shots.push(copy());
    }
    return direction > 0 ? shots : shots.reverse();
  };
  const left = trail(shotFrom(ends[0], mass, energy), 1);
  const right = trail(shotFrom(ends[1], mass, energy), -1);
  const edges = left.map((_, i) => (i > 0 ? cells[i - 1].to : cells[0].from));
  const heights = left.map((shot, i) => logSize(shot) + logSize(right[i]));
  return { problem, energy, edges, left, right, heights };
}

/** ψ, positive at the right-hand end, and only roughly normalised. */
export interface Shape {
  at(x: number): number;
  /** ψ at the edges of the cells. */
  readonly values: readonly number[];
  /** |ψ′| at the two ends. */
  readonly endSlopes: readonly [number, number];
}

const highest = (heights: readonly number[]): number =>
  heights.reduce((best, height, i) => (height > heights[best] ? i : best), 0);

/** The state at a level's energy. Each shot is right only while it grows, so they are joined where their product peaks. */
export function shapeOf(
  trails: Trails,
  potential: Potential,
  joint = highest(trails.heights),
): Shape {
  const { problem, energy, edges, left, right } = trails;
  const { cells, mass, ends } = problem;
  const leftSign = Math.sign(left[joint].value * right[joint].value) || 1;
  const [leftPeak, rightPeak] = [logSize(left[joint]), logSize(right[joint])];
  const factor = ({ scale }: Shot, isLeft: boolean): number =>
    isLeft ? leftSign * Math.exp(scale - leftPeak) : Math.exp(scale - rightPeak);
  const values = edges.map((_, i) =>
    i < joint ? left[i].value * factor(left[i], true) : right[i].value * factor(right[i], false),
  );
  const norm = Math.sqrt(
    cells.reduce((sum, cell, i) => {
      // In a wide forbidden cell, ψ² fills only 1/2κ at each edge.
      const kappaSquared = 2 * mass * Math.max(meanOf(cell) - energy, 0);
      const width = 1 / Math.sqrt(1 / (cell.to - cell.from) ** 2 + kappaSquared);
      return sum + (width * (values[i] ** 2 + values[i + 1] ** 2)) / 2;
    }, 0),
  );
  const endFactors = [factor(left[0], true) / norm, factor(right[cells.length], false) / norm];
  return {
    values: values.map((value) => value / norm),
    endSlopes: [Math.abs(left[0].slope * endFactors[0]), endFactors[1]],
    at(x) {
      const side = x < edges[0] ? 0 : 1;
      const end = ends[side];
      if (typeof end !== "string" && (side === 0 || x > edges[cells.length]))
        return nearPole(end, mass, energy, Math.abs(x - end.end)).value * endFactors[side];
      const i = intervalOf(edges, x);
      const isLeft = i < joint;
      const shot = { ...(isLeft ? left[i] : right[i + 1]) };
      const [from, to] = isLeft ? [edges[i], x] : [x, edges[i + 1]];
      // In a cell without a slope, rounding could put a sample beyond the jump at its edge.
      const isFlat = cells[i].slope === 0 && cells[i].bend === 0;
      if (from < to)
        cross(
          shot,
          cellOf(isFlat ? () => cells[i].middle : potential, from, to),
          mass,
          energy,
          isLeft ? 1 : -1,
        );
      return (shot.value * factor(shot, isLeft)) / norm;
    },
  };
}
