import { closeSync, existsSync, mkdirSync, openSync, rmSync, writeFile } from "node:fs";
import { rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { threadId } from "node:worker_threads";
import { cleaningUp } from "../interrupt.js";
import { errorCode, inPlainWords } from "./system-error.js";

/** A file's bytes, whole or as a stream of pieces. */
export type Contents =
  string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export const piecesOf = (
  contents: Contents,
): Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array> =>
  typeof contents === "string" || contents instanceof Uint8Array ? [contents] : contents;

/** The name of a file that is still being written. It holds the writer's process id. */
export const TEMPORARY_NAME = /^\.orbitals-(\d+)-\d+-\d+\.partial$/;

const append = promisify(writeFile);
let written = 0;

/** Writes a file so that it appears whole or not at all, creating missing folders. */
export async function writeAtomically(path: string, contents: Contents): Promise<void> {
  const name = `.orbitals-${process.pid}-${threadId}-${written++}.partial`;
  const temporary = join(dirname(path), name);
  const discard = (): void => rmSync(temporary, { force: true });
  try {
    await cleaningUp(discard, async () => {
      makeFolder(dirname(path));
      // Opened at once, so that the file cannot appear after Ctrl-C has cleaned up.
      const file = openSync(temporary, "w");
      try {
        for await (const piece of piecesOf(contents)) await append(file, piece);
      } finally {
        closeSync(file);
      }
      await rename(temporary, path);
    });
  } catch (error) {
    if (existsSync(temporary)) discard();
    throw inPlainWords(error, `write ${path}`);
  }
}

/** Creates a folder and its parents. Node's own recursive mkdir never returns under /proc. */
export function makeFolder(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}
