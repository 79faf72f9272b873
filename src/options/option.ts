import { InputError, isInputError, OptionError } from "../base/errors.js";
import type { LengthUnit } from "../base/units.js";
import { listed, suggestion } from "../base/wording.js";

/**
 * Checks a value, or decodes the text that stands for one. It refuses with an InputError that says
 * what is allowed: "use a whole number …". `Input` is what a program may give. `unit` is the
 * value of the option of that name beside it, if there is one.
 */
export type OptionType<Value, Input = Value> = ((given: unknown, unit?: LengthUnit) => Value) & {
  /** The words that completion offers. */
  readonly choices?: readonly string[];
  /** Never set: it only carries the type. */
  readonly input?: Input;
};

/** One option. Its flag, help and completion, its library type and its check all derive from this. */
export interface Option<Value = unknown, Input = unknown> {
  /** As help shows it: "-o, --output <file>". The long name, in camel case, is its key in a schema. */
  readonly usage: string;
  readonly help: string;
  /** The heading that help lists it under. */
  readonly group?: string;
  readonly choices?: readonly string[];
  /** Its flag may be given several times, and its value is the list of them. */
  readonly repeats?: boolean;
  /** It is given in `unit`, and a picture's description holds it in Bohr radii. */
  readonly isLength?: boolean;
  /** The keys of options that may not be given beside it, even at their defaults, and why. */
  readonly excludes?: { readonly keys: readonly string[]; readonly advice: string };
  /** The value, or the default if nothing is given. */
  read(given: unknown, unit?: LengthUnit): Value;
  readonly input?: Input;
}

export type Schema = Record<string, Option>;

type Read<Options extends Schema> = {
  readonly [Key in keyof Options]: ReturnType<Options[Key]["read"]>;
};
type Undefaulted<Values> = {
  [Key in keyof Values]: undefined extends Values[Key] ? Key : never;
}[keyof Values];

/** A schema's values, checked and with their defaults. */
export type ValuesOf<Options extends Schema> = Omit<Read<Options>, Undefaulted<Read<Options>>> &
  Partial<Read<Options>>;

/** What a program may give for a schema. */
export type InputOf<Options extends Schema> = {
  readonly [Key in keyof Options]?: Options[Key]["input"];
};

export const longName = (usage: string): string =>
  /--[\w-]+/.exec(usage)?.[0] ?? usage.split(" ")[0];

export function toggle(usage: string, help: string): Option<boolean, boolean> {
  const read = (given: unknown = false): boolean => {
    if (typeof given !== "boolean") throw new InputError("use true or false");
    return given;
  };
  return { usage, help, read };
}

/** A toggle whose value is absent unless it is on, so that it leaves stored descriptions as they were. */
export function mode(usage: string, help: string): Option<true | undefined, boolean> {
  const { read } = toggle(usage, help);
  return { usage, help, read: (given) => read(given) || undefined };
}

/** --name turns it on and --no-name off. With neither, its value is absent. */
export const negatable = (name: string, help: string): Option<boolean | undefined, boolean> =>
  optional(`--${name}, --no-${name}`, help, toggle(name, help).read);

export function optional<Value, Input = Value>(
  usage: string,
  help: string,
  type: OptionType<Value, Input>,
): Option<Value | undefined, Input> {
  const read = (given: unknown, unit?: LengthUnit): Value | undefined =>
    given === undefined ? given : type(given, unit);
  return { usage, help, choices: type.choices, read };
}

export function defaulted<Value, Input = Value>(
  usage: string,
  help: string,
  type: OptionType<Value, Input>,
  fallback: string | number,
): Option<Value, Input> {
  const read = (given: unknown = fallback, unit?: LengthUnit): Value => type(given, unit);
  return { usage, help: `${help} (default: ${fallback})`, choices: type.choices, read };
}

export function repeated<Value, Input = Value>(
  usage: string,
  help: string,
  type: OptionType<Value, Input>,
): Option<Value[], readonly Input[]> {
  const read = (given: unknown = []): Value[] =>
    (Array.isArray(given) ? given : [given]).map((item) => blaming("", item, type));
  return { usage, help, choices: type.choices, repeats: true, read };
}

export const asLength = <Value, Input>(option: Option<Value, Input>): Option<Value, Input> => ({
  ...option,
  isLength: true,
});

/** Puts options under a heading of their own in help. */
export function grouped<Options extends Schema>(group: string, options: Options): Options {
  const entries = Object.entries(options).map(([key, option]) => [key, { ...option, group }]);
  return Object.fromEntries(entries);
}

function blaming<Value>(key: string, given: unknown, read: (given: unknown) => Value): Value {
  try {
    return read(given);
  } catch (error) {
    if (error instanceof OptionError) throw new OptionError(key, error.given, error.advice);
    throw isInputError(error) ? new OptionError(key, given, error.message) : error;
  }
}

/** Checks options and fills in their defaults. The flags, the library and the manifest all end here. */
export function readOptions<Options extends Schema>(
  schema: Options,
  given: object = {},
): ValuesOf<Options> {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new InputError("give the options as an object");
  const [keys, values] = [Object.keys(schema), new Map(Object.entries(given))];
  const stranger = [...values.keys()].find((key) => !keys.includes(key));
  if (stranger !== undefined)
    throw new InputError(
      `there is no option ${stranger}${suggestion(stranger, keys) || `: use ${listed(keys, "or")}`}`,
    );
  const read = (key: string, unit?: LengthUnit): unknown =>
    blaming(key, values.get(key), (value) => schema[key].read(value, unit));
  const unit = schema.unit && (read("unit") as LengthUnit);
  const entries = keys.map((key) => [key, read(key, unit)]);
  const isGiven = (key: string): boolean => values.get(key) !== undefined;
  for (const { excludes } of keys.filter(isGiven).map((key) => schema[key])) {
    const clash = excludes?.keys.find(isGiven);
    if (excludes && clash) throw new OptionError(clash, values.get(clash), excludes.advice);
  }
  return Object.fromEntries(entries);
}

/** Those of `values` that belong to a schema, with its lengths multiplied by `lengthFactor`. */
export function pickOptions<Options extends Schema>(
  schema: Options,
  values: ValuesOf<Options>,
  lengthFactor = 1,
): ValuesOf<Options> {
  const scaled = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(scaled)
      : typeof value === "number"
        ? value * lengthFactor
        : value;
  const entries = Object.entries(values)
    .filter(([key, value]) => Object.hasOwn(schema, key) && value !== undefined)
    .map(([key, value]) => [key, schema[key].isLength ? scaled(value) : value]);
  return Object.fromEntries(entries);
}

/** The keys of a schema's options whose values are not their defaults. */
export const changedOptions = (schema: Schema, values: object): string[] =>
  Object.entries(values).flatMap(([key, value]) =>
    Object.hasOwn(schema, key) &&
    value !== undefined &&
    JSON.stringify(value) !== JSON.stringify(schema[key].read(undefined))
      ? [key]
      : [],
  );
