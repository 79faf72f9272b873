import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmSync,
  type Stats,
  writeFile,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { threadId } from "node:worker_threads";
import { cleaningUp } from "../../base/interrupt.js";
import { renamePatiently } from "./rename.js";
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

/** Gives a file the mode and the owner of the one that it replaces. */
function inherit(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode & 0o777);
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Some file systems have neither, and a user can give a file only to their own groups.
  }
}

/** A file that takes the name `path` only when it is kept. All but the writing is synchronous, so Ctrl-C cannot come between. */
function draftOf(path: string) {
  const name = `.orbitals-${process.pid}-${threadId}-${written++}.partial`;
  const temporary = join(dirname(path), name);
  let descriptor: number | undefined;
  const close = (): void => {
    const open = descriptor;
    descriptor = undefined;
    if (open !== undefined) closeSync(open);
  };
  return {
    open(): number {
      makeFolder(dirname(path));
      const earlier = lstatSync(path, { throwIfNoEntry: false });
      descriptor = openSync(temporary, "w", earlier?.isFile() ? earlier.mode : undefined);
      if (earlier?.isFile()) inherit(descriptor, earlier);
      return descriptor;
    },
    keep(): void {
      close();
      renamePatiently(temporary, path);
    },
    remove(): void {
      if (existsSync(temporary)) rmSync(temporary);
    },
    close,
  };
}

/** Writes a file so that it appears whole or not at all, creating missing folders. */
export async function writeAtomically(path: string, contents: Contents): Promise<void> {
  const draft = draftOf(path);
  try {
    await cleaningUp(draft.remove, async () => {
      const file = draft.open();
      for await (const piece of piecesOf(contents)) await append(file, piece);
      draft.keep();
    });
  } catch (error) {
    draft.remove();
    draft.close();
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
