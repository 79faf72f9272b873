import { type Complex, complex, polar, times } from "../math/complex.js";
import { harmonic } from "../math/harmonics.js";
import { ORIGIN, type Vector } from "../math/vector.js";
import type { Hybrid } from "./hybrids.js";
import type { Orbital } from "./orbital.js";
import { radialFunction } from "./radial.js";

export interface Term {
  readonly orbital: Orbital;
  /** At time zero, and such that the whole state has norm 1. */
  readonly coefficient: Complex;
  /** The place of its nucleus, in Bohr radii. */
  readonly centre: Vector;
}

/** One part of a sum as it was written: not normalised, and with a hybrid still in one piece. */
export interface Summand {
  readonly ket: Orbital | Hybrid;
  readonly coefficient: Complex;
  /** In Bohr radii. */
  readonly centre: Vector;
}

export interface HydrogenicSystem {
  /** The nuclear charge Z. */
  readonly charge: number;
  /** In electron masses. */
  readonly reducedMass: number;
}

/** A normalised one-electron state. Plain data: it can be copied to a worker or saved as JSON. */
export interface State extends HydrogenicSystem {
  readonly terms: readonly Term[];
  /** What the state is called after: titles and file names come from this, values from `terms`. */
  readonly written: readonly Summand[];
  /** In atomic units. */
  readonly time: number;
}

export const HYDROGEN: HydrogenicSystem = { charge: 1, reducedMass: 1 };

export function orbitalState(orbital: Orbital, atom: HydrogenicSystem = HYDROGEN): State {
  const { charge, reducedMass } = atom;
  return {
    terms: [{ orbital, coefficient: complex(1), centre: ORIGIN }],
    written: [{ ket: orbital, coefficient: complex(1), centre: ORIGIN }],
    charge,
    reducedMass,
    time: 0,
  };
}

/** The orbital that a state consists of, if it is a single one. */
export function soleOrbital({ terms }: State): Orbital | undefined {
  return terms.length === 1 ? terms[0].orbital : undefined;
}

/** The distinct places of a state's nuclei. */
export function centresOf({ terms }: State): Vector[] {
  return [...new Map(terms.map(({ centre }) => [centre.join(), centre])).values()];
}

export const highestShell = ({ terms }: State): number =>
  Math.max(...terms.map(({ orbital }) => orbital.n));

/** The factor by which the atom is smaller than hydrogen with a fixed nucleus. */
export const radialScaleOf = ({ charge, reducedMass }: HydrogenicSystem): number =>
  charge * reducedMass;

/** The energy of shell n, in hartree. */
export function shellEnergy(n: number, { charge, reducedMass }: HydrogenicSystem): number {
  return (-reducedMass * charge * charge) / (2 * n * n);
}

/** The terms with their coefficients turned by e^(−iEt). */
export function termsNow(state: State): Term[] {
  return state.terms.map((term) => ({
    ...term,
    coefficient: times(
      term.coefficient,
      polar(1, -shellEnergy(term.orbital.n, state) * state.time),
    ),
  }));
}

/** Prepares the R(r) of a subshell. */
export type RadialOf = (n: number, l: number) => (r: number) => number;

export const hydrogenRadial =
  (system: HydrogenicSystem): RadialOf =>
  (n, l) =>
    radialFunction(n, l, radialScaleOf(system));

/** Prepares ψ(x, y, z) in double precision: lengths in Bohr radii, ψ in a₀^(−3/2). */
export function wavefunction(
  state: State,
  radialOf: RadialOf = hydrogenRadial(state),
): (x: number, y: number, z: number) => Complex {
  const parts = termsNow(state).map(({ orbital: { n, l, m, form }, coefficient, centre }) => ({
    radial: radialOf(n, l),
    angular: harmonic(l, m, form),
    coefficient,
    centre,
  }));
  return (x, y, z) => {
    let re = 0;
    let im = 0;
    for (const { radial, angular, coefficient, centre } of parts) {
      const dx = x - centre[0];
      const dy = y - centre[1];
      const dz = z - centre[2];
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const size = radial(r);
      const value = times(coefficient, r > 0 ? angular(dx / r, dy / r, dz / r) : angular(0, 0, 1));
      re += size * value.re;
      im += size * value.im;
    }
    return complex(re, im);
  };
}
