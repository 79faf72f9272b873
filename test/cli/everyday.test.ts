import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { processContext } from "../../src/cli/context.js";
import { planCommandLine } from "../../src/cli/program.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";

test.each([
  ["3d", /put slice, cloud, surface or info before a state/],
  ["sp3 --theme light", /before a state/],
  ["spectrun", /did you mean spectrum/],
  ["helium", /use orbitals model helium/],
  ["model oscilator -n 0..6", /did you mean oscillator/],
  ["model oscillator --k 516 N/m", /"N\/m" belongs to no flag.*quotes/],
  ["site atlas --title My atlas", /"atlas" belongs to no flag/],
  ["solve --potential x^2 +1 --from -5 --to 5", /"\+1" belongs to no flag/],
  ["surface sp3 -o sp3.stl", /orbitals export writes \.stl files/],
  ["cloud 2pz -o spin.gif", /orbitals animate writes \.gif files/],
  ["info 1s --json -o 1s.csv", /--json disagrees with CSV/],
  ["model box --json -o box.png", /--json gives a table, not png/],
])("%s is refused with the way forward", async (line, message) => {
  const error = await runOrbitals(line).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test.each([
  ["model oscillator --k 516N/m --masses 1,35", /^--masses has no unit.*electron masses/],
  ["model oscillator --k 516 --masses 1u,35u", /^--k has no unit.*atomic units: add N\/m/],
  ["model barrier --height 2eV --energy 1", /^--energy has no unit.*hartree/],
  ["solve 100eV*(x/nm)^2 --from -20 --to 1nm -n 0", /^--from has no unit.*bohr/],
  ["solve 100eV*(x/nm)^2 --from -1nm --to 1nm --mass 2 -n 0", /^--mass has no unit/],
  ["solve -n 0 --from 0 --to 5nm --potential -1.44/r", /^the formula is read in bohr and hartree/],
])("%s warns of the number without a unit", async (line, warning) => {
  expect((await runOrbitals(line)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  "model oscillator --k 516 --masses 1,35",
  "model oscillator --k 2 --lab",
  "model oscillator --k 1au --masses 1u,35u",
  "model box --length 1nm --mass 2me",
  "model hydrogen -Z 2 --mass 1u",
  "solve -n 0 --from 0 --to 5nm --potential -1.44eV/(r/nm)",
])("%s leaves no doubt about its units", async (line) => {
  expect((await runOrbitals(line)).warnings).toEqual([]);
});

test.each(["info 3d", "eval 2px --at 1,0,0", "model box", "spectrum"])(
  "%s writes to a file what it prints",
  async (line) => {
    const folder = scratchFolder();
    for (const [name, flag] of [
      ["rows.csv", ""],
      ["rows.json", " --json"],
    ]) {
      const file = join(folder, "new", name);
      expect((await runOrbitals([...line.split(" "), "-o", file])).text).toBe("");
      expect(readFileSync(file, "utf8")).toBe((await runOrbitals(line + flag)).text);
    }
  },
);

test("a flag before the model's name holds", async () => {
  expect(JSON.parse((await runOrbitals("model --json oscillator -n 1")).text)).toEqual([
    { n: 1, energy: 1.5 },
  ]);
});

test("degenerate levels agree in every digit", async () => {
  const rows = JSON.parse((await runOrbitals("model box3d --json")).text);
  const second = rows.filter(({ nx, ny, nz }) => nx + ny + nz === 4).map(({ energy }) => energy);
  expect(second).toHaveLength(3);
  expect(new Set(second).size).toBe(1);
});

test("solve takes a file without --potential", async () => {
  const file = join(scratchFolder(), "flat.csv");
  writeFileSync(file, "x,V\n0,0\n1,0\n2,0\n3,0\n");
  const [{ energy }] = JSON.parse((await runOrbitals(["solve", file, "--json"])).text);
  expect(energy).toBeCloseTo(Math.PI ** 2 / 18, 9);
});

test("a loop over offsets keeps every picture", async () => {
  const folder = scratchFolder();
  for (const offset of ["-1.5", "0", "1.5"])
    await runOrbitals([
      ..."slice 1s --bare --size 32x32 --offset".split(" "),
      offset,
      "-o",
      folder,
    ]);
  expect(readdirSync(folder).sort()).toEqual([
    "1s-slice.png",
    "1s-slice_-1.5.png",
    "1s-slice_1.5.png",
  ]);
});

test("a terminal gets text from -o -, but no binary data", async () => {
  const printed = [];
  const onTerminal = async (line) => {
    const { work } = await planCommandLine(COMMANDS, line.split(" "));
    await work({ ...processContext(true), terminal: true, print: (text) => printed.push(text) });
  };
  await expect(onTerminal("slice 1s --bare --size 32x32 -o -")).rejects.toThrow(/pipe it/);
  expect(printed).toHaveLength(0);
  await onTerminal("radial 1s --format csv -o -");
  expect(printed).toHaveLength(1);
});

test.each([
  ["info 1s --unit Å", "info 1s --unit angstrom"],
  [
    "slice 1s --bare --size 32x32 -o - --colormap grey --format jpg",
    "slice 1s --bare --size 32x32 -o - --colormap gray --format jpeg",
  ],
])("%s is another spelling", async (line, usual) => {
  expect((await runOrbitals(line)).bytes).toEqual((await runOrbitals(usual)).bytes);
});

test("help lists the most used flags first, and each flag once", async () => {
  const { text } = await runOrbitals("render --help");
  const flags = [...text.matchAll(/^ {2}(?:-\w, )?(--?[\w-]+)/gm)].map(([, flag]) => flag);
  expect(flags.slice(0, 5)).toEqual(["--nmax", "--element", "--mo", "--kinds", "--output"]);
  expect(new Set(flags).size).toBe(flags.length);
});
