import { CODATA } from "../../../base/constants.js";
import { UNITS } from "../../../base/quantities.js";
import type { Row } from "../../../formats/table/write.js";
import { type Complex, squaredModulus } from "../../../math/complex.js";
import { toDigits } from "../../../math/numbers.js";

/** An energy in hartree and, if asked, in laboratory units. */
export function energyColumns(energy: number, laboratory: boolean): Row {
  if (!laboratory) return { energy };
  const { eV, THz, "cm-1": wavenumber, "kJ/mol": molar } = UNITS.energy;
  return {
    energy,
    wavenumberPerCm: energy / wavenumber,
    energyEv: energy / eV,
    energyKjPerMol: energy / molar,
    frequencyThz: energy / THz,
  };
}

/** Each length again, in picometres. */
export function inPicometres(lengths: Readonly<Record<string, number>>): Row {
  return Object.fromEntries(
    Object.entries(lengths).map(([name, bohr]) => [`${name}Pm`, bohr / UNITS.length.pm]),
  );
}

export const timeColumns = (t: number, laboratory: boolean): Row =>
  laboratory ? { t, tFs: t / UNITS.time.fs } : { t };

export function valueColumns(value: number | Complex): Record<"re" | "im" | "density", number> {
  const { re, im } = typeof value === "number" ? { re: value, im: 0 } : value;
  return { re, im, density: squaredModulus({ re, im }) };
}

/** Thirteen digits give back the 49 pm that was asked for, and not 48.99999999999999. */
export const placeInPicometres = (bohr: number): number => toDigits(bohr / UNITS.length.pm, 13);

/** The units of ψ and of |ψ|² in one, two and three dimensions, as the names of columns end. */
const PER_PICOMETRE = [
  ["PerSqrtPm", "PerPm"],
  ["PerPm", "PerPm2"],
  ["PerSqrtPm3", "PerPm3"],
];

/** ψ in pm^(−dimensions/2), and its density. A wave with no dimension gains no columns. */
export function perPicometre(value: number | Complex, dimensions: number): Row {
  if (dimensions === 0) return {};
  const [[ofPsi, ofDensity], { re, im, density }] = [
    PER_PICOMETRE[dimensions - 1],
    valueColumns(value),
  ];
  const size = UNITS.length.pm ** dimensions;
  return {
    [`re${ofPsi}`]: re * Math.sqrt(size),
    [`im${ofPsi}`]: im * Math.sqrt(size),
    [`density${ofDensity}`]: density * size,
  };
}

/** A place and ψ there and, if asked, both again in laboratory units. */
export function waveColumns(
  place: Readonly<Record<string, number>>,
  value: number | Complex,
  laboratory: boolean,
  dimensions = Object.keys(place).length,
): Row {
  const columns = { ...place, ...valueColumns(value) };
  if (!laboratory) return columns;
  const lengths = Object.entries(place).map(([name, x]) => [`${name}Pm`, placeInPicometres(x)]);
  return { ...columns, ...Object.fromEntries(lengths), ...perPicometre(value, dimensions) };
}

/** Joules come last of all, after any columns that a report adds to those of `energyColumns`. */
export const withJoules = (row: Row, always: boolean): Row =>
  typeof row.energy === "number" && (always || "energyEv" in row)
    ? { ...row, energyJ: row.energy * CODATA.hartree }
    : row;

export function comparisonColumns(
  exact: number,
  { energy, error }: { energy: number; error: number },
): Row {
  return { exact, numeric: energy, difference: energy - exact, error };
}

/** Each energy again, in electronvolts. */
export function inElectronVolts(energies: Readonly<Record<string, number>>): Row {
  return Object.fromEntries(
    Object.entries(energies).map(([name, hartree]) => [`${name}Ev`, hartree / UNITS.energy.eV]),
  );
}
