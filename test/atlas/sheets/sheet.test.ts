import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { posterLayout } from "../../../src/atlas/collections/hydrogen/poster-layout.js";
import { itemsOf } from "../../../src/atlas/collections/hydrogen/selection.js";
import { editManifest, smallAtlas } from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";

const readPng = (...path) => PNG.sync.read(readFileSync(join(...path)));

function cutOut(image, { x, y, w, h }) {
  const part = new PNG({ width: w, height: h });
  PNG.bitblt(image, part, x, y, w, h);
  return part.data;
}

test("each frame of a sprite sheet's map holds the pixels of the picture it is named after", async () => {
  const [folder, target] = [await smallAtlas(), scratchFolder()];
  await runOrbitals(`sheet ${folder} --kind cross --sprite -o ${target}/cuts.png`);
  const { frames, meta } = JSON.parse(readFileSync(join(target, "cuts.json"), "utf8"));
  const image = readPng(target, meta.image);
  expect(meta.size).toEqual({ w: image.width, h: image.height });
  expect(Object.keys(frames)).toHaveLength(5);
  for (const [path, { frame, ...rest }] of Object.entries(frames)) {
    expect(cutOut(image, frame).equals(readPng(folder, path).data), path).toBe(true);
    expect(rest).toEqual({
      rotated: false,
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, w: 48, h: 36 },
      sourceSize: { w: 48, h: 36 },
    });
  }
});

test("on a poster n runs down, l across, +m stands above −m, and no pictures overlap", () => {
  const names = [1, 2, 3, 4, 5].map((n) => ({ n }));
  const orbitals = itemsOf({ names }, ["3d-real"]).map(({ state }) => state);
  const { cells, width, height } = posterLayout(orbitals, 100);
  for (const [i, a] of orbitals.entries()) {
    const p = cells[i];
    expect(p.x > 0 && p.y > 0 && p.x + p.width < width && p.y + p.height < height).toBe(true);
    for (const [j, b] of orbitals.slice(0, i).entries()) {
      const q = cells[j];
      const [below, right] = [p.y >= q.y + q.height, p.x >= q.x + q.width];
      if (a.n > b.n) expect(below).toBe(true);
      else if (a.l > b.l) expect(right).toBe(true);
      else if (a.m === -b.m) expect([p.x, q.y >= p.y + p.height]).toEqual([q.x, true]);
      else expect(Math.abs(p.x - q.x)).toBeGreaterThanOrEqual(p.width);
    }
  }
});

test("a poster's key keeps clear of the table, whichever shells there are", () => {
  fc.assert(
    fc.property(fc.subarray([1, 2, 3, 4, 5, 6, 7, 8], { minLength: 1 }), (shells) => {
      const subjects = itemsOf({ names: shells.map((n) => ({ n })) }, ["cross"]);
      const { key, blocks, columns, height } = posterLayout(
        subjects.map(({ state }) => state),
        100,
      );
      if (shells[0] === 1 && shells[1] === 2 && shells.at(-1) > 4) expect(key).toBeDefined();
      if (!key) return;
      expect(key.y + key.height).toBeLessThan(height);
      for (const { x, y, width } of [...blocks, ...columns.values()])
        expect(x + width < key.x || y > key.y + key.height).toBe(true);
    }),
  );
});

test.each([
  ["cross", "colormap", "tartan"],
  ["cross", "plane", [0, 0, 0]],
  ["3d-real", "camera", { azimuth: "left" }],
  ["surface", "enclose", 7],
  ["radial", "ylim", [1, 0]],
])("a poster of %s is refused if the manifest's %s is %j", async (kind, option, value) => {
  const folder = await smallAtlas();
  editManifest(folder, ({ recipes }) => {
    for (const { options } of Object.values(recipes)) options[option] = value;
  });
  await expect(runOrbitals(`sheet ${folder} --kind ${kind} -o -`)).rejects.toThrow(
    `option "${option}" has a value that this version cannot draw`,
  );
});

test("a poster shows each orbital in its cell, as slice --bare draws it", async () => {
  const folder = await smallAtlas();
  const poster = PNG.sync.read(
    (await runOrbitals(`sheet ${folder} --kind cross --cell 100 -j 1 -o -`)).bytes,
  );
  const orbitals = itemsOf({ names: [{ n: 1 }, { n: 2 }] }, ["cross"]).map(({ state }) => state);
  const { x, y } = posterLayout(orbitals, 100).cells[3];
  const alone = PNG.sync.read(
    (await runOrbitals("slice 2,1,0 --bare --size 96x96 --grid 16 -o -")).bytes,
  );
  expect(cutOut(poster, { x: x + 2, y: Math.round(y + 2), w: 96, h: 96 }).equals(alone.data)).toBe(
    true,
  );
});

test.each([
  ["--cell 16000", /limit of 16383 pixels.*--cell \d+ or less/],
  ["--cell 16000 --sprite", /limit of 16383 pixels.*--cell \d+ or less/],
  ["--sprite -o -", /two files/],
  ["--sprite -o ATLAS/manifest.png", /manifest.json/],
  ["-o ATLAS/cross/1_0_0.png", /picture of the atlas/],
])("sheet %s is refused", async (flags, message) => {
  const folder = await smallAtlas();
  await expect(runOrbitals(`sheet ${folder} ${flags.replace("ATLAS", folder)}`)).rejects.toThrow(
    message,
  );
});

test("a poster's subscripts are at least two thirds of their captions' size", async () => {
  const { bytes } = await runOrbitals(
    `sheet ${await smallAtlas()} --kind 3d-real --format svg -o -`,
  );
  const sizeOf = (text) =>
    Number(
      new RegExp(`font-size="([\\d.]+)"[^<>]*>${text}<`).exec(Buffer.from(bytes).toString())[1],
    );
  expect(sizeOf("z") / sizeOf("2p")).toBeGreaterThan(2 / 3);
});

test("a poster has the size and the background that are asked for", async () => {
  const { bytes } = await runOrbitals(
    `sheet ${await smallAtlas()} --size 500x300 --background navy -o -`,
  );
  const { width, height, data } = PNG.sync.read(bytes);
  expect([width, height, ...data.subarray(0, 3)]).toEqual([500, 300, 0, 0, 128]);
});

test.each([
  ["--size A1 --cell 100", "do not go together"],
  ["--size 40x30", "under 16 pixels"],
  ["--sprite --format pdf", "is pixels"],
  ["--sprite --size A4", "is pixels"],
])("sheet %s is refused with its reason", async (flags, reason) => {
  const line = `sheet ${await smallAtlas()} ${flags} -o ${scratchFolder()}`;
  await expect(runOrbitals(line)).rejects.toThrow(reason);
});
