import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import {
  checksum,
  checksumsIn,
  editManifest,
  filesIn,
  manifestIn,
  renderTiny,
  stampsIn,
} from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";
import { cutShort, smallMolden, writeJobs } from "../../support/jobs.js";
import { cubeText, referenceText } from "../../support/molecules.js";

function jobs(texts = { "a.molden": smallMolden(), "b.molden": smallMolden(2) }) {
  const paths = writeJobs(texts);
  return { paths, words: `${paths.join(" ")} --mo homo,lumo`, folder: scratchFolder() };
}

const summaryOf = async (folder, flags) =>
  JSON.parse((await renderTiny(folder, `${flags} --json`)).text);

const pathsIn = (folder) => manifestIn(folder).pictures.map(({ path }) => path);
const keptIn = (folder) => filesIn(folder).filter((path) => path.startsWith("sources"));

test("the manifest has the orbitals by energy, and the sources with their checksums", async () => {
  const { words, folder } = jobs({
    "cation.molden": referenceText("psi4_water_cation_cart.molden"),
  });
  await renderTiny(folder, words);
  const { formatVersion, sources, pictures } = manifestIn(folder);
  expect(formatVersion).toBe(2);
  expect(pathsIn(folder)).toEqual(
    ["005", "004b", "005b", "006"].map((n) => `surface/cation_${n}.png`),
  );
  expect(pictures[0]).toMatchObject({
    collection: "molecules",
    state: {
      formula: "H2O",
      spin: "alpha",
      label: "HOMO",
      energy: -1.082658297749531,
      occupation: 1,
    },
  });
  expect(sources.map(({ path, sha256 }) => [path, sha256])).toEqual(
    keptIn(folder).map((path) => [path, checksum(join(folder, path))]),
  );
});

test("files with one name are told apart by their folders, in any order", async () => {
  const { paths, folder } = jobs({
    "a/scf/job.molden": smallMolden(),
    "b/scf/job.molden": smallMolden(2),
  });
  await renderTiny(folder, `${paths.join(" ")} --mo 3`);
  expect(pathsIn(folder)).toEqual(["surface/a_job_003.png", "surface/b_job_003.png"]);
  expect(await summaryOf(folder, `${paths.toReversed().join(" ")} --mo 3`)).toMatchObject({
    drawn: 0,
  });
});

test("a rerun writes nothing, and more orbitals leave the others as they are", async () => {
  const { paths, words, folder } = jobs();
  await renderTiny(folder, words);
  const { "manifest.json": _, ...before } = stampsIn(folder);
  expect(await summaryOf(folder, words)).toMatchObject({ drawn: 0, upToDate: 4 });
  expect(await summaryOf(folder, `${paths[0]} --mo 2..4`)).toMatchObject({ drawn: 1, upToDate: 2 });
  expect(stampsIn(folder)).toMatchObject(before);
  expect(pathsIn(folder)).toHaveLength(5);
});

test("a changed file is drawn again, and nothing of its earlier contents stays", async () => {
  const { paths, words, folder } = jobs();
  await renderTiny(folder, words);
  await renderTiny(folder, `${paths[1]} --mo 1`);
  writeFileSync(paths[1], smallMolden(3));
  expect(await summaryOf(folder, words)).toMatchObject({
    drawn: 2,
    upToDate: 2,
    warnings: [expect.stringMatching(/^b has changed, so 1 picture/)],
  });
  const fresh = scratchFolder();
  await renderTiny(fresh, words);
  expect(checksumsIn(folder)).toEqual(checksumsIn(fresh));
});

test("an unreadable file fails the run as bad input, but the rest are drawn and its pictures stay", async () => {
  const { paths, words, folder } = jobs();
  await renderTiny(folder, `${paths[0]} --mo 1`);
  writeFileSync(paths[0], cutShort(smallMolden()));
  await expect(renderTiny(folder, `${words} none.molden`)).rejects.toThrow(
    new InputError("2 inputs could not be used: see the warnings above"),
  );
  expect(pathsIn(folder)).toEqual(["a_001", "b_003", "b_004"].map((stem) => `surface/${stem}.png`));
  await runOrbitals(`verify ${folder} -j 1`);
  await expect(renderTiny(folder, paths[0])).rejects.toThrow(/a\.molden, line \d+: .*cut short/);
});

test("the options of another collection are refused", async () => {
  const { words, folder } = jobs();
  await expect(renderTiny(folder, `${words} -Z 2`)).rejects.toThrow(
    /--charge is for an atlas of .*hydrogen.*, not of molecules/,
  );
});

test("merged shards equal the whole run, and make its sheet when the files are gone", async () => {
  const { paths, folder } = jobs({
    "a.molden": smallMolden(),
    "b.molden": smallMolden(2),
    "c.cube": cubeText(),
  });
  const words = `${paths.join(" ")} --mo 1`;
  const [one, two, merged] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const sheetOf = async (atlas) => (await runOrbitals(`sheet ${atlas} --cell 40 -j 1 -o -`)).bytes;
  await renderTiny(folder, words);
  const sheet = await sheetOf(folder);
  await renderTiny(one, `${words} --shard 1/2`);
  await renderTiny(two, `${words} --shard 2/2`);
  for (const path of paths) rmSync(path);
  await expect(runOrbitals(`merge ${one} -o ${merged}`)).rejects.toThrow(/shard 2 of 2 is missing/);
  await runOrbitals(`merge ${one} ${two} -o ${merged}`);
  expect(checksumsIn(merged)).toEqual(checksumsIn(folder));
  expect((await sheetOf(merged)).equals(sheet)).toBe(true);
});

test("shards between which a file changed do not merge", async () => {
  const { paths, words, folder } = jobs();
  const [one, two] = [scratchFolder(), scratchFolder()];
  await renderTiny(one, `${words} --shard 1/2`);
  writeFileSync(paths[0], smallMolden(3));
  await renderTiny(two, `${words} --shard 2/2`);
  await expect(runOrbitals(`merge ${one} ${two} -o ${folder}`)).rejects.toThrow(InputError);
  expect(filesIn(folder)).toEqual([]);
});

test("two atlases of unlike files with one name do not merge into one molecule", async () => {
  const [one, two] = [1, 2].map((top) => jobs({ "job.molden": smallMolden(top) }));
  await renderTiny(one.folder, one.words);
  await renderTiny(two.folder, two.words);
  await expect(
    runOrbitals(`merge ${one.folder} ${two.folder} -o ${scratchFolder()}`),
  ).rejects.toThrow(/job_003/);
});

test("a damaged source fails verify, merge and sheet, and a rerun restores it without drawing", async () => {
  const { words, folder } = jobs();
  await renderTiny(folder, words);
  const before = checksumsIn(folder);
  const { path, bytes } = manifestIn(folder).sources.at(-1);
  writeFileSync(join(folder, path), Buffer.alloc(bytes));
  await expect(runOrbitals(`verify ${folder} -j 1`)).rejects.toThrow(
    "1 of 4 pictures and 6 sources",
  );
  for (const line of [
    `merge ${folder} -o ${scratchFolder()}`,
    `sheet ${folder} --cell 20 -j 1 -o -`,
  ])
    await expect(runOrbitals(line)).rejects.toThrow(/sources.b_004.* has the wrong checksum/);
  expect(await summaryOf(folder, words)).toMatchObject({ drawn: 0 });
  expect(checksumsIn(folder)).toEqual(before);
});

test("a folder holds several collections, and a sheet says which it shows", async () => {
  const { paths, folder } = jobs();
  await renderTiny(folder, "1 --kinds cross");
  expect(manifestIn(folder).formatVersion).toBe(1);
  await renderTiny(folder, `${paths[0]} --mo 1`);
  expect(manifestIn(folder).pictures).toHaveLength(2);
  const { warnings } = await runOrbitals(`sheet ${folder} --cell 20 -j 1 -o -`);
  expect(warnings).toEqual([expect.stringContaining("this sheet shows hydrogen")]);
});

test.each([
  [
    "a source outside its folder",
    (m) => Object.assign(m.sources[0], { path: "../a.bin" }),
    /damaged/,
  ],
  ["an unlisted source", (m) => m.sources.pop(), /damaged: the source .* is not listed/],
  [
    "a state of the wrong type",
    (m) => Object.assign(m.pictures[0].state, { number: "1" }),
    /"number"/,
  ],
  ["a wrong label", (m) => Object.assign(m.pictures[0].state, { label: "LUMO+7" }), /label/],
  ["a collection to come", (m) => Object.assign(m.pictures[0], { collection: "x" }), /update/],
])("a manifest with %s is refused", async (_, edit, message) => {
  const folder = scratchFolder();
  cpSync("test/fixtures/molecules-v2", folder, { recursive: true });
  editManifest(folder, edit);
  await expect(runOrbitals(`verify ${folder}`)).rejects.toThrow(message);
});
