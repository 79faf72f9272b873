import { InputError } from "../../base/errors.js";
import { suggestion } from "../../base/wording.js";
import { BARRIER_COMMAND } from "../../textbook/barrier/report.js";
import { DRIVEN_COMMAND } from "../../textbook/driven-oscillator/report.js";
import { H2_COMMAND } from "../../textbook/h2/report.js";
import { HELIUM_COMMAND } from "../../textbook/helium/command.js";
import { ROTOR_COMMAND } from "../../textbook/rotor/report.js";
import { CENTRAL_COMMANDS } from "../../textbook/shared/reports/central.js";
import { LINE_COMMANDS } from "../../textbook/shared/reports/line-command.js";
import { SEPARABLE_COMMANDS } from "../../textbook/shared/reports/separable.js";
import { STRING_COMMAND } from "../../textbook/string/report.js";
import { JSON_OPTIONS, tableOf, tableWork } from "../../work/table-work.js";
import { type Command, defineCommand } from "../command.js";

const MODEL_COMMANDS: readonly Command[] = [
  ...LINE_COMMANDS,
  ...SEPARABLE_COMMANDS,
  ...CENTRAL_COMMANDS,
  ROTOR_COMMAND,
  STRING_COMMAND,
  DRIVEN_COMMAND,
  BARRIER_COMMAND,
  HELIUM_COMMAND,
  H2_COMMAND,
];

export const model = defineCommand({
  name: "model",
  summary: "the exactly solvable systems of a first course",
  description:
    "Levels, states and pictures of the textbook systems. Without a name, lists them; " +
    "each has its own --help. A number without a unit is in atomic units.",
  operands: "[name]",
  flags: JSON_OPTIONS,
  subcommands: MODEL_COMMANDS,
  examples: [
    "orbitals model",
    "orbitals model oscillator -n 0..6 --show density -o levels.png",
    "orbitals model oscillator --k 516.3N/m --masses 1.008u,34.969u -o hcl.png",
    "orbitals model box --superpose 1,2 -o beat.gif",
  ],
  plan([name], { json }) {
    if (name !== undefined) {
      const names = MODEL_COMMANDS.map((command) => command.name);
      throw new InputError(
        `there is no model ${JSON.stringify(name)}${suggestion(name, names)}: use ${names.join(", ")}`,
      );
    }
    const rows = MODEL_COMMANDS.map(({ name, summary }) => ({ name, summary }));
    return tableWork(tableOf(rows), { json }, "models");
  },
});
