import { inspect } from "node:util";
import { isInputError } from "../base/errors.js";
import { exitCleanly, isInterrupted, ownProcess } from "../base/interrupt.js";
import { errorCode, inPlainWords } from "../formats/files/system-error.js";
import { COMMANDS } from "./commands.js";
import { processContext } from "./context.js";
import { planCommandLine } from "./program.js";

const words = process.argv.slice(2);

ownProcess();

// Scanning the system's fonts is slow, and would make pictures differ between machines.
process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";

/** Says what went wrong, and returns the exit status. */
function report(failure: unknown): number {
  const error = inPlainWords(failure);
  const brief = error instanceof Error && !words.includes("--debug");
  // Work that is cut short fails in ways that are no news.
  if (!isInterrupted())
    process.stderr.write(`orbitals: ${brief ? error.message : inspect(error)}\n`);
  return isInputError(error) ? 2 : 1;
}

function abandon(status: number): void {
  if (!isInterrupted()) void exitCleanly(status);
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) =>
  abandon(errorCode(error) === "EPIPE" ? 0 : report(inPlainWords(error, "write the output"))),
);
// The work is still worth finishing when nobody reads about its progress.
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => abandon(report(error)));

planCommandLine(COMMANDS, words)
  .then(({ work, quiet }) => work(processContext(quiet)))
  .catch((error) => {
    process.exitCode = report(error);
  });
