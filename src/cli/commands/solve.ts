import { LIMITS } from "../../base/limits.js";
import { optionsOf, POTENTIAL, reportWork } from "../../textbook/work.js";
import { defineCommand, leftOver } from "../command.js";

export const solve = defineCommand({
  name: "solve",
  summary: "levels and states of any potential on a line",
  description:
    "Finds the levels of a potential V(x), with ψ = 0 at both ends. The grid is refined until " +
    `they hold, and each comes with an estimate of its error. n runs from 0 to ${LIMITS.n.values}. ` +
    "x and V are in bohr and hartree, unless a formula's numbers carry units, as in " +
    "0.24eV*(abs(x) > 5nm), or a file's headings name them: x (nm),V (eV).",
  operands: "[file|formula]",
  signedOperands: true,
  flags: optionsOf(POTENTIAL),
  examples: [
    'orbitals solve --potential "x^4" --from -5 --to 5',
    'orbitals solve --potential "10*(abs(x) > 1)" --from -6 --to 6 -n 0..2 -o w.png',
    "orbitals solve --potential coulomb-double-well --from -30 --to 30 -o wells.png",
  ],
  plan([operand], values) {
    if (operand !== undefined && values.potential !== undefined) throw leftOver(operand);
    return reportWork(POTENTIAL, { ...values, potential: operand ?? values.potential });
  },
});
