import { COMMANDS } from "../../src/cli/commands.js";

const withSubcommands = (command, above) => {
  const path = [...above, command.name];
  const below = (command.subcommands ?? []).flatMap((next) => withSubcommands(next, path));
  return [{ ...command, path, name: path.join(" ") }, ...below];
};

/** Every command and subcommand, under its whole name: "slice", "model box". */
export const ALL_COMMANDS = Object.values(COMMANDS)
  .flat()
  .flatMap((command) => withSubcommands(command, []));
