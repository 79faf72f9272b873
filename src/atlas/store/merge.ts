import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import { inParallel } from "../../work/in-order.js";
import { readJournal } from "./journal.js";
import { checkContained, type Messages, updateAtlas } from "./ledger.js";
import { type Entry, type Manifest, type Shards, shardsUnlessWhole } from "./manifest.js";
import {
  FILES_AT_ONCE,
  inspectPicture,
  readManifest,
  readPicture,
  unlistedPictures,
} from "./read-atlas.js";

/** An atlas that is to be merged. */
interface Part extends Manifest {
  readonly folder: string;
}

/** Reads the atlases, with what a run that was killed added to them. */
export async function readParts(
  folders: readonly string[],
  warn: Messages["warn"],
): Promise<Part[]> {
  const parts: Part[] = [];
  for (const folder of folders) {
    const { shards, pictures: listed } = await readManifest(folder);
    const known = [...listed, ...(await readJournal(folder))];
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
  a.sha256 === b?.sha256 && a.recipe.id === b.recipe.id;

/** The shards that the parts hold between them, unless that is all of them. */
export function unitedShards(parts: readonly Part[]): Shards | undefined {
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

/** Copies the parts' pictures into an atlas, having checked them all, and returns their number. */
export async function copyParts(
  parts: readonly Part[],
  shards: Shards | undefined,
  target: string,
  messages: Messages,
): Promise<number> {
  const pictures = unitedPictures(parts);
  checkContained(target, [...new Set(pictures.map(({ entry }) => entry.kind))]);
  await inParallel(pictures, FILES_AT_ONCE, async ({ folder, entry }) => {
    await readPicture(folder, entry);
  });
  // The target may hold other shards of the same run, from an earlier merge.
  const shardsOf = (_: unknown, before: Shards | undefined): Shards | undefined =>
    shards && before?.run === shards.run && before.count === shards.count
      ? unitedShards([...parts, { folder: target, pictures: [], shards: before }])
      : shards;
  await updateAtlas(target, messages, shardsOf, (ledger) =>
    inParallel(pictures, FILES_AT_ONCE, async ({ folder, entry }) => {
      const listed = isSamePicture(entry, ledger.entries.get(entry.path));
      if (listed && "bytes" in (await inspectPicture(target, entry))) return;
      await ledger.add(entry, await readPicture(folder, entry));
    }),
  );
  return pictures.length;
}
