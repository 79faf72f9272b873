import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { processContext } from "../../src/cli/context.js";
import { planCommandLine } from "../../src/cli/program.js";

export const BIN = fileURLToPath(new URL("../../bin/orbitals.js", import.meta.url));

/** A new folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "orbitals-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built command as a process of its own. */
export function spawnOrbitals(words, options = {}) {
  return spawnSync(process.execPath, [BIN, ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
}

/** Starts a program that is killed when the current test ends. */
export function start(program, words, options = {}) {
  const child = spawn(program, words, options);
  onTestFinished(() => void child.kill("SIGKILL"));
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (seen[name] += text));
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...seen }));
  return { child, seen, ended };
}

/** Runs a command line in this process, which is much quicker. Bad input rejects with an InputError. */
export async function runOrbitals(line) {
  const pieces = [];
  const [notes, warnings] = [[], []];
  const { work } = await planCommandLine(
    COMMANDS,
    typeof line === "string" ? line.split(" ") : line,
  );
  await work({
    ...processContext(true),
    terminal: false,
    print: async (contents) => {
      const whole = typeof contents === "string" || contents instanceof Uint8Array;
      for await (const piece of whole ? [contents] : contents) pieces.push(Buffer.from(piece));
    },
    note: (message) => notes.push(message),
    warn: (message) => warnings.push(message),
  });
  const bytes = Buffer.concat(pieces);
  return { bytes, text: bytes.toString(), notes, warnings };
}
