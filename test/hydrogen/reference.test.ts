import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { referenceRows } from "../support/reference.js";

test("ψ meets every high-precision reference value to 1e-10, and zeros to 1e-15", () => {
  const rows = referenceRows("hydrogen.csv");
  expect(rows).toHaveLength(336);
  for (const row of rows) {
    const state = orbitalState(orbital(+row.n, +row.l, +row.m, row.form), {
      charge: +row.charge,
      reducedMass: 1,
    });
    const value = wavefunction(state)(+row.x, +row.y, +row.z);
    for (const part of ["re", "im"]) {
      const tolerance = 1e-10 * Math.abs(+row[part]) || 1e-15;
      expect(Math.abs(value[part] - +row[part]), Object.values(row).join()).toBeLessThan(tolerance);
    }
  }
});
