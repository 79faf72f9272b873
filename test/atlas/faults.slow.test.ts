import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { checksumsIn, filesIn, manifestIn } from "../support/atlas.js";
import { BIN, scratchFolder, spawnOrbitals, start } from "../support/cli.js";

const RENDER = "render --nmax 5 --kinds cross --size 480x360".split(" ");
const COUNT = 55;
const SHELL_LINE = `"${process.execPath}" "${BIN}" ${RENDER.join(" ")}`;

const reference = mkdtempSync(join(tmpdir(), "orbitals-whole-"));
beforeAll(() => expect(spawnOrbitals([...RENDER, "-o", reference]).status).toBe(0));
afterAll(() => rmSync(reference, { recursive: true }));

function picturesIn(folder) {
  const cross = join(folder, "cross");
  return existsSync(cross) ? readdirSync(cross).filter((name) => name.endsWith(".png")) : [];
}

const untilDrawn = (folder, count) =>
  vi.waitUntil(() => picturesIn(folder).length >= count, { interval: 2, timeout: 120_000 });

const startRender = (folder, ...more) =>
  start(process.execPath, [BIN, ...RENDER, "-o", folder, ...more]);

/** No picture is half-written, and the next run draws little more than the rest and tidies up. */
function expectRecovery(folder) {
  const done = picturesIn(folder);
  expect(done.length).toBeGreaterThan(0);
  expect(done.length).toBeLessThan(COUNT);
  for (const name of done)
    expect(PNG.sync.read(readFileSync(join(folder, "cross", name))).width).toBe(480);
  const { status, stderr } = spawnOrbitals([...RENDER, "-o", folder]);
  expect(status, stderr).toBe(0);
  expect(Number(/(\d+) up to date/.exec(stderr)[1])).toBeGreaterThanOrEqual(done.length - 2);
  expect(checksumsIn(folder)).toEqual(checksumsIn(reference));
}

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("after %s there are only pictures and their manifest", async (signal, status) => {
  const folder = scratchFolder();
  const { child, ended } = startRender(folder, "-q", "-j", "1");
  await untilDrawn(folder, 8);
  child.kill(signal);
  expect(await ended).toMatchObject({ status, stderr: "" });
  const listed = manifestIn(folder).pictures.map(({ path }) => path);
  expect(filesIn(folder)).toEqual([...listed, "manifest.json"].sort());
  expectRecovery(folder);
});

test("after kill -9 the next run keeps what was done and clears what was left", async () => {
  const folder = scratchFolder();
  const { child, ended } = startRender(folder, "-j", "1");
  await untilDrawn(folder, 8);
  child.kill("SIGKILL");
  await ended;
  expect(filesIn(folder)).toContain(".orbitals-journal");
  // A kill seldom lands within a write, so this is what one would leave.
  writeFileSync(join(folder, `cross/.orbitals-${child.pid}-0-99.partial`), "half");
  writeFileSync(join(folder, ".orbitals-journal"), '\n{"formatVersion": 1, "rec', { flag: "a" });
  expect(spawnOrbitals(["verify", folder]).stderr).toMatch(/has not finished/);
  expectRecovery(folder);
});

test("what a run left long ago on another machine is cleared, though its id is in use here", () => {
  const folder = scratchFolder();
  for (const rest of ["0@elsewhere.lock", "0-0.partial"]) {
    const file = join(folder, `.orbitals-${process.pid}-${rest}`);
    writeFileSync(file, "");
    utimesSync(file, 1e9, 1e9);
  }
  spawnOrbitals([...RENDER, "1s", "-o", folder]);
  expect(filesIn(folder)).toEqual(["cross/1_0_0.png", "manifest.json"]);
});

const canMount =
  spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "none", tmpdir()]).status === 0;

test("a full disk gets one line, and the run goes on once there is room", ({ skip }) => {
  skip(!canMount, "unshare is not permitted here");
  const [disk, folder] = [scratchFolder(), scratchFolder()];
  const half = manifestIn(reference).pictures.reduce((sum, { bytes }) => sum + bytes, 0) >> 1;
  const script = `mount -t tmpfs -o size=${half} none ${disk} && ${SHELL_LINE} -q -o ${disk}
    status=$?; cp -a ${disk}/. ${folder}; exit $status`;
  const { status, stderr } = spawnSync("unshare", ["-rm", "sh", "-c", script], {
    encoding: "utf8",
  });
  expect(stderr).toMatch(/^orbitals: cannot write .*: the disk is full; free some space.*\n$/);
  expect(status).toBe(1);
  expectRecovery(folder);
});

test("a kind's folder may be on another disk", ({ skip }) => {
  skip(!canMount, "unshare is not permitted here");
  const [disk, folder] = [scratchFolder(), scratchFolder()];
  const script = `mkdir ${disk}/cross; mount -t tmpfs none ${disk}/cross
    ${SHELL_LINE} -o ${disk}; cp -a ${disk}/. ${folder}`;
  expect(spawnSync("unshare", ["-rm", "sh", "-ec", script]).status).toBe(0);
  expect(checksumsIn(folder)).toEqual(checksumsIn(reference));
});

// Containers may not mount anything, but a limit on file size cuts a write short anywhere.
test("a write that fails midway leaves no part of its picture", () => {
  const folder = scratchFolder();
  spawnOrbitals([...RENDER, "1s", "2s", "3s", "-o", folder]);
  const script = `ulimit -f 2; ${SHELL_LINE} -q -o ${folder}`;
  const { status, stderr } = spawnSync("bash", ["-c", script], { encoding: "utf8" });
  expect(stderr).toMatch(/^orbitals: cannot write .*\.png: .*ulimit.*\n$/);
  expect(status).toBe(1);
  expect(filesIn(folder)).toHaveLength(4);
  expectRecovery(folder);
});

test.each([
  ["exits", "process.exit(3)"],
  ["crashes", "setImmediate(() => { throw new Error('struck by lightning') })"],
])("a worker that %s ends the run with one line", async (_, death) => {
  const folder = scratchFolder();
  const preload = join(scratchFolder(), "die.cjs");
  writeFileSync(
    preload,
    `const { isMainThread, MessagePort } = require("node:worker_threads");
    const { postMessage } = MessagePort.prototype;
    let answers = 0;
    if (!isMainThread) MessagePort.prototype.postMessage = function (...message) {
      if (++answers === 10) ${death};
      else postMessage.apply(this, message);
    };`,
  );
  const words = ["--require", preload, BIN, ...RENDER, "-q", "-j", "1", "-o", folder];
  const { status, stderr } = await start(process.execPath, words).ended;
  expect(stderr).toMatch(/^orbitals: a drawing thread died .*run again.*\n$/);
  expect(status).toBe(1);
  expectRecovery(folder);
});

test("two runs on one folder take turns, and the manifest has the pictures of both", async () => {
  const folder = scratchFolder();
  const first = startRender(folder, "-j", "1", "-m", "0..4");
  await untilDrawn(folder, 1);
  first.child.kill("SIGSTOP");
  const second = startRender(folder, "-j", "1", "-m", "-4..0");
  await vi.waitUntil(() => second.seen.stderr.includes("waiting"), { timeout: 60_000 });
  first.child.kill("SIGCONT");
  expect(await first.ended).toMatchObject({ status: 0 });
  expect((await second.ended).stderr).toMatch(/35 pictures \(20 drawn, 15 up to date\)/);
  expect(checksumsIn(folder)).toEqual(checksumsIn(reference));
});

test("runs that start together, with different options, leave an atlas that verifies", async () => {
  const folder = scratchFolder();
  const runs = ["1", "2", "3"].map((charge) =>
    startRender(folder, "1..3", "-j", "1", "-Z", charge),
  );
  for (const { ended } of runs) expect(await ended).toMatchObject({ status: 0 });
  expect(spawnOrbitals(["verify", folder]).stderr).toMatch(/^14 pictures verified/);
  expect(filesIn(folder)).toHaveLength(15);
});

test.each([
  ["Ctrl-C", 130],
  ["kill -9", 137],
])("a terminal shows the bar and the time left, and is as it was after %s", async (how, status) => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "run.sh"),
    `trap : INT; stty -g > before
    sh -c 'echo $$ > pid; exec "$@"' sh ${SHELL_LINE} -j 1 --nmax 12
    echo $? > status; stty -g > after`,
  );
  const env = { ...process.env, TERM: "xterm", SHELL: "/bin/sh" };
  const { child, seen, ended } = start("script", ["-qc", "exec sh run.sh", "/dev/null"], {
    cwd,
    env,
  });
  await vi.waitUntil(() => / of 650 pictures, .* left/.test(seen.stdout), {
    interval: 2,
    timeout: 60_000,
  });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  if (how === "Ctrl-C") child.stdin.write("\x03");
  else process.kill(Number(read("pid")), "SIGKILL");
  const { stdout } = await ended;
  expect([Number(read("status")), read("after")]).toEqual([status, read("before")]);
  expect(stdout).toContain("░");
  // The codes that hide the cursor and switch off line wrap.
  for (const code of ["\x1b[?25l", "\x1b[?7l"]) expect(stdout).not.toContain(code);
});

test("a run finishes though nobody reads its progress", async () => {
  const folder = scratchFolder();
  const { child, ended } = startRender(folder);
  child.stderr.destroy();
  expect((await ended).status).toBe(0);
  expect(checksumsIn(folder)).toEqual(checksumsIn(reference));
});

test("one core and no system fonts give the same bytes, in a folder of any name", () => {
  const home = scratchFolder();
  const folder = join(home, "Übung 3", "軌道");
  mkdirSync(join(home, "fonts"));
  writeFileSync(join(home, "fonts.conf"), "<fontconfig/>");
  const hide = `[ ! -d /usr/share/fonts ] || mount --bind ${home}/fonts /usr/share/fonts; exec "$@"`;
  const [core] = /(?<=Cpus_allowed_list:\s+)\d+/.exec(readFileSync("/proc/self/status", "utf8"));
  const hiding = canMount ? ["unshare", "-rm", "sh", "-ec", hide, "sh"] : [];
  const { stderr } = spawnSync(
    "taskset",
    ["-c", core, ...hiding, process.execPath, BIN, ...RENDER, "-o", folder],
    { env: { PATH: process.env.PATH, HOME: home, FONTCONFIG_FILE: join(home, "fonts.conf") } },
  );
  expect(`${stderr}`).toMatch(/^(\d+ of 55 pictures, .* left\n){4}55 pictures, .* in .*軌道\n$/);
  expect(checksumsIn(folder)).toEqual(checksumsIn(reference));
});
