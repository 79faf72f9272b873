import { InputError } from "../../base/errors.js";
import { suggestion } from "../../base/wording.js";
import { JSON_OPTIONS, tableOf, tableWork } from "../../work/table-work.js";
import { type Command, defineCommand } from "../command.js";
import { BARRIER_COMMAND } from "../models/barrier.js";
import { CENTRAL_COMMANDS } from "../models/central.js";
import { DRIVEN_COMMAND } from "../models/driven-oscillator.js";
import { H2_COMMAND } from "../models/h2.js";
import { HELIUM_COMMAND } from "../models/helium.js";
import { LINE_COMMANDS } from "../models/line.js";
import { ROTOR_COMMAND } from "../models/rotor.js";
import { SEPARABLE_COMMANDS } from "../models/separable.js";
import { STRING_COMMAND } from "../models/string.js";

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
