// The fixtures were written by release 1.0, and every later release must open them. Never remake them.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { checksumsIn, filesIn, manifestIn, renderTiny } from "../support/atlas.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const ATLAS = "test/fixtures/atlas-v1";

const pathsIn = (folder) => manifestIn(folder).pictures.map(({ path }) => path);

test("an atlas of format 1 verifies, merges and makes posters", async () => {
  const merged = scratchFolder();
  const text = [
    `verify ${ATLAS}`,
    `merge ${ATLAS} --partial -o ${merged}`,
    ...["cross", "3d-real", "3d-complex", "surface", "radial"].map(
      (kind) => `sheet ${ATLAS} --kind ${kind} --cell 20 -o ${merged}/${kind}.png`,
    ),
  ].join("\n");
  const file = join(scratchFolder(), "lines.txt");
  writeFileSync(file, text);
  const { notes, warnings } = await runOrbitals(`batch ${file} -j 1`);
  expect(notes[0]).toMatch(/8 pictures verified/);
  expect(warnings).toEqual([expect.stringMatching(/shard 1 of 3 is missing/)]);
  const { "manifest.json": _, ...pictures } = checksumsIn(ATLAS);
  expect(checksumsIn(merged)).toMatchObject(pictures);
  expect(filesIn(merged)).toHaveLength(8 + 1 + 5);
});

test("a run into an atlas of format 1 keeps its entries, without a warning", async () => {
  const folder = scratchFolder();
  cpSync(ATLAS, folder, { recursive: true });
  expect((await renderTiny(folder, "3s --kinds cross")).warnings).toEqual([]);
  expect(pathsIn(folder).sort()).toEqual([...pathsIn(ATLAS), "cross/3_0_0.png"].sort());
});

test("a batch file of release 1.0 runs", () => {
  const cwd = scratchFolder();
  const words = ["batch", resolve("test/fixtures/batch-v1.txt"), "-q", "-j", "1"];
  const { status, stdout, stderr } = spawnOrbitals(words, { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^orbitals: warning: .*line 7: .*a variable stays as it is typed.*\n$/);
  expect(filesIn(cwd)).toEqual([
    "atlas/cross/1_0_0.png",
    "atlas/manifest.json",
    "back slash.webp",
    "plain.png",
    "single quotes.png",
    "sub folder/curves.svg",
  ]);
  expect(PNG.sync.read(readFileSync(join(cwd, "plain.png"))).width).toBe(32);
  expect(readFileSync(join(cwd, "sub folder/curves.svg"), "utf8")).toMatch(/the \S+\$HOME\S+ #1/);
  expect(Number(stdout.split(",").at(-1))).toBeCloseTo(1 / Math.PI, 14);
});
