import { InputError } from "../../base/errors.js";
import { type Command, defineCommand } from "../command.js";
import type { CommandTable } from "../program.js";

const SHELLS = [
  { name: "bash", script: "bashCompletion", startup: "~/.bashrc" },
  { name: "zsh", script: "zshCompletion", startup: "~/.zshrc, after compinit" },
] as const;

/** The table comes by a function, since this command is itself in it. */
export function completion(table: () => CommandTable): Command {
  const subcommands = SHELLS.map(({ name, script, startup }) =>
    defineCommand({
      name,
      summary: `print the script for ${name}`,
      description: `Prints the script for ${name}. To use it, add the line 'source <(orbitals completion ${name})' to ${startup}.`,
      flags: {},
      examples: [`orbitals completion ${name} > orbitals.${name}`],
      plan: () => async (context) =>
        context.print(await (await import("../completion.js"))[script](table())),
    }),
  );
  return defineCommand({
    name: "completion",
    summary: "print a script for tab completion in bash or zsh",
    operands: "[shell]",
    flags: {},
    subcommands: async () => subcommands,
    examples: subcommands.flatMap(({ examples }) => examples),
    plan() {
      throw new InputError("name the shell to complete for: use bash or zsh");
    },
  });
}
