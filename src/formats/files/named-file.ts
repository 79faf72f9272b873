import { readlinkSync, realpathSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, isAbsolute, sep } from "node:path";
import { type Contents, piecesOf, writeAtomically } from "./atomic.js";
import { errorCode, inPlainWords } from "./system-error.js";

/** A FIFO or a device: it takes bytes, and must not be replaced. */
export function isStream(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFIFO() || stats.isCharacterDevice();
  } catch {
    return false;
  }
}

/** Where a symbolic link ends, even if nothing is there yet. Any other path stays as it is. */
export function linkTarget(path: string): string {
  let target: string;
  try {
    target = readlinkSync(path);
  } catch {
    return path;
  }
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw inPlainWords(error, `write ${path}`);
    return linkTarget(isAbsolute(target) ? target : realpathSync(dirname(path)) + sep + target);
  }
}

/** Writes where the user said: through a link, into a FIFO, or else whole or not at all. */
export async function writeNamedFile(path: string, contents: Contents): Promise<void> {
  if (!isStream(path)) return writeAtomically(linkTarget(path), contents);
  try {
    await writeFile(path, piecesOf(contents));
  } catch (error) {
    // A reader that has seen enough is no failure.
    if (errorCode(error) !== "EPIPE") throw inPlainWords(error, `write ${path}`);
  }
}
