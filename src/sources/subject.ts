import { existsSync } from "node:fs";
import { InputError, isInputError } from "../base/errors.js";
import { changedOptions, longName, type Schema } from "../options/option.js";
import { namesElement } from "./atom/options.js";
import {
  STATE_HELP,
  STATE_OPTIONS,
  type StateValues,
  stateFrom,
  statesFrom,
  stemFrom,
} from "./hydrogen/options.js";
import { hydrogenSource } from "./hydrogen/source.js";
import { COLOUR_BY_OPTIONS, FILE_HELP, FILE_OPTIONS, type FileValues } from "./molecule/options.js";
import type { Source } from "./source.js";

/** The options that say what the operands mean. */
export const SUBJECT_OPTIONS = { ...STATE_OPTIONS, ...FILE_OPTIONS };

export const SUBJECT_HELP = `${STATE_HELP} ${FILE_HELP}`;

/** What a command was asked to show. */
export interface Subject {
  readonly sources: readonly Source[];
  /** The start of the default file name. */
  readonly stem: string;
  /** What was assumed of its files. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

/** No state has a letter after a full stop, or begins as a path does. */
const LIKE_A_PATH = /\.(?!e[-+\d])[a-z]{2}|^(\.{0,2}|~)\/|^[a-z]{3,}\/[a-z]/i;

function isState(operands: readonly string[], values: StateValues): boolean {
  try {
    statesFrom(operands, values);
    return true;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** Whether the operands are files. Text that is a state stays a state. Options of the other kind are refused. */
export function namesFiles(operands: readonly string[], values: StateValues & FileValues): boolean {
  const isFile = (word: string): boolean =>
    (LIKE_A_PATH.test(word) || existsSync(word)) && !isState([word], values);
  const files = operands.some(isFile) && !isState(operands, values);
  const state = files && operands.find((word) => isState([word], values));
  if (state)
    throw new InputError(
      `${state} is a state among files: draw it apart, or write ./${state} for a file`,
    );
  refuseStrangers(values, files);
  return files;
}

/** Refuses the options of states beside files, and those of files beside states. */
function refuseStrangers(values: object, files: boolean): void {
  const { unit, ...ofStates } = STATE_OPTIONS;
  const others: Schema = files ? ofStates : { ...FILE_OPTIONS, ...COLOUR_BY_OPTIONS };
  const [key] = changedOptions(others, values);
  if (key)
    throw new InputError(
      `${longName(others[key].usage)} is for ${files ? "states, and a file's orbitals are fixed" : "Molden, fchk and cube files, not for states"}: leave it out`,
    );
}

/** Reads a command's operands. With `count` "one", a subshell or a second state is refused. */
export async function subjectFrom(
  operands: readonly string[],
  values: StateValues & FileValues,
  count: "one" | "any",
): Promise<Subject> {
  if (namesFiles(operands, values))
    return (await import("./molecule/files.js")).fileSubject(operands, values, count);
  if (namesElement(values))
    return (await import("./atom/subject.js")).atomSubject(operands, values, count);
  const states = count === "one" ? [stateFrom(operands, values)] : statesFrom(operands, values);
  const shown = count === "one" ? states : statesFrom(operands, values, "textbook");
  return { sources: shown.map(hydrogenSource), stem: stemFrom(operands, states, values.unit) };
}
