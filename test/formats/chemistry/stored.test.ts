import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { orbitalAt } from "../../../src/chemistry/evaluate.js";
import { selectOrbitals } from "../../../src/chemistry/selection.js";
import { decodeMolecule, encodeMolecule } from "../../../src/formats/chemistry/stored.js";
import { referenceMolecule, referenceRows } from "../../support/molecules.js";

/** The HOMO and LUMO of xtb_hsoh.molden, and the cube that `cubeText` writes by default. */
const [ORBITALS, CUBE] = ["orbitals", "cube"].map((name) =>
  readFileSync(`test/fixtures/molecule-v1/${name}.bin`),
);

test.each(["psi4_water_cation_cart.fchk", "qe_silicon_density.cube"])(
  "%s comes back whole, and gives the same bytes again",
  async (name) => {
    const molecule = await referenceMolecule(name);
    const bytes = encodeMolecule(molecule);
    const again = decodeMolecule("kept", bytes);
    expect(again).toEqual(molecule);
    const reordered = Object.fromEntries(Object.entries(again).reverse());
    expect(Buffer.compare(encodeMolecule(reordered), bytes)).toBe(0);
  },
);

test("version 1 opens, and the orbitals that it kept have their labels and values", () => {
  const molecule = decodeMolecule("kept", ORBITALS);
  const [homo] = selectOrbitals(molecule, "homo", "alpha");
  const { orbital, x, y, z, value } = referenceRows("values.csv").find(({ file }) =>
    /hsoh/.test(file),
  );
  expect([molecule.orbitals.length, homo.number]).toEqual([2, Number(orbital)]);
  expect(orbitalAt(molecule, homo.coefficients, [x, y, z].map(Number))).toBeCloseTo(
    Number(value),
    9,
  );
  expect(decodeMolecule("kept", CUBE).fields[0].grid.values[23]).toBe(23.5);
});

const replaced = (bytes, from, to) =>
  Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");

test.each([
  [ORBITALS.subarray(0, -1), /cut short/],
  [Buffer.concat([CUBE, Buffer.alloc(1)]), /goes on/],
  [replaced(ORBITALS, "\n\x01", "\n\x02"), /later release/],
  [replaced(ORBITALS, '"l":2', '"l":9'), /shells\.2\.l is wrong/],
  [replaced(ORBITALS, '"atom":3', '"atom":4'), /a shell is wrong/],
  [replaced(CUBE, "[2,3,4]", "[9,9,9]"), /cut short/],
])("damage is refused (%#)", (bytes, message) => {
  expect(() => decodeMolecule("kept", bytes)).toThrow(message);
});

test("a changed byte never gives anything but a molecule or a refusal", () => {
  fc.assert(
    fc.property(fc.constantFrom(ORBITALS, CUBE), fc.nat(), fc.nat(255), (original, place, byte) => {
      const bytes = Buffer.from(original);
      bytes[place % bytes.length] = byte;
      try {
        decodeMolecule("kept", bytes);
      } catch (error) {
        expect(error.name).toBe("InputError");
      }
    }),
  );
});
