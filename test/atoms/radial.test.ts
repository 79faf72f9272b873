import { expect, test } from "vitest";
import { elementFacts } from "../../src/atoms/facts.js";
import { solveKohnSham } from "../../src/atoms/kohn-sham.js";
import { logarithmicMesh } from "../../src/atoms/mesh.js";
import { radialFunction, radialMoment, radialNodes, radialReach } from "../../src/atoms/radial.js";
import { subshellState } from "../../src/atoms/state.js";
import { boundSubshell, solvedSubshell } from "../../src/atoms/subshell.js";
import * as hydrogen from "../../src/hydrogen/radial.js";
import { integrate } from "../../src/math/integrate.js";
import { expectWithin, solve, subshellOf } from "../support/atoms.js";

const STOPS = [0, ...Array.from({ length: 40 }, (_, i) => 1e-4 * 1.5 ** i)];
const mesh = logarithmicMesh(3);
const bare = { atomicNumber: 3, mesh, screening: mesh.radii.map(() => 0), subshells: [] };
const iron = solve("Fe");

test.each([
  [1, 0],
  [2, 1],
  [4, 0],
  [5, 3],
  [12, 0],
  [12, 11],
])("around a bare nucleus, n = %i and l = %i is hydrogen's from 0 to far out", (n, l) => {
  const subshell = solvedSubshell(bare, { n, l });
  const [R, exact] = [radialFunction(bare, subshell), hydrogen.radialFunction(n, l, 3)];
  expectWithin(subshell.energy, -4.5 / n ** 2, 1e-8);
  const nodes = hydrogen.radialNodes(n, l, 3);
  const peak = Math.max(...STOPS.map((r) => Math.abs(exact(r))));
  for (const r of STOPS) expectWithin(R(r), exact(r), 1e-5 * peak, `r = ${r}`);
  expectWithin(R(1e-9) / exact(1e-9), 1, 5e-3);
  for (const r of [1, 1.1, 1.2].map((times) => times * radialReach(bare, subshell, 1e-24)))
    expectWithin(R(r) / exact(r), 1, 0.03, `tail at ${r}`);
  expect(radialNodes(bare, subshell)).toHaveLength(nodes.length);
  for (const [i, r] of radialNodes(bare, subshell).entries()) expectWithin(r / nodes[i], 1, 1e-5);
  expectWithin(radialMoment(bare, subshell, 1) / hydrogen.meanRadius(n, l, 3), 1, 1e-5);
  const meanSquare = (n * n * (5 * n * n + 1 - 3 * l * (l + 1))) / 18;
  expectWithin(radialMoment(bare, subshell, 2) / meanSquare, 1, 1e-5);
});

test("iron's orbitals of one l are orthonormal, an empty one among them", () => {
  for (const l of [0, 1]) {
    const radials = [2, 3, 4].map((n) => radialFunction(iron, solvedSubshell(iron, { n, l })));
    for (const [i, a] of radials.entries())
      for (const [j, b] of radials.slice(0, i + 1).entries())
        expectWithin(
          integrate((r) => a(r) * b(r) * r * r, STOPS),
          Number(i === j),
          1e-7,
        );
  }
});

test("R is positive beside the nucleus, and an s orbital has Kato's cusp there", () => {
  for (const subshell of iron.subshells) {
    const R = radialFunction(iron, subshell);
    expect(R(1e-8)).toBeGreaterThan(0);
    if (subshell.l > 0) expect(R(0)).toBe(0);
    else expectWithin((R(2e-5) / R(0) - 1) / 2e-5, -26, 0.02);
  }
});

test("a tail falls without a step or a corner, at last at the rate that its energy sets", () => {
  for (const subshell of iron.subshells) {
    const R = radialFunction(iron, subshell);
    const rate = (r) => Math.log(R(r) / R(r * 1.001)) / (r * 0.001);
    const kappa = Math.sqrt(-2 * subshell.energy);
    for (let r = radialReach(iron, subshell, 1e-8); r < 500 / kappa; r *= 1.001)
      if (!(Math.abs(rate(r * 1.001) / rate(r) - 1) < 1e-3)) expect.fail(`a corner at ${r}`);
    expectWithin(rate(500 / kappa) / kappa, 1, 0.01);
    expect([R(1e300), R(Number.POSITIVE_INFINITY)].map(Math.abs)).toEqual([0, 0]);
  }
});

test("the radii and the empty levels of Fe2+ agree with Quantum ESPRESSO's ld1.x", () => {
  const ion = solve("Fe2+");
  for (const [n, l, energy, meanSquare, peak] of [
    [3, 2, -0.9631, 1.4958, 0.706],
    [4, 0, -0.7381, 7.0598, 2.1747],
    [4, 3, -0.1353, 68.8924, 6.766],
  ]) {
    const subshell = solvedSubshell(ion, { n, l });
    expectWithin(subshell.energy, energy, 1e-4);
    // ld1.x leaves out exchange where the gas is thin, which swells a diffuse level a little.
    expectWithin(radialMoment(ion, subshell, 2) / meanSquare, 1, l === 3 ? 2e-3 : 2e-4);
    // ld1.x gives a point of its mesh, whose step is 0.5%.
    const { mostProbableRadius } = elementFacts(subshellState(ion, { n, l }), "bohr");
    expectWithin(mostProbableRadius / peak, 1, 5e-3);
  }
});

test("copper's barely bound 5s owes nothing to the mesh's end or step", () => {
  const copper = solve("Cu");
  const level = solvedSubshell(copper, { n: 5, l: 0 });
  expect(level.energy).toBeGreaterThan(-1e-3);
  for (const [step, end] of [
    [0.01, 800],
    [0.004, 2e5],
  ]) {
    const radii = new Float64Array(Math.log(end / 1e-6) / step).map(
      (_, i) => 1e-6 * Math.exp(i * step),
    );
    const other = solveKohnSham(copper, { step, radii });
    const again = solvedSubshell(other, level);
    expectWithin(again.energy, level.energy, 1e-8);
    expectWithin(radialMoment(other, again, 1) / radialMoment(copper, level, 1), 1, 1e-4);
  }
});

test("a neutral atom keeps no Coulomb tail that would bind a Rydberg series", () => {
  const { mesh, screening } = iron;
  expectWithin(screening.at(-1) * mesh.radii.at(-1), 26, 1e-7);
  expect(boundSubshell(iron, { n: 6, l: 0 })).toBeUndefined();
});

test("an empty subshell that is not bound is refused, with the configuration that fills it", () => {
  expect(() => solvedSubshell(iron, { n: 4, l: 3 })).toThrow(
    'the empty 4f subshell of Fe is not bound in this model (LDA): fill it with --configuration "[Ar] 3d6 4s1 4f1"',
  );
  expect(subshellOf(solve("Fe", "[Ar] 3d6 4s1 4f1"), "4f").energy).toBeLessThan(-0.01);
});

test("a subshell that does not exist, or is too high, is refused", () => {
  expect(() => solvedSubshell(iron, { n: 2, l: 2 })).toThrow("there is no 2d subshell");
  expect(() => solvedSubshell(iron, { n: 13, l: 0 })).toThrow("up to n = 12");
});
