import { namesElement } from "./atom/options.js";
import { type StateValues, stateFrom, statesFrom, stemFrom } from "./hydrogen/options.js";
import { hydrogenSource } from "./hydrogen/source.js";
import type { Source } from "./source.js";
/** What a command was asked to show. */
export interface Subject {
  readonly sources: readonly Source[];
  /** The start of the default file name. */
  readonly stem: string;
}

/** Reads a command's operands. With `count` "one", a subshell or a second state is refused. */
export async function subjectFrom(
  operands: readonly string[],
  values: StateValues,
  count: "one" | "any",
): Promise<Subject> {
  if (namesElement(values))
    return (await import("./atom/subject.js")).atomSubject(operands, values, count);
  const states = count === "one" ? [stateFrom(operands, values)] : statesFrom(operands, values);
  const shown = count === "one" ? states : statesFrom(operands, values, "textbook");
  return { sources: shown.map(hydrogenSource), stem: stemFrom(operands, states, values.unit) };
}
