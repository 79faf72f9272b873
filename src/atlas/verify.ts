import { inOrder } from "../work/in-order.js";
import type { Pool } from "../work/pool.js";
import type { Context } from "../work/work.js";
import type { Entry } from "./collections/collection.js";
import { inspectFile } from "./store/files.js";
import { missingShards, missingShardsText, sourcesOf } from "./store/manifest.js";
import { readManifest, unlistedPictures } from "./store/read-atlas.js";

export interface Fault {
  /** Within the atlas's folder. */
  readonly path: string;
  /** Such as "is missing". */
  readonly fault: string;
}

/** What a check of an atlas found. */
export interface VerifySummary {
  readonly folder: string;
  readonly ok: boolean;
  /** The pictures that are in the manifest, or should be. */
  readonly total: number;
  readonly sources: number;
  readonly faults: readonly Fault[];
  readonly missingShards: readonly number[];
  readonly warnings: readonly string[];
}

/** What is wrong with a listed picture, if anything: this also decodes it. */
async function pictureFault(folder: string, entry: Entry, pool: Pool): Promise<string | undefined> {
  const found = await inspectFile(folder, entry);
  if ("fault" in found) return found.fault;
  const { width, height } = entry.recipe.options.look;
  return pool.imageFault({ ...found, format: entry.recipe.encoding.format, width, height });
}

/** Checks every file of an atlas, and calls `onFault` as soon as it finds one. */
export async function verifyAtlas(
  folder: string,
  jobs: number | undefined,
  context: Context,
  onFault: (fault: Fault) => Promise<void>,
): Promise<VerifySummary> {
  const { pictures, shards } = await readManifest(folder);
  const warnings = shards ? [`${folder} is part of an atlas: ${missingShardsText(shards)}`] : [];
  for (const warning of warnings) context.warn(warning);
  const faults: Fault[] = [];
  const report = (fault: Fault): Promise<void> => {
    faults.push(fault);
    return onFault(fault);
  };
  const [unlisted, sources] = [unlistedPictures(folder, pictures), sourcesOf(pictures)];
  for (const path of unlisted) await report({ path, fault: "is not in the manifest" });
  for (const file of sources) {
    const found = await inspectFile(folder, file);
    if ("fault" in found) await report({ path: file.path, ...found });
  }
  await context.withPool(jobs, (pool) =>
    context.withProgress({ count: pictures.length, noun: "picture" }, async (progress) => {
      const results = inOrder(pictures, pool.mostInFlight, async (entry) => ({
        path: entry.path,
        fault: await pictureFault(folder, entry, pool),
      }));
      for await (const { path, fault } of results) {
        progress.advance();
        if (!fault) continue;
        progress.clear();
        await report({ path, fault });
      }
    }),
  );
  return {
    folder,
    ok: faults.length === 0,
    total: pictures.length + unlisted.length,
    sources: sources.length,
    faults,
    missingShards: missingShards(shards),
    warnings,
  };
}
