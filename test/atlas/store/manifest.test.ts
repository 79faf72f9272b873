import { readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { manifestText } from "../../../src/atlas/store/manifest.js";
import { parseManifest } from "../../../src/atlas/store/parse-manifest.js";
import { readManifest } from "../../../src/atlas/store/read-atlas.js";
import { InputError } from "../../../src/base/errors.js";
import { editManifest, filesIn, manifestIn, smallAtlas, stampsIn } from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";

const setPath = (folder, path) =>
  editManifest(folder, ({ pictures }) => {
    pictures[0].path = path;
  });

function moveAndLink(folder, name, outside) {
  renameSync(join(folder, name), join(outside, "moved"));
  symlinkSync(join(outside, "moved"), join(folder, name));
}

test.each([
  ["dots", (folder) => setPath(folder, "cross/../../1_0_0.png")],
  ["dots and backslashes", (folder) => setPath(folder, "..\\1_0_0.png")],
  ["an absolute path", (folder, outside) => setPath(folder, join(outside, "1_0_0.png"))],
  ["a linked folder", (folder, outside) => moveAndLink(folder, "cross", outside)],
  ["a linked picture", (folder, outside) => moveAndLink(folder, "cross/1_0_0.png", outside)],
])("a manifest that leads outside by %s is refused, and nothing is touched", async (_, mislead) => {
  const [folder, outside, target] = [await smallAtlas(), scratchFolder(), scratchFolder()];
  mislead(folder, outside);
  const before = [stampsIn(folder), stampsIn(outside)];
  for (const line of [
    `verify ${folder}`,
    `merge ${folder} -o ${target}`,
    `sheet ${folder} -o ${target}/a.png`,
    `sheet ${folder} --sprite -o ${target}/a.png`,
  ])
    await expect(runOrbitals(line)).rejects.toThrow(/leads outside its folder/);
  expect([stampsIn(folder), stampsIn(outside), filesIn(target)]).toEqual([...before, []]);
});

test("an atlas that is itself reached through a link is read", async () => {
  const link = join(scratchFolder(), "link");
  symlinkSync(await smallAtlas(), link);
  expect((await readManifest(link)).pictures).toHaveLength(23);
});

test("a manifest that an editor has reordered and saved as UTF-16 reads back to the same bytes", async () => {
  const folder = await smallAtlas();
  const original = readFileSync(join(folder, "manifest.json"), "utf8");
  const reversed = JSON.stringify(
    JSON.parse(original, (_, value) =>
      Array.isArray(value)
        ? value.reverse()
        : typeof value === "object"
          ? Object.fromEntries(Object.entries(value).reverse())
          : value,
    ),
    null,
    4,
  );
  writeFileSync(
    join(folder, "manifest.json"),
    `\ufeff${reversed.replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  expect(manifestText(await readManifest(folder))).toBe(original);
});

function placesIn(value) {
  if (typeof value !== "object") return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

test("a manifest with any one value changed is refused in one line, or has only proper paths", async () => {
  const manifest = manifestIn(await smallAtlas());
  manifest.pictures = [manifest.pictures[2], manifest.pictures.at(-1)];
  manifest.shards = { run: "0".repeat(16), count: 3, finished: [2] };
  const places = placesIn(manifest);
  const value = fc.oneof(
    fc.jsonValue(),
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(undefined, "__proto__", "../x", "a\nb"),
  );
  fc.assert(
    fc.property(fc.nat(places.length - 1), value, (place, changed) => {
      const [holder, key] = places[place];
      const original = holder[key];
      holder[key] = changed;
      const text = JSON.stringify(manifest);
      holder[key] = original;
      let paths: string[];
      try {
        paths = parseManifest(text, "manifest.json").pictures.map(({ path }) => path);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^manifest.json [^\n]+$/);
        return;
      }
      expect(["cross/2_1_-1.png", "radial/2_1.png"]).toEqual(expect.arrayContaining(paths));
    }),
  );
});

test("a slip in the JSON is refused with its line and the cure", () => {
  expect(() => parseManifest('{\n"formatVersion": 1,\n}', "m.json")).toThrow(
    /^m.json is damaged: .* at line 3; run orbitals render/,
  );
});

test("any other text is refused", () => {
  fc.assert(
    fc.property(fc.oneof(fc.json(), fc.string({ unit: "binary" })), (text) => {
      expect(() => parseManifest(text, "manifest.json")).toThrow(InputError);
    }),
  );
});
