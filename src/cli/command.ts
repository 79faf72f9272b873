import { InputError } from "../base/errors.js";
import type { Schema, ValuesOf } from "../options/option.js";
import type { Work } from "../work/work.js";

export interface Command<Flags extends Schema = Schema> {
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
  /** The flags that most users want, which help lists first. */
  readonly common?: readonly string[];
  /** Whole command lines that work as they stand. */
  readonly examples: readonly string[];
  /** Loads them all, or may load only the `wanted` one if there is such. */
  subcommands?(wanted?: string): Promise<readonly Command[]>;
  /**
   * Checks all input and returns the work, having written nothing. Anything slow to load is
   * imported in here or in the work, so that other commands do not pay for it.
   */
  plan(operands: readonly string[], values: ValuesOf<Flags>): Work | Promise<Work>;
}

/** Ties `plan` to the types of the command's own flags. */
export const defineCommand = <Flags extends Schema>(
  command: Command<Flags> & { readonly common?: readonly NoInfer<keyof Flags>[] },
): Command => command;

/** For a word that belongs to no flag. It is most often the rest of a value with a space in it. */
export const leftOver = (word: string): InputError =>
  new InputError(
    `${JSON.stringify(word)} belongs to no flag: put a value that has spaces in quotes, or see --help`,
  );
