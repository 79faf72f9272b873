import { InputError } from "../../base/errors.js";

export interface CommandLine {
  /** Of its first line in the text, from 1. */
  readonly number: number;
  readonly words: readonly string[];
}

/** What a shell would act on outside quotes. Taking it as text would do something else than meant. */
const OPERATORS = "|&;<>";

/** What a backslash escapes between double quotes. */
const ESCAPED_IN_QUOTES = '"\\$`\n';

/**
 * Splits text into command lines and their words, with a POSIX shell's quotes, backslashes and
 * comments. Nothing is expanded. `name` is the text's name in messages.
 */
export function* commandLines(text: string, name: string): Generator<CommandLine> {
  let [line, number] = [1, 1];
  let words: string[] = [];
  let word: string | undefined;
  let quote = "";
  const refuse = (reason: string): never => {
    throw new InputError(`${name}, line ${line}: ${reason}`);
  };
  const extend = (piece: string): void => {
    word = (word ?? "") + piece;
  };
  for (let i = 0; i <= text.length; i++) {
    const [character, next] = [text[i] ?? "\n", text[i + 1] ?? ""];
    const escapes =
      character === "\\" && (!quote || (quote === '"' && ESCAPED_IN_QUOTES.includes(next)));
    if (escapes && next !== "") {
      if (text[++i] === "\n") line++;
      else extend(next);
    } else if (quote) {
      if (character === "\n") refuse(`a ${quote} is never closed: close it on the same line`);
      if (character === quote) quote = "";
      else extend(character);
    } else if (character === '"' || character === "'") {
      quote = character;
      extend("");
    } else if (/\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      if (character !== "\n") continue;
      if (words.length > 0) yield { number, words };
      [words, number] = [[], ++line];
    } else if (character === "#" && word === undefined) {
      const end = text.indexOf("\n", i);
      i = (end < 0 ? text.length : end) - 1;
    } else if (
      OPERATORS.includes(character) ||
      (character === "~" && word === undefined && next === "/")
    ) {
      refuse(
        `no shell runs these lines, so ${character} means nothing here: remove it, or put it in quotes`,
      );
    } else extend(character);
  }
}

/** Any text as one word of a shell. */
export const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
