// test/reference/atoms.csv was computed with dftatom, whose totals match NIST's LDA table to 1e-6
// hartree. It has every atom's configuration, and numbers for three atoms in four.
import { expect } from "vitest";
import { subshellText } from "../../src/atoms/configuration.js";
import { solveKohnSham } from "../../src/atoms/kohn-sham.js";
import { parseElement } from "../../src/atoms/parse-element.js";
import { radialFunction, radialMoment } from "../../src/atoms/radial.js";
import { referenceRows } from "./reference.js";

export const ATOM_ROWS = referenceRows("atoms.csv");

export const solve = (element, configuration) =>
  solveKohnSham(parseElement(element, configuration));

export const subshellOf = (atom, name) => atom.subshells.find((one) => subshellText(one) === name);

export const expectWithin = (value, expected, allowed, what) =>
  expect(Math.abs(value - Number(expected)), what).toBeLessThan(allowed);

/** Checks an atom against its rows that have numbers, and says how many those were. */
export function checkReferenceRows(atom) {
  const rows = ATOM_ROWS.filter(({ Z, energy }) => Number(Z) === atom.atomicNumber && energy);
  for (const row of rows) {
    const [subshell, what] = [subshellOf(atom, row.subshell), `${row.symbol} ${row.subshell}`];
    expectWithin(atom.totalEnergy, row.totalEnergy, 5e-6, `total energy of ${row.symbol}`);
    expectWithin(subshell.energy, row.energy, 5e-6, `energy of ${what}`);
    expectWithin(radialMoment(atom, subshell, 1) / row.meanRadius, 1, 1e-4, `⟨r⟩ of ${what}`);
    expectWithin(radialFunction(atom, subshell)(Number(row.r)) / row.R, 1, 1e-4, `R of ${what}`);
  }
  return rows.length;
}

/**
 * How far the virial theorem, 2T = ⟨r dV/dr⟩ summed over the electrons, is from holding, as a share
 * of 2T. T comes from the energies and the potential, so it tests them against the orbitals.
 */
export function virialError({ atomicNumber, mesh: { step, radii }, screening, subshells }) {
  let [twiceKinetic, virial] = [0, 0];
  for (const { electrons, energy, u } of subshells) {
    twiceKinetic += 2 * electrons * energy;
    for (let i = 2; i < Math.min(u.length, radii.length - 2); i++) {
      const weight = electrons * u[i] ** 2 * radii[i] * step;
      const rise = 8 * (screening[i + 1] - screening[i - 1]) - screening[i + 2] + screening[i - 2];
      twiceKinetic -= 2 * weight * (screening[i] - atomicNumber / radii[i]);
      virial += weight * (atomicNumber / radii[i] + rise / (12 * step));
    }
  }
  return Math.abs(virial / twiceKinetic - 1);
}
