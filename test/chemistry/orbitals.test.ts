import { expect, test } from "vitest";
import { densityAt } from "../../src/chemistry/evaluate.js";
import {
  areNatural,
  densityTerms,
  orbitalLabel,
  rankOrbitals,
} from "../../src/chemistry/orbitals.js";
import { referenceMolecule } from "../support/molecules.js";

const levels = (energies, occupations) =>
  energies.map((energy, i) => ({
    spin: "alpha",
    number: i + 1,
    energy,
    occupation: occupations[i],
  }));
const labels = (...lists) =>
  rankOrbitals(levels(...lists), false)
    .map(orbitalLabel)
    .join(" ");

test("labels follow the energies, not the file's order", () => {
  expect(labels([-1, 0.5, -0.3, 0.1, -2], [2, 0, 1, 0, 2])).toBe("HOMO-1 LUMO+1 HOMO LUMO HOMO-2");
});

test("natural orbitals are labelled by falling occupation, and occupied from half full", () => {
  expect(labels([null, null, null, null], [0.9, 1.98, 0.02, 1.1])).toBe("LUMO HOMO-1 LUMO+1 HOMO");
});

test.each([
  ["energies that repeat the occupations", [1.98, 0.02], [1.98, 0.02], true],
  ["active orbitals with no energy", [-11, 0, 0, 0.6], [2, 1.9, 0.1, 0], true],
  ["fractions that rise with the energy", [-0.6, -0.5, 0.1], [1.9, 1.98, 0.12], true],
  ["thermal smearing", [-0.6, -0.31, -0.3], [2, 1.2, 0.8], false],
  ["a hole below the HOMO", [-11, -0.5, 0.1], [1, 2, 0], false],
])("natural or not: %s", (_, energies, occupations, natural) => {
  expect(areNatural(levels(energies, occupations), false)).toBe(natural);
});

test("the spin density of ROHF is its singly occupied orbitals, and a closed shell has none", () => {
  const terms = (occupations, kind) =>
    densityTerms({ orbitals: levels([1, 2, 3], occupations) }, kind).map((t) => [
      t.orbital.number,
      t.weight,
    ]);
  expect(terms([2, 1, 0], "spin")).toEqual([[2, 1]]);
  expect(terms([2, 1, 0], "total").join(" ")).toBe("1,2 2,1");
  expect(() => terms([2, 2, 0], "spin")).toThrow(/closed shell/);
  expect(() => terms([2, 1.5, 0.5], "spin")).toThrow(/fractional/);
});

test("one calculation gives the same densities from its Molden and its fchk file", async () => {
  const files = ["molden", "fchk"].map((end) => referenceMolecule(`psi4_water_cation_cart.${end}`));
  const [molden, fchk] = await Promise.all(files);
  for (const [kind, electrons] of Object.entries({ total: 9, spin: 1 })) {
    expect(densityTerms(fchk, kind).reduce((sum, { weight }) => sum + weight, 0)).toBe(electrons);
    const [a, b] = [molden, fchk].map((m) => densityAt(m, densityTerms(m, kind), [0.5, -0.4, 0.1]));
    expect(a / b).toBeCloseTo(1, 6);
  }
});
