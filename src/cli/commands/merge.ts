import { counted } from "../../base/wording.js";
import { defaulted, grouped, toggle } from "../../options/option.js";
import { folder } from "../../options/types.js";
import { checkWritableFolder } from "../../work/output.js";
import { defineCommand } from "../command.js";
import { SUMMARY_OPTIONS, summaryJson } from "../summary.js";

export const merge = defineCommand({
  name: "merge",
  summary: "join shards into one atlas",
  description:
    "Copies the pictures of several atlas folders into one. All the shards of a run, merged, equal the whole run byte for byte. Nothing is written if the folders conflict, a picture is damaged or a shard is missing.",
  operands: "<dirs...>",
  flags: grouped("Output", {
    output: defaulted("-o, --output <dir>", "the merged atlas's folder", folder, "output"),
    partial: toggle("--partial", "accept missing shards"),
    ...SUMMARY_OPTIONS,
  }),
  examples: [
    "orbitals render --nmax 2 --shard 1/2 -o part-1",
    "orbitals render --nmax 2 --shard 2/2 -o part-2",
    "orbitals merge part-1 part-2 -o atlas",
  ],
  plan(folders, { output, partial, json }) {
    checkWritableFolder(output);
    // The folders are read only now, since earlier lines of a batch may be making them.
    return async (context) => {
      const { mergeAtlases } = await import("../../atlas/merge.js");
      const summary = await mergeAtlases(folders, { output, partial }, context);
      if (json) await context.print(summaryJson(summary));
      context.note(
        `${counted(summary.total, "picture")} from ${counted(folders.length, "folder")}, in ${output}`,
      );
    };
  },
});
