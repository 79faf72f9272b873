import { counted } from "../base/wording.js";
import { inParallel } from "../work/in-order.js";
import type { Context } from "../work/work.js";
import type { Planned } from "./collections/collection.js";
import { errandsOf, groupsOf, shardsOf } from "./groups.js";
import type { Order } from "./order.js";
import { FILES_AT_ONCE, inspectFile, readSource, shortDigest } from "./store/files.js";
import { type Ledger, readRecords, updateAtlas } from "./store/ledger.js";
import { identityOf, type Shards, shardsUnlessWhole, sourcesOf } from "./store/manifest.js";
import { pictureOf } from "./store/read-atlas.js";
import type { AtlasSummary } from "./summary.js";

type Entries = Ledger["entries"];

/** More than these are only counted, but for the summary. */
const MOST_WARNINGS_SHOWN = 5;

/** With fewer, one thread would still be busy long after the others. */
const ERRANDS_PER_LANE = 8;

/** Draws those pictures of an order that its folder lacks. */
export async function renderOrder(order: Order, context: Context): Promise<AtlasSummary> {
  const { folder, collection, pictures, shard, refusals } = order;
  const shards = shard && shardsOf(groupsOf(collection, pictures), shard.count);
  const own = shards ? shards[shard.number - 1] : pictures;
  const warnings: string[] = [];
  const warn = (warning: string): void => {
    warnings.push(warning);
    context.warn(warning);
  };
  for (const note of order.notes) context.note(note);
  for (const warning of order.warnings) warn(warning);
  for (const refusal of refusals) context.warn(refusal);

  const summary = (entries: Entries, due: number, drawn: number): AtlasSummary => ({
    folder,
    total: own.length,
    drawn,
    upToDate: own.length - due,
    bytes: own.reduce((sum, { path }) => sum + (entries.get(path)?.bytes ?? 0), 0),
    warnings,
    refused: refusals,
  });
  if (order.dryRun) {
    const { entries } = await readRecords(folder, warn);
    const due = await outdated(order, entries, own, context.signal);
    return { ...summary(entries, due.length, 0), due: due.map(({ path }) => path) };
  }
  const finished = (entries: Entries) => shards && finishedShards(pictures, shards, entries);
  return updateAtlas(folder, { ...context, warn }, finished, async (ledger) => {
    for (const file of sourcesOf(own)) await ledger.keep(file, () => readSource(folder, file));
    const due = await outdated(order, ledger.entries, own, context.signal);
    if (due.length > 0) await draw(due, { order, ledger, context, warnings });
    for (const [name, paths] of superseded(order, ledger.entries)) {
      for (const path of paths) ledger.remove(path);
      warn(
        `${name} has changed, so ${counted(paths.length, "picture")} of its earlier contents had to go`,
      );
    }
    return summary(ledger.entries, due.length, due.length);
  });
}

/** The paths of pictures that show a file as it was before it changed, by the file's name. */
function superseded({ collection, pictures }: Order, entries: Entries): Map<string, string[]> {
  const inputs = pictures.flatMap(({ state }) => collection.input?.(state) ?? []);
  const digests = new Map(inputs.map(({ name, digest }) => [name, digest]));
  // Those of the selection are drawn anew, if not by this shard.
  const selected = new Set(pictures.map(({ path }) => path));
  const stale = new Map<string, string[]>();
  for (const { path, state, collection: own } of entries.values()) {
    const input = own === collection && !selected.has(path) && collection.input?.(state);
    if (input && (digests.get(input.name) ?? input.digest) !== input.digest)
      stale.set(input.name, [...(stale.get(input.name) ?? []), path]);
  }
  return stale;
}

/** A picture's entry, if it was made as it is now asked for. */
function currentEntry(entries: Entries, picture: Planned) {
  const entry = entries.get(picture.path);
  return entry && identityOf(entry) === identityOf(picture) ? entry : undefined;
}

/** Those of `pictures` that are missing, damaged, or made from other input, options or code. */
async function outdated(
  { folder, force }: Order,
  entries: Entries,
  pictures: readonly Planned[],
  signal: AbortSignal | undefined,
): Promise<readonly Planned[]> {
  if (force) return pictures;
  const sound = new Set<Planned>();
  await inParallel(pictures, FILES_AT_ONCE, async (picture) => {
    signal?.throwIfAborted();
    const entry = currentEntry(entries, picture);
    if (entry && "bytes" in (await inspectFile(folder, entry))) sound.add(picture);
  });
  return pictures.filter((picture) => !sound.has(picture));
}

/** The shards of a run that are wholly among `entries`. */
function finishedShards(
  pictures: readonly Planned[],
  shards: readonly Planned[][],
  entries: Entries,
): Shards | undefined {
  const finished = shards.flatMap((members, i) =>
    members.every((picture) => currentEntry(entries, picture)) ? [i + 1] : [],
  );
  const run = shortDigest(pictures.map(identityOf).join());
  return shardsUnlessWhole({ run, count: shards.length, finished });
}

interface Run {
  readonly order: Order;
  readonly ledger: Ledger;
  readonly context: Context;
  readonly warnings: string[];
}

async function draw(
  due: readonly Planned[],
  { order: { folder, collection, jobs }, ledger, context, warnings }: Run,
): Promise<void> {
  const groups = groupsOf(collection, due);
  const cost = groups.reduce((sum, group) => sum + group.cost, 0);
  let warned = 0;
  await context.withPool(jobs, (pool) =>
    context.withProgress({ noun: "picture", count: due.length, cost }, (progress) =>
      inParallel(
        errandsOf(groups, ERRANDS_PER_LANE * pool.mostInFlight),
        pool.mostInFlight,
        async ({ items, cost }) => {
          const pictures = await Promise.all(items.map((item) => pictureOf(folder, item)));
          const drawn = await ledger.add(items, (placements) =>
            pool.place(pictures, items[0].recipe.encoding, placements),
          );
          for (const [i, { path }] of items.entries()) {
            progress.advance(cost / items.length);
            for (const warning of drawn[i].warnings ?? []) {
              warnings.push(`${path}: ${warning}`);
              if (++warned > MOST_WARNINGS_SHOWN) continue;
              progress.clear();
              context.warn(`${path}: ${warning}`);
            }
          }
        },
      ),
    ),
  );
  if (warned > MOST_WARNINGS_SHOWN)
    context.warn(`and ${counted(warned - MOST_WARNINGS_SHOWN, "more warning")}`);
}
