import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { planLines } from "../../src/cli/batch.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { longName } from "../../src/options/option.js";
import { filesIn, TINY } from "../support/atlas.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const SMALL = "--size 48x36 --grid 16";

function batchOf(folder, text, jobs = 1) {
  writeFileSync(join(folder, "jobs.txt"), text.replaceAll("HERE", folder));
  return runOrbitals(`batch ${folder}/jobs.txt -j ${jobs}`);
}

test("lines give what they give alone, print in order, and the last to name a file has it", async () => {
  const folder = scratchFolder();
  const lines = [
    "\ufeff# figures",
    "slice 3s --size 400x300 -o HERE/same.png",
    `orbitals slice "2s + 2pz" ${SMALL} -o HERE/same.png`,
    "",
    `npx orbitals slice 1s ${SMALL} -o 'HERE/a é/'`,
    "eval 1s --at 0,0,0",
  ];
  const { text } = await batchOf(folder, lines.join("\r\n"), 2);
  expect(text).toBe(`${folder}/a é/1s-slice.png\n${(await runOrbitals(lines[5])).text}`);
  const alone = await runOrbitals(`slice 2s+2pz ${SMALL} -o -`);
  expect(readFileSync(join(folder, "same.png")).equals(alone.bytes)).toBe(true);
});

test.each([
  ["slice 2d", /jobs.txt, line 3: .*2d/],
  ["slcie 2s", /jobs.txt, line 3: unknown command.*slice/],
  ["batch jobs.txt", /jobs.txt, line 3: a batch cannot run another/],
])("the bad line %j stops the batch before anything is drawn", async (line, message) => {
  const folder = scratchFolder();
  await expect(batchOf(folder, `slice 1s -o HERE/a.png\n\n${line}`)).rejects.toThrow(message);
  expect(filesIn(folder)).toEqual(["jobs.txt"]);
});

test("a line can use an atlas that an earlier one draws, and none writes after a failure", () => {
  const cwd = scratchFolder();
  const input = [
    `render 1s --kinds cross ${TINY} -o a`,
    "verify a",
    "verify b",
    `slice 1s ${SMALL}`,
  ].join("\n");
  const { status, stderr } = spawnOrbitals(["batch", "-", "-j", "1"], { cwd, input });
  expect(stderr).toMatch(
    /line 2: 1 picture verified in a\norbitals: standard input, line 3: b is not an atlas[^\n]*\n$/,
  );
  expect(status).toBe(2);
  expect(filesIn(cwd)).toEqual(["a/cross/1_0_0.png", "a/manifest.json"]);
});

test("a line can make the site of an atlas that an earlier one draws", async () => {
  const folder = scratchFolder();
  await batchOf(folder, `render 1s --kinds radial ${TINY} -o HERE/a\nsite HERE/a`);
  expect(filesIn(folder)).toContain("a/index.html");
});

test("any line of flags and values is planned, or refused as bad input with its place", async () => {
  const commands = COMMANDS["One state"].filter(({ name }) => name !== "animate");
  const value = fc.constantFrom(
    ..."0 1 -1 0.5 9 1e309 1,2 1,1,0 64x48 2fs xy all log pm '' -- é".split(" "),
  );
  const state = fc.constantFrom("2px", "3d", "3 2 -1", "'1s + 2s'", "-2pz", "2d", "");
  const line = fc.constantFrom(...commands).chain(({ name, flags }) => {
    const names = Object.values(flags).map(({ usage }) => longName(usage));
    const flag = fc.tuple(fc.constantFrom(...names), fc.constantFrom(" ", "="), value);
    const words = fc.array(
      flag.map((parts) => parts.join("")),
      { maxLength: 3 },
    );
    return fc.tuple(fc.constant(name), state, words).map((parts) => parts.flat().join(" "));
  });
  await fc.assert(
    fc.asyncProperty(line, (text) =>
      planLines(COMMANDS, { name: "jobs.txt", text, guessed: false }).then(
        (lines) => lines.length === 1,
        (error) => error instanceof InputError && error.message.startsWith("jobs.txt, line 1: "),
      ),
    ),
  );
});

test("a dropped backslash and a file that is named twice are warned of, and the batch runs", () => {
  const cwd = scratchFolder();
  const input = `slice 1s ${SMALL} -o figs\\week1\\s.png\nslice 2s ${SMALL} -o ./figsweek1s.png`;
  const { stderr } = spawnOrbitals(["batch", "-", "-j", "1"], { cwd, input });
  expect(stderr).toMatch(/line 1: a backslash.*\n.*line 2: .* replaces the file of .*line 1/s);
  expect(filesIn(cwd)).toEqual(["figsweek1s.png"]);
});

test.each([
  ["slice “2s + 2pz”", /line 1: curly quotes/],
  ["slice 2s –o a.png", /line 1: –o has a long dash/],
])("what a word processor did to %s is named", async (line, message) => {
  await expect(batchOf(scratchFolder(), line)).rejects.toThrow(message);
});
