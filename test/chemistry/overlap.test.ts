import { expect, test } from "vitest";
import { orbitalAt } from "../../src/chemistry/evaluate.js";
import { orbitalOverlaps } from "../../src/chemistry/overlap.js";
import { sampleLattice } from "../../src/chemistry/sample.js";
import { madeUpWavefunction } from "../support/molecules.js";

test.each([true, false])("overlaps up to h equal sums over a grid (pure: %s)", (pure) => {
  const basis = madeUpWavefunction(5, pure, 1);
  const { length } = basis.orbitals[0].coefficients;
  const vectors = [1, 2].map((n) => Float64Array.from({ length }, (_, i) => Math.cos(n * i * i)));
  const steps = [0, 1, 2].map((axis) => [0, 1, 2].map((i) => (i === axis ? 0.2 : 0)));
  const lattice = { origin: [-6, -6, -6], steps, counts: [64, 64, 64] };
  const grids = vectors.map((vector) => sampleLattice(basis, vector, lattice, 1e-8));
  const [overlaps] = orbitalOverlaps(basis, [vectors]);
  for (const [i, a] of grids.entries())
    for (const [j, b] of grids.entries())
      expect(overlaps[i][j]).toBeCloseTo(a.reduce((sum, x, k) => sum + x * b[k], 0) * 0.2 ** 3, 3);
});

test("pure h functions are the tabulated real harmonics, in the order 0, +1, −1, …", () => {
  const shell = { atom: 0, l: 5, pure: true, exponents: [1], weights: [Math.E] };
  const basis = { atoms: [{ position: [0, 0, 0] }], shells: [shell] };
  const [theta, phi] = [0.7, 0.4];
  const [c, s] = [Math.cos(theta), Math.sin(theta)];
  const polar = [
    (63 * c ** 5 - 70 * c ** 3 + 15 * c) / 8,
    (Math.sqrt(15) / 8) * s * (21 * c ** 4 - 14 * c ** 2 + 1),
    (Math.sqrt(105) / 4) * s ** 2 * (3 * c ** 3 - c),
    (Math.sqrt(70) / 16) * s ** 3 * (9 * c ** 2 - 1),
    ((3 * Math.sqrt(35)) / 8) * s ** 4 * c,
    ((3 * Math.sqrt(14)) / 16) * s ** 5,
  ];
  for (const [i, m] of [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5].entries()) {
    const coefficients = Float64Array.from({ length: 11 }, (_, j) => Number(i === j));
    const value = orbitalAt(basis, coefficients, [s * Math.cos(phi), s * Math.sin(phi), c]);
    expect(value).toBeCloseTo(
      polar[Math.abs(m)] * (m < 0 ? Math.sin(-m * phi) : Math.cos(m * phi)),
      12,
    );
  }
});
