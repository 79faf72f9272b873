import { LIMITS } from "../../base/limits.js";
import { grouped, optional } from "../../options/option.js";
import { anyText, integer, withChoices } from "../../options/types.js";
import { PRESETS } from "../../textbook/potential/presets.js";
import { SOLVE_PARAMETERS, solveReport } from "../../textbook/potential/report.js";
import { SIGNED } from "../../textbook/shared/numerics/model.js";
import { LINE_OPTIONS } from "../../textbook/shared/reports/options.js";
import {
  parameterFlags,
  quantity,
  UNIT_OPTIONS,
} from "../../textbook/shared/reports/quantities.js";
import { MOVING_OPTIONS, reportWork } from "../../textbook/shared/reports/report.js";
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
  flags: {
    ...parameterFlags({ parameters: SOLVE_PARAMETERS }),
    ...LINE_OPTIONS,
    ...UNIT_OPTIONS,
    ...MOVING_OPTIONS,
    ...grouped("Model", {
      potential: optional(
        "--potential <file|V>",
        `a formula in x, a file with the columns x and V (- for standard input), or one of ${[...PRESETS.keys()].join(", ")}`,
        withChoices([...PRESETS.keys()], (given) => anyText(given)),
      ),
      from: optional(
        "--from <length>",
        "the left end (default: the file's or the preset's)",
        quantity("length", SIGNED),
      ),
      to: optional("--to <length>", "the right end", quantity("length", SIGNED)),
      grid: optional(
        "--grid <cells>",
        "a fixed number of cells, in place of refining",
        integer(LIMITS.cells.low, LIMITS.cells.high),
      ),
    }),
  },
  examples: [
    'orbitals solve --potential "x^4" --from -5 --to 5',
    'orbitals solve --potential "10*(abs(x) > 1)" --from -6 --to 6 -n 0..2 -o w.png',
    "orbitals solve --potential coulomb-double-well --from -30 --to 30 -o wells.png",
  ],
  async plan([operand], { from, to, ...values }) {
    if (operand !== undefined && values.potential !== undefined) throw leftOver(operand);
    const potential = operand ?? values.potential;
    return reportWork(
      await solveReport({ ...values, potential }, { from, to }),
      { ...values, from: undefined, to: undefined },
      "solve",
    );
  },
});
