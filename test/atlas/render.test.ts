import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import {
  ALL,
  checksum,
  checksumsIn,
  editManifest,
  filesIn,
  manifestIn,
  renderTiny,
  smallAtlas,
  stampsIn,
} from "../support/atlas.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const due = async (folder, flags) =>
  (await renderTiny(folder, `--dry-run ${flags}`)).text
    .replaceAll(`${folder}/`, "")
    .split("\n")
    .slice(0, -1);

test("the manifest lists each picture with its state, size and checksum, and no absolute path", async () => {
  const folder = await smallAtlas();
  const { formatVersion, pictures, recipes } = manifestIn(folder);
  expect(formatVersion).toBe(1);
  expect(pictures).toHaveLength(4 * 5 + 3);
  expect(filesIn(folder)).toEqual([...pictures.map(({ path }) => path), "manifest.json"].sort());
  for (const { path, sha256, bytes, width, height, recipe } of pictures) {
    const file = readFileSync(join(folder, path));
    expect([checksum(join(folder, path)), file.length]).toEqual([sha256, bytes]);
    expect(PNG.sync.read(file)).toMatchObject({ width, height });
    expect(recipes[recipe].encoding.format).toBe("png");
  }
  expect(pictures.find(({ path }) => path === "3d-real/2_1_-1.png")).toMatchObject({
    kind: "3d-real",
    state: { n: 2, l: 1, m: -1, form: "real" },
    extent: expect.any(Number),
  });
  expect(JSON.stringify(manifestIn(folder))).not.toContain('"/');
});

test("two threads make the same files as one", async () => {
  const folder = scratchFolder();
  await renderTiny(folder, `${ALL} -j 2`);
  expect(checksumsIn(folder)).toEqual(checksumsIn(await smallAtlas()));
});

test("a rerun with nothing to do, or a smaller one, touches nothing", async () => {
  const folder = await smallAtlas();
  const before = stampsIn(folder);
  expect((await renderTiny(folder, ALL)).notes.at(-1)).toMatch(
    /^23 pictures \(0 drawn, 23 up to date\), [\d.]+ kB, [\d.]+ s, in \//,
  );
  await renderTiny(folder, "1s");
  expect(stampsIn(folder)).toEqual(before);
});

test("a rerun draws just what is missing or damaged, and keeps files that are not ours", async () => {
  const folder = await smallAtlas();
  for (const name of ["notes.txt", "cross/9_0_0.png", "cross/mine.partial"])
    writeFileSync(join(folder, name), "mine");
  const [sums, stamps] = [checksumsIn(folder), stampsIn(folder)];
  rmSync(join(folder, "cross/1_0_0.png"));
  const flipped = readFileSync(join(folder, "cross/2_1_1.png"));
  flipped[70] ^= 1;
  writeFileSync(join(folder, "cross/2_1_1.png"), flipped);
  await renderTiny(folder, ALL);
  expect(checksumsIn(folder)).toEqual(sums);
  const rewritten = Object.entries(stampsIn(folder)).filter(
    ([name, stamp]) => stamp !== stamps[name],
  );
  expect(rewritten.map(([name]) => name)).toEqual([
    "cross/1_0_0.png",
    "cross/2_1_1.png",
    "manifest.json",
  ]);
});

test("other options outdate only the kinds that they change", async () => {
  const folder = await smallAtlas();
  expect(await due(folder, "1s")).toEqual([]);
  expect(await due(folder, "1s --colormap gray")).toEqual(["cross/1_0_0.png"]);
  expect(await due(folder, "1s --style fog")).toEqual([
    "3d-real/1_0_0.png",
    "3d-complex/1_0_0.png",
  ]);
  for (const flags of [
    "-Z 2",
    "--theme light",
    "--size 50x36",
    "--format webp",
    "--unit pm",
    "--force",
  ])
    expect(await due(folder, `1s ${flags}`), flags).toHaveLength(3);
});

test("another renderer version outdates every picture", async () => {
  const folder = await smallAtlas();
  editManifest(folder, ({ recipes }) => {
    for (const recipe of Object.values(recipes)) recipe.renderer = "older";
  });
  expect(await due(folder, ALL)).toHaveLength(23);
});

test("a smaller run with other options keeps the other entries, and a title stays text", async () => {
  const folder = await smallAtlas();
  const title = '</script><b>&"';
  await renderTiny(folder, `1s --kinds cross --title ${title}`);
  const { pictures, recipes } = manifestIn(folder);
  expect(pictures.map(({ recipe }) => recipes[recipe].options.look.title)).toEqual([
    title,
    ...Array(22).fill(undefined),
  ]);
});

test("a dry run writes nothing", async () => {
  const folder = join(scratchFolder(), "new");
  expect(await due(folder, "2s")).toHaveLength(3);
  expect(existsSync(folder)).toBe(false);
});

test("a file in the place of a kind's folder is refused before anything is drawn", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "cross"), "");
  await expect(renderTiny(folder, "1s")).rejects.toThrow(/cross is a file/);
  expect(filesIn(folder)).toEqual(["cross"]);
});

test("a damaged manifest is rebuilt with a warning", async () => {
  const folder = await smallAtlas();
  writeFileSync(join(folder, "manifest.json"), Buffer.alloc(100));
  const { warnings } = await renderTiny(folder, "1s --kinds cross");
  expect(warnings).toEqual([expect.stringMatching(/manifest.json is damaged.*rebuilt/)]);
  expect(manifestIn(folder).pictures).toHaveLength(1);
  expect(filesIn(folder)).toHaveLength(24);
});

test.each([
  ['{"formatVersion":3}', /has format 3.*update/],
  ['{"name":"My app","icons":[]}', /another program/],
])("the manifest %s is refused and left alone", async (text, message) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "manifest.json"), text);
  const before = stampsIn(folder);
  await expect(renderTiny(folder, "1s")).rejects.toThrow(message);
  expect(stampsIn(folder)).toEqual(before);
});

test("render does not write through a link that leads outside its folder", async () => {
  const [folder, outside] = [scratchFolder(), scratchFolder()];
  symlinkSync(outside, join(folder, "cross"));
  await expect(renderTiny(folder, "1s")).rejects.toThrow(/cross is a link that leads outside/);
  expect(filesIn(outside)).toEqual([]);
});

test("verify passes a sound atlas, and names each fault of a damaged one", async () => {
  const folder = await smallAtlas();
  expect((await runOrbitals(`verify ${folder} -j 1`)).notes).toEqual([
    `23 pictures verified in ${folder}`,
  ]);
  rmSync(join(folder, "cross/1_0_0.png"));
  const cut = readFileSync(join(folder, "radial/2_0.png")).subarray(0, -40);
  writeFileSync(join(folder, "radial/2_0.png"), cut);
  editManifest(folder, ({ pictures }) => {
    pictures[1].sha256 = "0".repeat(64);
    Object.assign(pictures.at(-2), {
      bytes: cut.length,
      sha256: checksum(join(folder, "radial/2_0.png")),
    });
  });
  const { status, stdout, stderr } = spawnOrbitals(["verify", ".", "-q", "-j", "1"], {
    cwd: folder,
  });
  expect(stdout).toBe(
    "cross/1_0_0.png is missing\ncross/2_0_0.png has the wrong checksum\nradial/2_0.png does not decode\n",
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^orbitals: 3 of 23 pictures .*\n$/)]);
});
