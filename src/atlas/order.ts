import { join } from "node:path";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { counted, listed } from "../base/wording.js";
import { changedOptions, longName, type Schema } from "../options/option.js";
import { lookFrom } from "../pictures/look.js";
import { checkView } from "../pictures/views.js";
import { checkWritableFolder } from "../work/output.js";
import { checkTransparency } from "../work/picture-work.js";
import type { Collection, Planned } from "./collections/collection.js";
import { hydrogen } from "./collections/hydrogen/index.js";
import { COLLECTION_OPTIONS, COLLECTIONS } from "./collections/index.js";
import { type AtlasValues, checkQuantity, idleOptions, kindOptionsFrom } from "./options.js";
import { checkContained } from "./store/ledger.js";
import { comparePictures, foldersOf, picturePath } from "./store/manifest.js";
import { pictureOf } from "./store/read-atlas.js";
import { recipeFor } from "./store/recipe.js";

/** A run of `render`, with everything settled. */
export interface Order extends Pick<AtlasValues, "shard" | "force" | "dryRun" | "jobs"> {
  readonly folder: string;
  readonly collection: Collection;
  /** The whole selection, of which `shard` is this run's part, in the manifest's order. */
  readonly pictures: readonly Planned[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Why some inputs are left out. */
  readonly refusals: readonly string[];
}

function collectionFor(operands: readonly string[], values: AtlasValues): Collection {
  const collection: Collection =
    COLLECTIONS.find((candidate) => candidate.claims?.(operands, values)) ?? hydrogen;
  const options: Schema = COLLECTION_OPTIONS;
  const foreign = changedOptions(options, values).find((key) => !(key in collection.options));
  if (foreign === undefined) return collection;
  const takers = COLLECTIONS.filter((other) => foreign in other.options).map(({ name }) => name);
  throw new InputError(
    `${longName(options[foreign].usage)} is for an atlas of ${listed(takers, "or")}, not of ${collection.name}: leave it out`,
  );
}

/** Checks all that a run is given, and writes nothing. */
export async function planOrder(
  operands: readonly string[],
  values: AtlasValues,
  signal?: AbortSignal,
): Promise<Order> {
  const { output: folder, format, compress, shard, force, dryRun, jobs } = values;
  const collection = collectionFor(operands, values);
  const kinds = [...new Set(values.kinds ?? collection.defaultKinds)];
  const selection = await collection.select(operands, values, kinds, signal);
  const { items, atom, notes = [], refusals = [] } = selection;
  if (items.length === 0) throw new InputError(refusals.join("; ") || "nothing is selected");
  if (items.length > LIMITS.pictures)
    throw new InputError(
      `one run is limited to ${counted(LIMITS.pictures, "picture")}: select fewer`,
    );
  checkQuantity(kinds, values);
  checkTransparency(lookFrom(values), format);
  if (format === "svg" && kinds.some((kind) => kind !== "radial"))
    throw new InputError("only radial curves can be SVG: add --kinds radial, or use png");

  const pictures = kinds.flatMap((kind) => {
    const view = kindOptionsFrom(kind, values);
    const recipe = recipeFor(collection.settle?.(view, values) ?? view, { format, compress }, atom);
    return items
      .filter((item) => item.kind === kind)
      .map((item) => ({
        ...item,
        collection,
        recipe,
        path: picturePath(collection, item, recipe),
      }));
  });
  pictures.sort(comparePictures);
  const paths = new Set<string>();
  const twice = pictures.find(({ path }) => paths.size === paths.add(path.toLowerCase()).size);
  if (twice) throw new InputError(`two pictures would be named ${twice.path}: draw them apart`);

  const inners = foldersOf(pictures);
  checkWritableFolder(folder);
  for (const inner of inners) checkWritableFolder(join(folder, inner));
  // The last of each kind is the hardest to draw.
  for (const last of new Map(pictures.map((picture) => [picture.kind, picture])).values())
    checkView(await pictureOf(folder, last));
  checkContained(folder, inners);
  const warnings = [...idleOptions(kinds, values), ...(selection.warnings ?? [])];
  return { folder, collection, pictures, notes, warnings, refusals, shard, force, dryRun, jobs };
}
