import { InputError } from "../base/errors.js";

/** One command-line option. Help, parsing and shell completion are all derived from these. */
export interface Option<Value> {
  /** As help shows it: "-o, --output <file>". The long name, in camel case, is its key in a flag set. */
  readonly usage: string;
  readonly help: string;
  /** The heading that help lists it under. */
  readonly group?: string;
  /** The words that completion offers. */
  readonly choices?: readonly string[];
  /** Makes the value from each text given for the flag, in order: none if it is absent. */
  read(given: readonly string[]): Value;
}

export type Schema = Record<string, Option<unknown>>;
export type ValuesOf<Flags extends Schema> = {
  [Key in keyof Flags]: ReturnType<Flags[Key]["read"]>;
};

/** Reads one text, or throws an InputError that says what is allowed: "use a whole number …". */
export type Parser<Value> = ((text: string) => Value) & { readonly choices?: readonly string[] };

export const longName = (usage: string): string =>
  /--[\w-]+/.exec(usage)?.[0] ?? usage.split(" ")[0];

function parseFor<Value>(usage: string, parse: Parser<Value>, text: string): Value {
  const name = longName(usage);
  if (/^--[a-z]/.test(text))
    throw new InputError(`${name} needs a value, but is followed by ${text}`);
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
    throw new InputError(`${name} ${JSON.stringify(shown)}: ${error.message}`);
  }
}

export function toggle(usage: string, help: string): Option<boolean> {
  return { usage, help, read: (given) => given.length > 0 };
}

/** A flag that may be left out. Given twice, the last one holds. */
export function optional<Value>(
  usage: string,
  help: string,
  parse: Parser<Value>,
): Option<Value | undefined> {
  return {
    usage,
    help,
    choices: parse.choices,
    read: (given) => repeated(usage, help, parse).read(given).at(-1),
  };
}

/** A flag with a default, written as a user would type it. */
export function defaulted<Value>(
  usage: string,
  help: string,
  parse: Parser<Value>,
  fallback: string | number,
): Option<Value> {
  const flag = optional(usage, `${help} (default: ${fallback})`, parse);
  return { ...flag, read: (given) => flag.read(given) ?? parse(`${fallback}`) };
}

export function repeated<Value>(
  usage: string,
  help: string,
  parse: Parser<Value>,
): Option<Value[]> {
  return {
    usage,
    help,
    choices: parse.choices,
    read: (given) => given.map((text) => parseFor(usage, parse, text)),
  };
}
