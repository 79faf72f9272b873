import { expect, test } from "vitest";
import { sampleLattice } from "../../kernels/field.js";
import { orbital } from "../../src/hydrogen/orbital.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { prepare } from "../../src/sources/source.js";
import { atlasOrbitals } from "../support/orbitals.js";

/** The largest difference between the kernel's grid and the plain formulas, as a share of the peak. */
function gridError(state, half, points = 11) {
  const step = (2 * half) / (points - 1);
  const lattice = {
    origin: [-half, -half, -half],
    steps: [
      [step, 0, 0],
      [0, step, 0],
      [0, 0, step],
    ],
    counts: [points, points, points],
  };
  const { re, im } = sampleLattice(prepare(hydrogenSource(state)).field([0, 0, 0]), lattice);
  const psi = wavefunction(state);
  let [error, peak, index] = [0, 0, 0];
  for (let i = 0; i < points; i++) {
    for (let j = 0; j < points; j++) {
      for (let k = 0; k < points; k++, index++) {
        const exact = psi(-half + i * step, -half + j * step, -half + k * step);
        error = Math.max(error, Math.hypot(re[index] - exact.re, im[index] - exact.im));
        peak = Math.max(peak, Math.hypot(exact.re, exact.im));
      }
    }
  }
  return error / peak;
}

test("the kernel's grids agree with the plain formulas to 1e-5 of the peak, for the whole atlas", () => {
  for (const each of atlasOrbitals(7)) {
    for (const half of [each.n, 2.5 * each.n ** 2]) {
      expect(gridError(orbitalState(each), half), JSON.stringify(each)).toBeLessThan(1e-5);
    }
  }
});

test("so do those of a moving sum on two centres of a heavier ion", () => {
  const terms = [
    { orbital: orbital(2, 1, 1), coefficient: { re: 0.6, im: 0 }, centre: [0.25, -0.5, 1] },
    { orbital: orbital(3, 2, -1, "real"), coefficient: { re: 0, im: -0.8 }, centre: [0, 1, -1] },
  ];
  const written = terms.map(({ orbital: ket, ...rest }) => ({ ket, ...rest }));
  const state = { terms, written, charge: 3, reducedMass: 0.9, time: 2.5 };
  expect(gridError(state, 4, 15)).toBeLessThan(1e-5);
});

test("the highest shells that can be drawn stay within 1e-4", () => {
  for (const [n, l, m] of [
    [50, 0, 0],
    [60, 30, 10],
    [100, 99, 99],
    [100, 99, 40],
    [100, 50, -25],
  ]) {
    expect(gridError(orbitalState(orbital(n, l, m)), 1.5 * n * n, 14), `${[n, l, m]}`).toBeLessThan(
      1e-4,
    );
  }
});
