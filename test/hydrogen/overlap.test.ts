import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { overlap } from "../../src/hydrogen/overlap.js";
import { parseState, STATE_DEFAULTS } from "../../src/hydrogen/parse-state.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { squaredModulus } from "../../src/math/complex.js";
import { overBall, overCube } from "../support/integrate.js";

const [s1, pz, px] = [orbital(1, 0, 0), orbital(2, 1, 0), orbital(2, 1, 1, "real")];

test.each([1e-6, 0.3, 1.4, 6, 25])("overlaps at distance %d meet their closed forms", (R) => {
  const p = R / 2;
  const sigma = Math.exp(-p) * (1 + p + p ** 2 / 5 - (2 * p ** 3) / 15 - p ** 4 / 15);
  const pi = Math.exp(-p) * (1 + p + (2 * p ** 2) / 5 + p ** 3 / 15);
  expect(overlap(s1, s1, [0, R, 0]).re).toBeCloseTo(Math.exp(-R) * (1 + R + R ** 2 / 3), 12);
  expect(overlap(pz, pz, [0, 0, R]).re).toBeCloseTo(sigma, 12);
  expect(overlap(px, px, [0, 0, -R]).re).toBeCloseTo(pi, 12);
  expect(overlap(px, pz, [0.6 * R, 0, 0.8 * R]).re).toBeCloseTo(0.48 * (sigma - pi), 12);
});

test.each([
  [12, 9, 4],
  [60, 0, 0],
  [40, 3, -2],
])("the overlap of (%i,%i,%i) with itself tends to 1, and with the next shell to 0", (n, l, m) => {
  const offset = [1e-9, 2e-9, -1e-9];
  expect(overlap(orbital(n, l, m), orbital(n, l, m), offset).re).toBeCloseTo(1, 10);
  expect(overlap(orbital(n + 1, l, m), orbital(n, l, m), offset).re).toBeCloseTo(0, 10);
});

test("a tight orbital far inside a diffuse one has the overlap that integrating around it gives", () => {
  const [diffuse, offset] = [orbital(20, 2, 1), [150, -200, 90]];
  const [tight, wide] = [s1, diffuse].map((ket) => wavefunction(orbitalState(ket)));
  const found = overlap(s1, diffuse, offset);
  for (const part of ["re", "im"]) {
    const product = (x, y, z) => tight(x, y, z).re * wide(x - 150, y + 200, z - 90)[part];
    expect(found[part] / overBall(product, { radius: 40, degree: 16 })).toBeCloseTo(1, 8);
  }
});

test.each([
  ["1s@(0,0,0.7) + 1s@(0,0,-0.7)", 1, 8],
  ["1s@(0,0,0.7) - 1s@(0,0,-0.7)", 2, 4],
  ["(2,1,1)@(1,2,0) + (1+2i)*2px@(0,-1,1) + (2,1,-1)", 1, 18],
])("%s has norm 1 for Z = %i", (text, charge, extent) => {
  const psi = wavefunction(parseState(text, { ...STATE_DEFAULTS, charge }));
  expect(overCube((x, y, z) => squaredModulus(psi(x, y, z)), extent, 80)).toBeCloseTo(1, 3);
});

test("a sum of real and complex orbitals of one subshell has norm 1", () => {
  const psi = wavefunction(parseState("(2,1,1) + 2*2px + (1+i)*2py + i*(2,1,-1)"));
  expect(overBall((x, y, z) => squaredModulus(psi(x, y, z)), { radius: 60 })).toBeCloseTo(1, 12);
});

test("overlaps that would take minutes are refused", () => {
  expect(() => parseState("(400,399,0) + (400,399,0)@(1,1,1)")).toThrow("past the limit");
});
