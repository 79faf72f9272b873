import { InputError } from "../../base/errors.js";

export interface CommandLine {
  /** Of its first line in the text, from 1. */
  readonly number: number;
  readonly words: readonly string[];
  /** What was read as a shell's rules say, but was most likely meant otherwise. */
  readonly doubts: readonly string[];
}

/** What a shell would act on outside quotes. Taking it as text would do something else than meant. */
const OPERATORS = "|&;<>";

/** What a backslash escapes between double quotes. */
const ESCAPED_IN_QUOTES = '"\\$`\n';

/** Signs outside quotes, with their surroundings, that people mean as text. */
const DOUBTS: readonly (readonly [pattern: RegExp, doubt: string])[] = [
  [
    /\\[\p{L}\p{N}_.-]/uy,
    "a backslash outside quotes is dropped: write a path with /, or put the word in single quotes",
  ],
  [
    /(?<=[\p{L}\p{N}])\\\n(?=\S)/uy,
    "the backslash at the end joins the next line to this word: end a folder's name with /",
  ],
  [
    /(?<=\p{L})'\p{L}+\s[^'\n]*'/uy,
    "two apostrophes were read as a pair of quotes: put each of their words in double quotes",
  ],
  [/#\d/y, "the line ends at #, which starts a comment: put it in quotes if it is text"],
  [
    /(?<![^\s=])[“”„‘’«]/y,
    "curly quotes are kept as text, and join no words: use straight ones, \" or '",
  ],
];

/** $HOME, ${out}, $(date) or %TEMP%, but not the $E$ of TeX. */
const VARIABLE = /\$(?:[{(]|[A-Za-z_]\w*(?=[/\\.\s"]|$)(?![^\n$]*\$(?![\w{(])))|%[A-Z_]{2,}%/y;

/**
 * Splits text into command lines and their words, with a POSIX shell's quotes, backslashes and
 * comments. Nothing is expanded. `name` is the text's name in messages.
 */
export function* commandLines(text: string, name: string): Generator<CommandLine> {
  let [line, number] = [1, 1];
  let words: string[] = [];
  let word: string | undefined;
  let quote = "";
  let doubts = new Set<string>();
  const startsAt = (pattern: RegExp, place: number): boolean => {
    pattern.lastIndex = place;
    return pattern.test(text);
  };
  const refuse = (reason: string): never => {
    throw new InputError(`${name}, line ${line}: ${reason}`);
  };
  const extend = (piece: string): void => {
    word = (word ?? "") + piece;
  };
  for (let i = 0; i <= text.length; i++) {
    const [character, next] = [text[i] ?? "\n", text[i + 1] ?? ""];
    if (/[^\w ]/.test(character) && (words.length > 0 || word !== undefined)) {
      for (const [pattern, doubt] of quote ? [] : DOUBTS)
        if (startsAt(pattern, i) && !(character === "#" && word !== undefined)) doubts.add(doubt);
      if (quote !== "'" && startsAt(VARIABLE, i))
        doubts.add(
          "no shell runs these lines, so a variable stays as it is typed: write its value",
        );
    }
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
      if (words.length > 0) yield { number, words, doubts: [...doubts] };
      [words, doubts, number] = [[], new Set(), ++line];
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
