import { InputError, isInputError } from "../base/errors.js";
import { listed, suggestion } from "../base/wording.js";
import type { Option, Schema, ValuesOf } from "../options/option.js";

/**
 * Checks options and fills in their defaults by reading them as the flags of the same names, so
 * that code and the command line cannot come to differ.
 */
export function readOptions<Flags extends Schema>(flags: Flags, options: object): ValuesOf<Flags> {
  if (typeof options !== "object" || options === null)
    throw new InputError("give the options as an object");
  const [names, given] = [Object.keys(flags), new Map(Object.entries(options))];
  for (const key of given.keys()) {
    if (!names.includes(key))
      throw new InputError(
        `there is no option ${key}${suggestion(key, names) || `: use ${listed(names, "or")}`}`,
      );
  }
  return inOptionWords(() =>
    Object.fromEntries(
      names.map((key) => [key, flags[key].read(textsOf(key, flags[key], given.get(key)))]),
    ),
  ) as ValuesOf<Flags>;
}

/** A value as it would be typed. A list has commas between its items. */
function textsOf(key: string, { usage }: Option<unknown>, value: unknown): string[] {
  if (value === undefined) return [];
  if (usage.includes("<")) return [String(value)];
  if (typeof value !== "boolean") throw new InputError(`${key}: use true or false`);
  return value ? [""] : [];
}

/** Runs checks that were written for flags, and has their refusals say axisColors for --axis-colors. */
export function inOptionWords<Value>(check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (isInputError(error)) error.message = optionWords(error.message);
    throw error;
  }
}

export const optionWords = (message: string): string =>
  message.replace(/(?<=^| )--([a-z][a-z-]+)/g, (_, name: string) =>
    name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase()),
  );
