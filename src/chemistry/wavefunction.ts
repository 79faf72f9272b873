// From a file's numbers to a Wavefunction in the canonical convention.
import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import { type Convention, canonicalShell, conversion } from "./conventions.js";
import {
  detectConvention,
  type Fit,
  fitOf,
  isZero,
  ORTHONORMALITY_TOLERANCE,
  type WrittenWavefunction,
} from "./detection.js";
import type { Wavefunction } from "./model.js";
import { areNatural, rankOrbitals } from "./orbitals.js";

/** Who is reading: the name that messages use, and where doubts go. */
export interface Reading {
  readonly name: string;
  warn(message: string): void;
}

/**
 * Takes over the coefficients' arrays. A `named` convention is used whether it fits or not,
 * and vouches that the file is whole.
 */
export function canonicalWavefunction(
  written: WrittenWavefunction,
  reading: Reading,
  named?: Convention,
): Wavefunction {
  const { title, atoms, shells, format, shortfall } = written;
  const counts = { alpha: 0, beta: 0 };
  // Some programs pad the list with zeros, which keep their numbers and are no orbitals.
  const orbitals = written.orbitals
    .map((orbital) => ({ ...orbital, number: ++counts[orbital.spin] }))
    .filter((orbital) => !isZero(orbital));
  if (orbitals.length === 0)
    throw new InputError(`${reading.name}: every orbital is zero; write the file again`);
  const { convention, error } = named
    ? namedFit(written, reading, named)
    : detectedFit(written, reading);
  if (shortfall)
    reading.warn(
      `${shortfall.reason}; if it was cut short, its densities and labels such as HOMO may be wrong`,
    );
  const { convert } = conversion(shells, convention, format);
  for (const { coefficients } of orbitals) convert(coefficients);
  const unrestricted = counts.beta > 0;
  const natural = areNatural(orbitals, unrestricted);
  return {
    kind: "wavefunction",
    title,
    atoms,
    shells: shells.map((shell) => canonicalShell(shell, convention)),
    unrestricted,
    natural,
    convention: { name: convention.name, error },
    ...(shortfall && !named && { shortfall }),
    orbitals: rankOrbitals(
      natural ? orbitals.map((orbital) => ({ ...orbital, energy: null })) : orbitals,
      unrestricted,
    ),
  };
}

function namedFit(written: WrittenWavefunction, { name, warn }: Reading, named: Convention): Fit {
  const fit = fitOf(written, named);
  if (fit.error === Infinity)
    throw new InputError(`${name}: its orbitals have no finite norm; write the file again`);
  if (fit.error >= ORTHONORMALITY_TOLERANCE)
    warn(
      `in the convention ${named.name} its orbitals are not orthonormal (error ${fit.error.toExponential(1)}), so they may be wrong`,
    );
  return fit;
}

function detectedFit(written: WrittenWavefunction, { name, warn }: Reading): Fit {
  const { best, rivals } = detectConvention(written);
  const { convention, error, errorBeforeLast } = best;
  if (error >= ORTHONORMALITY_TOLERANCE)
    throw new InputError(
      errorBeforeLast < ORTHONORMALITY_TOLERANCE
        ? `${name}: its last orbital is not orthonormal (error ${error.toExponential(1)}), so the file seems cut short; write it again`
        : `${name}: its orbitals are orthonormal in no known convention (the best is ${convention.name}, with an error of ${error.toExponential(1)}); ${written.shortfall ? "the file may be cut short, but if it" : "if the file"} is sound, name one with --convention`,
    );
  // Raw primitives are as likely to be ORCA's as not. Elsewhere, the specification is the safe guess.
  if (convention.name === "raw" && rivals.some((rival) => rival.convention.name === "orca")) {
    const others = rivals.map((rival) => rival.convention.name);
    warn(
      `the convention raw was assumed, but ${listed(others, "or")} would fit too, with other signs; name the right one with --convention`,
    );
  }
  return best;
}
