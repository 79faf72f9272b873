import { listed } from "../../base/wording.js";
import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { compareSubjects, KINDS, type KindName, type Subject } from "../kinds.js";
import { canonicalJson, type Recipe } from "./recipe.js";

export const MANIFEST_NAME = "manifest.json";

/** Where a run notes each picture that it writes, until it has written the manifest. */
export const JOURNAL_NAME = ".orbitals-journal";

export const FORMAT_VERSION = 1;

/** One picture of an atlas. Its size in pixels is `recipe.options.look`'s. */
export interface Entry extends Subject {
  /** Within the atlas's folder, with forward slashes. */
  readonly path: string;
  /** Half the width of the box it shows, in Bohr radii. */
  readonly extent?: number;
  readonly bytes: number;
  readonly sha256: string;
  readonly recipe: Recipe;
}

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

const formatRank = ({ recipe }: Entry): number => IMAGE_FORMATS.indexOf(recipe.encoding.format);

const compareEntries = (a: Entry, b: Entry): number =>
  compareSubjects(a, b) || formatRank(a) - formatRank(b);

/** A kind's pictures by n, l and m. Of an orbital that is there in several formats, only the first. */
export function picturesOfKind({ pictures }: Manifest, kind: KindName): Entry[] {
  return pictures
    .filter((entry) => entry.kind === kind)
    .sort(compareEntries)
    .filter((entry, i, entries) => i === 0 || compareSubjects(entries[i - 1], entry) !== 0);
}

function entryJson({ path, kind, orbital, extent, bytes, sha256, recipe }: Entry): string {
  const { n, l, m, form } = orbital;
  const { width, height } = recipe.options.look;
  const state = KINDS[kind].form ? { n, l, m, form } : { n, l };
  const file = { bytes, sha256, recipe: recipe.id };
  return JSON.stringify({ path, kind, state, width, height, extent, ...file });
}

/** The manifest's JSON, with one picture to a line. The same pictures give the same bytes. */
export function* manifestText({ pictures, shards }: Manifest): Generator<string> {
  const sorted = pictures.toSorted(compareEntries);
  const recipes = [...new Map(sorted.map(({ recipe }) => [recipe.id, recipe])).values()];
  const recipeLines = recipes.map(({ id, ...rest }) => `\n    "${id}": ${canonicalJson(rest)}`);
  yield `{\n  "formatVersion": ${FORMAT_VERSION},\n`;
  if (shards) yield `  "shards": ${canonicalJson(shards)},\n`;
  yield `  "recipes": {${recipeLines.join()}\n  },\n  "pictures": [`;
  for (const [i, entry] of sorted.entries()) yield `${i > 0 ? "," : ""}\n    ${entryJson(entry)}`;
  yield "\n  ]\n}\n";
}

const MOST_NAMED = 10;

/** "shards 2 and 5 of 8 are missing or unfinished" */
export function missingShards({ count, finished }: Shards): string {
  const present = new Set(finished);
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((i) => !present.has(i));
  const more = missing.length > MOST_NAMED ? [`${missing.length - MOST_NAMED} more`] : [];
  const numbers = listed([...missing.slice(0, MOST_NAMED), ...more], "and");
  return missing.length === 1
    ? `shard ${numbers} of ${count} is missing or unfinished`
    : `shards ${numbers} of ${count} are missing or unfinished`;
}
