import { factsOf } from "../../hydrogen/facts.js";
import { namesElement } from "../../sources/atom/options.js";
import { STATE_HELP, statesFrom, stemFrom } from "../../sources/hydrogen/options.js";
import { namesFiles } from "../../sources/subject.js";
import { tableWork } from "../../work/table-work.js";
import { defineCommand } from "../command.js";
import { factsTable } from "../facts-table.js";
import { asTable, INFO_OPTIONS } from "../info-options.js";

export const info = defineCommand({
  name: "info",
  summary: "print a state's energy, size and nodes",
  description: `Prints the energy, ⟨r⟩, ⟨r²⟩, ⟨1/r⟩, the most probable radius, the radii that hold 50, 90 and 99 % of the probability, and the nodes. A subshell gives each of its real orbitals. With --element and no state, it gives a row for each occupied subshell, or draws the levels with their electrons if -o names a picture.\n\n${STATE_HELP} Of a Molden, fchk or cube file, it lists the orbitals.`,
  operands: "[state...]",
  flags: INFO_OPTIONS,
  common: ["element", "unit", "json", "output"],
  examples: [
    "orbitals info 3dz2",
    "orbitals info 1s 2s 3s --unit angstrom --json",
    "orbitals info 1s --reduced-mass positronium",
    "orbitals info --element Sc..Zn",
    "orbitals info --element Fe -o levels.png",
    "orbitals info job.molden --mo homo-4..lumo+4",
  ],
  async plan(operands, values) {
    if (namesFiles(operands, values))
      return (await import("../file-info.js")).fileInfo(operands, values);
    if (namesElement(values))
      return (await import("../element-info.js")).planElementInfo(operands, values);
    const tableValues = asTable(values);
    const states = statesFrom(operands, values);
    const table = factsTable(states.map((state) => factsOf(state, values.unit)));
    return tableWork(table, tableValues, `${stemFrom(operands, states, values.unit)}-info`);
  },
});
