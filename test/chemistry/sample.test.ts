import { expect, test } from "vitest";
import { densityAt, orbitalAt } from "../../src/chemistry/evaluate.js";
import { densityTerms } from "../../src/chemistry/orbitals.js";
import { CUTOFFS, sampleLattice, samplePoints } from "../../src/chemistry/sample.js";
import { latticePoint } from "../../src/chemistry/voxels.js";
import { madeUpWavefunction, referenceMolecule } from "../support/molecules.js";

/** Turned, and left-handed. */
const LATTICE = {
  origin: [-1, -3, -2],
  steps: [
    [0.2, 0.4, 0.4],
    [-0.4, 0.4, -0.2],
    [0.4, 0.2, -0.4],
  ],
  counts: [9, 6, 7],
};

const pointsOf = (lattice) => {
  const [nx, ny, nz] = lattice.counts;
  return Array.from({ length: nx * ny * nz }, (_, n) =>
    latticePoint(lattice, [Math.floor(n / ny / nz), Math.floor(n / nz) % ny, n % nz]),
  );
};
const worst = (values, exact) => Math.max(...exact.map((x, i) => Math.abs(x - values[i])));

test.each([true, false])("sampling agrees with exact values up to h (pure: %s)", (pure) => {
  const basis = madeUpWavefunction(5, pure, 1);
  const [{ coefficients }] = basis.orbitals;
  const points = pointsOf(LATTICE);
  const exact = points.map((point) => orbitalAt(basis, coefficients, point));
  expect(Math.max(...exact)).toBeGreaterThan(0.1);
  expect(worst(sampleLattice(basis, coefficients, LATTICE), exact)).toBeLessThan(1e-4);
  expect(worst(sampleLattice(basis, coefficients, LATTICE, CUTOFFS.export), exact)).toBeLessThan(
    1e-6,
  );
  expect(
    worst(samplePoints(basis, coefficients, points.flat(), CUTOFFS.export), exact),
  ).toBeLessThan(1e-6);
});

test.each(["total", "spin"])("the %s density agrees on a plane and at points", async (kind) => {
  const cation = await referenceMolecule("psi4_water_cation_cart.fchk");
  const terms = densityTerms(cation, kind);
  const plane = { ...LATTICE, origin: [0.3, -1.5, 1.9], counts: [1, 6, 7] };
  const points = pointsOf(plane);
  const exact = points.map((point) => densityAt(cation, terms, point));
  expect(Math.max(...exact)).toBeGreaterThan(0.01);
  expect(worst(sampleLattice(cation, terms, plane, CUTOFFS.export), exact)).toBeLessThan(1e-5);
  expect(worst(samplePoints(cation, terms, points.flat(), CUTOFFS.export), exact)).toBeLessThan(
    1e-5,
  );
});

test("oblique steps are refused", () => {
  const basis = madeUpWavefunction(0, true, 1);
  const oblique = {
    ...LATTICE,
    steps: [
      [1, 0, 0],
      [1, 1, 0],
      [0, 0, 1],
    ],
  };
  expect(() => sampleLattice(basis, basis.orbitals[0].coefficients, oblique)).toThrow(
    /right angles/,
  );
});
