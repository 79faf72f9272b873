import { color } from "d3-color";
import { InputError } from "../base/errors.js";
import type { OptionType } from "./option.js";
import { wordOf } from "./types.js";

/** A CSS colour name, or hex with or without the # that a shell takes for a comment. Its value is #rrggbb. */
export const colour: OptionType<string> = (given) => {
  const word = wordOf(given);
  const read = color(/^[\da-f]{6}$/.test(word) ? `#${word}` : word.replaceAll(/(?<=[a-z]) /g, ""));
  if (!read?.rgb().displayable() && read?.opacity !== 0)
    throw new InputError('use a CSS colour name such as navy, or hex such as "#2255aa"');
  if (read.opacity < 1) throw new InputError('use an opaque colour, such as navy or "#2255aa"');
  return read.formatHex();
};
