import { realpathSync } from "node:fs";
import { InputError, isInputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { counted } from "../base/wording.js";
import { isStream } from "../formats/files/named-file.js";
import { commandLines } from "../formats/files/shell-words.js";
import { inPlainWords } from "../formats/files/system-error.js";
import type { TextFile } from "../formats/files/text-file.js";
import { inOrder } from "../work/in-order.js";
import type { Pool } from "../work/pool.js";
import { type Context, NO_PROGRESS, type Progress, withWarnings } from "../work/work.js";
import { type CommandTable, type Plan, planCommandLine } from "./program.js";
import { duration } from "./progress.js";

interface Line extends Plan {
  /** "jobs.txt, line 3" */
  readonly place: string;
  /** It reads or changes a whole atlas, so it starts only when the lines before it are done. */
  readonly alone: boolean;
}

function blamed(failure: unknown, place: string): Error {
  const error = inPlainWords(failure) as Error;
  return new (isInputError(error) ? InputError : Error)(`${place}: ${error.message}`, {
    cause: error,
  });
}

/** A line's refusal, led by its likely cause: what a word processor or a shell's rules did to it. */
function explained(error: Error, words: readonly string[], doubts: readonly string[]): Error {
  const dashed = words.find((word) => /^-?[–—]-?[a-z]/i.test(word));
  const cause = dashed ? `${dashed} has a long dash: start a flag with - or --` : doubts[0];
  return cause
    ? new InputError(`${cause}; as it stands, ${error.message}`, { cause: error })
    : error;
}

/** A line may be pasted from a shell, with `orbitals` or `npx orbitals` in front. */
function withoutProgram(words: readonly string[]): readonly string[] {
  const at = words[0] === "npx" ? 1 : 0;
  return words[at] === "orbitals" ? words.slice(at + 1) : words;
}

/** Checks every line of a batch file. */
export async function planLines(table: CommandTable, { name, text }: TextFile): Promise<Line[]> {
  let count = 0;
  for (const _ of commandLines(text, name)) {
    if (++count > LIMITS.pictures)
      throw new InputError(
        `${name} is past the limit of ${counted(LIMITS.pictures, "line")}: split it`,
      );
  }
  const lines: Line[] = [];
  for (const { number, words, doubts } of commandLines(text, name)) {
    const place = `${name}, line ${number}`;
    try {
      const own = withoutProgram(words);
      if (own.find((word) => !word.startsWith("-")) === "batch")
        throw new InputError("a batch cannot run another: join the files instead");
      const plan = await planCommandLine(table, own);
      const alone = table.Atlas.some(({ name }) => name === plan.command);
      lines.push({ ...plan, work: withWarnings(doubts, plan.work), place, alone });
    } catch (error) {
      throw blamed(isInputError(error) ? explained(error, words, doubts) : error, place);
    }
  }
  return lines;
}

/** Draws many lines at once, but lets each write and print only when those before it are done. */
export async function runLines(
  lines: readonly Line[],
  jobs: number | undefined,
  context: Context,
): Promise<void> {
  const start = performance.now();
  await context.withPool(jobs, (pool) =>
    context.withProgress({ count: lines.length, noun: "line" }, async (progress) => {
      let earlier: Promise<void> = Promise.resolve();
      const writers = new Map<string, string>();
      const run = (line: Line): Promise<void> => {
        earlier = runLine(line, earlier, { context, pool, progress, writers });
        return earlier;
      };
      for await (const _ of inOrder(lines, pool.mostInFlight, run)) progress.advance();
    }),
  );
  context.note(`${counted(lines.length, "line")}, ${duration((performance.now() - start) / 1000)}`);
}

interface Shared {
  readonly context: Context;
  readonly pool: Pool;
  readonly progress: Progress;
  /** The place of the line that last wrote each file, by the file's real path. */
  readonly writers: Map<string, string>;
}

async function runLine(
  { work, place, alone, quiet }: Line,
  earlier: Promise<void>,
  { context, pool, progress, writers }: Shared,
): Promise<void> {
  const inTurn = (act: () => void | Promise<void>): Promise<void> => earlier.then(act);
  const say = (tell: (message: string) => void, message: string): void =>
    void inTurn(() => {
      progress.clear();
      tell(`${place}: ${message}`);
    }).catch(() => {});
  const write: Context["write"] = async (path, contents) => {
    await context.write(path, contents);
    if (isStream(path)) return;
    const file = realpathSync.native(path);
    const writer = writers.get(file);
    writers.set(file, place);
    if (writer === undefined || writer === place) return;
    progress.clear();
    context.warn(`${place}: ${path} replaces the file of ${writer}: give each line its own -o`);
  };
  try {
    if (alone) await earlier;
    await work({
      quiet: quiet || context.quiet,
      terminal: context.terminal,
      render: pool.render,
      withPool: (_jobs, use) => use(pool),
      withProgress: (_workload, use) => use(NO_PROGRESS),
      write: (path, contents) => inTurn(() => write(path, contents)),
      print: (contents) =>
        inTurn(() => {
          progress.clear();
          return context.print(contents);
        }),
      note: (message) => quiet || say(context.note, message),
      warn: (message) => say(context.warn, message),
    });
  } catch (error) {
    // An earlier line's failure comes first.
    await earlier;
    throw blamed(error, place);
  }
  await earlier;
}
