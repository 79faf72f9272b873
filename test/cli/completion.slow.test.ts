import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runOrbitals, scratchFolder } from "../support/cli.js";

/** What is typed before the Tab key, and what the line should become. */
const LINES = [
  ["ren", "render"],
  ["render --dry", "render --dry-run"],
  ["render --theme li", "render --theme light"],
  ["render --theme=li", "render --theme=light"],
  ["render --kinds cross,sur", "render --kinds cross,surface"],
  ["slice 2s --quantity pha", "slice 2s --quantity phase"],
  ["slice 2s --dry", "slice 2s --dry"],
  ["model osc", "model oscillator"],
  ["model box --len", "model box --length"],
  ["completion z", "completion zsh"],
  ["verify my", "verify my atlas"],
  ["merge a -o my", "merge a -o my atlas"],
  ["solve --potential jo", "solve --potential jobs.txt"],
  ["solve --potential qua", "solve --potential quartic"],
  ["batch jo", "batch jobs.txt"],
];

test.each([
  ["bash", "bash --norc", "source ./_orbitals"],
  ["zsh", "zsh -f", "autoload compinit; compinit -u -D; source ./_orbitals"],
  ["zsh", "zsh -f", "fpath+=($PWD); autoload compinit; compinit -u -D"],
])("Tab completes commands, flags, values and paths in %s (%s; %s)", async (name, shell, setUp) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "_orbitals"), (await runOrbitals(`completion ${name}`)).text);
  mkdirSync(join(cwd, "my atlas"));
  for (const file of ["my-notes.txt", "jobs.txt", "ran"]) writeFileSync(join(cwd, file), "");
  const env = { PATH: process.env.PATH, HOME: cwd, TERM: "xterm" };
  const terminal = spawn("script", ["-qc", shell, "/dev/null"], { cwd, env });
  onTestFinished(() => void terminal.kill("SIGKILL"));
  terminal.stdout.resume();
  terminal.stdin.write(`${setUp}; orbitals() { echo "$*" >> ran; }; : > ready\n`);
  await vi.waitUntil(() => existsSync(join(cwd, "ready")), { timeout: 60_000 });
  terminal.stdin.write(`${LINES.map(([typed]) => `orbitals ${typed}\t\n`).join("")}exit\n`);
  await once(terminal, "close");
  const ran = readFileSync(join(cwd, "ran"), "utf8").replaceAll(/[/,]$/gm, "").trimEnd();
  expect(ran.split("\n")).toEqual(LINES.map(([, completed]) => completed));
});
