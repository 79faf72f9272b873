import { isInputError } from "../errors.js";
import { COMMANDS } from "./commands.js";
import { processContext } from "./context.js";
import { planCommandLine } from "./program.js";

const words = process.argv.slice(2);

// Scanning the system's fonts is slow, and would make pictures differ between machines.
process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";

function fail(error: unknown): void {
  const reason =
    error instanceof Error ? (words.includes("--debug") ? error.stack : error.message) : error;
  process.stderr.write(`orbitals: ${reason}\n`);
  process.exitCode = isInputError(error) ? 2 : 1;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code !== "EPIPE") fail(error);
  process.exit();
});

try {
  const { work, quiet } = await planCommandLine(COMMANDS, words);
  await work(processContext(quiet));
} catch (error) {
  fail(error);
}
