import { expect, test } from "vitest";
import { grid } from "../../../src/index.js";
import { expectNear } from "../../support/models.js";

/** Three times a Gaussian at x = 1, with Δx² = ½ and a momentum of 2. */
const packet = grid.sample(
  (x) => {
    const size = 3 * Math.exp(-((x - 1) ** 2) / 2);
    return { re: size * Math.cos(2 * x), im: size * Math.sin(2 * x) };
  },
  -9,
  11,
  801,
);

test("a Gaussian has its norm, and its density once normalised", () => {
  expectNear(grid.norm(packet), 3 * Math.PI ** 0.25, 1e-12);
  expect(grid.points(packet)[400]).toBe(1);
  expectNear(grid.density(grid.normalise(packet))[400], 1 / Math.sqrt(Math.PI), 1e-12);
});

test.each([
  ["x", grid.multiplyBy((x) => x), 1],
  ["p", grid.momentum, 2],
  ["T", grid.kinetic(3), 4.5 / 6],
  ["H", grid.hamiltonian((x) => x * x, 3), 4.5 / 6 + 1.5],
])("a Gaussian has its ⟨%s⟩", (_, operator, mean) => {
  const { re, im } = grid.expectation(packet, operator);
  expectNear(re, mean, 1e-9);
  expect(im).toBeCloseTo(0, 10);
});

test("derivatives hold right up to the ends", () => {
  const wave = grid.sample(Math.exp, 0, 1, 41);
  for (const order of [1, 2])
    for (const [i, value] of grid.derivative(wave, order).re.entries())
      expectNear(value, wave.re[i], 1e-9);
});

test("a complex integral holds where the function does not vanish at the ends", () => {
  const wave = grid.sample((x) => ({ re: Math.cos(x), im: Math.sin(x) }), 0, 1, 101);
  const { re, im } = grid.integral(wave);
  expectNear(re, Math.sin(1), 1e-12);
  expectNear(im, 1 - Math.cos(1), 1e-12);
  expectNear(
    grid.overlap(
      wave,
      grid.sample(() => 1, 0, 1, 101),
    ).im,
    Math.cos(1) - 1,
    1e-12,
  );
});

test("coefficients turn by e^(−iEt)", () => {
  const [first, second] = grid.evolve([2, { re: 0, im: 1 }], [1, 2], Math.PI / 2);
  expect([first.im, second.im]).toEqual([-2, -1]);
});

test.each([
  [() => grid.sample(Math.exp, 0, 1, 5), /at least 10 points/],
  [() => grid.sample(Math.exp, 1, 0, 50), /lower one first/],
  [() => grid.normalise(grid.sample(() => 0, 0, 1, 50)), /cannot be normalised/],
  [() => grid.overlap(packet, grid.sample(Math.exp, 0, 1, 801)), /different grids/],
  [() => grid.evolve([1, 1], [1], 0), /one energy for each/],
  [() => grid.kinetic(-1), /positive/],
])("misuse is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});
