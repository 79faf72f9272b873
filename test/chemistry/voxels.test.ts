import { expect, test } from "vitest";
import { atomsInCell } from "../../src/chemistry/cell.js";
import { guessQuantity } from "../../src/chemistry/cube-quantity.js";
import { voxelValueAt } from "../../src/chemistry/voxels.js";
import { referenceMolecule, referenceRows } from "../support/molecules.js";

function gridOf(
  f,
  count = 8,
  origin = [-1, -1, -1],
  steps = [
    [0.3, 0.1, 0],
    [0, 0.3, 0.1],
    [0.05, 0, 0.3],
  ],
) {
  const place = (...ijk) =>
    origin.map((x, a) => ijk.reduce((sum, n, s) => sum + n * steps[s][a], x));
  const values = Float32Array.from({ length: count ** 3 }, (_, n) =>
    f(...place(Math.floor(n / count ** 2), Math.floor(n / count) % count, n % count)),
  );
  return { origin, steps, counts: [count, count, count], periodic: false, values, place };
}

test("within 1e-5 bohr of a voxel, the value is the file's own, in every periodic image", async () => {
  const [{ grid }] = (await referenceMolecule("qe_silicon_density.cube")).fields;
  for (const { x, y, z, value } of referenceRows("cubes.csv")) {
    expect(voxelValueAt(grid, [Number(x) + 9e-6, Number(y), Number(z)])).toBe(Number(value));
    expect(voxelValueAt(grid, [Number(x), y - 5.1, z - 5.1])).toBe(Number(value));
  }
});

test("a cubic is reproduced between oblique voxels, up to the faces, and there is nothing outside", () => {
  const cubic = (x, y, z) => x ** 3 - 2 * x * y * z + y * y + 0.5;
  const grid = gridOf(cubic);
  for (const point of [grid.place(3.3, 2.6, 4.1), grid.place(0.2, 6.9, 0), grid.place(7, 7, 6.5)])
    expect(voxelValueAt(grid, point)).toBeCloseTo(cubic(...point), 5);
  expect(voxelValueAt(grid, grid.place(3, 7.01, 3))).toBeUndefined();
});

test("an infinite voxel spoils only the cells that touch it", () => {
  const grid = gridOf(() => 2);
  grid.values[(3 * 8 + 3) * 8 + 3] = Infinity;
  expect(voxelValueAt(grid, grid.place(3.5, 3.5, 3.5))).toBe(Infinity);
  expect(voxelValueAt(grid, grid.place(4.5, 3.5, 3.5))).toBeCloseTo(2, 12);
});

test("silicon's atoms are brought from their far images into the cell", async () => {
  const { atoms, fields } = await referenceMolecule("qe_silicon_density.cube");
  const places = atomsInCell(atoms, fields[0].grid).flatMap(({ position }) => position);
  expect(places).toEqual([0, 0, 0, -7.65, 7.65, 7.65].map((x) => expect.closeTo(x, 9)));
});

const box = (f) =>
  gridOf(
    f,
    20,
    [-4, -4, -4],
    [
      [0.4, 0, 0],
      [0, 0.4, 0],
      [0, 0, 0.4],
    ],
  );
const s = (x, y, z) => (2 / Math.PI) ** 0.75 * Math.exp(-x * x - y * y - z * z);
const GRIDS = {
  "1s": box(s),
  "2p": box((x, y, z) => 2 * x * s(x, y, z)),
  positive: box((...r) => 10 * s(...r) ** 2),
  large: box((x, y, z) => 9 * x * s(x, y, z)),
};

test.each([
  ["", "1s", "orbital"],
  ["", "2p", "orbital"],
  ["", "positive", "density"],
  ["", "large", "signed"],
  ["Property: Psi_a_1_1-A1. Isocontour range for 85% of the density", "positive", "orbital"],
  ["Property: Dt [e/a0^3]", "1s", "density"],
  ["Electron density from Total SCF Density", "large", "signed"],
  ["Electron density from Spin SCF Density", "positive", "signed"],
  ["Electrostatic potential from Total SCF Density", "2p", "signed"],
  ["WAVEFUNCTION 15 spin 1 i.e. HOMO - 0", "large", "orbital"],
])("the comment %j over %s values means %s", (comment, values, holds) => {
  expect(guessQuantity(comment, GRIDS[values])).toBe(holds);
});
