// Imports point down the layers. Biome's noImportCycles keeps them out of circles within a layer.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the top down. The files directly in src/, but for its index, are the lowest of src/. */
const LAYERS = [
  "src/index.ts",
  "src/library/",
  "src/cli/",
  "src/site/",
  "src/atlas/",
  "src/pictures/",
  "src/formats/",
  "src/sampling/",
  "src/models/",
  "src/hydrogen/",
  "src/math/",
  "src/",
  "renderers/",
  "kernels/",
];

const FILES = ["src", "renderers", "kernels"].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .map((name) => `${root}/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.startsWith("kernels/build/")),
);

/** Static, dynamic and type imports alike. */
const IMPORTS = FILES.flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*\(?\s*"([^"\s]+)"/g)].map(
    ([, name]) => ({
      file,
      target: name.startsWith(".")
        ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts")
        : name,
    }),
  ),
);

const layerOf = (path) => LAYERS.findIndex((start) => path.startsWith(start));

test("every folder of src/ has its place among the layers", () => {
  expect(
    FILES.filter((file) => LAYERS[layerOf(file)] === "src/" && file.split("/").length > 2),
  ).toEqual([]);
});

test("no import points up", () => {
  const internal = IMPORTS.filter(({ target }) => layerOf(target) >= 0);
  expect(internal.length).toBeGreaterThan(FILES.length);
  expect(internal.filter(({ file, target }) => layerOf(target) < layerOf(file))).toEqual([]);
});

test("the product imports nothing from the tests, the benchmark or the scripts", () => {
  expect(IMPORTS.filter(({ target }) => /^(test|bench|scripts)\//.test(target))).toEqual([]);
});

test("the physics and the renderers touch no files", () => {
  const pure = /^(src\/(math|hydrogen|models|sampling)|renderers|kernels)\//;
  expect(
    IMPORTS.filter(({ file, target }) => pure.test(file) && target.startsWith("node:fs")),
  ).toEqual([]);
});
