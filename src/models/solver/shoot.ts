import { intervalOf } from "../../math/interpolate.js";
import { risingRoot } from "../../math/roots.js";
import { type Cell, cellOf, meanOf, type Potential } from "./mesh.js";

/** A mesh with its left-hand condition: ψ = 0, or ψ′ = 0 at the mirror of an even state. */
export interface Problem {
  readonly cells: readonly Cell[];
  readonly mass: number;
  readonly startsFlat: boolean;
}

/** A solution on its way along the line: (value, slope) · e^scale, and the nodes it has passed. */
interface Shot {
  value: number;
  slope: number;
  scale: number;
  nodes: number;
}

/** Growth past e to this power in one cell changes nothing, but would crowd the digits out of the scale. */
const STEEPEST_GROWTH = 50;

const shotFrom = (flat: boolean): Shot => ({
  value: flat ? 1 : 0,
  slope: flat ? 0 : 1,
  scale: 0,
  nodes: 0,
});

/**
 * Carries a shot across a cell, leftwards if `direction` is −1 (its slope is then along −x).
 * The step is exp(Ω), with Ω = [[a, b], [c, −a]] from Magnus's series for ψ″ = qψ to sixth order.
 * It is exact where V is constant, and its error hardly grows with the energy.
 */
function cross(shot: Shot, cell: Cell, mass: number, energy: number, direction: number): void {
  const h = cell.to - cell.from;
  const q = 2 * mass * (cell.middle - energy);
  const slope = 2 * mass * cell.slope * direction;
  const bend = 2 * mass * cell.bend;
  let a = 0;
  let b = h;
  let c = h * q + bend / 12;
  // The series diverges in a cell that is still too wide, where the mean of V must do.
  if (Math.abs(h * h * q) < 9 && h * (Math.abs(slope) + Math.abs(bend)) < 1) {
    const lower = 20 * h * q + bend;
    const damped = slope * (1 - (h * h * q) / 30);
    a = ((lower * h * h * slope) / 30 - 20 * h * damped) / 240;
    b += (h * h * (h * slope * slope - 20 * bend)) / 3600;
    c += (h * ((lower * bend) / 30 - slope * damped)) / 120;
  }
  const squared = a * a + b * c;
  const angle = Math.sqrt(Math.abs(squared));
  let even = 1;
  let odd = 1;
  let halfTurns = 0;
  if (squared < 0) {
    even = Math.cos(angle);
    odd = Math.sin(angle) / angle;
    halfTurns = Math.floor(angle / Math.PI);
  } else if (squared > 0) {
    const fall = Math.expm1(-2 * angle);
    even = 1 + fall / 2;
    odd = -fall / (2 * angle);
    shot.scale += Math.min(angle, STEEPEST_GROWTH);
  }
  const value = even * shot.value + odd * (a * shot.value + b * shot.slope);
  shot.slope = even * shot.slope + odd * (c * shot.value - a * shot.slope);
  shot.value = value;
  shot.nodes += halfTurns;
  if (shot.nodes % 2 === 0 ? value < 0 : value > 0) shot.nodes++;
  const size = Math.abs(value) + Math.abs(shot.slope);
  if (size > 1e50 || (size < 1e-50 && size > 0)) {
    shot.value /= size;
    shot.slope /= size;
    shot.scale += Math.log(size);
  }
}

/** The energy of the state with so many nodes: the Prüfer angles of shots from both ends add up to (nodes + 1)π. */
export function levelOf(
  { cells, mass, startsFlat }: Problem,
  nodes: number,
  guess: number,
  step: number,
): number {
  const meeting = cells.reduce(
    (best, cell, i) => (meanOf(cell) < meanOf(cells[best]) ? i : best),
    0,
  );
  const longestWave = 1 / (cells[cells.length - 1].to - cells[0].from);
  const mismatch = (energy: number): number => {
    const [left, right] = [shotFrom(startsFlat), shotFrom(false)];
    for (let i = 0; i < meeting; i++) cross(left, cells[i], mass, energy, 1);
    for (let i = cells.length - 1; i >= meeting; i--) cross(right, cells[i], mass, energy, -1);
    const k = longestWave + Math.sqrt(2 * mass * Math.abs(energy - meanOf(cells[meeting])));
    const angle = (shot: Shot): number =>
      Math.atan2(k * Math.abs(shot.value), shot.nodes % 2 ? -shot.slope : shot.slope);
    return (left.nodes + right.nodes - nodes - 1) * Math.PI + angle(left) + angle(right);
  };
  return risingRoot(mismatch, guess, step, (1e-15 * longestWave ** 2) / mass);
}

export interface Shape {
  /** ψ, positive at the right-hand end, and only roughly normalised. */
  at(x: number): number;
  /** |ψ′| at the two ends. */
  readonly endSlopes: readonly [number, number];
}

/** The state at a level's energy. Each shot is right only while it grows, so they are joined where their product peaks. */
export function shapeOf(
  { cells, mass, startsFlat }: Problem,
  energy: number,
  potential: Potential,
): Shape {
  const stops = [cells[0].from, ...cells.map(({ to }) => to)];
  const trail = (shot: Shot, direction: number): Shot[] => {
    const shots = [{ ...shot }];
    for (const cell of direction > 0 ? cells : cells.toReversed()) {
      cross(shot, cell, mass, energy, direction);
      shots.push({ ...shot });
    }
    return direction > 0 ? shots : shots.reverse();
  };
  const [left, right] = [trail(shotFrom(startsFlat), 1), trail(shotFrom(false), -1)];
  const logSize = ({ value, scale }: Shot): number => scale + Math.log(Math.abs(value));
  const heights = stops.map((_, i) => logSize(left[i]) + logSize(right[i]));
  const joint = heights.reduce((best, height, i) => (height > heights[best] ? i : best), 0);
  const leftSign = Math.sign(left[joint].value * right[joint].value) || 1;
  const [leftPeak, rightPeak] = [logSize(left[joint]), logSize(right[joint])];
  const factor = ({ scale }: Shot, isLeft: boolean): number =>
    isLeft ? leftSign * Math.exp(scale - leftPeak) : Math.exp(scale - rightPeak);
  const values = stops.map((_, i) =>
    i < joint ? left[i].value * factor(left[i], true) : right[i].value * factor(right[i], false),
  );
  const norm = Math.sqrt(
    cells.reduce(
      (sum, { from, to }, i) => sum + ((to - from) * (values[i] ** 2 + values[i + 1] ** 2)) / 2,
      0,
    ),
  );
  return {
    endSlopes: [
      Math.abs(left[0].slope * factor(left[0], true)) / norm,
      factor(right[cells.length], false) / norm,
    ],
    at(x) {
      const i = intervalOf(stops, x);
      const isLeft = i < joint;
      const shot = { ...(isLeft ? left[i] : right[i + 1]) };
      const [from, to] = isLeft ? [stops[i], x] : [x, stops[i + 1]];
      if (from < to) cross(shot, cellOf(potential, from, to), mass, energy, isLeft ? 1 : -1);
      return (shot.value * factor(shot, isLeft)) / norm;
    },
  };
}
