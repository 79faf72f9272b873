import type { Pool } from "../atlas/pool.js";
import { InputError } from "../errors.js";
import type { Contents } from "../formats/atomic.js";
import type { Encoding, Picture, RenderedPicture } from "../pictures/picture.js";
import type { FlagSet, ValuesOf } from "./flag.js";
import type { Progress, Workload } from "./progress.js";

/** The outside world, as a command's work sees it. A batch gives each line one that shares a pool. */
export interface Context {
  readonly quiet: boolean;
  /** Whether standard output is a terminal. */
  readonly terminal: boolean;
  render(picture: Picture, encoding: Encoding): Promise<RenderedPicture>;
  /** For many pictures: lends a pool of up to `jobs` threads, or as many as the machine allows. */
  withPool<Value>(jobs: number | undefined, use: (pool: Pool) => Promise<Value>): Promise<Value>;
  withProgress<Value>(
    workload: Workload,
    use: (progress: Progress) => Promise<Value>,
  ): Promise<Value>;
  /** Writes a file that the user named: whole or not at all, and through a link or a FIFO. */
  write(path: string, contents: Contents): Promise<void>;
  /** Writes data to standard output. */
  print(contents: Contents): Promise<void>;
  /** A line on standard error, unless --quiet. */
  note(message: string): void;
  warn(message: string): void;
}

export type Work = (context: Context) => Promise<void>;

/** The same work, which first gives the warnings that planning it raised. */
export function withWarnings(warnings: readonly string[], work: Work): Work {
  return (context) => {
    for (const warning of warnings) context.warn(warning);
    return work(context);
  };
}

export interface Command<Flags extends FlagSet = FlagSet> {
  readonly name: string;
  /** One short line, for the list of commands. */
  readonly summary: string;
  /** A paragraph for the command's own help. */
  readonly description?: string;
  /** As help shows them: "<state...>", "<dir>", "[name]". */
  readonly operands?: string;
  /** An operand may start with a minus, as the formula -1/r does. */
  readonly signedOperands?: boolean;
  readonly flags: Flags;
  /** Whole command lines that work as they stand. */
  readonly examples: readonly string[];
  readonly subcommands?: readonly Command[];
  /**
   * Checks all input and returns the work, having written nothing. Anything slow to load is
   * imported in here or in the work, so that other commands do not pay for it.
   */
  plan(operands: readonly string[], values: ValuesOf<Flags>): Work | Promise<Work>;
}

/** Ties `plan` to the types of the command's own flags. */
export const defineCommand = <Flags extends FlagSet>(command: Command<Flags>): Command => command;

/** For a word that belongs to no flag. It is most often the rest of a value with a space in it. */
export const leftOver = (word: string): InputError =>
  new InputError(
    `${JSON.stringify(word)} belongs to no flag: put a value that has spaces in quotes, or see --help`,
  );

/** Puts flags under a heading of their own in help. */
export function grouped<Flags extends FlagSet>(group: string, flags: Flags): Flags {
  return Object.fromEntries(
    Object.entries(flags).map(([key, flag]) => [key, { ...flag, group }]),
  ) as unknown as Flags;
}
