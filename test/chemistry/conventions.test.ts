import { expect, test } from "vitest";
import { orbitalAt } from "../../src/chemistry/evaluate.js";
import { readMoleculeFile } from "../../src/formats/chemistry/read.js";
import {
  fchkText,
  MOLECULES,
  madeUpWavefunction,
  moldenText,
  moleculeOf,
  readBytes,
  referenceRows,
} from "../support/molecules.js";

test.each([
  ["xtb_hsoh.molden", "raw"],
  ["psi4_water_pure.molden", "standard"],
  ["psi4_water_cation_cart.molden", "axis"],
  ["psi4_water_cation_cart.fchk", "molden-order"],
])("%s is found to be %s, and gives the reference values", async (name, convention) => {
  const { molecule, warnings } = await readMoleculeFile(`${MOLECULES}/${name}.gz`);
  expect([molecule.convention.name, ...warnings]).toEqual([convention]);
  const rows = referenceRows("values.csv").filter(({ file }) => file === name);
  expect(rows).toHaveLength(9);
  for (const { spin, orbital, energy, occupation, x, y, z, value } of rows) {
    const found = molecule.orbitals.find((o) => o.spin === spin && o.number === Number(orbital));
    expect(found.energy).toBeCloseTo(Number(energy), 12);
    expect(found.occupation).toBe(Number(occupation));
    expect(orbitalAt(molecule, found.coefficients, [x, y, z].map(Number)) / value).toBeCloseTo(
      1,
      8,
    );
  }
});

const [PURE, CARTESIAN] = [true, false].map((pure) => madeUpWavefunction(5, pure));
const POINT = [0.7, 0.9, -0.4];
const valuesOf = (molecule) =>
  molecule.orbitals.map((o) => orbitalAt(molecule, o.coefficients, POINT));

test.each([
  ...["standard", "orca-signs", "raw", "orca", "crystal", "nbo"].map((c) => [c, "pure", "Molden"]),
  ...["standard", "axis", "turbomole", "cfour", "raw"].map((c) => [c, "Cartesian", "Molden"]),
  ["standard", "pure", "fchk"],
  ["standard", "Cartesian", "fchk"],
  ["molden-order", "Cartesian", "fchk"],
])("%s is detected and undone, with %s shells up to h in %s", async (convention, shape, format) => {
  const original = shape === "pure" ? PURE : CARTESIAN;
  const molecule = await moleculeOf(
    (format === "fchk" ? fchkText : moldenText)(original, convention),
  );
  expect(molecule.convention.name).toBe(convention);
  expect(valuesOf(molecule)).toEqual(valuesOf(original).map((value) => expect.closeTo(value, 8)));
});

test("on one atom, where signs cannot be tested, ORCA's title decides, and without it there is a warning", async () => {
  const shells = PURE.shells.slice(0, 4);
  const coefficients = Float64Array.from({ length: 16 }, () => 0.25);
  const atom = { atoms: PURE.atoms, shells, orbitals: [{ ...PURE.orbitals[3], coefficients }] };
  const titled = await readBytes(moldenText(atom, "orca", "created by orca_2mkl"));
  expect(valuesOf(titled.molecule)[0]).toBeCloseTo(valuesOf(atom)[0], 8);
  expect(titled.warnings).toEqual([]);
  const { warnings } = await readBytes(moldenText(atom, "orca"));
  expect(warnings.join()).toMatch(/raw was assumed, but orca.* would fit too/);
});

test("a title that misleads loses to the test", async () => {
  const molecule = await moleculeOf(moldenText(PURE, "standard", "created by orca_2mkl"));
  expect(molecule.convention.name).toBe("standard");
});

test("orbitals that fit no convention are refused with the best error, unless one is named", async () => {
  const orbitals = PURE.orbitals.map((o) => ({
    ...o,
    coefficients: o.coefficients.map((c) => c * 1.01),
  }));
  const text = moldenText({ ...PURE, orbitals });
  await expect(readBytes(text)).rejects.toThrow(
    /best is standard, with an error of 2.0e-2.*--convention/,
  );
  const { molecule, warnings } = await readBytes(text, { convention: "standard" });
  expect(valuesOf(molecule)[0]).toBeCloseTo(1.01 * valuesOf(PURE)[0], 8);
  expect(warnings.join()).toMatch(/not orthonormal \(error 2.0e-2\)/);
});

test("an unknown convention is refused with the nearest name", async () => {
  await expect(readBytes("", { convention: "orka" })).rejects.toThrow(/did you mean orca/);
});
