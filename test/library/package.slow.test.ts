// The built package, as another project sees it.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/cli.js";
import { blocksOf, PAGES } from "../support/docs.js";

const TSC = [
  resolve("node_modules/typescript/bin/tsc"),
  "--strict",
  "--module",
  "nodenext",
  "--target",
  "es2022",
];

function project(files) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/orbital-atlas"));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  return (...words) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd,
      encoding: "utf8",
      timeout: 300_000,
    });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
}

test("the docs' examples pass a strict type check, and print what their comments say", () => {
  const examples = PAGES.flatMap((page) => blocksOf(page, "ts")).filter((code) =>
    code.includes('"orbital-atlas"'),
  );
  expect(examples.length).toBeGreaterThan(3);
  const files = Object.fromEntries(examples.map((code, i) => [`${i}.mts`, code]));
  const node = project(files);
  node(
    ...TSC,
    "--typeRoots",
    resolve("node_modules/@types"),
    "--types",
    "node",
    ...Object.keys(files),
  );
  examples.forEach((code, i) => {
    const printed = node(`${i}.mjs`).split("\n");
    // An ellipsis stands for further digits.
    [...code.matchAll(/^console\.log\(.*; \/\/ (.*)$/gm)].forEach(([, said], line) => {
      const pattern = said.replace(/[.*+?^$()[\]{}|\\]/g, "\\$&").replaceAll("…", "\\d*");
      expect(printed[line], code).toMatch(new RegExp(`^${pattern}$`));
    });
  });
});

test("the types refuse wrong options, and need no other package's types", () => {
  const node = project({
    "use.mts": `import { renderCloud, renderSlice } from "orbital-atlas";
// @ts-expect-error
renderSlice("1s", { quantity: "dense" });
// @ts-expect-error
renderCloud("1s", { enclose: 0.5 });
new Response(await renderSlice("2s"));`,
  });
  const read = node(...TSC, "--noEmit", "--listFiles", "use.mts")
    .trim()
    .split("\n");
  expect(
    read.filter((file) => file.includes("/node_modules/") && !/\/lib\.[^/]*$/.test(file)),
  ).toEqual([]);
});

test("importing starts nothing: no native code, kernel, thread, timer, listener or setting", () => {
  const node = project({
    "import.mjs": `const look = () => ({
  native: process.report.getReport().sharedObjects.filter((path) => path.endsWith(".node")),
  workers: process.report.getReport().workers.length,
  waiting: process.getActiveResourcesInfo().filter((name) => !/^(Close|FSReq)/.test(name)),
  listeners: process.eventNames().map(String),
  globals: Object.keys(globalThis),
  env: { ...process.env },
});
globalThis.WebAssembly = undefined;
const before = look();
await import("orbital-atlas");
console.log(JSON.stringify([before, look()]));`,
  });
  const [before, after] = JSON.parse(node("import.mjs"));
  expect(after).toEqual(before);
});

test("a run leaves its host's signals, V8 flags, environment and sharp settings alone", () => {
  const program = `import { createRequire } from "node:module";
import { cachedDataVersionTag } from "node:v8";
import { renderAtlas, renderSlice } from "orbital-atlas";
const sharp = createRequire(${JSON.stringify(resolve("package.json"))})("sharp");
sharp.concurrency(3);
sharp.cache({ memory: 7, files: 6, items: 5 });
const look = () => ({
  sharp: [sharp.concurrency(), ...Object.values(sharp.cache()).map(({ max }) => max)],
  signals: ["SIGINT", "SIGTERM", "SIGHUP"].map((name) => process.listenerCount(name)),
  flags: cachedDataVersionTag(),
  env: { ...process.env },
});
const looks = [look()];
const options = { size: [48, 36], format: "webp" };
await renderSlice("1s", options);
await renderAtlas("1s", { ...options, jobs: 1, onProgress: () => looks.push(look()) });
console.log(JSON.stringify([...looks, look()]));`;
  // Threads inherit this flag, and must start all the same.
  const [before, ...later] = JSON.parse(project({})("--input-type=module", "-e", program));
  expect(before.sharp).toEqual([3, 7, 6, 5]);
  expect(later).toEqual(Array(4).fill(before));
});
