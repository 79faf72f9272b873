import { UNITS } from "../../../base/quantities.js";
import type { Row } from "../../../formats/table/write.js";
import { type Complex, squaredModulus } from "../../../math/complex.js";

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

export function valueColumns(value: number | Complex): Row {
  const { re, im } = typeof value === "number" ? { re: value, im: 0 } : value;
  return { re, im, density: squaredModulus({ re, im }) };
}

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
