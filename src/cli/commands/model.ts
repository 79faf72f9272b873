import { InputError } from "../../errors.js";
import { suggestion } from "../../wording.js";
import { type Command, defineCommand } from "../command.js";
import { printTable, TABLE_FLAGS } from "../table.js";

const MODEL_COMMANDS: readonly Command[] = [
  // One dimension.
  // Two electrons.
];

export const model = defineCommand({
  name: "model",
  summary: "the exactly solvable systems of a first course",
  description:
    "Levels, states and pictures of the textbook systems. Without a name, lists them; " +
    "each has its own --help.",
  operands: "[name]",
  flags: TABLE_FLAGS,
  subcommands: MODEL_COMMANDS,
  examples: ["orbitals model"],
  plan([name], { json }) {
    if (name !== undefined) {
      const names = MODEL_COMMANDS.map((command) => command.name);
      throw new InputError(
        `there is no model ${JSON.stringify(name)}${suggestion(name, names)}: use ${names.join(", ")}`,
      );
    }
    const rows = MODEL_COMMANDS.map(({ name, summary }) => ({ name, summary }));
    return (context) => printTable(context, rows, json);
  },
});
