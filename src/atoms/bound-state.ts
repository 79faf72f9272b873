import type { Subshell } from "./configuration.js";
import type { RadialMesh } from "./mesh.js";

/** A point nucleus and the electrons around it. */
export interface ScreenedNucleus {
  readonly atomicNumber: number;
  readonly mesh: RadialMesh;
  /** What the electrons add to −Z/r at each radius, in hartree. */
  readonly screening: Float64Array;
}

export interface BoundState {
  /** In hartree. */
  readonly energy: number;
  /** u = rR on the mesh, as far as it has a size: normalised, and positive near the nucleus. */
  readonly u: Float64Array;
}

/** A shallower level, in hartree, is within the solver's error of being free, and counts as free. */
const SHALLOWEST = -5e-6;
/** The tail is followed for so many factors of e past the turning point. */
const TAIL_DECAY = 40;
const MOST_SHOTS = 200;

/**
 * Prepares the search for the bound states of a field. With x = ln r and y = u/√r the radial
 * equation is y″ = g y, where g = (l + ½)² + 2r²(V − E). It is solved by Numerov's method from both
 * ends; nodes bracket the energy, and Cooley's correction finds it, to a relative `tolerance`.
 */
export function boundStateFinder({
  atomicNumber,
  mesh: { step, radii },
  screening,
}: ScreenedNucleus): (
  subshell: Subshell,
  guess: number,
  tolerance: number,
) => BoundState | undefined {
  const shot: Shot = {
    atomicNumber,
    step,
    radii,
    screening,
    g: new Float64Array(radii.length),
    y: new Float64Array(radii.length),
  };
  return ({ n, l }, guess, tolerance) => {
    // No level lies much below that of the bare nucleus.
    let [low, high] = [-((atomicNumber / n) ** 2) - 1, SHALLOWEST];
    let energy = Math.max(low, Math.min(guess, high));
    for (let shots = 0; shots < MOST_SHOTS && low < 1.001 * SHALLOWEST; shots++) {
      const { turn, end } = setEnergy(shot, l, energy);
      const extraNodes = turn < 2 ? -1 : shootOutwards(shot, l, turn) - (n - l - 1);
      const correction = extraNodes === 0 ? matchFromOutside(shot, turn, end) : Number.NaN;
      if (Math.abs(correction) < -tolerance * energy || (extraNodes === 0 && high - low < 1e-14))
        return finished(shot, energy + correction, end);
      if (extraNodes > 0 || correction < 0) high = energy;
      else low = energy;
      energy += correction;
      if (!(energy > low && energy < high)) energy = -Math.sqrt(low * high);
    }
    return undefined;
  };
}

/** One trial energy's arrays. `g` holds h²g, for the mesh's step h. */
interface Shot extends RadialMesh, Omit<ScreenedNucleus, "mesh"> {
  readonly g: Float64Array;
  readonly y: Float64Array;
}

/** Fills in g, and finds the outermost classical turning point and the end of the tail. */
function setEnergy(
  { atomicNumber, step, radii, screening, g }: Shot,
  l: number,
  energy: number,
): { turn: number; end: number } {
  const barrier = (l + 0.5) * (l + 0.5);
  const last = radii.length - 1;
  let turn = 0;
  for (let i = 0; i <= last; i++) {
    const r = radii[i];
    g[i] = step * step * (barrier + 2 * r * (r * (screening[i] - energy) - atomicNumber));
    if (g[i] < 0) turn = i;
  }
  // Only a passing guess at the field is so deep at the mesh's end.
  turn = Math.min(turn, last - 2);
  let end = turn + 2;
  for (let decay = 0; decay < TAIL_DECAY && end < last; end++) decay += Math.sqrt(g[end]);
  return { turn, end };
}

/** Fills in y up to one point past `turn`, and counts its nodes before `turn`. */
function shootOutwards({ atomicNumber, radii, g, y }: Shot, l: number, turn: number): number {
  for (let i = 0; i < 2; i++)
    y[i] = radii[i] ** (l + 0.5) * Math.exp((-atomicNumber * radii[i]) / (l + 1));
  numerov(g, y, 1, turn + 1, 1);
  let nodes = 0;
  for (let i = 1; i <= turn; i++) if (y[i] < 0 !== y[i - 1] < 0) nodes++;
  return nodes;
}

/** Fills in the tail, normalises y, and gives the change of energy that would take out the kink. */
function matchFromOutside({ step, radii, g, y }: Shot, turn: number, end: number): number {
  const [atTurn, pastTurn] = [y[turn], y[turn + 1]];
  y[end] = 1;
  y[end - 1] = Math.exp(Math.sqrt(Math.max(g[end], 0)));
  numerov(g, y, end - 1, turn, -1);
  const tailScale = atTurn / y[turn];
  for (let i = turn; i <= end; i++) y[i] *= tailScale;
  let norm = 0;
  for (let i = 0; i <= end; i++) norm += y[i] * y[i] * radii[i] * radii[i];
  const kink = (pastTurn - y[turn + 1]) * (1 - g[turn + 1] / 12);
  const scale = 1 / Math.sqrt(norm * step);
  for (let i = 0; i <= end; i++) y[i] *= scale;
  return (kink * atTurn) / (2 * step * step * norm);
}

/** Continues y from `from` and the point behind it to `to`, in the summed form, which rounds less. */
function numerov(g: Float64Array, y: Float64Array, from: number, to: number, way: 1 | -1): void {
  let w = y[from] * (1 - g[from] / 12);
  let rise = w - y[from - way] * (1 - g[from - way] / 12);
  let bend = g[from] * y[from];
  for (let i = from + way; i !== to + way; i += way) {
    rise += bend;
    w += rise;
    const factor = 12 / (12 - g[i]);
    y[i] = w * factor;
    bend = w * (factor * g[i]);
  }
}

/** Numerov's energies are too low by h⁴/480 ∫(y‴)² dx: adding that makes them of the sixth order. */
function finished({ step, radii, g, y }: Shot, energy: number, end: number): BoundState {
  const u = new Float64Array(end + 1);
  let roughness = 0;
  for (let i = 0; i < end; i++) {
    u[i] = y[i] * Math.sqrt(radii[i]);
    const third = g[i + 1] * y[i + 1] - g[i] * y[i];
    roughness += third * third;
  }
  return { energy: energy + roughness / (480 * step), u: u.subarray(0, end) };
}
