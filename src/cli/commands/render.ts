import { join } from "node:path";
import { ATLAS_OPTIONS } from "../../atlas/options.js";
import { InputError } from "../../base/errors.js";
import { counted, fileSize } from "../../base/wording.js";
import { defineCommand } from "../command.js";
import { duration } from "../progress.js";
import { SUMMARY_OPTIONS, summaryJson } from "../summary.js";

export const render = defineCommand({
  name: "render",
  summary: "draw an atlas: every orbital, in several kinds of picture",
  description:
    "Draws orbitals into a folder, as KIND/n_l_m.png beside manifest.json. A name is a shell (4), a subshell (3d), a triple (3,2,-1) or a real orbital (2px). A rerun draws only what is missing, damaged or made with other options.\n\nWith --element it draws real atoms, as KIND/Fe_n_l_m.png: their valence subshells, unless others are named.\n\nGiven Molden, fchk or cube files, it draws their orbitals as surface/NAME_051.png, from HOMO-4 to LUMO+4 unless --mo names others.",
  operands: "[names...]",
  flags: { ...ATLAS_OPTIONS, ...SUMMARY_OPTIONS },
  common: ["nmax", "element", "mo", "kinds", "output", "format", "size", "theme"],
  examples: [
    "orbitals render --nmax 3",
    "orbitals render -n 2..4 -l p,d --kinds cross --theme light -o slides",
    "orbitals render 3d 2px --kinds surface,radial --format webp -o shapes",
    "orbitals render --nmax 4 --shard 2/8 -o shard-2",
    "orbitals render --element C,Fe --kinds surface -o elements",
    "orbitals render job.molden --mo homo-2..lumo+2 -o mos",
  ],
  async plan(operands, values) {
    const order = await (await import("../../atlas/order.js")).planOrder(operands, values);
    return async (context) => {
      const start = performance.now();
      const summary = await (await import("../../atlas/render.js")).renderOrder(order, context);
      const { folder, total, drawn, upToDate, bytes, refused, due } = summary;
      if (values.json) await context.print(summaryJson(summary));
      else if (due) await context.print(due.map((path) => `${join(folder, path)}\n`).join(""));
      if (due) {
        const rest = upToDate > 0 ? `; ${counted(upToDate, "picture")} already up to date` : "";
        context.note(`Would draw ${counted(due.length, "picture")} in ${folder}${rest}`);
      } else {
        const share = upToDate > 0 ? ` (${drawn} drawn, ${upToDate} up to date)` : "";
        const time = duration((performance.now() - start) / 1000);
        context.note(
          `${counted(total, "picture")}${share}, ${fileSize(bytes)}, ${time}, in ${folder}`,
        );
      }
      if (refused.length > 0)
        throw new InputError(
          `${counted(refused.length, "input")} could not be used: see the warnings above`,
        );
    };
  },
});
