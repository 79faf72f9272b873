// Reads a Molden, fchk or cube file, gzipped or not, which is known by its contents.
import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import { InputError } from "../../base/errors.js";
import { conventionNamed } from "../../chemistry/conventions.js";
import { type CubeQuantity, MOLECULE_LIMITS, type Molecule } from "../../chemistry/model.js";
import { canonicalWavefunction } from "../../chemistry/wavefunction.js";
import { CHUNK_BYTES, type Chunks, openText, tooLarge } from "./bytes.js";
import { isCube, readCube } from "./cube.js";
import { isFchk, readFchk } from "./fchk.js";
import { isMolden, readMolden } from "./molden.js";
import { Scanner } from "./scanner.js";

export interface ReadOptions {
  /** For a Molden or fchk file, in place of the one detected. A cube ignores it. */
  readonly convention?: string;
  /** For a cube, in place of the guess. Other files ignore it. */
  readonly cubeHolds?: CubeQuantity;
  readonly signal?: AbortSignal;
}

export interface MoleculeFile {
  readonly format: "molden" | "fchk" | "cube";
  readonly molecule: Molecule;
  /** Of the bytes as stored, in hexadecimal. */
  readonly sha256: string;
  /** Lines for the user, each beginning with the file's name. */
  readonly warnings: readonly string[];
}

const UNREADABLE: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder; name a file in it",
  EACCES: "permission is denied",
};

export async function readMoleculeFile(
  path: string,
  options: ReadOptions = {},
): Promise<MoleculeFile> {
  try {
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (stats.size > MOLECULE_LIMITS.fileBytes) throw tooLarge(path);
      const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES, autoClose: false });
      return await readMoleculeStream(
        path,
        stream,
        stats.isFile() ? stats.size : Infinity,
        options,
      );
    } finally {
      await file.close();
    }
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${path}: ${UNREADABLE[code] ?? message}`);
  }
}

/** `name` is for messages. `size` is in bytes, or Infinity if it is not known. */
export async function readMoleculeStream(
  name: string,
  stored: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  size: number,
  { convention, cubeHolds, signal }: ReadOptions = {},
): Promise<MoleculeFile> {
  const named = convention === undefined ? undefined : conventionNamed(convention);
  const hash = createHash("sha256");
  async function* hashed(): Chunks {
    for await (const chunk of stored) {
      signal?.throwIfAborted();
      hash.update(chunk);
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
  }
  const { chunks, start, mostBytes } = await openText(name, hashed(), size);
  const format = formatOf(name, start);
  const scanner = new Scanner(name, chunks);
  const warnings: string[] = [];
  const reading = { name, warn: (message: string) => void warnings.push(`${name}: ${message}`) };
  const molecule =
    format === "cube"
      ? await readCube(scanner, reading, mostBytes, cubeHolds)
      : canonicalWavefunction(
          await (format === "fchk" ? readFchk(scanner, mostBytes) : readMolden(scanner)),
          reading,
          named,
        );
  return { format, molecule, sha256: hash.digest("hex"), warnings };
}

const OTHER_FILES: readonly [RegExp, string][] = [
  [/^\s*$/, "it is empty"],
  [/^(PK\p{Cc}{2}|BZh\d|.7zXZ)/u, "it is compressed, but not by gzip; unpack it"],
  [/\0/, "it is binary; convert it, as with formchk or orca_2mkl -molden"],
  [/^(.*\n){0,3}.*$/, "it has only a few lines, and may be cut short"],
];

function formatOf(name: string, start: string): MoleculeFile["format"] {
  if (isFchk(start)) return "fchk";
  if (isCube(start)) return "cube";
  if (isMolden(start)) return "molden";
  const [, reason = "have your program write one of these"] =
    OTHER_FILES.find(([pattern]) => pattern.test(start)) ?? [];
  throw new InputError(`${name} is not a Molden, fchk or cube file: ${reason}`);
}
