// Files as a command's operands.
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { InputError, isInputError } from "../../base/errors.js";
import { CONVENTIONS } from "../../chemistry/conventions.js";
import type { Cube, CubeQuantity, Molecule } from "../../chemistry/model.js";
import { type ReadOptions, readMoleculeFile } from "../../formats/chemistry/read.js";
import type { GridSource } from "../grid/source.js";
import { type FileSource, type NamedMolecule, sourcesOf, stemOf } from "./choice.js";
import type { FileValues } from "./options.js";

export interface OpenedFile extends NamedMolecule {
  /** Of the bytes as stored. */
  readonly sha256: string;
  /** How the file was understood, in one line that begins with its path. */
  readonly reading: string;
  readonly warnings: readonly string[];
}

const EXTENSIONS = /(\.(molden|molf|mold|input|inp|fchk?|fck|cube?|txt))*(\.gz)?$/i;

/** A file's name without its folders and extensions, and without what would break a line of text. */
export const moleculeName = (path: string): string =>
  basename(path)
    .replace(EXTENSIONS, "")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")
    .trim() || "molecule";

export async function openMolecule(path: string, options: ReadOptions): Promise<OpenedFile> {
  const { molecule, sha256, warnings } = await readMoleculeFile(path, options);
  const isCube = molecule.kind === "cube";
  return {
    name: moleculeName(path),
    id: isCube ? sha256 : `${sha256} ${molecule.convention.name}`,
    molecule,
    sha256,
    reading: `${path}: ${readingOf(molecule)}`,
    warnings,
  };
}

const recent = new Map<string, WeakRef<OpenedFile>>();

/** The lines of a batch share a file that has not changed, for as long as the memory is not needed. */
async function openShared(path: string, options: ReadOptions): Promise<OpenedFile> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return openMolecule(path, options);
  const { convention, cubeHolds } = options;
  const key = JSON.stringify([path, stats.ino, stats.size, stats.ctimeMs, convention, cubeHolds]);
  const file = recent.get(key)?.deref() ?? (await openMolecule(path, options));
  recent.set(key, new WeakRef(file));
  return file;
}

const HELD: Record<CubeQuantity, string> = {
  orbital: "an orbital",
  density: "a density",
  signed: "a signed quantity",
};

function readingOf(molecule: Molecule): string {
  if (molecule.kind === "cube")
    return `taken to hold ${heldIn(molecule)} (--cube-holds changes that)`;
  const { name, error } = molecule.convention;
  const writers = CONVENTIONS.find((convention) => convention.name === name)?.writers;
  return `convention ${name} (${writers}), orthonormal to ${error.toExponential(0)}`;
}

const heldIn = ({ fields }: Cube): string =>
  [...new Set(fields.map(({ holds }) => HELD[holds]))].join(", then ");

/** Refuses an override that none of the files has a use for. */
export function checkOverrides(kinds: ReadonlySet<Molecule["kind"]>, values: FileValues): void {
  if (values.convention && !kinds.has("wavefunction"))
    throw new InputError("--convention is for Molden and fchk files: leave it out for a cube");
  if (values.cubeHolds && !kinds.has("cube"))
    throw new InputError("--cube-holds is for cubes: leave it out for a Molden or fchk file");
}

/** The sources that are asked of a file; a refusal names it. */
export function sourcesIn(file: NamedMolecule, values: FileValues): FileSource[] {
  try {
    return sourcesOf(file, values);
  } catch (error) {
    throw isInputError(error) ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

/** The one set of values in a cube that is to colour a surface. */
export function colouringIn(file: NamedMolecule): GridSource {
  const [first, second] = file.molecule.kind === "cube" ? sourcesOf(file, {}) : [];
  if (first?.kind === "grid" && !second) return first;
  throw new InputError(
    `--color-by takes a cube with one set of values, and ${file.name} ${first ? "has several" : "is no cube"}`,
  );
}

export async function fileSubject(
  paths: readonly string[],
  values: FileValues,
  count: "one" | "any",
): Promise<{ sources: FileSource[]; stem: string; notes: string[]; warnings: string[] }> {
  if (count === "one" && paths.length > 1)
    throw new InputError(`this command takes one file, not ${paths.length}`);
  const files: OpenedFile[] = [];
  for (const path of paths) files.push(await openShared(path, values));
  checkOverrides(new Set(files.map(({ molecule }) => molecule.kind)), values);
  const chosen = files.flatMap((file) => sourcesIn(file, values));
  if (count === "one" && chosen.length > 1)
    throw new InputError(
      `this command takes one orbital, not ${chosen.length}: name one with --mo${values.spin === "both" ? " and --spin" : ""}`,
    );
  const paint = values.colorBy === undefined ? undefined : await openShared(values.colorBy, {});
  const colouredBy = paint && colouringIn(paint);
  const guessed = files.filter(({ molecule }) => molecule.kind === "cube" && !values.cubeHolds);
  return {
    sources: colouredBy ? chosen.map((source) => ({ ...source, colouredBy })) : chosen,
    stem: stemOf(chosen),
    notes: guessed.map(({ reading }) => reading),
    warnings: [...files, ...(paint ? [paint] : [])].flatMap(({ warnings }) => warnings),
  };
}
