import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError, isInputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";

export interface TextFile {
  /** What messages call it: its path, or "standard input". */
  readonly name: string;
  /** Without a byte-order mark, and with every line ended by \n alone. */
  readonly text: string;
  /** The bytes were not Unicode, so letters outside ASCII are a guess (Windows-1252). */
  readonly guessed: boolean;
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder; name a file in it",
  EACCES: "permission is denied",
};

/** Reads a text file as people save them. The path "-" is standard input. */
export async function readTextFile(path: string): Promise<TextFile> {
  const name = path === "-" ? "standard input" : path;
  try {
    return decodeText(name, await readBytes(path, name));
  } catch (error) {
    if (isInputError(error)) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${name}: ${REASONS[code] ?? message}`);
  }
}

async function readBytes(path: string, name: string): Promise<Buffer> {
  const checkSize = (bytes: number): void => {
    if (bytes > LIMITS.fileBytes)
      throw new InputError(
        `${name} is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB: split it`,
      );
  };
  if (path !== "-") checkSize((await stat(path)).size);
  // A pipe tells its size only by ending.
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of path === "-" ? process.stdin : createReadStream(path)) {
    size += piece.length;
    checkSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, i) => byte === 0 && i % 2 === parity).length > start.length / 8;
  return mostlyZero(1) ? "utf-16le" : mostlyZero(0) ? "utf-16be" : "utf-8";
}

export function decodeText(name: string, bytes: Uint8Array): TextFile {
  let [text, guessed] = ["", false];
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    [text, guessed] = [new TextDecoder("windows-1252").decode(bytes), true];
  }
  if (text.includes("\0"))
    throw new InputError(`${name} is not plain text: save it as text or CSV, in UTF-8`);
  // Joined files carry marks in the middle, and DOS ends a file with Ctrl-Z.
  const plain = text.replaceAll("\ufeff", "").replaceAll("\x1a", "");
  return { name, text: plain.replace(/\r\r?\n|\r/g, "\n"), guessed };
}
