// Awkward paths and pipes, for every command that writes a file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, runOrbitals, scratchFolder } from "../support/cli.js";
import { ALL_COMMANDS } from "../support/commands.js";
import { refusalFault } from "../support/trial.js";

const SMALL = "--size 64x48";
const WRITERS = [
  [`slice 2s ${SMALL}`, "png"],
  [`cloud 2s --grid 16 ${SMALL}`, "webp"],
  [`surface 2s --grid 16 ${SMALL}`, "jpeg"],
  ["surface 2s", "html"],
  ["radial 2s", "svg"],
  ["radial 2s", "csv"],
  ["eval 2s --at 1,0,0", "csv"],
  ["info 2s", "json"],
  ["model box", "json"],
  ["export 2s --grid 16", "cube"],
  ["export 2s --grid 16", "glb"],
  [`animate 2s --grid 16 --frames 2 -j 1 ${SMALL}`, "gif"],
  [`sheet ATLAS --cell 64`, "png"],
  [`model box ${SMALL}`, "png"],
  [`solve --potential x^2 --from -4 --to 4 ${SMALL}`, "png"],
  [`spectrum ${SMALL}`, "svg"],
];

const ODD = "my ψ figures/été – 軌道 #1 (100%)";

test("every command that writes a file is tried", () => {
  const writing = ALL_COMMANDS.filter(({ flags }) => flags.output?.usage.includes("<file>"));
  expect(new Set(WRITERS.map(([line]) => line.split(" ")[0]))).toEqual(
    new Set(writing.map(({ path }) => path[0])),
  );
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

async function run(line, ...more) {
  const atlas = join(scratchFolder(), ODD);
  if (line.includes("ATLAS"))
    await runOrbitals([..."render 1s -j 1 --size 32x32 -o".split(" "), atlas]);
  return runOrbitals([
    ...line.split(" ").map((word) => (word === "ATLAS" ? atlas : word)),
    ...more,
  ]);
}

describe.each(WRITERS)("%s, to .%s,", (line, format) => {
  test("writes to a path with spaces and non-ASCII letters, and to a folder under a name that it prints", async () => {
    const folder = scratchFolder();
    await run(line, "-o", join(folder, `${ODD}.${format.toUpperCase()}`));
    expect(filesIn(folder)).toEqual([`${ODD}.${format.toUpperCase()}`]);
    const { text } = await run(line, "-o", folder, "--format", format);
    expect(text.startsWith(folder) && text.endsWith(`.${format}\n`), text).toBe(true);
    expect(
      readFileSync(text.trim()).equals(
        readFileSync(join(folder, `${ODD}.${format.toUpperCase()}`)),
      ),
    ).toBe(true);
  });

  test.each([
    ["a file in the way", `taken/a.${format}`, /taken is a file/],
    ["an unknown extension", "a.xyz", /a\.xyz.*\.[a-z]{3}/],
    ["a name that is too long", `${"a".repeat(300)}.${format}`, /too long/],
  ])("refuses %s, and leaves nothing", async (_, name, reason) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "taken"), "mine");
    const error = await run(line, "-o", join(folder, name)).catch((refusal) => refusal);
    expect(error.message).toMatch(reason);
    expect(refusalFault(error, [])).toBeUndefined();
    expect(readdirSync(folder)).toEqual(["taken"]);
    expect(readFileSync(join(folder, "taken"), "utf8")).toBe("mine");
  });
});

test("an atlas is drawn, merged, verified and made a site under awkward names", async () => {
  const root = join(scratchFolder(), ODD);
  mkdirSync(root, { recursive: true });
  const [part, whole] = [join(root, "part ü"), join(root, "whole ü")];
  await runOrbitals([..."render 1s -j 1 --size 32x32 -o".split(" "), part]);
  await runOrbitals(["merge", part, "-o", whole]);
  await runOrbitals(["site", whole, "-j", "1"]);
  await runOrbitals(["verify", whole, "-j", "1"]);
  expect(filesIn(whole)).toEqual(expect.arrayContaining(["index.html", "cross/1_0_0.png"]));
  for (const line of [
    ["render", "1s"],
    ["merge", part],
  ])
    await expect(runOrbitals([...line, "-o", join(whole, "index.html")])).rejects.toThrow(
      "is a file",
    );
});

test.each([
  "--help",
  "info 3d",
  "export 2s --grid 512 --format csv -o -",
  `slice 2s ${SMALL} -o -`,
  `animate 2s --grid 16 --frames 9000 ${SMALL} -o -`,
  "render --nmax 9 --dry-run",
  "model oscillator -n 0..500",
  "completion bash",
])("%s ends quietly when its reader has gone", async (line) => {
  const child = spawn(process.execPath, [BIN, ...line.split(" "), "-q"], {
    cwd: scratchFolder(),
    stdio: ["ignore", "pipe", "pipe"],
  });
  child.stdout.destroy();
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect([status, complaints.join("")]).toEqual([0, ""]);
});
