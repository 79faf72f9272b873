import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { filesIn, manifestIn, renderTiny, TINY } from "../support/atlas.js";
import { BIN, runOrbitals, scratchFolder, start } from "../support/cli.js";

const render = (folder, flags) => `render ${TINY} --kinds cross ${flags} -o ${folder}`.split(" ");

const isSuspended = ({ pid }) => /^State:\s+T/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));

/** Starts a command that falls asleep just before a call, and makes its claim look long silent. */
async function asleepBefore([STOP_CALL, STOP_PATH], words, folder) {
  const run = start(
    process.execPath,
    ["--import", resolve("test/support/stop-at.mjs"), BIN, ...words],
    { env: { ...process.env, STOP_CALL, STOP_PATH } },
  );
  await vi.waitUntil(() => isSuspended(run.child), { timeout: 60_000 });
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".lock")))
    utimesSync(join(folder, name), 1e9, 1e9);
  return run;
}

async function wake({ child, ended }) {
  child.kill("SIGCONT");
  const { status, stderr } = await ended;
  expect(status, stderr).toBe(0);
  return stderr;
}

async function expectWhole(folder, count) {
  const listed = manifestIn(folder).pictures.map(({ path }) => path);
  expect(listed).toHaveLength(count);
  expect(filesIn(folder)).toEqual([...listed, "manifest.json"].sort());
  expect(readdirSync(folder).sort()).toEqual(["cross", "manifest.json"]);
  await runOrbitals(`verify ${folder} -j 1`);
}

const MOMENTS = [
  ["noting a picture", ["appendFileSync", "journal"]],
  ["placing a picture", ["renameSync", "2_1_0.png"]],
  ["placing the manifest", ["renameSync", "manifest.json"]],
  ["removing the journal", ["renameSync", "journal"]],
];

// Both draw 2p, in different ways, so a late picture would not match the other's entry.
test.each(MOMENTS)("a run that is taken over just before %s loses nothing", async (_, moment) => {
  const folder = scratchFolder();
  const first = await asleepBefore(moment, render(folder, "1 2"), folder);
  await runOrbitals(render(folder, "2p 3 --theme light"));
  expect(await wake(first)).toMatch(/another run took over/);
  await expectWhole(folder, 1 + 4 + 9);
});

test("a run that wakes late keeps the work of one that took over and was killed", async () => {
  const folder = scratchFolder();
  const first = await asleepBefore(MOMENTS[3][1], render(folder, "1 2"), folder);
  const second = await asleepBefore(MOMENTS[2][1], render(folder, "3"), folder);
  second.child.kill("SIGKILL");
  await second.ended;
  await wake(first);
  await expectWhole(folder, 14);
});

test("a merge that is taken over loses nothing", async () => {
  const [part, folder] = [scratchFolder(), scratchFolder()];
  await renderTiny(part, "1 2 --kinds cross");
  const merge = await asleepBefore(MOMENTS[2][1], ["merge", part, "-o", folder], folder);
  await runOrbitals(render(folder, "3"));
  await wake(merge);
  await expectWhole(folder, 14);
});

test("a picture that was noted but never placed leaves the old one listed", async () => {
  const folder = scratchFolder();
  await runOrbitals(render(folder, "2"));
  const run = await asleepBefore(MOMENTS[1][1], render(folder, "2 --theme light"), folder);
  run.child.kill("SIGKILL");
  await run.ended;
  await runOrbitals(render(folder, "1"));
  await expectWhole(folder, 5);
});

const CONTAINED = ["--map-root-user", "--pid", "--fork", "--kill-child"];

test("runs in two containers, with one process id, list all their pictures", async ({ skip }) => {
  skip(spawnSync("unshare", [...CONTAINED, "true"]).status !== 0, "unshare is not permitted here");
  const folder = scratchFolder();
  const runs = ["-m 0..2", "-m 3..6"].map((flags) =>
    start("unshare", [...CONTAINED, process.execPath, BIN, ...render(folder, `--nmax 7 ${flags}`)]),
  );
  for (const { ended } of runs) expect(await ended).toMatchObject({ status: 0 });
  await expectWhole(folder, 84);
  for (const { seen } of runs) expect(seen.stderr).not.toMatch(/took over/);
});
