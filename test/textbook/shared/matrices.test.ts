import { EigenvalueDecomposition } from "ml-matrix";
import { expect, test } from "vitest";
import { grid } from "../../../src/index.js";
import { expectNear } from "../../support/models.js";

const eigenvaluesOf = (rows) =>
  new EigenvalueDecomposition(rows).realEigenvalues.toSorted((a, b) => a - b);

test("the kinetic matrix is symmetric, and has the levels of a box one step wider at each end", () => {
  const rows = grid.kineticMatrix(0.02, 0.98, 49, 3);
  for (const [i, row] of rows.entries()) expect(row).toEqual(rows.map((other) => other[i]));
  for (const [i, energy] of eigenvaluesOf(rows).slice(0, 3).entries())
    expectNear(energy, ((i + 1) * Math.PI) ** 2 / 6, 1e-8);
});

test("the oscillator's Hamiltonian has the eigenvalues (n + ½)ω", () => {
  const rows = grid.hamiltonianMatrix((x) => 4 * x * x, -4, 4, 121, 2);
  for (const [n, energy] of eigenvaluesOf(rows).slice(0, 4).entries())
    expectNear(energy, 2 * n + 1, 1e-7);
});

test("a matrix is refused for a pole, for falling ends and for too many points", () => {
  expect(() => grid.hamiltonianMatrix((r) => -1 / r, 0, 9, 10)).toThrow(/-Infinity at x = 0/);
  expect(() => grid.kineticMatrix(1, 0, 10)).toThrow(/lower one first/);
  expect(() => grid.kineticMatrix(0, 1, 5000)).toThrow(/4096/);
});
