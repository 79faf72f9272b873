import { join } from "node:path";
import { type Group, groupsOf } from "../atlas/groups.js";
import {
  drawGroups,
  finishedShards,
  type Order,
  outdated,
  ownSubjects,
  pathOf,
} from "../atlas/render-atlas.js";
import { type Ledger, readRecords, updateAtlas } from "../atlas/store/ledger.js";
import { counted, fileSize } from "../base/wording.js";
import type { Context, Work } from "../work/work.js";
import { duration } from "./progress.js";

const MOST_WARNINGS = 5;

const upToDate = (count: number): string =>
  count > 0 ? `; ${counted(count, "picture")} already up to date` : "";

export function dryRunWork(order: Order): Work {
  return async ({ print, note, warn }) => {
    const subjects = ownSubjects(order);
    const due = await outdated(order, (await readRecords(order.folder, warn)).entries, subjects);
    await print(due.map((subject) => `${join(order.folder, pathOf(order, subject))}\n`).join(""));
    const rest = upToDate(subjects.length - due.length);
    note(`Would draw ${counted(due.length, "picture")} in ${order.folder}${rest}`);
  };
}

export function renderWork(order: Order, jobs: number | undefined): Work {
  return async (context) => {
    const start = performance.now();
    const subjects = ownSubjects(order);
    const shards = (entries: Ledger["entries"]) => finishedShards(order, entries);
    const summary = await updateAtlas(order.folder, context, shards, async (ledger) => {
      const due = await outdated(order, ledger.entries, subjects);
      if (due.length > 0) await draw(context, { order, ledger, jobs }, groupsOf(due));
      const bytes = subjects.reduce(
        (sum, subject) => sum + (ledger.entries.get(pathOf(order, subject))?.bytes ?? 0),
        0,
      );
      const kept = subjects.length - due.length;
      const share = kept > 0 ? ` (${due.length} drawn, ${kept} up to date)` : "";
      return `${counted(subjects.length, "picture")}${share}, ${fileSize(bytes)}`;
    });
    context.note(`${summary}, ${duration((performance.now() - start) / 1000)}, in ${order.folder}`);
  };
}

async function draw(
  context: Context,
  { order, ledger, jobs }: { order: Order; ledger: Ledger; jobs?: number },
  groups: readonly Group[],
): Promise<void> {
  const workload = {
    noun: "picture",
    count: groups.reduce((sum, { subjects }) => sum + subjects.length, 0),
    cost: groups.reduce((sum, { cost }) => sum + cost, 0),
  };
  let warned = 0;
  await context.withPool(jobs, (pool) =>
    context.withProgress(workload, (progress) =>
      drawGroups(order, groups, { pool, ledger }, ({ path }, warnings, cost) => {
        progress.advance(cost);
        for (const warning of warnings) {
          if (++warned > MOST_WARNINGS) continue;
          progress.clear();
          context.warn(`${path}: ${warning}`);
        }
      }),
    ),
  );
  if (warned > MOST_WARNINGS)
    context.warn(`and ${counted(warned - MOST_WARNINGS, "more warning")}`);
}
