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
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { filesIn, manifestIn } from "./support/atlas.js";
import { ALL_COMMANDS } from "./support/commands.js";
import { installToolchain, TOOLCHAINS } from "./support/toolchains.js";

const SMALL = "--size 160x120";
const RENDER = `render --nmax 2 ${SMALL}`;

/** Every command, and every kind of file that loads a package of its own. */
const EVERY_COMMAND = [
  `${RENDER} -o atlas`,
  "merge atlas -o merged",
  "verify merged",
  "sheet atlas --cell 40 -o poster.png",
  "site atlas",
  "batch lines.txt",
  `slice 2s ${SMALL} -o a.webp`,
  `cloud 2pz ${SMALL} -o a.jpg`,
  `surface 3dxy ${SMALL} -o a.png`,
  "surface 2px -o a.html",
  "radial 3s -o a.svg",
  `animate 2px ${SMALL} --frames 2 -o a.gif`,
  ...["glb", "stl", "cube"].map((type) => `export 4,3,2 --grid 24 -o a.${type}`),
  "eval 1s --at 0,0,0",
  "info 3d",
  "spectrum -o spectrum.png",
  "model oscillator -n 0..2",
  "solve --potential x^2 --from -8 --to 8 -n 0",
  "completion bash",
];

const USE = `import { InputError, renderSlice } from "orbital-atlas";
const error: Error = new InputError("typed");
// @ts-expect-error: only real types can tell that this is wrong.
export const wrong: number = new InputError("");
console.log(error.name, String.fromCharCode(...(await renderSlice("1s")).slice(1, 4)));
`;

const RUN = `import { type AtlasSummary, type RunProgress, renderAtlas } from "orbital-atlas";
const options = { size: [48, 36], kinds: ["cross"], jobs: 1 } as const;
const steps: RunProgress[] = [];
const onProgress = (progress: RunProgress) => steps.push(progress);
const summary: AtlasSummary = await renderAtlas({ ...options, nmax: 2, output: "whole", onProgress });
const controller = new AbortController();
const stop = { signal: controller.signal, onProgress: () => controller.abort() };
const cut = await renderAtlas({ ...options, ...stop, output: "cut" }).catch((error) => error.name);
console.log(summary.drawn, steps.map(({ done }) => done).join(), cut);
`;

const PAGE = `import { wavefunction } from "orbital-atlas/core";
export const psi: number = wavefunction({ n: 1, l: 0, m: 0 })(0, 0, 1).re;
`;

describe.each(TOOLCHAINS)("on Node $node with npm $npm", (toolchain) => {
  const root = mkdtempSync(join(tmpdir(), "orbitals-package-"));
  const clone = join(root, "clone");
  let env: NodeJS.ProcessEnv;
  let tarball: string;
  let installLog: string;

  function run(line, cwd, expected = 0) {
    const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: "utf8" });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(expected);
    return { stdout, stderr };
  }

  beforeAll(() => {
    env = installToolchain(toolchain, join(root, "tools"));
    expect(run("node -v && npm -v", root).stdout).toMatch(
      new RegExp(`^v${toolchain.node}.*\n${toolchain.npm}\\.`),
    );
    const files = run("git ls-files -co --exclude-standard", ".").stdout.trim().split("\n");
    for (const file of files.filter((name) => existsSync(name))) cpSync(file, join(clone, file));
    run("git init -q && git add -A", clone);
    run("git -c user.name=test -c user.email=test@example.invalid commit -qm test", clone);
    installLog = run("npm ci", clone).stderr;
    const packed = run("npm pack --ignore-scripts --pack-destination ..", clone).stdout;
    tarball = join(root, packed.trim().split("\n").at(-1));
  });

  afterAll(() => rmSync(root, { recursive: true, force: true }));

  test("a fresh clone installs, and npx orbitals renders in it", () => {
    expect(installLog).not.toMatch(/install-scripts/);
    // Only the tools of development may ask for a later Node.
    const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
    const tooNew = [...installLog.matchAll(/EBADENGINE\s+package: '(.+)@/g)].map(
      ([, name]) => name,
    );
    expect(tooNew.filter((name) => !packages[`node_modules/${name}`]?.dev)).toEqual([]);
    run(`npx --no orbitals ${RENDER}`, clone);
    expect(manifestIn(join(clone, "output")).pictures).toHaveLength(15);
    expect(run("git status --porcelain", clone).stdout).toBe("");
  });

  test("every command works without a warning", () => {
    const names = ALL_COMMANDS.map(({ path }) => path[0]);
    expect(new Set(EVERY_COMMAND.map((line) => line.split(" ")[0]))).toEqual(new Set(names));
    const home = mkdtempSync(join(root, "user-"));
    writeFileSync(join(home, "lines.txt"), `slice 1s ${SMALL} -o b.avif`);
    for (const line of EVERY_COMMAND)
      expect(run(`${clone}/bin/orbitals.js ${line}`, home).stderr, line).not.toMatch(/\(node:\d+/);
  });

  test("a clone that was installed without its build says so in one line", () => {
    const home = mkdtempSync(join(root, "user-"));
    run(`git clone -q ${clone} bare`, home);
    // npm 10 runs `prepare` whatever it is told.
    const link = `mkdir bin && ln -s ../bare/bin/orbitals.js bin/orbitals`;
    run(toolchain.npm === "10" ? link : `npm install -g --prefix . ./bare`, home);
    expect(run("bin/orbitals info 1s", home, 1).stderr).toMatch(
      /^orbitals: .* without building it: run "npm run prepare" in .*bare\n$/,
    );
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

  // An install from git builds from nothing, so each npm tries one of the two.
  test.each([
    ["the clone", "with -g"],
    ["the tarball", "locally"],
    ["the tarball", "with -g"],
    ["a git URL", toolchain.npm === "10" ? "with -g" : "locally"],
  ])("from %s, installed %s, it renders and imports with its types", (source, how) => {
    const home = mkdtempSync(join(root, "user-"));
    const spec = {
      "the clone": clone,
      "the tarball": tarball,
      "a git URL": `--allow-git=all git+file://${clone}`,
    }[source];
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
    expect(run("node use.mjs", project)).toEqual({ stdout: "InputError PNG\n", stderr: "" });
    if (source === "the tarball" && how === "locally") useLibrary(project, bin);
  });

  /** A strict program draws one atlas and aborts another, and the core runs where there is no Node. */
  function useLibrary(project, bin) {
    writeFileSync(join(project, "run.mts"), RUN);
    writeFileSync(join(project, "page.mts"), PAGE);
    run(`${resolve("node_modules/.bin/tsc")} --strict --module nodenext run.mts page.mts`, project);
    expect(run("node run.mjs", project)).toEqual({
      stdout: "5 1,2,3,4,5 AbortError\n",
      stderr: "",
    });
    run(`${bin}/orbitals verify cut`, project);
    expect(manifestIn(join(project, "cut")).pictures.length).toBeLessThan(140);
    const [bundle] = buildSync({
      entryPoints: [join(project, "page.mjs")],
      ...{ bundle: true, platform: "browser", globalName: "page", write: false },
    }).outputFiles;
    expect(runInNewContext(`${bundle.text}; page.psi`)).toBeCloseTo(
      1 / Math.E / Math.sqrt(Math.PI),
      14,
    );
  }
});
