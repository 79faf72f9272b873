import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { inParallel } from "../../atlas/in-order.js";
import { InputError } from "../../errors.js";
import { counted } from "../../wording.js";
import { defineCommand } from "../command.js";
import { defaulted, type Parser, toggle } from "../flag.js";
import { JOBS_FLAG } from "../jobs-flag.js";

const heading: Parser<string> = (text) => {
  if (text.trim() === "") throw new InputError("a site needs a title: give some text");
  return text;
};

export const site = defineCommand({
  name: "site",
  summary: "make an atlas a web site: the Periodic Table of Orbitals",
  description:
    "Writes DIR/index.html, and its thumbnails and scripts in DIR/site. The site is static and loads nothing from other hosts: open the page as a file, or publish the folder at any address. A rerun draws only the thumbnails that are new.",
  operands: "<dir>",
  flags: {
    title: defaulted(
      "--title <text>",
      "the site's title",
      heading,
      "The Periodic Table of Orbitals",
    ),
    jobs: JOBS_FLAG,
    force: toggle("--force", "redraw all thumbnails, and replace an index.html of your own"),
  },
  examples: ["orbitals render --nmax 3 -o atlas", 'orbitals site atlas --title "Shells 1 to 3"'],
  async plan([folder], { title, jobs, force }) {
    const { planSite } = await import("../../site/plan-site.js");
    const { ASSET_FOLDER, PAGE_NAME } = await import("../../site/ownership.js");
    const { clearTemporaries } = await import("../../atlas/ledger.js");
    const plan = await planSite({ folder, title, force });
    const within = (path: string): string => join(folder, path);
    return async ({ withPool, withProgress, write, print, note, warn }) => {
      for (const warning of plan.warnings) warn(warning);
      const due = plan.pictures.filter(({ path }) => force || !existsSync(within(path)));
      await withPool(jobs, (pool) =>
        withProgress({ noun: "web picture", count: due.length }, (progress) =>
          inParallel(due, pool.appetite, async ({ path, make }) => {
            await write(within(path), await make(pool));
            progress.advance();
          }),
        ),
      );
      for (const [path, code] of plan.bundles) await write(within(path), code);
      // In this order, the page that is there at any moment has all that it needs.
      await write(within(PAGE_NAME), plan.page);
      for (const path of plan.stale) rmSync(within(path), { force: true });
      clearTemporaries(folder, [ASSET_FOLDER]);
      note(`A site of ${counted(plan.plates, "picture")}, in ${folder}`);
      await print(`${within(PAGE_NAME)}\n`);
    };
  },
});
