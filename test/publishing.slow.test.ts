import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { checksumsIn, manifestIn, smallAtlas } from "./support/atlas.js";
import { BIN, scratchFolder } from "./support/cli.js";
import { cutShort, mixedJobs, smallMolden, writeJobs } from "./support/jobs.js";

const OPTIONS = "--nmax 2 --kinds cross,3d-real,3d-complex,surface,radial --size 48x36 --grid 16";

/** A shell in a new project that has the command installed. */
function project() {
  const cwd = scratchFolder();
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(BIN, join(bin, "orbitals"));
  const run = (line, variables = {}, expected = 0) => {
    const env = { HOME: cwd, PATH: `${bin}:${process.env.PATH}`, ...variables };
    const { status, stderr } = spawnSync("bash", ["-ec", line], { cwd, env, encoding: "utf8" });
    expect(status, `${line}\n${stderr}`).toBe(expected);
    return stderr;
  };
  return { cwd, atlas: join(cwd, "atlas"), run };
}

test("the workflow's commands make a site of the whole atlas", async () => {
  const { atlas, run } = project();
  const workflow = readFileSync(".github/workflows/atlas.yml", "utf8");
  const [render, ...assemble] = workflow.match(/(?<=- run: )npx .*/g);
  const shards = JSON.parse(/shard: (\[.*\])/.exec(workflow)[1]);
  for (const SHARD of shards)
    run(render, { SHARD, SHARDS: shards.length, RENDER_OPTIONS: OPTIONS });
  for (const line of assemble) run(line);
  expect(checksumsIn(atlas)).toMatchObject(checksumsIn(await smallAtlas()));
  expect(existsSync(join(atlas, "index.html"))).toBe(true);
});

test("the Slurm script's tasks, counted from 0 or 1 and retried alone, merge into the whole atlas", async () => {
  const script = resolve("examples/atlas.slurm");
  const [, assemble] = /--wrap '(.*)'/.exec(readFileSync(script, "utf8"));
  for (const first of [0, 1]) {
    const { atlas, run } = project();
    const array = { SLURM_ARRAY_TASK_MIN: first, SLURM_ARRAY_TASK_COUNT: 2 };
    for (const SLURM_ARRAY_TASK_ID of [first, first + 1])
      run(`"${script}" ${OPTIONS}`, { ...array, SLURM_ARRAY_TASK_ID });
    rmSync(join(atlas, `../shards/${first + 1}`), { recursive: true });
    const retry = { SLURM_ARRAY_TASK_ID: 2 * first, SLURM_ARRAY_TASK_MIN: 2 * first };
    run(`"${script}" ${OPTIONS}`, { ...retry, SLURM_ARRAY_TASK_COUNT: 1 });
    run(assemble);
    expect(checksumsIn(atlas)).toEqual(checksumsIn(await smallAtlas()));
  }
});

test("a lone task of the Slurm script draws its shard of the script's own array", () => {
  const { atlas, run } = project();
  const task = { SLURM_ARRAY_TASK_ID: 3, SLURM_ARRAY_TASK_MIN: 3, SLURM_ARRAY_TASK_COUNT: 1 };
  run(`"${resolve("examples/atlas.slurm")}" ${OPTIONS}`, task);
  const [, count] = /^#SBATCH --array=1-(\d+)/m.exec(readFileSync("examples/atlas.slurm", "utf8"));
  expect(manifestIn(join(atlas, "../shards/3")).shards).toMatchObject({
    count: Number(count),
    finished: [3],
  });
});

test("on Slurm, a folder of jobs with one that was killed becomes an atlas and pages of the others", () => {
  const { cwd, atlas, run } = project();
  const script = resolve("examples/atlas.slurm");
  const [, dependency, assemble] = /--dependency=(\w+).*--wrap '(.*)'/.exec(
    readFileSync(script, "utf8"),
  );
  const files = writeJobs(
    { ...mixedJobs(), "killed.molden": cutShort(smallMolden()) },
    join(cwd, "jobs"),
  );
  const options = `${files.join(" ")} --mo homo-1..lumo+1 --size 48x36 --grid 16`;
  const array = { SLURM_ARRAY_TASK_MIN: 1, SLURM_ARRAY_TASK_COUNT: 2 };
  for (const SLURM_ARRAY_TASK_ID of [1, 2])
    expect(run(`"${script}" ${options}`, { ...array, SLURM_ARRAY_TASK_ID }, 2)).toMatch(
      /killed\.molden, line \d+/,
    );
  // With afterok, Slurm would never start the merge.
  expect(dependency).toBe("afterany");
  run(`orbitals render ${options} -o whole`, {}, 2);
  run(`rm -r jobs; ${assemble}; orbitals sheet atlas --dpi 72 -o si.pdf; pdftotext si.pdf`);
  expect(checksumsIn(atlas)).toEqual(checksumsIn(join(cwd, "whole")));
  const pages = readFileSync(join(cwd, "si.txt"), "utf8").split("\f").slice(0, -1);
  expect(pages.map((page) => page.match(/gaussian|\w+\/job/g))).toEqual([
    ["gaussian", "orca/job"],
    ["xtb/job"],
  ]);
});
