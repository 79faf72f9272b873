// The limits of docs/commands.md. At a limit the command works; past it, it is refused before any work.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { planCommandLine } from "../../src/cli/program.js";
import { scratchFolder, spawnOrbitals } from "../support/cli.js";
import { refusalFault, trial } from "../support/trial.js";

const SMALL = "--size 64x48";
const padded = (start) => (length) => start.padEnd(length, " ");
const nested = (inner) => (depth) => "(".repeat(depth) + inner + ")".repeat(depth);
const SOLVE = "solve --from -3 --to 3 -n 0 --potential #";

/** A line with # for the number, the limit, and how the number is written if not plainly. */
const RUN = [
  ["eval #,0,0 --at 1,2,3", 500],
  ["info #,3,1", 500],
  [`radial #,1,0 ${SMALL}`, 500],
  [`slice #,50,20 ${SMALL}`, 100],
  ["export #,50,20 --plane xz --grid 20 -o a.csv", 100],
  [`cloud #,20,10 --grid 32 ${SMALL}`, 50],
  [`surface #,20,10 --grid 32 ${SMALL}`, 50],
  [`animate #,20,10 --grid 32 --frames 1 ${SMALL}`, 50],
  ["export #,20,10 --grid 8 -o a.cube", 50],
  ["model oscillator -n # --at 3", 100_000],
  ["slice 2s --size #x16", 16_383],
  ["cloud 2s --grid 16 --size 16x#", 16_383],
  ["radial 2s --size #x16", 16_383],
  [`animate 2s --grid 16 --frames # ${SMALL}`, 10_000],
  ["eval # --at 1,2,3", 10_000, padded("1s")],
  ["eval # --at 1,2,3", 64, nested("1s")],
  [SOLVE, 10_000, padded("x^2")],
  [SOLVE, 64, nested("x")],
  ["info 1s --charge #", 1000],
  ["info 1s --reduced-mass #", 100_000],
];

/** At these limits the work takes long, so it is only planned. */
const PLANNED = [
  ["slice 2s --grid #", 8192],
  ["export 2s --plane xz --grid # -o a.npy", 8192],
  ["cloud 2s --grid #", 512],
  ["surface 2s --grid #", 512],
  ["render 2s --grid #", 512],
  ["export 2s --grid # -o a.cube", 512],
  ["export 2s --grid # -o a.stl", 512],
  ["export #,0,0 -o a.stl", 50],
  ["render #,0,0 --kinds cross", 100],
  ["render #,0,0 --kinds 3d-real", 50],
  ["render #,0,0 --kinds radial", 500],
  ["animate 2s --size 1000x1000 -o a.gif --frames #", 268],
  ["animate 2s --size 1000x1000 -o a.webp --frames #", 268],
  ["model string --size 1000x1000 -o a.gif --frames #", 268],
  // Shells 1 to 83 hold 194,054 orbitals, and 1 to 84 hold 201,110.
  ["render --kinds cross --nmax #", 83, String, /200,?000|\b(100|500)\b/],
];

const wordsOf = (line, number, write = String) =>
  line.split(" ").map((word) => word.replace("#", write(number)));

test.each(RUN)("%s works at %i", async (line, limit, write) => {
  expect(await trial(wordsOf(line, limit, write))).toEqual({ refusal: undefined, faults: [] });
});

test.each(PLANNED)("%s is accepted at %i", async (line, limit) => {
  await expect(planCommandLine(COMMANDS, wordsOf(line, limit))).resolves.toHaveProperty("work");
});

test.each([...RUN, ...PLANNED])(
  "%s is refused past %i, by name and before any work",
  async (line, limit, write, named = /\d/) => {
    for (const number of [limit + 1, 1000 * limit]) {
      const error = await planCommandLine(COMMANDS, wordsOf(line, number, write)).catch(
        (refusal) => refusal,
      );
      expect(error, `${number}`).toBeInstanceOf(Error);
      expect(refusalFault(error, [])).toBeUndefined();
      expect(error.message.length).toBeLessThan(300);
      if (number === limit + 1 && named.source === "\\d")
        expect(error.message.replaceAll(",", "")).toMatch(new RegExp(`\\b${limit}\\b`));
      else expect(error.message).toMatch(named);
    }
  },
);

test.each(["eval 1s --points", "solve --potential", "batch"])(
  "%s refuses a file past 256 MB, with little memory",
  (line) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "huge.csv"), "");
    for (const bytes of [2 ** 28 + 1, 2 ** 36]) {
      truncateSync(join(cwd, "huge.csv"), bytes);
      const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=64" };
      const { status, stderr } = spawnOrbitals([...line.split(" "), "huge.csv"], { cwd, env });
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^orbitals: .*256 MB.*\n$/)]);
    }
    expect(readdirSync(cwd)).toEqual(["huge.csv"]);
  },
);

test("the limits that are tested are those that the docs state", () => {
  const stated = readFileSync("docs/commands.md", "utf8").split("## Limits")[1].replaceAll(",", "");
  for (const [, limit, , named] of [...RUN, ...PLANNED])
    expect(stated).toMatch(named ?? new RegExp(`\\b${limit}\\b`));
});

test.runIf(process.platform === "linux").each(["surface 2px --grid 512", "slice 2px --grid 8192"])(
  "%s says so when memory runs out, and leaves no file",
  (line) => {
    const cwd = scratchFolder();
    const command = [process.execPath, resolve("bin/orbitals.js"), ...line.split(" ")];
    const { status, stderr } = spawnSync("prlimit", ["--data=500000000", ...command], { cwd });
    expect([status, `${stderr}`]).toEqual([
      1,
      expect.stringMatching(/^orbitals: there is not enough memory.*\n$/),
    ]);
    expect(readdirSync(cwd)).toEqual([]);
  },
);
