import { InputError } from "../../base/errors.js";
import { inParallel } from "../../work/in-order.js";
import { checkContained, type Messages, updateAtlas } from "./ledger.js";
import { type Entry, type Manifest, type Shards, shardsUnlessWhole } from "./manifest.js";
import { FILES_AT_ONCE, inspectPicture, readManifest, readPicture } from "./read-atlas.js";

/** An atlas that is to be merged. */
interface Part extends Manifest {
  readonly folder: string;
}

export async function readParts(folders: readonly string[]): Promise<Part[]> {
  const parts: Part[] = [];
  for (const folder of folders) parts.push({ folder, ...(await readManifest(folder)) });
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
  await updateAtlas(
    target,
    messages,
    () => shards,
    (ledger) =>
      inParallel(pictures, FILES_AT_ONCE, async ({ folder, entry }) => {
        const listed = isSamePicture(entry, ledger.entries.get(entry.path));
        if (listed && "bytes" in (await inspectPicture(target, entry))) return;
        await ledger.add(entry, await readPicture(folder, entry));
      }),
  );
  return pictures.length;
}
