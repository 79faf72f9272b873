import { InputError } from "../base/errors.js";
import { listed, suggestion } from "../base/wording.js";
import type { OptionType } from "./option.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number, or NaN. Stricter than Number(), which takes "", "0x10", null and "Infinity". */
export function readDecimal(given: unknown): number {
  const text = typeof given === "string" ? given.trim().replaceAll("−", "-") : "";
  const value = typeof given === "number" ? given : DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Text as words are compared; nothing for any other value. */
export const wordOf = (given: unknown): string =>
  typeof given === "string" ? given.trim().toLowerCase() : "";

/** The items of an array, or of text with commas between them. Any other value is one item. */
export function itemsOf(given: unknown): readonly unknown[] {
  if (typeof given === "string") return given.split(",");
  return Array.isArray(given) || given instanceof Float64Array || given instanceof Float32Array
    ? [...given]
    : [given];
}

export const withChoices = <Value, Input = Value>(
  choices: readonly string[] | undefined,
  type: OptionType<Value, Input>,
): OptionType<Value, Input> => Object.assign(type, { choices });

/** A number from `low` to `high`, both included. */
export function decimal(low: number, high: number): OptionType<number> {
  return (given) => {
    const value = readDecimal(given);
    if (value >= low && value <= high) return value;
    throw new InputError(
      `use a number from ${brief(low)} to ${brief(high)}${hintFor(wordOf(given))}`,
    );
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

export function integer(low: number, high: number): OptionType<number> {
  return (given) => {
    const value = readDecimal(given);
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

export function oneOf<const Choice extends string>(choices: readonly Choice[]): OptionType<Choice> {
  return withChoices(choices, (given) => {
    const typed = wordOf(given);
    const meant = OTHER_SPELLINGS.get(typed) ?? typed;
    const choice = choices.find((name) => name.toLowerCase() === meant);
    if (choice !== undefined) return choice;
    throw new InputError(`use ${listed(choices, "or")}${suggestion(typed, choices)}`);
  });
}

export function listOf<Value, Input = Value>(
  type: OptionType<Value, Input>,
): OptionType<readonly Value[], readonly Input[]> {
  return withChoices(type.choices, (given, unit) => {
    const items = itemsOf(given);
    if (items.length === 0) throw new InputError("give at least one value");
    return items.map((item) => type(item, unit));
  });
}

/** Exactly as many numbers as `example` has. */
export function numbersLike(
  example: string,
  type: OptionType<number, unknown>,
): OptionType<number[], readonly number[]> {
  const count = example.split(",").length;
  return (given) => {
    const items = itemsOf(
      typeof given === "string" ? given.replace(/^\s*\((.*)\)\s*$/, "$1") : given,
    );
    if (items.length !== count)
      throw new InputError(`use ${count} numbers with commas between them, such as ${example}`);
    return items.map((item) => type(item));
  };
}

export const anyText: OptionType<string> = (given) => {
  if (typeof given !== "string" && typeof given !== "number")
    throw new InputError("give it as text");
  return `${given}`;
};

/** For a value that has no other form than text. */
export const fromText =
  <Value>(decode: (text: string) => Value): OptionType<Value, string> =>
  (given) =>
    decode(anyText(given));

export const path: OptionType<string> = fromText((text) => {
  if (text === "") throw new InputError("give a path");
  return text;
});

export const folder: OptionType<string> = (given) => {
  if (given === "-") throw new InputError("many files cannot go to standard output: name a folder");
  return path(given);
};

/**
 * Whole numbers from `low` to `high`, as a list or written 3, 1..7 or 1,3,5..7: rising, each once.
 * `letters` may stand for the numbers from 0 up.
 */
export function range(
  low: number,
  high: number,
  letters = "",
): OptionType<number[], number | string | readonly (number | string)[]> {
  const bound = (given: unknown): number => {
    const letter = wordOf(given);
    if (letter.length === 1 && letters.includes(letter)) return letters.indexOf(letter);
    const value = readDecimal(given);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    const start = Math.max(low, 0);
    const alternative = letters ? `, or letters such as ${letters[0]},${letters[1]}` : "";
    throw new InputError(
      `use whole numbers from ${low} to ${high}, such as ${start + 2} or ${start}..${start + 3}${alternative}`,
    );
  };
  const span = (item: unknown): [number, number] => {
    if (typeof item !== "string") return [bound(item), bound(item)];
    const [start, ...rest] = item.split("..");
    return [bound(start), bound(rest.length > 0 ? rest.join("..") : start)];
  };
  return (given) => {
    const chosen = new Uint8Array(high - low + 1);
    for (const [from, to] of listOf(span)(given)) {
      if (from > to) throw new InputError(`a range runs upwards: use ${to}..${from}`);
      chosen.fill(1, from - low, to - low + 1);
    }
    return [...chosen.keys()].filter((i) => chosen[i]).map((i) => i + low);
  };
}
