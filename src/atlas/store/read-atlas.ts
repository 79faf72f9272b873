import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { sha256 } from "../../formats/files/place.js";
import { decodeText } from "../../formats/files/text-file.js";
import { checkView, type ViewPicture } from "../../pictures/views.js";
import type { Entry, Planned } from "../collections/collection.js";
import { COLLECTIONS } from "../collections/index.js";
import { ATLAS_FORMATS, KIND_NAMES } from "../kinds.js";
import { readSource } from "./files.js";
import {
  collectionsOf,
  JOURNAL_NAME,
  MANIFEST_NAME,
  type Manifest,
  sourcesOf,
  withoutExtension,
} from "./manifest.js";
import { DamagedManifest, parseManifest } from "./parse-manifest.js";
import { checkRecipe, viewOf } from "./recipe.js";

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
    [...manifest.pictures, ...sourcesOf(manifest.pictures)].map(({ path }) => path),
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

/** The pictures that the journal notes and that did take their place, oldest first. */
export function readJournal(folder: string, wanted = (_path: string): boolean => true): Entry[] {
  const file = join(folder, JOURNAL_NAME);
  if (!existsSync(file)) return [];
  const isPlaced = (entry: Entry): boolean => {
    const picture = join(folder, entry.path);
    return statSync(picture).size === entry.bytes && sha256(readFileSync(picture)) === entry.sha256;
  };
  return readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line) => {
      try {
        return parseManifest(line, file).pictures.filter((e) => wanted(e.path) && isPlaced(e));
      } catch {
        // A crash cut this line short, or came before the picture.
        return [];
      }
    });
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

/** Files that are named as pictures and listed in no format: a user's converted copy is not one. */
export function unlistedPictures(folder: string, pictures: readonly Entry[]): string[] {
  const listed = new Set(pictures.map(({ path }) => withoutExtension(path)));
  const collections = pictures.length > 0 ? collectionsOf(pictures) : COLLECTIONS;
  const isPicture = (name: string): boolean =>
    ATLAS_FORMATS.some((format) => name.endsWith(`.${format}`)) &&
    collections.some(({ stems }) => stems.test(withoutExtension(name)));
  return KIND_NAMES.filter((kind) => existsSync(join(folder, kind, "/")))
    .flatMap((kind) =>
      readdirSync(join(folder, kind))
        .filter(isPicture)
        .map((name) => `${kind}/${name}`),
    )
    .filter((path) => !listed.has(withoutExtension(path)))
    .sort();
}

/** The description that draws a picture of the atlas in `folder`. */
export async function pictureOf(folder: string, picture: Planned): Promise<ViewPicture> {
  const { collection, recipe } = picture;
  return collection.picture(picture, {
    view: viewOf(recipe),
    atom: recipe.atom,
    read: (file) => readSource(folder, file),
  });
}

/** The same for an entry of a manifest, which is refused if this version cannot draw it. */
export async function checkedPictureOf(folder: string, entry: Entry): Promise<ViewPicture> {
  checkRecipe(entry.recipe);
  const picture = await pictureOf(folder, entry);
  checkView(picture);
  return picture;
}
