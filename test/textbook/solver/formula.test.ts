import { expect, test } from "vitest";
import { leansOnAtomicUnits, parsePotential } from "../../../src/textbook/solver/formula.js";
import { runOrbitals } from "../../support/cli.js";
import { expectNear, rowsOf } from "../../support/models.js";

const WELL = "--from -30nm --to 30nm --mass 0.067me -n 0";
const warningsOf = async (line) => (await runOrbitals(line)).warnings;

test("a GaAs well typed with units has the level of the finite square well", async () => {
  const line = `solve 0.24eV*(abs(x)>5nm) ${WELL}`;
  const [{ energy }] = await rowsOf(line);
  expectNear(energy * 27211.386245981, 32.443665, 1e-7);
  expect(await warningsOf(line)).toEqual([]);
});

// CODATA 2022.
test.each([
  ["219474.6313632 cm⁻¹", 1],
  ["219474.6313632cm^-1", 1],
  ["2625.4996394799kJ/mol", 1],
  ["27211.386245981 meV", 1],
  ["x/0.529177210544Å", 3],
  ["1556.8931N/m*x^2", 9],
])("%s is %d hartree at 3 bohr", (text, value) => {
  expectNear(parsePotential(text)(3), value, 1e-7);
});

test.each(["5MeV*x", "m*x^2/2", "J*x"])("%s is refused, not read as another unit", (text) => {
  expect(() => parsePotential(text)).toThrow(/MeV|unknown/);
});

test.each([
  ["0.24*(abs(x)>5)", true],
  ["0.24eV*(abs(x)>5)", true],
  ["0.24*(abs(x)>5nm)", true],
  ["0.5eV*x^2", true],
  ["1/2 eV*(x/nm)^2", true],
  ["0", false],
  ["-1.44eV*nm/r", false],
  ["4.6eV*(1-exp(-1.87/Å*(r-127pm)))^2", false],
  ["516N/m*x^2/2", false],
  ["2hartree*abs(x/bohr)^1.3", false],
])("%s leaves a unit unsaid: %s", (text, leans) => {
  expect(leansOnAtomicUnits(text, [0, 500])).toBe(leans);
});

test.each([
  [`0.24*(abs(x)>5) ${WELL}`, /formula is read in bohr and hartree/],
  ["x^2 --from -9 --to 9 --energy-unit eV", /formula is read in bohr and hartree/],
  ["9eV*(x/bohr)^2 --from -9 --to 9bohr", /--from has no unit/],
  ["x^2 --from -9 --to 9", /^$/],
])("solve %s warns: %s", async (line, warning) => {
  expect((await warningsOf(`solve ${line}`)).join()).toMatch(warning);
});

test.each([
  ["-1/r --from 0 --to 60 -n 0", -0.5],
  ["--from -20 -n0 -q -sech(x)^2 --to 20", -0.5],
  ["-1 --from -1 --to 1 -n 0", Math.PI ** 2 / 8 - 1],
])("a formula may start with a minus: solve %s", async (line, level) => {
  const [{ energy }] = await rowsOf(`solve ${line}`);
  expectNear(energy, level, 1e-8);
});

test("a mistyped flag is not taken for a formula", async () => {
  await expect(runOrbitals("solve x^2 -z")).rejects.toThrow("unknown option '-z'");
});
