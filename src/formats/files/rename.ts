import { renameSync } from "node:fs";
import { errorCode } from "./system-error.js";

/** How Windows, and its shares, refuse while a virus scanner, an indexer or a viewer has the file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];

/** In milliseconds: two and a half seconds in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Renames a file, trying again if it is refused for a moment. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of PAUSES) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!IN_USE.includes(errorCode(error) ?? "")) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  renameSync(from, to);
}
