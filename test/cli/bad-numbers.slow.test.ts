// Gives every numeric flag of every command bad and extreme values, on top of the command's own examples.
// SWEEP=all tries each flag on every example, not only on the one that suits it best.
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { readFlags } from "../../src/cli/program.js";
import { commandLines } from "../../src/formats/files/shell-words.js";
import { longName } from "../../src/options/option.js";
import { runOrbitals } from "../support/cli.js";
import { ALL_COMMANDS } from "../support/commands.js";
import { refusalFault, trial } from "../support/trial.js";

const NEVER_NUMBERS = ["", "abc", "NaN", "1e309"];
const ODD_NUMBERS = ["Infinity", "0", "-1", "0.5", "0,5", "1e300", "-1e300", "1e-300"];

/** A flag is numeric if it takes one of these, and not any text. */
const SAMPLES = ["2", "0.5", "32", "1,2", "1,2,3", "32x32", "1/2"];

/** Their upper ends only ask for more work; the test of the limits covers those. */
const WORKLOADS =
  /^--(size|grid|cell|digits|degree|nmax|snapshots)$|^-[nl]$|^--(levels|modes|angular|superpose|n[xyz])$/;

const EVERYTHING = process.env.SWEEP === "all";

const SMALL = { size: "64x48", frames: "3" };

const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "orbitals-"))];

beforeAll(async () => {
  copyFileSync("examples/pyridine.molden", join(folder, "job.molden"));
  process.chdir(folder);
  await runOrbitals("render --nmax 1 --size 32x32 -j 1 -o atlas");
});

afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

function errorFrom(flag, text) {
  try {
    readFlags({ flag }, new Map([["flag", [text]]]));
  } catch (error) {
    return error;
  }
}

const takes = (flag, text) => errorFrom(flag, text) === undefined;

function numericFlags({ name, flags }) {
  // A poster needs room for its words.
  const samples = name === "sheet" ? ["320x240", ...SAMPLES] : SAMPLES;
  return Object.values(flags)
    .filter((flag) => flag.usage.includes("<") && !takes(flag, "abc"))
    .map((flag) => ({ flag, sample: samples.find((text) => takes(flag, text)) }))
    .filter(({ sample }) => sample);
}

/** The ends of the range that the flag's own refusal names. */
function endsOf(flag, sample) {
  const { message } = errorFrom(flag, sample.replace(/[\d.]+/, "1e300")) ?? {};
  const ends = /from (-?\d\S*) to (\d[\d.e+-]*)/.exec(message)?.slice(1) ?? [];
  return WORKLOADS.test(longName(flag.usage)) ? ends.slice(0, 1) : ends;
}

/** Each value on its own, and in the first and the last place of a list. */
const placed = (values, sample) => [
  ...new Set(
    values.flatMap((value) => [
      value,
      sample.replace(/^[\d.]+/, value),
      sample.replace(/[\d.]+$/, value),
    ]),
  ),
];

/** The command's own examples that need no shell, and the command alone, made small. */
function examplesOf({ name, examples, flags, operands }) {
  const small = Object.entries(SMALL).flatMap(([key, value]) =>
    key in flags && !/^(info|sheet)$/.test(name) ? [`--${key}`, value] : [],
  );
  if (/^(export|cloud|surface|slice|render|animate)$/.test(name)) small.push("--grid", "32");
  const bare = operands ? [] : [`orbitals ${name}`];
  return [...examples, ...bare]
    .filter((line) => `${line} `.startsWith(`orbitals ${name} `) && !/ [|>] |\.txt/.test(line))
    .map((line) => [...[...commandLines(line, name)][0].words.slice(1), ...small]);
}

/** What some flags need beside them. */
const COMPANIONS = [
  "",
  "--superpose 1,2",
  "--superpose 0",
  "--at 1",
  "--at 1 --show wigner",
  "--show probability",
  "--view slice",
  "--distance 1",
];

/** A refusal of the line, whatever the number. */
const MISMATCH = /together|needs a|goes with|does nothing|is a (table|picture)|^--show "/;

/** Lines to try a flag on: first the examples that use it, then those that draw. */
function basesFor(command, name) {
  const rank = (words) => 2 * words.includes(name) + words.includes("-o");
  const examples = examplesOf(command).toSorted((a, b) => rank(b) - rank(a));
  const shows = EVERYTHING
    ? (command.flags.show?.choices ?? []).map((show) => `--show ${show}`)
    : [];
  const unwritten = examples.map((words) =>
    words.filter((word, i) => word !== "-o" && words[i - 1] !== "-o"),
  );
  const lines = [...COMPANIONS, ...shows]
    .filter((more) => [...more.matchAll(/--(\w+)/g)].every(([, key]) => key in command.flags))
    .flatMap((more) =>
      [...examples, ...unwritten].map((words) =>
        `${words.join("\n")}\n${more.replaceAll(" ", "\n")}`.trim(),
      ),
    );
  return [...new Set(lines)].map((line) => line.split("\n"));
}

async function faultsOf(command, flag, sample) {
  const name = longName(flag.usage);
  const faults = placed(NEVER_NUMBERS, sample)
    .filter((text) => takes(flag, text))
    .map((text) => `${name} takes "${text}"`);
  const texts = [
    sample,
    ...placed([...NEVER_NUMBERS, ...ODD_NUMBERS, ...endsOf(flag, sample)], sample),
  ];
  for (const text of texts.filter((text) => !takes(flag, text))) {
    const fault = refusalFault(errorFrom(flag, text), [text]);
    if (fault) faults.push(`${name} "${text}" ${fault}`);
  }
  const bases = basesFor(command, name);
  let worked = bases.length === 0;
  for (const base of bases) {
    if (worked && !EVERYTHING) break;
    for (const text of texts.filter((text) => takes(flag, text))) {
      // Longer animations end early, before the frame rate is used.
      const words = [...base, name, text, ...(name === "--fps" ? ["--frames", "1"] : [])];
      const outcome = await trial(words);
      worked ||= !outcome.refusal;
      faults.push(...outcome.faults.map((fault) => `${words.join(" ")} ${fault}`));
      if (text === sample && MISMATCH.test(outcome.refusal)) break;
    }
  }
  return worked ? faults : [...faults, `${name} works with no example: add one that uses it`];
}

test("a trial tells a clear refusal from a failure and from an unclear one", () => {
  expect(refusalFault(new InputError("use a number from 1 to 3"), [])).toBeUndefined();
  expect(refusalFault(new TypeError("x is not a function"), [])).toMatch(/^fails/);
  expect(refusalFault(new InputError("it runs from NaN to 3"), [])).toMatch(/NaN/);
});

test.each(ALL_COMMANDS.filter((command) => numericFlags(command).length > 0))(
  "each number given to $name works, or is refused in one clear line",
  async (command) => {
    const faults = [];
    for (const { flag, sample } of numericFlags(command))
      faults.push(...(await faultsOf(command, flag, sample)));
    expect(faults).toEqual([]);
  },
);
