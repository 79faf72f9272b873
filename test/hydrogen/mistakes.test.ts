// Mistakes that other programs have made with hydrogen's values.
import { expect, test } from "vitest";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { wavefunction } from "../../src/hydrogen/state.js";
import { stateText } from "../../src/hydrogen/state-text.js";
import { modulus, squaredModulus } from "../../src/math/complex.js";
import { overBall } from "../support/integrate.js";

const psi = (text) => wavefunction(parseState(text));

test("the Laguerre convention is today's, with the argument 2r/n", () => {
  for (const text of ["1s", "2s", "3,1,1", "4dxy"]) {
    const orbital = psi(text);
    expect(overBall((...at) => squaredModulus(orbital(...at)), { radius: 120 })).toBeCloseTo(1, 9);
  }
  expect(psi("2s")(0, 2, 0).re).toBeCloseTo(0, 15);
  expect(psi("1s")(0, 0, 0).re).toBeCloseTo(0.5641896, 7);
  expect(psi("2s")(0, 0, 0).re).toBeCloseTo(0.1994711, 7);
});

test("θ is measured from +z: 2pz is zero in the whole xy plane", () => {
  const pz = psi("2pz");
  for (let phi = 0; phi < 7; phi += 0.25)
    expect(modulus(pz(phi * Math.cos(phi), phi * Math.sin(phi), 0))).toBe(0);
  expect(pz(0, 0, 1).re).toBeCloseTo(0.0604927, 7);
});

test("real forms are positive along their axes, and complex ones carry the Condon–Shortley phase", () => {
  expect(psi("2px")(1, 0, 0).re).toBeCloseTo(0.0604927, 7);
  expect(psi("2py")(0, 1, 0).re).toBeCloseTo(0.0604927, 7);
  expect(psi("2,1,1")(1, 0, 0).re).toBeCloseTo(-0.0427748, 7);
  expect(psi("2,1,-1")(1, 0, 0).re).toBeCloseTo(0.0427748, 7);
});

test("the complex m = +1 state is not called px", () => {
  expect(stateText(parseState("2,1,1"))).toBe("(2,1,1)");
  expect(stateText(parseState("real(2,1,1)"))).toBe("2px");
});

test.each([2, 87, 200, 500])(
  "the circular orbital of shell %i is finite and right everywhere",
  (n) => {
    const l = n - 1;
    const circular = psi(`${n},${l},${l}`);
    for (const z of [0, 1e-300, -1, n * n, 1e100]) expect(modulus(circular(0, 0, z))).toBe(0);
    // |ψ| = (ρ/n)^l e^(−r/n) / (√π n² l!), where ρ is the distance from the z axis.
    let logFactorial = 0;
    for (let k = 2; k <= l; k++) logFactorial += Math.log(k);
    const [x, y, z] = [0.6 * n * n, 0.8 * n * n, 3 * n];
    const expected =
      Math.exp(l * Math.log(n) - Math.hypot(x, y, z) / n - logFactorial) /
      (Math.sqrt(Math.PI) * n * n);
    expect(modulus(circular(x, y, z)) / expected).toBeCloseTo(1, 9);
  },
);

test.each([1, 87, 500])("%is is 1/√(πn³) at the nucleus", (n) => {
  expect(psi(`${n}s`)(0, 0, 0).re * Math.sqrt(Math.PI * n ** 3)).toBeCloseTo(1, 11);
});

test("50s changes sign exactly 49 times, however finely it is sampled", () => {
  const orbital = psi("50s");
  const signs = Array.from({ length: 40_000 }, (_, i) => Math.sign(orbital(0, 0, i / 4).re));
  expect(signs.filter((sign, i) => i > 0 && sign !== signs[i - 1])).toHaveLength(49);
});
