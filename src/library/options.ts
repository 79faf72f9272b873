import { isInputError } from "../base/errors.js";

/**
 * A sentence from below, with options named as a program knows them: axisColors for --axis-colors.
 * What stands in quotes is the user's own text, and stays.
 */
export const optionWords = (message: string): string =>
  message.replace(/"(?:[^"\\]|\\.)*"|(?<=^| )--([a-z][a-z-]+)/g, (quoted, name?: string) =>
    name ? name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase()) : quoted,
  );

/** Runs checks, and has their refusals name options in the library's way. */
export function inOptionWords<Value>(check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (isInputError(error)) error.message = optionWords(error.message);
    throw error;
  }
}
