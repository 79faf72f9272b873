import { posix, win32 } from "node:path";
import * as v from "valibot";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { LENGTH_UNITS } from "../../base/units.js";
import { listed } from "../../base/wording.js";
import type { Entry } from "../collections/collection.js";
import { hydrogen } from "../collections/hydrogen/index.js";
import { COLLECTIONS } from "../collections/index.js";
import { ATLAS_FORMATS, KIND_NAMES, KINDS } from "../kinds.js";
import { SOURCE_PATH, type SourceFile } from "./files.js";
import { type Manifest, picturePath } from "./manifest.js";
import { type Recipe, recipeOf } from "./recipe.js";

const FORMATS = [1, 2];

/** A manifest of ours that cannot be trusted. `render` rebuilds it; other commands refuse it. */
export class DamagedManifest extends InputError {
  readonly fault: string;

  constructor(fault: string) {
    super(`${fault}; run orbitals render to rebuild it`);
    this.fault = fault;
  }
}

const within = ({ low, high }: { low: number; high: number }) =>
  v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const whole = (low: number, high: number) => v.pipe(within({ low, high }), v.integer());
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const side = whole(1, LIMITS.pictureSide);
const hex = (length: number) => v.pipe(v.string(), v.regex(/^[0-9a-f]*$/), v.length(length));

const RECIPE = v.object({
  renderer: v.string(),
  atom: v.optional(
    v.object({ charge: within(LIMITS.charge), reducedMass: within(LIMITS.reducedMass) }),
  ),
  options: v.looseObject({
    view: v.picklist(Object.values(KINDS).map(({ view }) => view)),
    unit: v.picklist(LENGTH_UNITS),
    look: v.looseObject({
      width: side,
      height: side,
      theme: v.picklist(["dark", "light"]),
      transparent: v.boolean(),
      bare: v.boolean(),
      title: v.optional(v.string()),
    }),
  }),
  encoding: v.looseObject({ format: v.picklist(ATLAS_FORMATS) }),
});

const ENTRY = v.object({
  path: v.string(),
  collection: v.optional(v.string(), hydrogen.name),
  kind: v.picklist(KIND_NAMES),
  state: v.unknown(),
  width: side,
  height: side,
  extent: v.optional(positive),
  bytes: whole(1, Number.MAX_SAFE_INTEGER),
  sha256: hex(64),
  recipe: v.string(),
  sources: v.optional(v.array(v.string())),
});

const SOURCE = v.pipe(
  v.object({ path: v.string(), bytes: whole(0, Number.MAX_SAFE_INTEGER), sha256: hex(64) }),
  v.check(({ path, sha256 }) => SOURCE_PATH.exec(path)?.[1] === sha256.slice(0, 16)),
);

const SHARD_NUMBER = whole(1, LIMITS.shards);

const MANIFEST = v.object({
  formatVersion: v.picklist(FORMATS),
  shards: v.optional(
    v.object({ run: hex(16), count: SHARD_NUMBER, finished: v.array(SHARD_NUMBER) }),
  ),
  recipes: v.record(v.string(), RECIPE),
  sources: v.optional(v.array(SOURCE), []),
  pictures: v.array(ENTRY),
});

/** Web apps and browser extensions have a manifest.json too, with some of these keys. */
const FOREIGN_KEYS = ["name", "short_name", "icons", "manifest_version"];

/** Reads and checks a manifest's text. `file` is its name in messages. */
export function parseManifest(text: string, file: string): Manifest {
  const damaged = (reason: string): DamagedManifest =>
    new DamagedManifest(`${file} is damaged: ${reason}`);
  let json: Record<string, unknown>;
  try {
    json = Object(JSON.parse(text));
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const line = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw damaged(`it is not valid JSON${line}`);
  }
  if (typeof json.formatVersion === "number" && json.formatVersion > Math.max(...FORMATS)) {
    throw new InputError(
      `${file} has format ${json.formatVersion}, but this version reads formats ${listed(FORMATS, "and")}: update orbital-atlas`,
    );
  }
  if (!("recipes" in json) && FOREIGN_KEYS.some((key) => key in json))
    throw new InputError(`${file} belongs to another program: use another folder`);
  const result = v.safeParse(MANIFEST, json, { abortEarly: true });
  if (!result.success) throw damaged(faultOf(result.issues[0], "formatVersion"));
  const { formatVersion, shards, recipes, sources, pictures } = result.output;
  const names = COLLECTIONS.map(({ name }) => name);
  const stranger = pictures.find(({ collection }) => !names.includes(collection));
  if (stranger && formatVersion > 1)
    throw new InputError(
      `${file} has pictures of ${quoted(stranger.collection)}, which this version does not know: update orbital-atlas`,
    );
  if (shards?.finished.some((number) => number > shards.count))
    throw damaged(`it lists a shard past the last of ${shards.count}`);
  try {
    const known = new Map(
      Object.entries(recipes).map(([id, recipe]) => [id, recipeOf(recipe as unknown as Recipe)]),
    );
    const kept = new Map(sources.map((source) => [source.path, source]));
    const entries = pictures.map((picture) => entryFrom(picture, known.get(picture.recipe), kept));
    if (new Set(entries.map(({ path }) => path)).size < entries.length)
      throw new Error("it lists a picture twice");
    return { shards, pictures: entries };
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

/** A file's own text, made fit for a message of one line. */
const quoted = (text: string): string => JSON.stringify(text.slice(0, 80));

const faultOf = (issue: v.BaseIssue<unknown>, whole: string): string =>
  `${quoted(v.getDotPath(issue) ?? whole)} ${issue.input === undefined ? "is missing" : "has a value that is not allowed"}`;

function entryFrom(
  picture: v.InferOutput<typeof ENTRY>,
  recipe: Recipe | undefined,
  kept: ReadonlyMap<string, SourceFile>,
): Entry {
  const { path, kind, width, height, extent, bytes, sha256 } = picture;
  if (posix.isAbsolute(path) || win32.isAbsolute(path) || path.split(/[/\\]/).includes(".."))
    throw new Error(`the path ${quoted(path)} leads outside its folder`);
  if (!recipe) throw new Error(`the recipe of ${quoted(path)} is missing`);
  const collection = COLLECTIONS.find(({ name }) => name === picture.collection);
  if (!collection) throw new Error(`${quoted(path)} belongs to no collection`);
  const sources = picture.sources?.map((source) => {
    const file = kept.get(source);
    if (!file) throw new Error(`the source ${quoted(source)} of ${quoted(path)} is not listed`);
    return file;
  });
  const state = v.safeParse(collection.state, picture.state, { abortEarly: true });
  if (!state.success) throw new Error(`of ${quoted(path)}, ${faultOf(state.issues[0], "state")}`);
  const item = { kind, state: state.output, sources };
  try {
    collection.check?.(item, recipe);
  } catch (error) {
    throw new Error(`of ${quoted(path)}, ${(error as Error).message}`);
  }
  if (path !== picturePath(collection, item, recipe))
    throw new Error(`the path ${quoted(path)} does not match its kind, state and format`);
  const { view, look } = recipe.options;
  if (view !== KINDS[kind].view || width !== look.width || height !== look.height)
    throw new Error(`${path} does not match its recipe`);
  return { ...item, collection, path, extent, bytes, sha256, recipe };
}
