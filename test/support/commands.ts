import { COMMANDS } from "../../src/cli/commands.js";

async function withSubcommands(commands, above) {
  const trees = commands.map(async (command) => {
    const path = [...above, command.name];
    const below = await withSubcommands((await command.subcommands?.()) ?? [], path);
    return [{ ...command, path, name: path.join(" ") }, ...below];
  });
  return (await Promise.all(trees)).flat();
}

/** Every command and subcommand, under its whole name: "slice", "model box". */
export const ALL_COMMANDS = await withSubcommands(Object.values(COMMANDS).flat(), []);
