// The store is tried with a collection of its own here: each text file names some s orbitals.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as v from "valibot";
import { expect, test } from "vitest";
import { hydrogen } from "../../../src/atlas/collections/hydrogen/index.js";
import { COLLECTIONS } from "../../../src/atlas/collections/index.js";
import { sourceFile } from "../../../src/atlas/store/files.js";
import { InputError } from "../../../src/base/errors.js";
import {
  checksum,
  checksumsIn,
  editManifest,
  filesIn,
  manifestIn,
  renderTiny,
} from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";

const shellsIn = (bytes) => Buffer.from(bytes).toString().split(" ").map(Number);

COLLECTIONS.push({
  name: "lists",
  options: {},
  defaultKinds: ["cross"],
  claims: (operands) => operands.some((word) => word.endsWith(".list")),
  select: async (paths, _values, kinds) => ({
    refusals: paths.filter((path) => !existsSync(path)).map((path) => `${path} is missing`),
    items: paths.filter(existsSync).flatMap((path) => {
      const [name, bytes] = [basename(path, ".list"), readFileSync(path)];
      const sources = [sourceFile(name, "txt", bytes)];
      return kinds.flatMap((kind) =>
        shellsIn(bytes).map((_, place) => ({ kind, state: { place, name }, sources })),
      );
    }),
  }),
  state: v.object({ name: v.string(), place: v.number() }),
  stem: ({ state }) => `${state.name}_${state.place}`,
  stems: /^[a-z]+_\d$/,
  compare: (a, b) => a.place - b.place,
  group: ({ state }) => `${state.name} ${state.place}`,
  cost: () => 1,
  async picture({ kind, state, sources }, ingredients) {
    const n = shellsIn(await ingredients.read(sources[0]))[state.place];
    return hydrogen.picture({ kind, state: { n, l: 0 } }, ingredients);
  },
  poster: async (entries) => ({
    width: 100 * entries.length,
    height: 100,
    cells: entries.map((entry, i) => ({
      entry,
      box: { x: 100 * i, y: 0, width: 100, height: 100 },
    })),
    marks: () => [],
  }),
});

function lists(texts = { a: "1 2", b: "3" }) {
  const place = scratchFolder();
  const paths = Object.entries(texts).map(([name, text]) => {
    writeFileSync(join(place, `${name}.list`), text);
    return join(place, `${name}.list`);
  });
  return { paths, words: paths.join(" "), folder: scratchFolder() };
}

const summaryOf = async (folder, flags) =>
  JSON.parse((await renderTiny(folder, `${flags} --json`)).text);

const keptIn = (folder) => filesIn(folder).filter((path) => path.startsWith("sources"));

test("an atlas of another collection is of format 2, and lists its sources with their checksums", async () => {
  const { paths, words, folder } = lists();
  await renderTiny(folder, words);
  const { formatVersion, sources, pictures } = manifestIn(folder);
  expect(formatVersion).toBe(2);
  expect(sources.map(({ sha256 }) => sha256)).toEqual(paths.map(checksum));
  expect(keptIn(folder)).toEqual(sources.map(({ path }) => path));
  expect(pictures.map(({ path }) => path)).toEqual([
    "cross/a_0.png",
    "cross/b_0.png",
    "cross/a_1.png",
  ]);
  expect(pictures[1]).toMatchObject({ collection: "lists", sources: [sources[1].path] });
});

test("a changed input is drawn again, and its old source goes", async () => {
  const { paths, words, folder } = lists();
  await renderTiny(folder, words);
  expect(await summaryOf(folder, words)).toMatchObject({ drawn: 0, upToDate: 3 });
  writeFileSync(paths[1], "4");
  expect(await summaryOf(folder, words)).toMatchObject({ drawn: 1, upToDate: 2 });
  const fresh = scratchFolder();
  await renderTiny(fresh, words);
  expect(checksumsIn(folder)).toEqual(checksumsIn(fresh));
});

test("an old source stays for as long as a picture was drawn from it", async () => {
  const { paths, words, folder } = lists({ a: "1 2" });
  await renderTiny(folder, words);
  writeFileSync(paths[0], "3");
  await renderTiny(folder, words);
  expect(keptIn(folder)).toHaveLength(2);
  await runOrbitals(`verify ${folder} -j 1`);
});

test("an input that cannot be used is named, the rest are drawn, and the run fails as bad input", async () => {
  const { words, folder } = lists();
  await expect(renderTiny(folder, `${words} none.list`)).rejects.toThrow(InputError);
  expect(manifestIn(folder).pictures).toHaveLength(3);
  await expect(renderTiny(folder, "none.list")).rejects.toThrow("none.list is missing");
});

test("the options of another collection are refused", async () => {
  const { words, folder } = lists();
  await expect(renderTiny(folder, `${words} -Z 2`)).rejects.toThrow(
    /--charge is for an atlas of .*hydrogen.*, not of lists/,
  );
});

test("merged shards equal the whole run, and make a poster when the inputs are gone", async () => {
  const { paths, words, folder } = lists();
  const [one, two, merged] = [scratchFolder(), scratchFolder(), scratchFolder()];
  await renderTiny(folder, words);
  await renderTiny(one, `${words} --shard 1/2`);
  await renderTiny(two, `${words} --shard 2/2`);
  for (const path of paths) rmSync(path);
  await runOrbitals(`merge ${one} ${two} -o ${merged}`);
  expect(checksumsIn(merged)).toEqual(checksumsIn(folder));
  const { bytes } = await runOrbitals(`sheet ${merged} --cell 20 -j 1 -o -`);
  expect(bytes.readUInt32BE(16)).toBe(60);
});

test("a damaged source fails verify, merge and sheet, and a rerun restores it without drawing", async () => {
  const { words, folder } = lists();
  await renderTiny(folder, words);
  const before = checksumsIn(folder);
  writeFileSync(join(folder, keptIn(folder)[1]), "4");
  await expect(runOrbitals(`verify ${folder} -j 1`)).rejects.toThrow(
    "1 of 3 pictures and 2 sources",
  );
  for (const line of [`merge ${folder} -o ${scratchFolder()}`, `sheet ${folder} -j 1 -o -`])
    await expect(runOrbitals(line)).rejects.toThrow(/sources.b.* has the wrong checksum/);
  expect(await summaryOf(folder, words)).toMatchObject({ drawn: 0 });
  expect(checksumsIn(folder)).toEqual(before);
});

test("a folder holds several collections, and a sheet says which it shows", async () => {
  const { words, folder } = lists();
  await renderTiny(folder, "1 --kinds cross");
  expect(manifestIn(folder).formatVersion).toBe(1);
  await renderTiny(folder, words);
  expect(manifestIn(folder).pictures).toHaveLength(4);
  const { warnings } = await runOrbitals(`sheet ${folder} --cell 20 -j 1 -o -`);
  expect(warnings).toEqual([expect.stringContaining("this sheet shows hydrogen")]);
});

test.each([
  [
    "a source outside its folder",
    (m) => Object.assign(m.sources[0], { path: "../a.txt" }),
    /damaged/,
  ],
  ["an unlisted source", (m) => m.sources.pop(), /damaged: the source .* is not listed/],
  [
    "a state of the wrong type",
    (m) => Object.assign(m.pictures[0].state, { place: "0" }),
    /"place"/,
  ],
  ["a collection to come", (m) => Object.assign(m.pictures[0], { collection: "x" }), /update/],
])("a manifest with %s is refused", async (_, edit, message) => {
  const { words, folder } = lists({ a: "1" });
  await renderTiny(folder, words);
  editManifest(folder, edit);
  await expect(runOrbitals(`verify ${folder}`)).rejects.toThrow(message);
});
