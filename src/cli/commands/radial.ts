import { InputError } from "../../base/errors.js";
import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { csvTable } from "../../formats/table/write.js";
import { grouped, optional } from "../../options/option.js";
import { integer } from "../../options/types.js";
import { LOOK_OPTIONS } from "../../pictures/look.js";
import { RADIAL_OPTIONS } from "../../pictures/radial/options.js";
import { STATE_HELP, STATE_OPTIONS } from "../../sources/hydrogen/options.js";
import { FILE_OPTIONS } from "../../sources/molecule/options.js";
import { deliver, outputOptions } from "../../work/output.js";
import { pictureWork } from "../../work/picture-work.js";
import { defineCommand } from "../command.js";
import { planView } from "../view-command.js";

const FORMATS = [...IMAGE_FORMATS, "csv"] as const;
const MOST_ROWS = 1_000_001;

export const radial = defineCommand({
  name: "radial",
  summary: "plot radial functions over r",
  description: `Plots r²R², R or R² of one or more states or subshells, or writes them as CSV with a column for each. For a sum that mixes subshells, R² is |ψ|² summed over all directions. With --along, it plots ψ itself along a ray, as it also does for the orbitals of a Molden, fchk or cube file. With --element and no state, it plots every occupied subshell.\n\n${STATE_HELP}`,
  operands: "[state...]",
  flags: {
    ...RADIAL_OPTIONS,
    ...STATE_OPTIONS,
    ...FILE_OPTIONS,
    ...LOOK_OPTIONS,
    ...outputOptions(FORMATS),
    ...grouped("Output", {
      grid: optional(
        "--grid <points>",
        "evenly spaced radii in a CSV file (default: 1001, or more where the curves need them)",
        integer(2, MOST_ROWS),
      ),
    }),
  },
  common: ["output", "quantity", "element", "unit", "size", "theme"],
  examples: [
    "orbitals radial 1s 2s 2p 3s 3p 3d",
    "orbitals radial 2s --quantity wavefunction --theme light -o 2s.svg",
    "orbitals radial 4s 3d --unit pm --to 2000 -o shells.csv",
    "orbitals radial 1s 2s --along 0,0,1 --quantity all",
    "orbitals radial --element Ar --total",
    "orbitals radial job.molden --mo homo --along 1,1,1",
  ],
  async plan(operands, values) {
    const { picture, output } = await planView("radial", operands, values, FORMATS);
    const { format } = output;
    if (format === "csv") {
      if (values.colors || values.labels)
        throw new InputError("--colors and --labels are for a plot: leave them out of a table");
      const { radialRows } = await import("../../pictures/radial/table.js");
      return (context) => deliver(context, output, csvTable(radialRows(picture, values.grid)));
    }
    if (values.grid !== undefined)
      throw new InputError("--grid sets the rows of a table: leave it out, or write a .csv file");
    return pictureWork(picture, { ...output, format });
  },
});
