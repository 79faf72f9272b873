import { join } from "node:path";
import { counted } from "../../base/wording.js";
import { JOBS_OPTION } from "../../work/work.js";
import { defineCommand } from "../command.js";

export const verify = defineCommand({
  name: "verify",
  summary: "check an atlas against its manifest",
  description:
    "Exits with 0 only if every picture in the manifest is there, has its checksum, decodes and has its size, and no picture is left out of the manifest. Each fault is printed on a line of its own.",
  operands: "<dir>",
  flags: { jobs: JOBS_OPTION },
  examples: ["orbitals render --nmax 2 -o atlas", "orbitals verify atlas"],
  plan:
    ([folder], { jobs }) =>
    async (context) => {
      const { inOrder } = await import("../../work/in-order.js");
      const { missingShards } = await import("../../atlas/store/manifest.js");
      const { pictureFault, readManifest, unlistedPictures } = await import(
        "../../atlas/store/read-atlas.js"
      );
      const { pictures, shards } = await readManifest(folder);
      if (shards) context.warn(`${folder} is part of an atlas: ${missingShards(shards)}`);
      const unlisted = unlistedPictures(folder, pictures);
      for (const path of unlisted)
        await context.print(`${join(folder, path)} is not in the manifest\n`);
      let faults = unlisted.length;
      await context.withPool(jobs, (pool) =>
        context.withProgress({ count: pictures.length, noun: "picture" }, async (progress) => {
          const lines = inOrder(pictures, pool.mostInFlight, async (entry) => {
            const fault = await pictureFault(folder, entry, pool);
            return fault && `${join(folder, entry.path)} ${fault}\n`;
          });
          for await (const line of lines) {
            progress.advance();
            if (!line) continue;
            faults++;
            progress.clear();
            await context.print(line);
          }
        }),
      );
      const all = counted(pictures.length + unlisted.length, "picture");
      if (faults > 0)
        throw new Error(`${faults} of ${all} failed the check: run orbitals render again`);
      context.note(`${all} verified in ${folder}`);
    },
});
