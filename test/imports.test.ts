// Imports point down the layers. Biome's noImportCycles keeps them out of circles within a layer.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** From the top down. Folders on one line do not know each other. */
const LAYERS = [
  ["src/index.ts"],
  ["src/core.ts"],
  ["src/library/", "src/cli/"],
  ["src/textbook/"],
  ["src/site/"],
  ["src/atlas/"],
  ["src/animation/", "src/export/"],
  ["src/work/"],
  ["src/pictures/"],
  ["src/sources/"],
  ["src/formats/"],
  ["src/atoms/"],
  ["src/chemistry/"],
  ["src/field/", "src/hydrogen/"],
  ["src/options/"],
  ["src/math/"],
  ["src/base/"],
  ["renderers/"],
  ["kernels/"],
];

const FILES = ["src", "renderers", "kernels"].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .map((name) => `${root}/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.startsWith("kernels/build/")),
);

/** Static, dynamic and type imports alike. */
const IMPORTS = FILES.flatMap((file) =>
  [
    ...readFileSync(file, "utf8").matchAll(
      /\b((?:import|export) type [^"]*)?(?:from|import)\s*\(?\s*"([^"\s]+)"/g,
    ),
  ].map(([, onlyTypes, name]) => ({
    file,
    onlyTypes,
    target: name.startsWith(".")
      ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts")
      : name,
  })),
);

const folderOf = (path) => LAYERS.flat().find((start) => path.startsWith(start));
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));

const importsOf = (from, to) =>
  IMPORTS.filter(({ file, target }) => from.test(file) && to.test(target));

test("every file has its place among the layers", () => {
  expect(FILES.filter((file) => !folderOf(file))).toEqual([]);
});

test("imports point down, never up or sideways", () => {
  const outward = IMPORTS.filter(
    ({ file, target }) => folderOf(target) && folderOf(target) !== folderOf(file),
  );
  expect(outward.length).toBeGreaterThan(FILES.length);
  expect(outward.filter(({ file, target }) => layerOf(target) <= layerOf(file))).toEqual([]);
});

test("the library never imports the command line", () => {
  expect(importsOf(/^src\/library\//, /^src\/options\//)).not.toEqual([]);
  expect(importsOf(/^src\/(library\/|index|core)/, /^src\/cli\//)).toEqual([]);
});

test("fields, views and exports know what they draw only as a Drawable", () => {
  const particular = /^src\/(hydrogen\/|sources\/(?!source\.ts))/;
  expect(importsOf(/^src\/sources\//, particular)).not.toEqual([]);
  expect(
    importsOf(/^src\/(field|export|pictures\/(slice|volume|radial|page))\//, particular),
  ).toEqual([]);
});

test("the product imports nothing from the tests, the benchmark or the scripts", () => {
  expect(IMPORTS.filter(({ target }) => /^(test|bench|scripts)\//.test(target))).toEqual([]);
});

test("the physics and the renderers touch no files", () => {
  const pure =
    /^(src\/(math|hydrogen|atoms|textbook\/(solver|shared\/numerics)|field)|renderers|kernels)\//;
  expect(
    IMPORTS.filter(({ file, target }) => pure.test(file) && target.startsWith("node:fs")),
  ).toEqual([]);
});

test("a textbook system's numerics know nothing of its reports, plots and options", () => {
  const numerics = /^src\/textbook\/(solver\/|shared\/numerics\/|[^/]+\/model\.ts)/;
  expect(importsOf(numerics, /^src\/math\//)).not.toEqual([]);
  expect(importsOf(numerics, /report|plots|options|^src\/(pictures|formats)\//)).toEqual([]);
});

test("the textbook systems bundle for a browser, and load their reports only when asked", async () => {
  const { metafile } = await build({
    entryPoints: ["src/textbook/systems.ts"],
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const reports = metafile.inputs["src/textbook/systems.ts"].imports.filter(({ path }) =>
    path.includes("report"),
  );
  expect([...new Set(reports.map(({ kind }) => kind))]).toEqual(["dynamic-import"]);
});

test("the core reaches neither Node's modules nor a native package, even lazily", () => {
  const reached = new Set(["src/core.ts"]);
  const from = (file) => IMPORTS.filter((line) => line.file === file && !line.onlyTypes);
  for (const file of reached) for (const { target } of from(file)) reached.add(target);
  expect(reached).toContain("kernels/field.ts");
  expect(
    [...reached]
      .flatMap(from)
      .filter(({ target }) => /^(node:|sharp|piscina|@napi-rs)/.test(target)),
  ).toEqual([]);
});
