import { InputError } from "../../../base/errors.js";
import { integrate } from "../../../math/integrate.js";
import { evenlySpaced } from "../../../math/numbers.js";
import { type Interval, type LineModel, type Moments, WHOLE_LINE } from "./model.js";

/** ψ² has fallen by e⁻⁴⁴ here. */
const NEGLIGIBLE_DECAY = 22;

/**
 * Where level n lives: out to the walls, or to where its tails have fallen by e^(−decay), as
 * ∫√(2m(V − E)) dx beyond the outermost turning points tells.
 */
export function extentOf(model: LineModel, n: number, decay = NEGLIGIBLE_DECAY): Interval {
  const energy = model.energy(n);
  const [left, right] = turningPoints(model, n);
  const open = model.allowed(n).reduce((sum, [from, to]) => sum + (to - from), 0);
  const firstStep = 1e-4 * (open || 1 / Math.sqrt(2 * model.mass * Math.abs(energy)));
  const tailEnd = (start: number, wall: number, direction: number): number => {
    let [x, fallen] = [start, 0];
    for (let step = firstStep; fallen < decay; step *= 1.03) {
      if (direction * (wall - x) <= step) return wall;
      const excess = model.potential(x + (direction * step) / 2) - energy;
      fallen += step * Math.sqrt(2 * model.mass * Math.max(excess, 0));
      x += direction * step;
    }
    return x;
  };
  return [tailEnd(left, model.walls[0], -1), tailEnd(right, model.walls[1], 1)];
}

/** The outermost places where a classical particle with the energy of level n turns back. */
export function turningPoints(model: LineModel, n: number): Interval {
  const stretches = model.allowed(n);
  return [stretches[0][0], stretches[stretches.length - 1][1]];
}

/** Stops for integrating over level n within `limits`: closer than its waves, and at each turning point. */
export function stopsFor(model: LineModel, n: number, limits = WHOLE_LINE): number[] {
  const [start, end] = extentOf(model, n);
  const [left, right] = turningPoints(model, n);
  // A limit far out in a tail keeps its own digits: the stops go on past the usual end.
  const [from, to] = [
    Math.max(limits[0], model.walls[0], Math.min(start, limits[1] - (left - start))),
    Math.min(limits[1], model.walls[1], Math.max(end, limits[0] + (end - right))),
  ];
  const inner = [
    ...evenlySpaced(start, left, 5),
    ...model.allowed(n).flatMap(([a, b]) => evenlySpaced(a, b, n - model.levels[0] + 4)),
    ...evenlySpaced(right, end, 5),
    ...stopsBetweenWells(model.allowed(n)),
    ...(model.breaks ?? []),
  ].sort((a, b) => a - b);
  return from < to ? [...new Set([from, ...inner.filter((x) => x > from && x < to), to])] : [];
}

/** Ever wider steps into each barrier from both sides, since a tail may fill very little of it. */
function stopsBetweenWells(wells: readonly Interval[]): number[] {
  return wells.slice(1).flatMap(([end, next], i) => {
    const [previous, start] = wells[i];
    const stops: number[] = [];
    const firstStep = Math.min(start - previous, next - end);
    for (let step = firstStep; step > 0 && step < (end - start) / 2; step *= 4)
      stops.push(start + step, end - step);
    return stops;
  });
}

/** ∫ψ_first f ψ_second dx */
export function matrixElement(
  model: LineModel,
  first: number,
  second: number,
  f: (x: number) => number,
  limits = WHOLE_LINE,
): number {
  const [a, b] = [model.wavefunction(first), model.wavefunction(second)];
  const product = first === second ? (x: number) => a(x) ** 2 : (x: number) => a(x) * b(x);
  const stops = stopsFor(model, Math.max(first, second), limits);
  // In a narrow well, the lower level may be far smaller than the upper one's waves.
  const lower = model.breaks?.length ? stopsFor(model, Math.min(first, second), limits) : [];
  return integrate(
    (x) => product(x) * f(x),
    [...new Set([...stops, ...lower])].sort((a, b) => a - b),
  );
}

/** The probability of finding level n between two limits, which may be infinite. */
export function probability(model: LineModel, n: number, from: number, to: number): number {
  if (!(from <= to)) throw new InputError("put the lower limit first");
  if (!model.probabilityBelow) return matrixElement(model, n, n, () => 1, [from, to]);
  // The closed form is of an even density, and is most exact in the left tail.
  const [low, high] = from > 0 ? [-to, -from] : [from, to];
  return model.probabilityBelow(n, high) - model.probabilityBelow(n, low);
}

/** The stretches where level n lies below the potential. */
export function forbiddenStretches(model: LineModel, n: number): Interval[] {
  const edges = [model.walls[0], ...model.allowed(n).flat(), model.walls[1]];
  return edges.flatMap((from, i): Interval[] =>
    i % 2 === 0 && from < edges[i + 1] ? [[from, edges[i + 1]]] : [],
  );
}

/** The probability of finding level n where a classical particle cannot go. */
export function forbiddenProbability(model: LineModel, n: number): number {
  return forbiddenStretches(model, n).reduce(
    (sum, limits) => sum + probability(model, n, ...limits),
    0,
  );
}

export interface Expectations extends Moments {
  readonly meanX2: number;
  /** ⟨p⟩ is zero in a bound state, so Δp² is ⟨p²⟩. */
  readonly meanP2: number;
  readonly spreadP: number;
  /** Δx Δp, which is never below ½. */
  readonly uncertainty: number;
  readonly meanKinetic: number;
}

/** The usual expectation values of level n. */
export function expectations(model: LineModel, n: number): Expectations {
  const { meanX, spreadX, meanPotential } = model.moments?.(n) ?? integratedMoments(model, n);
  const meanKinetic = model.energy(n) - meanPotential;
  const meanP2 = 2 * model.mass * meanKinetic;
  const spreadP = Math.sqrt(meanP2);
  const meanX2 = meanX ** 2 + spreadX ** 2;
  const uncertainty = spreadX * spreadP;
  return { meanX, meanX2, spreadX, meanP2, spreadP, uncertainty, meanKinetic, meanPotential };
}

/** By quadrature, which takes in the potential only within `finite`. */
export function integratedMoments(model: LineModel, n: number, finite = WHOLE_LINE): Moments {
  const mean = (f: (x: number) => number): number => matrixElement(model, n, n, f);
  const meanX = mean((x) => x);
  const spreadX = Math.sqrt(mean((x) => (x - meanX) ** 2));
  const inSpike = model.spike ? -model.spike * model.wavefunction(n)(0) ** 2 : 0;
  return {
    // What is left of a zero by symmetry is rounding.
    meanX: Math.abs(meanX) < 1e-13 * spreadX ? 0 : meanX,
    spreadX,
    meanPotential: matrixElement(model, n, n, model.potential, finite) + inSpike,
  };
}
