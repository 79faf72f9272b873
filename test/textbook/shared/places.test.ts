import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "../../support/cli.js";
import { expectNear, rowsOf } from "../../support/models.js";

const BOHR_PM = 52.9177210544;
const HBAR = 6.62607015e-34 / (2 * Math.PI);

function fileOf(text) {
  const path = join(scratchFolder(), "places.csv");
  writeFileSync(path, text);
  return path;
}

test.each(["model oscillator", "solve x^2/2 --from -9 --to 9"])(
  "%s gives ψ at the round places of a range",
  async (command) => {
    const rows = await rowsOf(`${command} -n 0 --at -5..5:101`);
    expect(rows.map(({ x }) => x)).toEqual(Array.from({ length: 101 }, (_, i) => (i - 50) / 10));
    for (const { x, re } of rows)
      expect(re).toBeCloseTo(Math.PI ** -0.25 * Math.exp((-x * x) / 2), 8);
  },
);

test("laboratory rows end in x in pm and ψ in pm^(−1/2)", async () => {
  const rows = await rowsOf(
    "model oscillator --k 500N/m --mass 1.7e-27kg -n 0 --at -50pm..50pm:101",
  );
  expect(Object.keys(rows[0]).join()).toBe(
    "n,x,re,im,density,xPm,rePerSqrtPm,imPerSqrtPm,densityPerPm",
  );
  expect(rows.map(({ xPm }) => xPm)).toEqual(Array.from({ length: 101 }, (_, i) => i - 50));
  const alpha = (1e-24 * Math.sqrt(500 * 1.7e-27)) / HBAR;
  for (const { xPm, rePerSqrtPm, densityPerPm } of rows) {
    const psi = (alpha / Math.PI) ** 0.25 * Math.exp((-alpha * xPm ** 2) / 2);
    expectNear(rePerSqrtPm, psi, 1e-8);
    expectNear(densityPerPm, psi ** 2, 1e-8);
  }
});

test("a point may have ranges, and ψ in space is in pm^(−3/2)", async () => {
  const rows = await rowsOf("model hydrogen -n 1 --lab --at 0,0..30pm:2,0..40pm:2");
  expect(rows.map(({ yPm, zPm }) => [yPm, zPm])).toEqual([
    [0, 0],
    [0, 40],
    [30, 0],
    [30, 40],
  ]);
  expectNear(
    rows[3].rePerSqrtPm3,
    Math.exp(-50 / BOHR_PM) / Math.sqrt(Math.PI * BOHR_PM ** 3),
    1e-12,
  );
});

test.each([
  ["model box -n 1", "0.5\n", Math.SQRT2],
  ["model box -n 1 --length 1nm", "x (pm),V (eV)\n500,3\n", Math.sqrt((2 * BOHR_PM) / 1000)],
  ["model hydrogen -n 1", "r\n1\n", 2 / Math.E],
  ["model hydrogen -n 1", "z;y;x\n0,6;0,8;0\n", 1 / (Math.E * Math.sqrt(Math.PI))],
  ["model oscillator2d --nx 0", "1 1\n", 1 / (Math.E * Math.sqrt(Math.PI))],
  ["model rotor -l 1", "theta (deg),phi (deg)\n60,0\n", Math.sqrt(3 / Math.PI) / 4],
  ["solve 0 --from 0 --to 1 -n 0", "x\n0.5\n", Math.SQRT2],
])("%s reads its places from %j", async (command, text, psi) => {
  const rows = await rowsOf([...command.split(" "), "--points", fileOf(text)]);
  expect(rows).toHaveLength(1);
  expectNear(rows[0].re, psi, 1e-8);
});

test("a column without a unit is warned of beside laboratory units", async () => {
  const { warnings } = await runOrbitals([
    "model",
    "box",
    "--length",
    "1nm",
    "--points",
    fileOf("x\n5\n"),
  ]);
  expect(warnings).toEqual([expect.stringContaining("x has no unit, so it is read in bohr")]);
});

test.each([
  ["model box --at 0..1", /number of places/],
  ["model box --at 0..1:1", /from 2 to/],
  ["model box --at -50..50pm:3", /both ends a unit/],
  ["model box --at 0..1:1000000", /6,000,000 rows/],
  ["model box3d --at 0..1:1000,0..1:1000,0..1:1000", /past the limit/],
  ["model hydrogen --at -1..1:3", /radius from 0/],
  ["model oscillator -n 100000 --at 0..1:2000", /fewer places/],
])("%s is refused", (line, message) => expect(runOrbitals(line)).rejects.toThrow(message));

test("a place that a model cannot take is refused with its file", async () => {
  await expect(runOrbitals(["model", "hydrogen", "--points", fileOf("r\n-1\n")])).rejects.toThrow(
    /places.csv has the place -1: give a radius/,
  );
});
