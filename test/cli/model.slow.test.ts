import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { longName } from "../../src/options/option.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";
import { picturesOf } from "../support/models.js";

test.each([
  ["model oscillator -n 5 --show wigner", "png"],
  ["model oscillator -n 2 --show wigner-surface --transparent", "png"],
  ["model oscillator2d --nx 2 --ny 3 --show surface --bare", "jpeg"],
  ["model box --superpose 1,2 --frames 4", "gif"],
  ["model string -n 3 --frames 4", "webp"],
  ["model barrier --height 2 --width 1.5 --energy 0.5 --show packet --frames 4", "gif"],
])("%s draws something as %s", async (line, format) => {
  const path = join(scratchFolder(), `picture.${format}`);
  const { status, stderr } = spawnOrbitals([
    ...line.split(" "),
    "--size",
    "320x240",
    "-q",
    "-o",
    path,
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  expect((await sharp(path).metadata()).pages ?? 1).toBe(line.includes("--frames") ? 4 : 1);
  expect((await sharp(path).stats()).channels[2].stdev).toBeGreaterThan(10);
});

const ALL = Object.values(COMMANDS).flat();
const MODELS = await ALL.find(({ name }) => name === "model").subcommands();
const VALUES = [
  "",
  "abc",
  "NaN",
  "Infinity",
  "1e309",
  "0",
  "-1",
  "0.5",
  "1,5",
  "1e-12",
  "1e12",
  "-1e12",
];

/** The line with each odd value for each flag of the model, of its report and of its axes. */
function oddLines(line) {
  const [first, second] = line.split(" ");
  const { flags } =
    first === "model"
      ? MODELS.find(({ name }) => name === second)
      : ALL.find(({ name }) => name === first);
  return Object.values(flags)
    .filter(
      ({ usage, group, choices }) =>
        usage.includes("<") && !choices && /Model|Report|Time|Plot/.test(group),
    )
    .flatMap(({ usage }) => VALUES.map((value) => `${line} ${longName(usage)} ${value}`));
}

async function expectWorksOrRefuses(line, check) {
  const error = await check().catch((thrown) => thrown);
  if (error) expect(`${error.name}: ${error.message}`, line).toMatch(/^InputError: [^\n]+$/);
}

test.each([
  "model box --superpose 1,2",
  "model oscillator -n 2 --at 1 --digits 20",
  "model oscillator -n 1 --show wigner --at 1",
  "model morse --depth 5 -n 0 --show expectation",
  "model poschl-teller -n 0 --compare",
  "model delta --show probability",
  "model oscillator2d --at 1,1",
  "model hydrogen -n 2 --show expectation",
  "model spherical-oscillator -n 0 --at 1",
  "model rotor --show dipole",
  "model string --at 0.3",
  "model driven-oscillator --at 1",
  "model barrier --show packet --snapshots 2",
  "solve --potential x^2 --from -5 --to 5 -n 0",
])("with any odd value, %s prints finite numbers or is refused", async (base) => {
  for (const line of oddLines(base)) {
    await expectWorksOrRefuses(line, async () => {
      expect((await runOrbitals(line)).text).not.toMatch(/NaN|Infinity|undefined|^$/);
    });
  }
});

test.each([
  "model box --superpose 1,2",
  "model oscillator -n 3 --show classical",
  "model morse --depth 5 -n 0",
  "model poschl-teller",
  "model delta --show probability",
  "model box3d",
  "model hydrogen --show density",
  "model rotor --superpose 0,1",
  "model string -n 1",
  "model driven-oscillator --show density",
  "model barrier",
  "model barrier --show wave",
  "solve --potential x^2 --from -5 --to 5 -n 0",
])("with any odd value, %s has proper axes or is refused", async (base) => {
  for (const line of oddLines(base)) {
    await expectWorksOrRefuses(line, async () => {
      const [{ plot }] = await picturesOf(line);
      for (const { from = -1e300, to = 1e300 } of plot ? [plot.x, plot.y] : [])
        expect(to > from && Number.isFinite(to - from), "the axes").toBe(true);
    });
  }
});
