import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { clearTemporaries } from "../atlas/store/ledger.js";
import { counted } from "../base/wording.js";
import { writeAtomically } from "../formats/files/atomic.js";
import { inParallel } from "../work/in-order.js";
import type { Context } from "../work/work.js";
import { ASSET_FOLDER, PAGE_NAME } from "./ownership.js";
import { planSite, type SiteRequest } from "./plan-site.js";

export async function makeSite(
  { withPool, withProgress, print, note, warn }: Context,
  request: SiteRequest & { readonly jobs?: number },
): Promise<void> {
  const { folder, jobs, force } = request;
  const plan = await planSite(request);
  const within = (path: string): string => join(folder, path);
  for (const warning of plan.warnings) warn(warning);
  const due = plan.derived.filter(({ path }) => force || !existsSync(within(path)));
  await withPool(jobs, (pool) =>
    withProgress({ noun: "web file", count: due.length }, (progress) =>
      inParallel(due, pool.mostInFlight, async ({ path, make }) => {
        await writeAtomically(within(path), await make(pool));
        progress.advance();
      }),
    ),
  );
  for (const [path, code] of plan.bundles) await writeAtomically(within(path), code);
  // In this order, the page that is there at any moment has all that it needs.
  await writeAtomically(within(PAGE_NAME), plan.page);
  for (const path of plan.stale) rmSync(within(path), { force: true });
  clearTemporaries(folder, [ASSET_FOLDER]);
  note(`A site of ${counted(plan.plates, "picture")}, in ${folder}`);
  await print(`${within(PAGE_NAME)}\n`);
}
