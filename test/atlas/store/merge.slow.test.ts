import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  ALL,
  checksumsIn,
  editManifest,
  manifestIn,
  renderTiny,
  smallAtlas,
} from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";

const root = mkdtempSync(join(tmpdir(), "orbitals-shards-"));
const [one, two, three] = [1, 2, 3].map((number) => join(root, `${number}`));

beforeAll(async () => {
  for (const [i, folder] of [one, two, three].entries())
    await renderTiny(folder, `${ALL} --shard ${i + 1}/3`);
});
afterAll(() => rmSync(root, { recursive: true }));

async function merged(...words) {
  const target = join(scratchFolder(), "merged");
  try {
    await runOrbitals(["merge", ...words, "-o", target]);
    return target;
  } catch (error) {
    expect(existsSync(target)).toBe(false);
    throw error;
  }
}

test("three shards, merged in any order, equal one whole run byte for byte", async () => {
  expect(checksumsIn(await merged(three, one, two))).toEqual(checksumsIn(await smallAtlas()));
});

test("a missing shard is named, also when another is given twice", async () => {
  await expect(merged(one, three, one)).rejects.toThrow(/shard 2 of 3 is missing.*--partial/);
});

test("a partial merge can be completed later, in place", async () => {
  const partial = await merged(one, three, "--partial");
  expect(manifestIn(partial).shards).toMatchObject({ count: 3, finished: [1, 3] });
  await runOrbitals(`merge ${partial} ${two} -o ${partial}`);
  expect(checksumsIn(partial)).toEqual(checksumsIn(await smallAtlas()));
});

test("a shard drawn into the folder of the others completes it", async () => {
  const folder = await merged(one, three, "--partial");
  await renderTiny(folder, `${ALL} --shard 2/3`);
  expect(checksumsIn(folder)).toEqual(checksumsIn(await smallAtlas()));
});

test("shards of runs with different options conflict, though they share no picture", async () => {
  const light = scratchFolder();
  await renderTiny(light, `${ALL} --shard 2/3 --theme light`);
  await expect(merged(one, light, three)).rejects.toThrow(/shards of different runs/);
});

test("two different pictures of one path conflict", async () => {
  const [first, second] = [await smallAtlas(), await smallAtlas()];
  editManifest(second, ({ pictures }) => {
    pictures[0].sha256 = "0".repeat(64);
  });
  await expect(merged(first, second)).rejects.toThrow(/conflict.*cross\/1_0_0.png/);
});

test("a damaged picture stops the merge before anything is written", async () => {
  const folder = await smallAtlas();
  writeFileSync(join(folder, "radial/2_1.png"), "x");
  await expect(merged(folder)).rejects.toThrow(/radial\/2_1.png has 1 bytes/);
});
