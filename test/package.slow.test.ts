import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, expect, test } from "vitest";
import { filesIn, manifestIn } from "./support/atlas.js";

const root = mkdtempSync(join(tmpdir(), "orbitals-package-"));
const clone = join(root, "clone");
const RENDER = "render --nmax 2 --size 160x120";
let tarball: string;
let installLog: string;

// The settings that `npm test` exports would tie an install to this checkout.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))),
  npm_config_prefer_offline: "true",
};

function run(line, cwd) {
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: "utf8" });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return { stdout, stderr };
}

beforeAll(() => {
  const files = run("git ls-files -co --exclude-standard", ".").stdout.trim().split("\n");
  for (const file of files.filter((name) => existsSync(name))) cpSync(file, join(clone, file));
  run("git init -q && git add -A", clone);
  run("git -c user.name=test -c user.email=test@example.invalid commit -qm test", clone);
  installLog = run("npm ci", clone).stderr;
  tarball = join(
    root,
    run(`npm pack --ignore-scripts --pack-destination ..`, clone).stdout.trim().split("\n").at(-1),
  );
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

test("a fresh clone installs without engine warnings, and npx orbitals renders in it", () => {
  expect(installLog).not.toContain("EBADENGINE");
  run(`npx --no orbitals ${RENDER}`, clone);
  expect(manifestIn(join(clone, "output")).pictures).toHaveLength(15);
  expect(run("git status --porcelain", clone).stdout).toBe("");
});

test("the package has types, source maps and licences, and neither tests nor benchmarks", async () => {
  const files = run(`tar -tzf ${tarball}`, root)
    .stdout.trim()
    .replaceAll(/^package\//gm, "")
    .split("\n");
  expect(files).toEqual(
    expect.arrayContaining(["LICENSE", "dist/index.js.map", "dist/types/src/index.d.ts"]),
  );
  expect(files.filter((file) => /^(dist\/types\/)?(test|bench|output)\//.test(file))).toEqual([]);
  const licences = run(`tar -xzOf ${tarball} package/dist/THIRD-PARTY-LICENCES.txt`, root).stdout;
  expect(licences).toMatch(/^d3-color \d.*\n\nCopyright/m);
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
});

const USE = `import { InputError } from "orbital-atlas";
const error: Error = new InputError("typed");
// @ts-expect-error: only real types can tell that this is wrong.
export const wrong: number = new InputError("");
console.log(error.name);
`;

test.each([
  ["the tarball", "locally"],
  ["the tarball", "with -g"],
  ["a git URL", "locally"],
  ["a git URL", "with -g"],
])("from %s, installed %s, it renders and imports with its types", (source, how) => {
  const home = mkdtempSync(join(root, "user-"));
  const spec = source === "a git URL" ? `git+file://${clone}` : tarball;
  // A script beside the global node_modules finds the package as a project's own script would.
  const project = join(home, "lib");
  mkdirSync(project);
  if (how === "locally") writeFileSync(join(project, "package.json"), "{}");
  run(`npm install ${how === "locally" ? "" : `-g --prefix ${home}`} ${spec}`, project);

  const bin = how === "locally" ? join(project, "node_modules/.bin") : join(home, "bin");
  run(`${bin}/orbitals ${RENDER}`, home);
  expect(filesIn(join(home, "output"))).toHaveLength(16);
  const renderers = Object.values(manifestIn(join(home, "output")).recipes).map(
    ({ renderer }) => renderer,
  );
  expect([...new Set(renderers)]).toEqual([
    JSON.parse(readFileSync("dist/renderer-version.json", "utf8")),
  ]);

  writeFileSync(join(project, "use.mts"), USE);
  run(`${resolve("node_modules/.bin/tsc")} --strict --module nodenext use.mts`, project);
  expect(run("node use.mjs", project).stdout).toBe("InputError\n");
});
