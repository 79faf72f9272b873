import { memoize } from "../../../renderers/memoize.js";
import type { Potential } from "./cell.js";
import type { Eigenvalue } from "./refine.js";
import { logSize, type Shape, shapeOf, type Trails, trailsOf } from "./shape.js";

type Wave = (x: number) => number;

/** A state as a sum of shapes, each with its weight. */
type Sum = ReadonlyMap<Shape, number>;

/** The levels of one mesh and one pair of end conditions, by their number of nodes. */
export interface Ladder {
  level(nodes: number): Eigenvalue;
  readonly mostNodes: number;
  /** How many wells a level has. No more levels than that can come close by tunnelling. */
  wells(nodes: number): number;
  /** ∫f over where a level lives. */
  integral(f: Wave, nodes: number): number;
}

/** Levels that differ by less than so many times their errors are as good as equal. */
const UNRESOLVED = 10;

/** Levels closer than this share of their kinetic energy have their states made orthogonal. */
const CLOSE = 1e-4;

const KEPT_STATES = 64;

/** A coarse grid's large error moves its levels, but does not blur them together. */
export const blurOf = ({ energy, error, kinetic }: Eigenvalue): number =>
  Math.min(error, 1e-7 * kinetic + 1e-13 * Math.abs(energy));

const waveOf = (sum: Sum): Wave => {
  const terms = [...sum];
  return (x) => terms.reduce((total, [shape, weight]) => total + weight * shape.at(x), 0);
};

/** The orthonormal states of a ladder, however close its levels. */
export function statesOf(
  { level, mostNodes, wells, integral }: Ladder,
  potential: Potential,
): (nodes: number) => Wave {
  const gapBelow = (nodes: number): number => level(nodes).energy - level(nodes - 1).energy;
  const joinsBelow = (nodes: number): boolean =>
    nodes > 0 &&
    nodes <= mostNodes &&
    gapBelow(nodes) < UNRESOLVED * (blurOf(level(nodes)) + blurOf(level(nodes - 1)));

  /** One shape in each of the wells that share a level, from right to left. */
  const wellShapes = memoize(KEPT_STATES, (first: number, last: number): Shape[] => {
    const [lowest, top] = [level(first), level(last)];
    // Well below all of them, Green's function weighs each alike.
    const below = 30 * (Math.abs(top.energy - lowest.energy) + blurOf(lowest) + blurOf(top));
    const trails = trailsOf(top.problem(), lowest.energy - below);
    return separateJoints(trails, last - first + 1).map((joint) =>
      shapeOf(trails, potential, joint),
    );
  });

  function roughState(nodes: number): Map<Shape, number> {
    let [first, last] = [nodes, nodes];
    const most = wells(nodes);
    while (last - first < most && joinsBelow(first)) first--;
    while (last - first < most && joinsBelow(last + 1)) last++;
    if (first === last || last - first === most) {
      const { problem, energy } = level(nodes);
      return new Map([[shapeOf(trailsOf(problem(), energy), potential), 1]]);
    }
    // Any mixture would do. These are the modes of a chain of like wells, which have the right nodes.
    const turn = (Math.PI * (nodes - first + 1)) / (last - first + 2);
    return new Map(
      wellShapes(first, last).map((shape, i) => [
        shape,
        Math.sin(turn * (i + 1)) / Math.sqrt(integral((x) => shape.at(x) ** 2, last)),
      ]),
    );
  }

  // A state needs all the close ones below it, however many they are.
  const closeStates = new Map<number, Sum>();
  const areClose = (lower: number, upper: number): boolean =>
    lower >= 0 &&
    upper - lower < wells(upper) &&
    level(upper).energy - level(lower).energy <
      CLOSE * level(upper).kinetic + 1e3 * blurOf(level(upper));

  function state(nodes: number): Sum {
    const sum = roughState(nodes);
    const rough = waveOf(sum);
    // Gram and Schmidt's method.
    for (let lower = nodes - 1; areClose(lower, nodes); lower--) {
      const other = closeStates.get(lower) ?? state(lower);
      closeStates.set(lower, other);
      const wave = waveOf(other);
      const overlap = integral((x) => rough(x) * wave(x), nodes);
      for (const [shape, weight] of other) sum.set(shape, (sum.get(shape) ?? 0) - overlap * weight);
    }
    const wave = waveOf(sum);
    const norm = Math.sqrt(integral((x) => wave(x) ** 2, nodes));
    return new Map([...sum].map(([shape, weight]) => [shape, weight / norm]));
  }

  return memoize(KEPT_STATES, (nodes: number) => waveOf(closeStates.get(nodes) ?? state(nodes)));
}

/** The `count` highest peaks of G(x, x) that lie in different wells, from right to left. */
function separateJoints({ left, right, heights }: Trails, count: number): number[] {
  // G(a, b)²/G(a, a)G(b, b) is 1 within a well, and next to nothing between two.
  const shareWell = (a: number, b: number): boolean =>
    2 * (logSize(left[Math.min(a, b)]) + logSize(right[Math.max(a, b)])) - heights[a] - heights[b] >
    -1;
  const joints: number[] = [];
  for (const edge of [...heights.keys()].sort((a, b) => heights[b] - heights[a])) {
    if (!joints.some((joint) => shareWell(joint, edge))) joints.push(edge);
    if (joints.length === count) break;
  }
  return joints.sort((a, b) => b - a);
}
