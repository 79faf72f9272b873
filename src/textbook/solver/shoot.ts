import { risingRoot } from "../../math/roots.js";
import { type Cell, meanOf } from "./cell.js";
import type { MeshCell } from "./mesh.js";
import { nearPole, type Pole } from "./pole.js";

/** What holds at an end of a mesh: ψ = 0, ψ′ = 0 at the mirror of an even state, or a pole's series. */
export type End = "node" | "flat" | Pole;

export interface Problem {
  readonly cells: readonly MeshCell[];
  readonly mass: number;
  readonly ends: readonly [left: End, right: End];
}

/** A solution on its way along the line: (value, slope) · e^scale, and the nodes it has passed. */
export interface Shot {
  value: number;
  slope: number;
  scale: number;
  nodes: number;
}

/** Growth past e to this power in one cell changes nothing, but would crowd the digits out of the scale. */
const STEEPEST_GROWTH = 50;

export function shotFrom(end: End, mass: number, energy: number): Shot {
  if (typeof end === "string")
    return { value: end === "flat" ? 1 : 0, slope: end === "flat" ? 0 : 1, scale: 0, nodes: 0 };
  const { value, slope } = nearPole(end, mass, energy, end.reach);
  return { value, slope, scale: 0, nodes: 0 };
}

/**
 * Carries a shot across a cell, leftwards if `direction` is −1 (its slope is then along −x).
 * The step is exp(Ω), with Ω = [[a, b], [c, −a]] from Magnus's series for ψ″ = qψ to sixth order.
 * It is exact where V is constant, and its error hardly grows with the energy.
 */
export function cross(
  shot: Shot,
  cell: Cell,
  mass: number,
  energy: number,
  direction: number,
): void {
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
  const derivative = even * shot.slope + odd * (c * shot.value - a * shot.slope);
  if (value === 0 && derivative === 0) {
    // A purely decaying solution has been lost to rounding. It keeps its direction.
    shot.scale -= 2 * Math.min(angle, STEEPEST_GROWTH);
    return;
  }
  shot.slope = derivative;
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

/**
 * The energy of the state with so many nodes: the Prüfer angles of shots from both ends add up to
 * (nodes + 1)π. The angles keep most digits when measured against the level's `kinetic` energy.
 */
export function levelOf(
  problem: Problem,
  nodes: number,
  guess: number,
  step: number,
  kinetic = Infinity,
): number {
  const { cells, mass, ends } = problem;
  const meeting = deepestCell(problem);
  const longestWave = 1 / (cells[cells.length - 1].to - cells[0].from);
  const mismatch = (energy: number): number => {
    const [left, right] = [shotFrom(ends[0], mass, energy), shotFrom(ends[1], mass, energy)];
    for (let i = 0; i < meeting; i++) cross(left, cells[i], mass, energy, 1);
    for (let i = cells.length - 1; i >= meeting; i--) cross(right, cells[i], mass, energy, -1);
    const depth = Math.min(Math.abs(energy - meanOf(cells[meeting])), kinetic);
    const k = longestWave + Math.sqrt(2 * mass * depth);
    const angle = (shot: Shot): number =>
      Math.atan2(k * Math.abs(shot.value), shot.nodes % 2 ? -shot.slope : shot.slope);
    return (left.nodes + right.nodes - nodes - 1) * Math.PI + angle(left) + angle(right);
  };
  return risingRoot(mismatch, guess, step, (1e-15 * longestWave ** 2) / mass);
}

/** Where V is least, counting the energy that it takes to be as close to a pole. */
export function deepestCell({ cells, mass, ends }: Problem): number {
  const poles = ends.filter((end) => typeof end !== "string");
  let [deepest, least] = [0, Infinity];
  for (let i = 0; i < cells.length; i++) {
    let height = meanOf(cells[i]);
    for (const { end } of poles)
      height += 1 / (mass * ((cells[i].from + cells[i].to) / 2 - end) ** 2);
    if (height < least) [deepest, least] = [i, height];
  }
  return deepest;
}
