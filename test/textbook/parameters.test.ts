import { expect, test } from "vitest";
import { runOrbitals } from "../support/cli.js";
import { expectNear, rowsOf } from "../support/models.js";

const PLANCK = 6.62607015e-34;

test.each([
  ["--omega 3 --mass 5", "energy", 3],
  ["--omega 2990cm-1 --mass 1u", "wavenumberPerCm", 2990],
  ["--omega 90THz --masses 1u,35u", "energyJ", PLANCK * 90e12],
  ["--omega 1e14rad/s --mass 1u", "energyJ", (PLANCK * 1e14) / (2 * Math.PI)],
])("with %s the oscillator's quantum has the %s %d", async (flags, column, quantum) => {
  const [ground, first] = await rowsOf(`model oscillator ${flags}`);
  expectNear(first[column] - ground[column], quantum, 1e-10);
});

test("--digits takes ω to be exact, though its square is rounded", async () => {
  // mω = 1, so ψ₀(0) = π^(−1/4).
  const [{ re }] = await rowsOf("model oscillator --omega 0.1 --mass 10 -n 0 --at 0 --digits 30");
  expect(re).toBe("0.751125544464942482858703004776");
});

test("joules come last among the laboratory columns, or alone if they are asked for", async () => {
  const [row] = await rowsOf("model box --length 1nm");
  expect(Object.keys(row).slice(-3)).toEqual(["innerTurnPm", "outerTurnPm", "energyJ"]);
  expectNear(row.energyJ, PLANCK ** 2 / (8 * 9.1093837139e-31 * 1e-18), 1e-9);
  expect(Object.keys((await rowsOf("model box --energy-unit J"))[0])).toEqual([
    "n",
    "energy",
    "energyJ",
  ]);
});

test("a Pöschl–Teller well scales with its mass and width", async () => {
  const line = "model poschl-teller --lambda 2 --mass 3 --width 0.5";
  const levels = await rowsOf(`${line} --compare`);
  for (const { n, exact, numeric } of levels) {
    expectNear(exact, -((2 - n) ** 2) / (2 * 3 * 0.25), 1e-14);
    expectNear(numeric, exact, 1e-8);
  }
  const [{ re }] = await rowsOf(`${line} -n 0 --at 0.4`);
  expectNear(re, Math.sqrt(3 / (4 * 0.5)) / Math.cosh(0.8) ** 2, 1e-13);
});

test.each([
  // For S = √2, ψ = (1 + √(x² + 2)) e^(−√(x² + 2)) solves the soft Coulomb well with E = −1/2.
  [`coulomb-well --softening ${Math.SQRT2}`, -0.5],
  // Two wells in one place make Z = 2, for which the same state has S = √2/2 and E = −2.
  [`coulomb-double-well --separation 0 --softening ${Math.SQRT1_2}`, -2],
])("the preset %s has its lowest level at %d", async (flags, energy) => {
  expectNear((await rowsOf(`solve ${flags} -n 0`))[0].energy, energy, 1e-9);
});

test.each([
  ["coulomb-double-well --separation 6 --softening 2", "-1/sqrt((x-3)^2+4)-1/sqrt((x+3)^2+4)"],
  ["double-well --separation 6", "(x^2-9)^2/4"],
])("the preset %s is the formula %s, with room for its levels", async (flags, formula) => {
  const { text, warnings } = await runOrbitals(`solve ${flags} --json`);
  const rows = await rowsOf(`solve --potential ${formula} --from -120 --to 120`);
  for (const [n, { energy }] of JSON.parse(text).entries())
    expectNear(energy, rows[n].energy, 1e-7);
  expect(warnings).toEqual([]);
});

test.each([
  ["model oscillator --omega 1 --k 1", /in place of --k/],
  ["model rotor --distance 1", /needs --masses/],
  ["model rotor --masses 1,2", /needs --distance/],
  ["solve quartic --separation 2", /goes with --potential coulomb-double-well or double-well/],
  ["solve x^2 --from -5 --to 5 --softening 2", /goes with/],
])("%s is refused", (line, message) => expect(runOrbitals(line)).rejects.toThrow(message));
