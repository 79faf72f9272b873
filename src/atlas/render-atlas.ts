import { inParallel } from "../work/in-order.js";
import type { Pool } from "../work/pool.js";
import { type Group, type Shard, shardsOf } from "./groups.js";
import { type KindName, picturePath, type Subject } from "./kinds.js";
import { checkRecipe } from "./store/check-recipe.js";
import { checkContained, type Ledger } from "./store/ledger.js";
import { type Entry, type Shards, shardsUnlessWhole } from "./store/manifest.js";
import { FILES_AT_ONCE, inspectPicture } from "./store/read-atlas.js";
import { pictureOf, type Recipe, sha256, shortDigest } from "./store/recipe.js";

/** A run of `render`, with everything settled. */
export interface Order {
  readonly folder: string;
  /** The whole selection, of which `shard` is this run's part. */
  readonly subjects: readonly Subject[];
  readonly shard?: Shard;
  readonly recipes: Readonly<Record<KindName, Recipe>>;
  readonly force: boolean;
}

export const pathOf = ({ recipes }: Order, subject: Subject): string =>
  picturePath(subject, recipes[subject.kind].encoding.format);

/** Refuses an order that is past a view's limits, or that would write outside its folder. */
export function checkOrder({ folder, subjects, recipes }: Order): void {
  // The last of each kind has its highest n.
  const highest = new Map(subjects.map(({ kind, orbital }) => [kind, orbital]));
  for (const [kind, orbital] of highest) checkRecipe(recipes[kind], orbital);
  checkContained(folder, [...highest.keys()]);
}

export const ownSubjects = ({ subjects, shard }: Order): readonly Subject[] =>
  shard ? shardsOf(subjects, shard.count)[shard.number - 1] : subjects;

/** A subject's entry, if it was made as the order asks. */
function currentEntry(
  order: Order,
  entries: Ledger["entries"],
  subject: Subject,
): Entry | undefined {
  const entry = entries.get(pathOf(order, subject));
  return entry?.recipe.id === order.recipes[subject.kind].id ? entry : undefined;
}

/** Those of `subjects` that are missing, damaged, or made with other options or other code. */
export async function outdated(
  order: Order,
  entries: Ledger["entries"],
  subjects: readonly Subject[],
): Promise<readonly Subject[]> {
  if (order.force) return subjects;
  const sound = new Set<Subject>();
  await inParallel(subjects, FILES_AT_ONCE, async (subject) => {
    const entry = currentEntry(order, entries, subject);
    if (entry && "bytes" in (await inspectPicture(order.folder, entry))) sound.add(subject);
  });
  return subjects.filter((subject) => !sound.has(subject));
}

/** The shards of this run that are wholly among `entries`. */
export function finishedShards(order: Order, entries: Ledger["entries"]): Shards | undefined {
  const { subjects, shard, recipes } = order;
  if (!shard) return undefined;
  const finished = shardsOf(subjects, shard.count).flatMap((members, i) =>
    members.every((subject) => currentEntry(order, entries, subject)) ? [i + 1] : [],
  );
  const run = shortDigest(subjects.map((s) => `${pathOf(order, s)} ${recipes[s.kind].id}`).join());
  return shardsUnlessWhole({ run, count: shard.count, finished });
}

/** Draws the groups into the atlas, and calls `onDrawn` with each picture and its share of the cost. */
export function drawGroups(
  order: Order,
  groups: readonly Group[],
  { pool, ledger }: { pool: Pool; ledger: Ledger },
  onDrawn: (entry: Entry, warnings: readonly string[], cost: number) => void,
): Promise<void> {
  return inParallel(groups, pool.mostInFlight, async ({ subjects, cost }) => {
    const pictures = subjects.map(({ kind, orbital }) => pictureOf(order.recipes[kind], orbital));
    const drawn = await pool.render(pictures, order.recipes[subjects[0].kind].encoding);
    for (const [i, { kind, orbital }] of subjects.entries()) {
      const { bytes, extent, warnings = [] } = drawn[i];
      const entry: Entry = {
        path: pathOf(order, subjects[i]),
        kind,
        orbital,
        extent,
        bytes: bytes.length,
        sha256: sha256(bytes),
        recipe: order.recipes[kind],
      };
      await ledger.add(entry, bytes);
      onDrawn(entry, warnings, cost / subjects.length);
    }
  });
}
