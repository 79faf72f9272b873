import * as v from "valibot";
import { listed } from "../../base/wording.js";
import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import type { Collection, Entry, Item, Planned } from "../collections/collection.js";
import { hydrogen } from "../collections/hydrogen/index.js";
import { COLLECTIONS } from "../collections/index.js";
import { KIND_NAMES, SOURCES_FOLDER } from "../kinds.js";
import type { SourceFile } from "./files.js";
import { isFormat1Recipe } from "./format-1.js";
import { canonicalJson, type Recipe } from "./recipe.js";

export const MANIFEST_NAME = "manifest.json";

/** Where a run notes each picture that it writes, until it has written the manifest. */
export const JOURNAL_NAME = ".orbitals-journal";

/** Which parts of a run split by --shard a folder holds, as long as it lacks some. */
export interface Shards {
  /** A digest of the whole run's selection and options. */
  readonly run: string;
  readonly count: number;
  /** Counted from 1. */
  readonly finished: readonly number[];
}

export interface Manifest {
  readonly pictures: readonly Entry[];
  readonly shards?: Shards;
}

export const shardsUnlessWhole = (shards: Shards): Shards | undefined =>
  shards.finished.length < shards.count ? shards : undefined;

export function picturePath(collection: Collection, item: Item, { encoding }: Recipe): string {
  const stem = collection.stem(item);
  if (/[/\\\p{Cc}]/u.test(stem)) throw new Error("a picture's name would not be that of a file");
  return `${item.kind}/${stem}.${encoding.format}`;
}

/** Equal for pictures that are made alike, from the same input. */
export const identityOf = ({ path, recipe, state, sources = [] }: Planned): string =>
  canonicalJson([path, recipe.id, state, ...sources.map((source) => source.path)]);

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const withoutExtension = (path: string): string => path.slice(0, path.lastIndexOf("."));

const formatRank = ({ recipe }: Planned): number => IMAGE_FORMATS.indexOf(recipe.encoding.format);

export const comparePictures = (a: Planned, b: Planned): number =>
  COLLECTIONS.indexOf(a.collection) - COLLECTIONS.indexOf(b.collection) ||
  KIND_NAMES.indexOf(a.kind) - KIND_NAMES.indexOf(b.kind) ||
  a.collection.compare(a.state, b.state) ||
  compareText(withoutExtension(a.path), withoutExtension(b.path)) ||
  formatRank(a) - formatRank(b);

/** A collection's pictures, in order. Of one that is there in several formats, only the first. */
export function picturesOf<State>(
  { pictures }: Manifest,
  collection: Collection<State>,
): Entry<State>[] {
  const seen = new Set<string>();
  return pictures
    .filter((entry): entry is Entry<State> => entry.collection === collection)
    .sort(comparePictures)
    .filter(({ path }) => seen.size < seen.add(withoutExtension(path)).size);
}

export const collectionsOf = (pictures: readonly Planned[]): Collection[] =>
  COLLECTIONS.filter((collection) => pictures.some((entry) => entry.collection === collection));

/** The pictures' sources, each once, by path. */
export function sourcesOf(pictures: readonly Item[]): SourceFile[] {
  const files = pictures.flatMap(({ sources = [] }) => sources);
  return [...new Map(files.map((file) => [file.path, file])).values()].sort((a, b) =>
    compareText(a.path, b.path),
  );
}

/** The folders, within an atlas, that these pictures need. */
export const foldersOf = (pictures: readonly Item[]): string[] => [
  ...new Set(pictures.map(({ kind }) => kind)),
  ...(pictures.some(({ sources }) => sources?.length) ? [SOURCES_FOLDER] : []),
];

function entryJson(picture: Planned & Partial<Entry>): string {
  const { path, collection, kind, extent, bytes, sha256, recipe, sources = [] } = picture;
  const { width, height } = recipe.options.look;
  return JSON.stringify({
    ...{ path, collection: collection === hydrogen ? undefined : collection.name, kind },
    state: v.parse(collection.state, picture.state),
    ...{ width, height, extent, bytes, sha256, recipe: recipe.id },
    sources: sources.length > 0 ? sources.map((source) => source.path) : undefined,
  });
}

interface RecipeText {
  readonly json: string;
  readonly isFormat1: boolean;
}

/** The journal repeats a recipe for each picture. */
const recipeTexts = new WeakMap<Recipe, RecipeText>();

function recipeText(recipe: Recipe): RecipeText {
  const known = recipeTexts.get(recipe);
  if (known) return known;
  const json = canonicalJson({ ...recipe, id: undefined });
  const text = { json, isFormat1: isFormat1Recipe(json) };
  recipeTexts.set(recipe, text);
  return text;
}

/** The manifest's JSON, with one picture to a line. The same pictures give the same bytes. */
export function manifestText(manifest: { pictures: readonly Planned[]; shards?: Shards }): string {
  const { pictures, shards } = manifest;
  const sorted = pictures.toSorted(comparePictures);
  const recipes = [...new Map(sorted.map(({ recipe }) => [recipe.id, recipe])).values()];
  const sources = sourcesOf(sorted).map(({ path, bytes, sha256 }) =>
    JSON.stringify({ path, bytes, sha256 }),
  );
  const isFormat1 =
    sorted.every(({ collection }) => collection === hydrogen) &&
    recipes.every((recipe) => recipeText(recipe).isFormat1);
  const lines = (items: readonly string[]): string =>
    `${items.map((item) => `\n    ${item}`).join()}\n  `;
  const parts = [
    `"formatVersion": ${isFormat1 ? 1 : 2}`,
    shards && `"shards": ${canonicalJson(shards)}`,
    `"recipes": {${lines(recipes.map((recipe) => `"${recipe.id}": ${recipeText(recipe).json}`))}}`,
    sources.length > 0 && `"sources": [${lines(sources)}]`,
    `"pictures": [${lines(sorted.map(entryJson))}]`,
  ];
  return `{\n  ${parts.filter(Boolean).join(",\n  ")}\n}\n`;
}

export function missingShards(shards: Shards | undefined): number[] {
  const present = new Set(shards?.finished);
  return Array.from({ length: shards?.count ?? 0 }, (_, i) => i + 1).filter((i) => !present.has(i));
}

const MOST_NAMED = 10;

/** "shards 2 and 5 of 8 are missing or unfinished" */
export function missingShardsText(shards: Shards): string {
  const [missing, { count }] = [missingShards(shards), shards];
  const more = missing.length > MOST_NAMED ? [`${missing.length - MOST_NAMED} more`] : [];
  const numbers = listed([...missing.slice(0, MOST_NAMED), ...more], "and");
  return missing.length === 1
    ? `shard ${numbers} of ${count} is missing or unfinished`
    : `shards ${numbers} of ${count} are missing or unfinished`;
}
