import { posix, win32 } from "node:path";
import * as v from "valibot";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { LENGTH_UNITS } from "../../base/units.js";
import { orbital } from "../../hydrogen/orbital.js";
import { ATLAS_FORMATS, KIND_NAMES, KINDS, picturePath } from "../kinds.js";
import { type Entry, FORMAT_VERSION, type Manifest } from "./manifest.js";
import { type Recipe, recipeOf } from "./recipe.js";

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
  atom: v.object({ charge: within(LIMITS.charge), reducedMass: within(LIMITS.reducedMass) }),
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
  kind: v.picklist(KIND_NAMES),
  state: v.object({
    n: v.number(),
    l: v.number(),
    m: v.optional(v.number()),
    form: v.optional(v.string()),
  }),
  width: side,
  height: side,
  extent: v.optional(positive),
  bytes: whole(1, Number.MAX_SAFE_INTEGER),
  sha256: hex(64),
  recipe: v.string(),
});

const SHARD_NUMBER = whole(1, LIMITS.shards);

const MANIFEST = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  shards: v.optional(
    v.object({ run: hex(16), count: SHARD_NUMBER, finished: v.array(SHARD_NUMBER) }),
  ),
  recipes: v.record(v.string(), RECIPE),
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
  if (typeof json.formatVersion === "number" && json.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${file} has format ${json.formatVersion}, but this version reads format ${FORMAT_VERSION}: update orbital-atlas`,
    );
  }
  if (!("recipes" in json) && FOREIGN_KEYS.some((key) => key in json))
    throw new InputError(`${file} belongs to another program: use another folder`);
  const result = v.safeParse(MANIFEST, json, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const fault = issue.input === undefined ? "is missing" : "has a value that is not allowed";
    throw damaged(`${quoted(v.getDotPath(issue) ?? "formatVersion")} ${fault}`);
  }
  const { shards, recipes, pictures } = result.output;
  if (shards?.finished.some((number) => number > shards.count))
    throw damaged(`it lists a shard past the last of ${shards.count}`);
  try {
    const known = new Map(
      Object.entries(recipes).map(([id, recipe]) => [id, recipeOf(recipe as unknown as Recipe)]),
    );
    const entries = pictures.map((picture) => entryFrom(picture, known.get(picture.recipe)));
    if (new Set(entries.map(({ path }) => path)).size < entries.length)
      throw new Error("it lists a picture twice");
    return { shards, pictures: entries };
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

/** A file's own text, made fit for a message of one line. */
const quoted = (text: string): string => JSON.stringify(text.slice(0, 80));

function entryFrom(listed: v.InferOutput<typeof ENTRY>, recipe: Recipe | undefined): Entry {
  const { path, kind, state, width, height, extent, bytes, sha256 } = listed;
  if (posix.isAbsolute(path) || win32.isAbsolute(path) || path.split(/[/\\]/).includes(".."))
    throw new Error(`the path ${quoted(path)} leads outside its folder`);
  if (!recipe) throw new Error(`the recipe of ${quoted(path)} is missing`);
  const { form } = KINDS[kind];
  const subject = { kind, orbital: orbital(state.n, state.l, form ? (state.m ?? NaN) : 0, form) };
  if (path !== picturePath(subject, recipe.encoding.format) || state.form !== form)
    throw new Error(`the path ${quoted(path)} does not match its kind, state and format`);
  const { view, look } = recipe.options;
  if (view !== KINDS[kind].view || width !== look.width || height !== look.height)
    throw new Error(`${path} does not match its recipe`);
  return { ...subject, path, extent, bytes, sha256, recipe };
}
