import { InputError } from "../base/errors.js";
import { counted } from "../base/wording.js";
import { placeFile } from "../formats/files/place.js";
import { inParallel } from "../work/in-order.js";
import type { Entry } from "./collections/collection.js";
import { FILES_AT_ONCE, inspectFile, readListed } from "./store/files.js";
import { checkContained, type Messages, updateAtlas } from "./store/ledger.js";
import {
  foldersOf,
  identityOf,
  type Manifest,
  missingShards,
  missingShardsText,
  type Shards,
  shardsUnlessWhole,
  sourcesOf,
} from "./store/manifest.js";
import { readJournal, readManifest, unlistedPictures } from "./store/read-atlas.js";

/** What a merge did. */
export interface MergeSummary {
  readonly folder: string;
  /** The pictures of the parts, each counted once. */
  readonly total: number;
  readonly copied: number;
  readonly upToDate: number;
  readonly bytes: number;
  /** Of the run that the parts are shards of, counted from 1. */
  readonly missingShards: readonly number[];
  readonly warnings: readonly string[];
}

/** An atlas that is to be merged. */
interface Part extends Manifest {
  readonly folder: string;
}

/** Reads the atlases, with what a run that was killed added to them. */
async function readParts(folders: readonly string[], warn: Messages["warn"]): Promise<Part[]> {
  const parts: Part[] = [];
  for (const folder of folders) {
    const { shards, pictures: listed } = await readManifest(folder);
    const known = [...listed, ...readJournal(folder)];
    const pictures = [...new Map(known.map((entry) => [entry.path, entry])).values()];
    const unlisted = unlistedPictures(folder, pictures);
    if (unlisted.length > 0) {
      warn(
        `leaving out ${counted(unlisted.length, "picture")} that the manifest of ${folder} does not list, such as ${unlisted[0]}: run its orbitals render again`,
      );
    }
    parts.push({ folder, shards, pictures });
  }
  return parts;
}

/** Every picture of the parts once, with the folder to take it from. */
function unitedPictures(parts: readonly Part[]): { folder: string; entry: Entry }[] {
  const united = new Map<string, { folder: string; entry: Entry }>();
  for (const { folder, pictures } of parts) {
    for (const entry of pictures) {
      const first = united.get(entry.path) ?? { folder, entry };
      united.set(entry.path, first);
      if (isSamePicture(first.entry, entry)) continue;
      throw new InputError(
        `${first.folder} and ${folder} conflict, since their ${entry.path} differ: render both with the same options and version`,
      );
    }
  }
  return [...united.values()];
}

const isSamePicture = (a: Entry, b: Entry | undefined): boolean =>
  a.sha256 === b?.sha256 && identityOf(a) === identityOf(b);

/** The shards that the parts hold between them, unless that is all of them. */
function unitedShards(parts: readonly Part[]): Shards | undefined {
  const sharded = parts.flatMap(({ folder, shards }) => (shards ? [{ folder, ...shards }] : []));
  if (sharded.length === 0) return undefined;
  const [{ folder, run, count }] = sharded;
  const stranger = sharded.find((other) => other.run !== run || other.count !== count);
  if (stranger) {
    throw new InputError(
      `${folder} and ${stranger.folder} conflict, since they are shards of different runs: render both with the same selection, options, version and number of shards`,
    );
  }
  const finished = [...new Set(sharded.flatMap((part) => part.finished))].sort((a, b) => a - b);
  return shardsUnlessWhole({ run, count, finished });
}

/** Copies the pictures and sources of several atlases into one, having checked them all. */
export async function mergeAtlases(
  folders: readonly string[],
  { output: target, partial }: { readonly output: string; readonly partial: boolean },
  messages: Messages,
): Promise<MergeSummary> {
  const warnings: string[] = [];
  const warn = (warning: string): void => {
    warnings.push(warning);
    messages.warn(warning);
  };
  const parts = await readParts(folders, warn);
  const shards = unitedShards(parts);
  if (shards && !partial)
    throw new InputError(
      `${missingShardsText(shards)}: give every shard's folder, or add --partial`,
    );
  const pictures = unitedPictures(parts);
  const sources = new Map(
    parts.flatMap(({ folder, pictures }) =>
      sourcesOf(pictures).map((file) => [file.path, { folder, file }] as const),
    ),
  );
  checkContained(target, foldersOf(pictures.map(({ entry }) => entry)));
  for (const { folder, file } of sources.values()) await readListed(folder, file);
  await inParallel(pictures, FILES_AT_ONCE, async ({ folder, entry }) => {
    await readListed(folder, entry);
  });

  // The target may hold other shards of the same run, from an earlier merge.
  let held = shards;
  const shardsOf = (_: unknown, before: Shards | undefined): Shards | undefined => {
    if (shards && before?.run === shards.run && before.count === shards.count)
      held = unitedShards([...parts, { folder: target, pictures: [], shards: before }]);
    return held;
  };
  const copied = new Set<string>();
  await updateAtlas(target, { note: messages.note, warn }, shardsOf, async (ledger) => {
    for (const { folder, file } of sources.values())
      await ledger.keep(file, () => readListed(folder, file));
    await inParallel(pictures, FILES_AT_ONCE, async ({ folder, entry }) => {
      const { path, extent } = entry;
      const listed = isSamePicture(entry, ledger.entries.get(path));
      if (listed && "bytes" in (await inspectFile(target, entry))) return;
      const contents = await readListed(folder, entry);
      await ledger.add([entry], async ([placement]) => [
        { extent, ...(await placeFile(placement, contents, { extent })) },
      ]);
      copied.add(path);
    });
  });
  return {
    folder: target,
    total: pictures.length,
    copied: copied.size,
    upToDate: pictures.length - copied.size,
    bytes: pictures.reduce((sum, { entry }) => sum + entry.bytes, 0),
    missingShards: missingShards(held),
    warnings,
  };
}
