import { memoize } from "../../renderers/memoize.js";
import { InputError } from "../base/errors.js";
import { peakOf } from "../math/numbers.js";
import { type BoundState, boundStateFinder, type ScreenedNucleus } from "./bound-state.js";
import { electronCount, type Occupation, subshellText } from "./configuration.js";
import { electronInteraction } from "./lda.js";
import { logarithmicMesh, type RadialMesh, radialIntegral } from "./mesh.js";
import { andersonMixer, plusMultiple } from "./mixing.js";
import { chargeOf, type Species, speciesText } from "./species.js";

export interface SolvedSubshell extends Occupation, BoundState {}

/** Plain data, which can cross threads. */
export interface SolvedAtom extends Species, ScreenedNucleus {
  /** The occupied subshells, in the configuration's order. */
  readonly subshells: readonly SolvedSubshell[];
  /** In hartree. */
  readonly totalEnergy: number;
}

/**
 * The iteration works on r·V, a charge, and ends when that changes by less than this at every
 * radius: so no trace of the first guess's Coulomb tail is left to bind an empty level.
 */
const TOLERANCE = 1e-8;
const DAMPING = 0.6;
const MOST_ITERATIONS = 200;
/** How often a step may lose a level, and be halved, before the level is taken to be unbound. */
const MOST_RETREATS = 60;

/**
 * Solves the Kohn–Sham equations self-consistently, in the model of NIST's atomic reference data:
 * spherical, non-relativistic and unpolarised, in the local density approximation.
 */
export function solveKohnSham(
  species: Species,
  mesh: RadialMesh = logarithmicMesh(species.atomicNumber),
): SolvedAtom {
  const { atomicNumber, configuration } = species;
  let mix = andersonMixer(DAMPING);
  let input = thomasFermiScreening(species, mesh);
  let last: Iteration | undefined;
  let retreats = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const field = { atomicNumber, mesh, screening: timesRadius(mesh, input, -1) };
    const subshells = occupiedLevels(species, field, last);
    if (subshells.length < configuration.length) {
      if (!last) throw unbound(species, configuration[subshells.length]);
      if (++retreats > MOST_RETREATS) throw unbound(species, highestLevel(last.subshells));
      input = halfway(last.input, input);
      mix = andersonMixer(DAMPING / 2);
      continue;
    }
    const distribution = radialDistribution(mesh, subshells);
    const { potential, energy } = electronInteraction(mesh, distribution);
    const residual = plusMultiple(timesRadius(mesh, potential, 1), -1, input);
    const error = peakOf(residual);
    if (error < TOLERANCE) {
      const levels = subshells.reduce((sum, one) => sum + one.electrons * one.energy, 0);
      const totalEnergy = levels - radialIntegral(mesh, distribution, field.screening) + energy;
      return { ...field, configuration, subshells, totalEnergy };
    }
    last = { input, error, subshells, screening: field.screening };
    input = mix(input, residual);
  }
  throw new InputError(
    `the calculation of ${speciesText(species)} does not converge: try another --configuration`,
  );
}

/** As `solveKohnSham`, once for each species. There is room for the periodic table and its ions. */
export const solvedAtom = memoize(512, (species: Species) => solveKohnSham(species), speciesText);

export const highestLevel = (subshells: readonly SolvedSubshell[]): SolvedSubshell =>
  subshells.reduce((highest, one) => (one.energy > highest.energy ? one : highest));

/** What an iteration that bound every level leaves to the next. */
interface Iteration {
  readonly input: Float64Array;
  readonly screening: Float64Array;
  readonly subshells: readonly SolvedSubshell[];
  readonly error: number;
}

/** The configuration's levels, up to the first that the field does not bind. */
function occupiedLevels(
  { configuration }: Species,
  field: ScreenedNucleus,
  last: Iteration | undefined,
): SolvedSubshell[] {
  const find = boundStateFinder(field);
  const change = last && plusMultiple(field.screening.slice(), -1, last.screening);
  // Levels need be no better than the field that they are found in.
  const tolerance = Math.max(1e-5 * Math.min(last?.error ?? 1, 1), 1e-12);
  const subshells: SolvedSubshell[] = [];
  for (const [i, occupation] of configuration.entries()) {
    const before = last?.subshells[i];
    const guess =
      before && change
        ? before.energy + expectation(field.mesh, before.u, change)
        : -((field.atomicNumber / occupation.n ** 2) ** 2) / 2;
    const state = find(occupation, guess, tolerance);
    if (!state) break;
    const { n, l, electrons } = occupation;
    subshells.push({ n, l, electrons, energy: state.energy, u: state.u });
  }
  return subshells;
}

/** ⟨u|V|u⟩: by first-order perturbation theory, how far a change V moves a level. */
function expectation(
  { step, radii }: RadialMesh,
  u: Float64Array,
  potential: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * u[i] * potential[i] * radii[i];
  return sum * step;
}

/** 4πr²ρ on the mesh. */
function radialDistribution(
  { radii }: RadialMesh,
  subshells: readonly SolvedSubshell[],
): Float64Array {
  const distribution = new Float64Array(radii.length);
  for (const { electrons, u } of subshells)
    for (let i = 0; i < u.length; i++) distribution[i] += electrons * u[i] * u[i];
  return distribution;
}

/**
 * The first guess at r·V, from Tietz's fit to the Thomas–Fermi atom. It leaves a charge of at least
 * 1 unscreened, which binds every level.
 */
function thomasFermiScreening(
  { atomicNumber, configuration }: Species,
  { radii }: RadialMesh,
): Float64Array {
  const others = Math.max(Math.min(electronCount(configuration), atomicNumber) - 1, 0);
  const perBohr = 0.6057 * Math.cbrt(atomicNumber);
  return radii.map((r) => others * (1 - 1 / (1 + perBohr * r) ** 2));
}

function timesRadius({ radii }: RadialMesh, values: Float64Array, power: 1 | -1): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++)
    result[i] = power > 0 ? values[i] * radii[i] : values[i] / radii[i];
  return result;
}

const halfway = (a: Float64Array, b: Float64Array): Float64Array =>
  a.map((value, i) => (value + b[i]) / 2);

function unbound(species: Species, subshell: Occupation): InputError {
  const fix =
    chargeOf(species) < 0
      ? ", as in most anions: use the neutral atom"
      : ": try another --configuration";
  return new InputError(
    `the ${subshellText(subshell)} subshell of ${speciesText(species)} is not bound in this model (LDA)${fix}`,
  );
}
