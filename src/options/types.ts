import { InputError } from "../base/errors.js";
import { listed, suggestion } from "../base/wording.js";
import type { Parser } from "./option.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A plain decimal number, or NaN. Stricter than Number(), which takes "", "0x10" and "Infinity". */
export function readDecimal(text: string): number {
  const plain = text.trim().replaceAll("−", "-");
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : Number.NaN;
}

/** A number from `low` to `high`, both included. */
export function decimal(low: number, high: number): Parser<number> {
  return (text) => {
    const value = readDecimal(text);
    if (value >= low && value <= high) return value;
    throw new InputError(`use a number from ${brief(low)} to ${brief(high)}${hintFor(text)}`);
  };
}

function hintFor(text: string): string {
  if (/\d,\d/.test(text)) return ", with a decimal point";
  return /\d\s*\p{L}+$/u.test(text) ? ", without a unit" : "";
}

const brief = (bound: number): string =>
  Math.abs(bound) >= 1e6 || (bound !== 0 && Math.abs(bound) < 1e-4)
    ? bound.toExponential().replace("+", "")
    : `${bound}`;

export function integer(low: number, high: number): Parser<number> {
  return (text) => {
    const value = readDecimal(text);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    throw new InputError(`use a whole number from ${low} to ${high}`);
  };
}

const OTHER_SPELLINGS = new Map([
  ["å", "angstrom"],
  ["ångström", "angstrom"],
  ["grey", "gray"],
  ["jpg", "jpeg"],
]);

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Parser<Choice> {
  const parse = (text: string): Choice => {
    const typed = text.trim().toLowerCase();
    const meant = OTHER_SPELLINGS.get(typed) ?? typed;
    const choice = choices.find((name) => name.toLowerCase() === meant);
    if (choice !== undefined) return choice;
    throw new InputError(`use ${listed(choices, "or")}${suggestion(text, choices)}`);
  };
  return Object.assign(parse, { choices });
}

/** Values with commas between them. */
export function listOf<Value>(parse: Parser<Value>): Parser<Value[]> {
  return Object.assign((text: string) => text.split(",").map((item) => parse(item)), {
    choices: parse.choices,
  });
}

/** Exactly as many numbers as `example` has, with commas between them. */
export function numbersLike(example: string, parse: Parser<number>): Parser<number[]> {
  const count = example.split(",").length;
  return (text) => {
    const items = text.replace(/^\s*\((.*)\)\s*$/, "$1").split(",");
    if (items.length !== count)
      throw new InputError(`use ${count} numbers with commas between them, such as ${example}`);
    return items.map((item) => parse(item));
  };
}

export const anyText: Parser<string> = (text) => text;

export const path: Parser<string> = (text) => {
  if (text === "") throw new InputError("give a path");
  return text;
};

export const folder: Parser<string> = (text) => {
  if (text === "-") throw new InputError("many files cannot go to standard output: name a folder");
  return path(text);
};

/**
 * Whole numbers from `low` to `high`, written 3, 1..7 or 1,3,5..7: rising, each once.
 * `letters` may stand for the numbers from 0 up.
 */
export function range(low: number, high: number, letters = ""): Parser<number[]> {
  const bound = (text: string): number => {
    const letter = text.trim().toLowerCase();
    if (letter.length === 1 && letters.includes(letter)) return letters.indexOf(letter);
    const value = readDecimal(text);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    const start = Math.max(low, 0);
    const alternative = letters ? `, or letters such as ${letters[0]},${letters[1]}` : "";
    throw new InputError(
      `use whole numbers from ${low} to ${high}, such as ${start + 2} or ${start}..${start + 3}${alternative}`,
    );
  };
  return (text) => {
    const chosen = new Uint8Array(high - low + 1);
    for (const item of text.split(",")) {
      const [start, ...rest] = item.split("..");
      const [from, to] = [bound(start), bound(rest.length > 0 ? rest.join("..") : start)];
      if (from > to) throw new InputError(`a range runs upwards: use ${to}..${from}`);
      chosen.fill(1, from - low, to - low + 1);
    }
    return [...chosen.keys()].filter((i) => chosen[i]).map((i) => i + low);
  };
}
