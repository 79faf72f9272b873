import type { LineModel } from "../shared/numerics/model.js";
import { extentOf } from "../shared/numerics/observables.js";
import type { Potential } from "./cell.js";
import { noScan } from "./scan.js";
import { type Solution, type SolveOptions, solveWith } from "./solve.js";

/** A square well of this share of the range stands in for a δ, and is 1e-9 off its level. */
const SPIKE_WIDTH = 3e-11;

/** A model's features are all at its knots, so each of its many levels is spared the search. */
const solve = (potential: Potential, options: SolveOptions): Solution =>
  solveWith(potential, options, noScan);

interface NumericLevel {
  readonly energy: number;
  readonly error: number;
  /** Prepares ψ(x). */
  wavefunction(): (x: number) => number;
}

/** Level n as the solver finds it, knowing only the model's potential and where the level lives. */
export function numericLevel(model: LineModel, n: number): NumericLevel {
  const [from, to] = extentOf(model, n);
  const { mass, spike } = model;
  const half = (SPIKE_WIDTH * (to - from)) / 2;
  const solution = spike
    ? solve((x) => model.potential(x) - (Math.abs(x) < half ? spike / (2 * half) : 0), {
        from,
        to,
        mass,
        knots: [-half, half],
      })
    : solve(model.potential, { from, to, mass, knots: model.allowed(n).flat() });
  const nodes = n - model.levels[0];
  const energy = solution.energy(nodes);
  const standIn = spike ? 2 * half * mass * spike * Math.abs(energy) : 0;
  return {
    energy,
    error: solution.error(nodes) + standIn,
    wavefunction: () => solution.wavefunction(nodes),
  };
}
