import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { models } from "../../src/index.js";
import { runOrbitals } from "../support/cli.js";
import { expectNear, rowsOf } from "../support/models.js";

test("every model in the library is a listed command", async () => {
  const names = (await rowsOf("model")).map(({ name }) => name.replaceAll("-", ""));
  expect(names).toEqual(
    expect.arrayContaining(Object.keys(models).map((name) => name.toLowerCase())),
  );
});

test.each([
  ["model box", "n,energy"],
  ["model morse --depth 9 --at 1", "n,x,re,im,density"],
  ["model oscillator2d", "nx,ny,energy"],
  ["model hydrogen --at 1", "n,l,r,re,im,density"],
  ["model delta --compare", "n,exact,numeric,difference,error"],
  ["model box --superpose 1,2", "t,meanX,spreadX"],
  ["model barrier", "energy,transmission,reflection"],
  ["solve --potential quartic -n 0", "n,energy,error"],
])("%s has the columns %s", async (line, header) => {
  expect((await runOrbitals(line)).text.split("\n")[0]).toBe(header);
});

test("HCl's levels come in laboratory units, and its lengths in pm", async () => {
  const [row] = await rowsOf("model oscillator --k 516.3N/m --masses 1.007825u,34.968853u -n 0");
  const kilograms = ((1.007825 * 34.968853) / 35.976678) * 1.66053906892e-27;
  const hertz = Math.sqrt(516.3 / kilograms) / (2 * Math.PI);
  const joules = (6.62607015e-34 * hertz) / 2;
  expectNear(row.frequencyThz, hertz / 2e12, 1e-10);
  expectNear(row.energyEv, joules / 1.602176634e-19, 1e-10);
  expectNear(row.outerTurnPm, 1e12 * Math.sqrt((2 * joules) / 516.3), 1e-10);
});

test("hydrogen's expectation values and probabilities are the textbook's", async () => {
  const [{ meanR, meanInverseR }] = await rowsOf("model hydrogen -n 3 -l 1 --show expectation");
  expectNear(meanR, 12.5, 1e-10);
  expectNear(meanInverseR, 1 / 9, 1e-10);
  const [{ probability }] = await rowsOf("model hydrogen -n 1 --between 0,1");
  expectNear(probability, 1 - 5 * Math.exp(-2), 1e-10);
});

test("a box in three dimensions lists whole shells, and the solver agrees on each state", async () => {
  const rows = await rowsOf("model box3d --compare");
  expect(rows).toHaveLength(1 + 3 + 3 + 3 + 1 + 6);
  for (const { nx, ny, nz, numeric } of rows)
    expectNear(numeric, ((nx * nx + ny * ny + nz * nz) * Math.PI ** 2) / 2, 1e-10);
});

test.each([
  [
    "model morse --depth 4 --k 12 --mass 4.5 -n 5",
    /no level n = 5 here: use a whole number from 0 to 4/,
  ],
  ["model morse --depth 0.1", /too shallow to hold a level/],
  ["model poschl-teller --lambda 3 -n 3", /from 0 to 2/],
  ["model delta -n 1", /no level n = 1 here: use 0/],
  ["model box -n 0", /from 1 to 500/],
  ["model box -n all", /give a range/],
  ["model oscillator -n 100001", /from 0 to 100000/],
  ["model hydrogen -n 2 -l 2", /with l = 2: use a whole number from 3/],
  ["model rotor -l 1 -m 2", /from -1 to 1/],
  ["model box --mass -1", /--mass "-1": use a positive number/],
  ["model box --length 3ft", /no unit of length: use bohr, angstrom, pm, nm or m/],
  ["model box --mass 1 --masses 1,2", /use one of them/],
  ["model oscilator", /did you mean oscillator/],
  ["model box --superpose 1,1", /only once/],
  ["model box --superpose 1,2 --weights 0,0", /not all zero/],
  ["model box --time 1", /add --superpose/],
  ["model box -o still.gif", /does not move/],
  ["model box --show expectation -o table.png", /is a table/],
  ["model oscillator -n 101 --show wigner -o w.png", /up to 100/],
  ["solve --potential foo(x) --from 0 --to 1", /"foo" is unknown.*: use x, pi, e and abs/],
  ["solve --potential 1/x --from -1 --to 1", /not finite at x = 0/],
  ["solve --potential x^2", /needs its two ends/],
  ["solve --potential x^2 --from 1 --to -1", /right-hand one clearly above/],
  ["solve --potential quartik", /did you mean quartic/],
])("%s is refused, with what is allowed", async (line, message) => {
  const error = await runOrbitals(line).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
});

test("the library refuses what the command line does", () => {
  expect(() => models.box({ mass: -1 })).toThrow(/mass = -1 is not allowed: use a positive number/);
  expect(() => models.box({ width: 1 })).toThrow(/no width: use length or mass/);
  expect(() => models.oscillator().energy(1.5)).toThrow(/whole number/);
});

test.each(["box", "box3d", "hydrogen"])(
  "model %s refuses --show beside --compare",
  async (name) => {
    await expect(runOrbitals(`model ${name} --compare --show density`)).rejects.toThrow(
      /do not go together/,
    );
  },
);
