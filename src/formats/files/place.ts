import { createHash } from "node:crypto";
import { appendFileSync, constants, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeFolder, writeAtomically } from "./atomic.js";
import { renamePatiently } from "./rename.js";
import { errorCode, inPlainWords } from "./system-error.js";

/** How any thread puts a file into a folder that another thread has locked. */
export interface Placement {
  /** Where it is written first. Taking this place's folder away stops the placement. */
  readonly draft: string;
  readonly file: string;
  /**
   * A write-ahead log, which must exist. It gets a line of JSON before the file takes its place:
   * the file's facts, as keys and values, between `before` and `after`.
   */
  readonly log?: { readonly file: string; readonly before: string; readonly after: string };
}

export interface FileFacts {
  readonly bytes: number;
  readonly sha256: string;
}

export const sha256 = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("hex");

/** Writes a file whole or not at all. `more` is logged with its facts. */
export async function placeFile(
  { draft, file, log }: Placement,
  contents: Uint8Array,
  more: object = {},
): Promise<FileFacts> {
  const facts = { bytes: contents.length, sha256: sha256(contents) };
  try {
    writeFileSync(draft, contents);
    makeFolder(dirname(file));
    if (log) {
      const line = `\n${log.before}${JSON.stringify({ ...more, ...facts }).slice(1, -1)}${log.after}`;
      // A log that has been closed is not made anew. Node takes a number here, though its types do not.
      const flag = (constants.O_WRONLY | constants.O_APPEND) as unknown as string;
      appendFileSync(log.file, line, { flag });
    }
    renamePatiently(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    // No rename reaches a folder that is a mount of its own.
    if (errorCode(error) !== "EXDEV") throw inPlainWords(error, `write ${file}`);
    await writeAtomically(file, contents);
  }
  return facts;
}
