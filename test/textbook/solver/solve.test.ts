import { expect, test } from "vitest";
import { bisect } from "../../../src/math/roots.js";
import { solve } from "../../../src/textbook/solver/solve.js";
import { runOrbitals } from "../../support/cli.js";
import { expectNear, rowsOf } from "../../support/models.js";

/** The first zeros of Airy's function Ai. */
const AIRY_ZEROS = [2.338107410459767, 4.08794944413097, 5.520559828095551];

test("the oscillator's ten lowest levels hold to 1e-10 on the default grid", async () => {
  const rows = await rowsOf("solve --potential x^2/2 --from -10 --to 10 -n 0..9");
  expect(rows).toHaveLength(10);
  for (const { n, energy } of rows) expect(Math.abs(energy - n - 0.5)).toBeLessThan(1e-10);
});

test.each([
  ["a ramp, pressed against its end", "x", 0, 20, (n) => AIRY_ZEROS[n] / 2 ** (1 / 3)],
  ["a Coulomb pull at its end", "-1/r", 0, 90, (n) => -0.5 / (n + 1) ** 2],
  ["a centrifugal wall", "1/r^2 - 1/r", 0, 150, (n) => -0.5 / (n + 2) ** 2],
  ["half an oscillator", "x^2/2", 0, 10, (n) => 2 * n + 1.5],
  ["an empty box", "0", -1, 2, (n) => (((n + 1) * Math.PI) / 3) ** 2 / 2],
  ["a narrow well in a wide box", "5e3(x - 7)^2", -100, 100, (n) => 100 * (n + 0.5)],
])("%s has its exact levels, within the estimated error", (_, formula, from, to, exact) => {
  const solution = solve(formula, { from, to });
  for (const n of [0, 1, 2]) {
    expectNear(solution.energy(n), exact(n), 1e-9);
    expectNear(solution.energy(n), exact(n), solution.error(n) / Math.abs(exact(n)) + 1e-11);
  }
});

test("a jump between the grid's points is found", () => {
  const matching = (e) => Math.sqrt(e) * Math.tan(Math.sqrt(2 * e)) - Math.sqrt(10 - e);
  const solution = solve("10*(abs(x - 0.123) > 1)", { from: -6, to: 7 });
  expectNear(solution.energy(0), bisect(matching, 0.1, 1.2), 1e-10);
});

test("a fixed grid reports the error that it leaves", () => {
  const solution = solve("x^2/2", { from: -10, to: 10, grid: 32 });
  const left = Math.abs(solution.energy(3) - 3.5);
  expect(left).toBeGreaterThan(1e-7);
  expect(solution.error(3) / left).toBeGreaterThan(1);
  expect(solution.error(3) / left).toBeLessThan(4);
});

test("states are normalised and positive in their right-hand tail", async () => {
  const [{ re }] = await rowsOf("solve --potential 1.5x^2 --mass 2 --from -7 --to 8 -n 5 --at 0.7");
  expectNear(re, -0.236485220408945, 1e-8);
});

test("two far wells keep their even and odd states", () => {
  const solution = solve("(x^2 - 25)^2", { from: -8, to: 8 });
  const [even, odd] = [solution.wavefunction(0), solution.wavefunction(1)];
  expectNear(even(-5), even(5), 1e-9);
  expectNear(odd(-5), -even(5), 1e-9);
});

test("a box that is too small gets a warning that names the end and the shift", async () => {
  const { text, warnings } = await runOrbitals(
    "solve --potential x^2/2 --from -3 --to 9 -n 0 --json",
  );
  expect(warnings).toEqual([expect.stringMatching(/too small.*move --from out/)]);
  expectNear(Number(/about (\S+)/.exec(warnings[0])[1]), JSON.parse(text)[0].energy - 0.5, 0.3);
});

test.each([
  "x^2/2 --from -10 --to 10",
  "-1/r --from 0 --to 200",
  "coulomb-double-well --from -30 --to 30",
  "coulomb-well",
  "square-barrier",
  "double-well",
  "quartic",
])("a box that is large enough gets no warning: %s", async (flags) => {
  expect((await runOrbitals(`solve --potential ${flags}`)).warnings).toEqual([]);
});

test.each([
  ["1/x", /not finite at x = 0: it must be finite between the ends/],
  ["1/(x - 0.3)^2", /not finite at x = 0.3:/],
  ["sqrt(x)", /not finite/],
  ["exp(1000x)", /not finite/],
  ["-1/(x + 1)^2", /falls too steeply at x = -1/],
])("the potential %s is refused", (formula, message) => {
  expect(() => solve(formula, { from: -1, to: 2 }).energy(0)).toThrow(message);
});

test.each([1e7, 1e8, 1e10])("a well is found in a box that reaches to −%d", (far) => {
  expect(solve("x^2/2", { from: -far, to: 9 }).energy(0)).toBeCloseTo(0.5, 9);
});

test.each([0, -1, 20.5, Number.NaN, 1e9])("a grid of %d cells is refused", (grid) => {
  expect(() => solve("x^2", { from: -5, to: 5, grid })).toThrow(/^grid = .* from 8 to 65536$/);
});
