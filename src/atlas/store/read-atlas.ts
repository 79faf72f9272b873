import { existsSync, readdirSync, realpathSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { errorCode } from "../../formats/files/system-error.js";
import { decodeText } from "../../formats/files/text-file.js";
import type { Pool } from "../../work/pool.js";
import { ATLAS_FORMATS, KIND_NAMES } from "../kinds.js";
import { type Entry, JOURNAL_NAME, MANIFEST_NAME, type Manifest } from "./manifest.js";
import { DamagedManifest, parseManifest } from "./parse-manifest.js";
import { sha256 } from "./recipe.js";

/** Enough reads under way to keep a disk busy, and few enough to keep memory small. */
export const FILES_AT_ONCE = 4;

/** Reads and checks a folder's manifest. Every path in it is sure to stay inside the folder. */
export async function readManifest(folder: string): Promise<Manifest> {
  if (folder === "") throw new InputError("the atlas's folder has an empty name: give a path");
  const file = join(folder, MANIFEST_NAME);
  if (!existsSync(file)) {
    throw new InputError(
      existsSync(join(folder, JOURNAL_NAME))
        ? `the run in ${folder} has not finished: run its orbitals render again`
        : `${folder} is not an atlas, since there is no ${file}: make one with orbitals render`,
    );
  }
  const manifest = parseManifest(await manifestFileText(file), file);
  const stray = leadingOutside(
    folder,
    manifest.pictures.map(({ path }) => path),
  );
  if (stray)
    throw new DamagedManifest(`${file} lists ${stray}, which leads outside its folder by a link`);
  return manifest;
}

/** Empty, and so damaged, if the file is not text at all. */
async function manifestFileText(file: string): Promise<string> {
  const facts = await stat(file);
  if (!facts.isFile() || facts.size > LIMITS.fileBytes)
    throw new InputError(
      `${file} is not a file of up to ${LIMITS.fileBytes / 2 ** 20} MB: remove it, or use another folder`,
    );
  const bytes = await readFile(file);
  try {
    return decodeText(file, bytes).text;
  } catch {
    return "";
  }
}

/** The first of `paths` that a symbolic link takes out of `folder`. They need not exist. */
export function leadingOutside(folder: string, paths: readonly string[]): string | undefined {
  const root = realPlace(folder);
  return paths.find((path) => {
    const way = relative(root, realPlace(join(folder, path)));
    return way.split(sep)[0] === ".." || isAbsolute(way);
  });
}

/** Where a path really leads, or else the nearest folder above it that exists. */
function realPlace(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : realPlace(dirname(path));
  }
}

const PICTURE_NAME = new RegExp(`^\\d+_\\d+(_-?\\d+)?\\.(${ATLAS_FORMATS.join("|")})$`);

/** Files that are named as pictures and listed in no format: a user's converted copy is not one. */
export function unlistedPictures(folder: string, pictures: readonly Entry[]): string[] {
  const stem = (path: string): string => path.slice(0, path.lastIndexOf("."));
  const listed = new Set(pictures.map(({ path }) => stem(path)));
  return KIND_NAMES.filter((kind) => existsSync(join(folder, kind, "/")))
    .flatMap((kind) =>
      readdirSync(join(folder, kind))
        .filter((name) => PICTURE_NAME.test(name))
        .map((name) => `${kind}/${name}`),
    )
    .filter((path) => !listed.has(stem(path)))
    .sort();
}

/** A listed picture's file, or what is wrong with it. */
export async function inspectPicture(
  folder: string,
  entry: Entry,
): Promise<{ bytes: Buffer } | { fault: string }> {
  const file = join(folder, entry.path);
  try {
    const { size } = await stat(file);
    if (size !== entry.bytes) return { fault: `has ${size} bytes in place of ${entry.bytes}` };
    const bytes = await readFile(file);
    return sha256(bytes) === entry.sha256 ? { bytes } : { fault: "has the wrong checksum" };
  } catch (error) {
    if (errorCode(error) === "ENOENT") return { fault: "is missing" };
    return { fault: `cannot be read (${errorCode(error)})` };
  }
}

/** A listed picture's file, which must be as the manifest says. */
export async function readPicture(folder: string, entry: Entry): Promise<Buffer> {
  const found = await inspectPicture(folder, entry);
  if ("bytes" in found) return found.bytes;
  throw new InputError(
    `${join(folder, entry.path)} ${found.fault}: run orbitals render again to redraw it`,
  );
}

/** What is wrong with a listed picture, if anything: this also decodes it. */
export async function pictureFault(
  folder: string,
  entry: Entry,
  pool: Pool,
): Promise<string | undefined> {
  const found = await inspectPicture(folder, entry);
  if ("fault" in found) return found.fault;
  const { width, height } = entry.recipe.options.look;
  return pool.imageFault({ ...found, format: entry.recipe.encoding.format, width, height });
}
