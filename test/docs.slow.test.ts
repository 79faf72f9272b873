// Runs every `orbitals` command that the README, docs/ and --help show: page by page, in an empty folder.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "./support/cli.js";
import { ALL_COMMANDS } from "./support/commands.js";
import { blocksOf, PAGES } from "./support/docs.js";

/** The only other programs that run. The rest (npm, git, uploads) are passed over. */
const TOOLS =
  "awk basename cat cp cut ffmpeg grep head ls mkdir mv sed seq sh sort tail tee tr wc xargs".split(
    " ",
  );

const PRELUDE = `set -eo pipefail
trap 'echo "failed: $BASH_COMMAND" >&2' ERR
npx() { "$@"; }
cd() { mkdir -p "$1" && builtin cd "$1"; }
command_not_found_handle() {
  if [[ $1 != git && " $* " == *" orbitals "* ]]; then echo "$1 would hide a command" >&2; return 1; fi
  cat > /dev/null
}`;

const FLAGS_BY_COMMAND = JSON.stringify(
  Object.fromEntries(ALL_COMMANDS.map(({ name, flags }) => [name, Object.keys(flags)])),
);

const locate = (names) =>
  execFileSync("bash", ["-c", `type -P ${names.join(" ")}`], { encoding: "utf8" })
    .trim()
    .split("\n");

function runInEmptyFolder(script) {
  const root = scratchFolder();
  const [bin, home] = [join(root, "bin"), join(root, "home")];
  for (const folder of [bin, home]) mkdirSync(folder);
  cpSync("examples", join(home, "examples"), { recursive: true });
  cpSync("examples/pyridine.molden", join(home, "job.molden"));
  const [bash, ...tools] = locate(["bash", ...TOOLS]);
  for (const [i, tool] of tools.entries()) symlinkSync(tool, join(bin, TOOLS[i]));
  const small = resolve("test/support/small-orbitals.mjs");
  writeFileSync(join(bin, "orbitals"), `#!${bash}\nexec "${process.execPath}" "${small}" "$@"\n`, {
    mode: 0o755,
  });
  const { status, stderr } = spawnSync(bash, ["-c", `${PRELUDE}\n${script}`], {
    cwd: home,
    env: { PATH: bin, HOME: home, FLAGS_BY_COMMAND },
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  return { status, stderr };
}

function expectToWork(script) {
  expect(script, "an example writes outside its folder").not.toMatch(/(>|-o|tee) *\/(?!dev\/null)/);
  const { status, stderr } = runInEmptyFolder(script);
  expect(status, stderr).toBe(0);
}

test("a command that fails is noticed, also in a pipe or a chain", () => {
  for (const script of [
    "npm ci && npx orbitals info 1p",
    "orbitals info 1p | upload\ntrue",
    "parallel orbitals info",
  ])
    expect(runInEmptyFolder(script).status, script).toBeGreaterThan(0);
});

const scriptOf = (page) =>
  blocksOf(page, "sh")
    .filter((block) => /\borbitals /.test(block))
    .join("");

test.each(PAGES.filter(scriptOf))("the commands in %s work", (page) =>
  expectToWork(scriptOf(page)),
);

test.each(["", ...ALL_COMMANDS.map(({ name }) => name)])(
  "the help of orbitals %s fits 80 columns, and its examples work",
  async (name) => {
    const { text } = await runOrbitals(`${name} --help`.trim());
    expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
    const [, examples] = text.split("\nExamples:\n");
    expect(examples).toContain(`orbitals ${name}`);
    expectToWork(examples);
  },
);
