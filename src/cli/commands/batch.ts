import { JOBS_OPTION } from "../../work/work.js";
import { type Command, defineCommand } from "../command.js";
import type { CommandTable } from "../program.js";

/** The table comes by a function, since this command is itself in it. */
export const batch = (table: () => CommandTable): Command =>
  defineCommand({
    name: "batch",
    summary: "run a file of commands on one pool",
    description:
      "Runs one orbitals command for each line of a file; - is standard input. Every line is checked before the first is drawn, and output comes in the lines' order. Quotes, backslashes and # comments work as in a shell, but nothing is expanded or run by one.",
    operands: "<file>",
    flags: { jobs: JOBS_OPTION },
    examples: [
      `printf 'slice 2s\\ncloud 3dxy -o d.png\\n' > figures.txt`,
      "orbitals batch figures.txt",
      `seq 0 9 | sed 's/.*/slice 3dz2 --offset & -o cut-&.png/' | orbitals batch -`,
    ],
    async plan([path], { jobs }) {
      const { readTextFile } = await import("../../formats/files/text-file.js");
      const { planLines, runLines } = await import("../batch.js");
      const file = await readTextFile(path);
      const lines = await planLines(table(), file);
      const { name, guessed } = file;
      return (context) => {
        if (guessed) context.warn(`${name} is not UTF-8, so it was read as Windows-1252`);
        return runLines(lines, jobs, context);
      };
    },
  });
