import { join } from "node:path";
import { counted } from "../../base/wording.js";
import { JOBS_OPTION } from "../../work/work.js";
import { defineCommand } from "../command.js";
import { SUMMARY_OPTIONS, summaryJson } from "../summary.js";

export const verify = defineCommand({
  name: "verify",
  summary: "check an atlas against its manifest",
  description:
    "Exits with 0 only if every picture in the manifest is there, has its checksum, decodes and has its size, every kept source has its checksum, and no picture is left out of the manifest. Each fault is printed on a line of its own.",
  operands: "<dir>",
  flags: { jobs: JOBS_OPTION, ...SUMMARY_OPTIONS },
  examples: ["orbitals render --nmax 2 -o atlas", "orbitals verify atlas"],
  plan:
    ([folder], { jobs, json }) =>
    async (context) => {
      const { verifyAtlas } = await import("../../atlas/verify.js");
      const summary = await verifyAtlas(folder, jobs, context, async ({ path, fault }) => {
        if (!json) await context.print(`${join(folder, path)} ${fault}\n`);
      });
      if (json) await context.print(summaryJson(summary));
      const { ok, total, sources, faults } = summary;
      const all = `${counted(total, "picture")}${sources > 0 ? ` and ${counted(sources, "source")}` : ""}`;
      if (!ok)
        throw new Error(`${faults.length} of ${all} failed the check: run orbitals render again`);
      context.note(`${all} verified in ${folder}`);
    },
});
