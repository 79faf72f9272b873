import { subtle } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { type FileFacts, sha256 } from "../../formats/files/place.js";
import { errorCode } from "../../formats/files/system-error.js";
import { SOURCES_FOLDER } from "../kinds.js";

/** Enough reads under way to keep a disk busy, and few enough to keep memory small. */
export const FILES_AT_ONCE = 4;

/** A file that the manifest lists. */
export interface ListedFile extends FileFacts {
  /** Within the atlas's folder, with forward slashes. */
  readonly path: string;
}

/** What pictures are drawn from. An atlas keeps it for as long as one of its pictures names it. */
export interface SourceFile extends ListedFile {
  /** Only while a run is planned: the atlas may not have it yet. */
  readonly contents?: () => Uint8Array | Promise<Uint8Array>;
}

export const shortDigest = (text: string): string => sha256(text).slice(0, 16);

/** The group is the start of the file's checksum. */
export const SOURCE_PATH = new RegExp(`^${SOURCES_FOLDER}/[\\w-]+\\.([0-9a-f]{16})\\.[\\w.]*\\w$`);

const LONGEST_STEM = 60;

/**
 * Names a source by its contents, so that no run replaces what an older picture was drawn from.
 * Equal input must give equal contents on every machine. With `again`, they are not held in memory.
 */
export function sourceFile(
  stem: string,
  extension: string,
  contents: Uint8Array,
  again?: SourceFile["contents"],
): SourceFile {
  const checksum = sha256(contents);
  const plain = stem.replace(/[^\w-]+/g, "_").slice(0, LONGEST_STEM) || "_";
  const path = `${SOURCES_FOLDER}/${plain}.${checksum.slice(0, 16)}.${extension}`;
  return { path, bytes: contents.length, sha256: checksum, contents: again ?? (() => contents) };
}

export const readSource = async (folder: string, file: SourceFile): Promise<Uint8Array> =>
  file.contents?.() ?? readListed(folder, file);

/** A listed file's contents, or what is wrong with it. */
export async function inspectFile(
  folder: string,
  listed: ListedFile,
): Promise<{ bytes: Buffer } | { fault: string }> {
  const file = join(folder, listed.path);
  try {
    const { size } = await stat(file);
    if (size !== listed.bytes) return { fault: `has ${size} bytes in place of ${listed.bytes}` };
    const bytes = await readFile(file);
    // Web Crypto hashes off the main thread.
    const checksum = Buffer.from(await subtle.digest("SHA-256", bytes)).toString("hex");
    return checksum === listed.sha256 ? { bytes } : { fault: "has the wrong checksum" };
  } catch (error) {
    if (errorCode(error) === "ENOENT") return { fault: "is missing" };
    return { fault: `cannot be read (${errorCode(error)})` };
  }
}

/** A listed file's contents, which must be as the manifest says. */
export async function readListed(folder: string, listed: ListedFile): Promise<Buffer> {
  const found = await inspectFile(folder, listed);
  if ("bytes" in found) return found.bytes;
  const cure = SOURCE_PATH.test(listed.path) ? "restore" : "redraw";
  throw new InputError(
    `${join(folder, listed.path)} ${found.fault}: run orbitals render again to ${cure} it`,
  );
}
