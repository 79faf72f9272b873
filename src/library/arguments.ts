import { InputError } from "../base/errors.js";

/** Refuses a bad argument of a library function, and returns a good one. */
export type Check = (value: unknown, name: string) => unknown;

/** A function's parameters, in order. */
export type Signature = Readonly<Record<string, Check>>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function refuse(name: string, wanted: string): never {
  throw new InputError(`${name} is not allowed: give ${wanted}`);
}

const check =
  (wanted: string, isGood: (value: unknown) => boolean): Check =>
  (value, name) =>
    isGood(value) ? value : refuse(`this ${name}`, wanted);

/** Text that holds a number, as a CSV reader gives it, counts as that number. */
export function real(value: unknown, name: string): number {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  if (typeof number === "number" && !Number.isNaN(number)) return number;
  return refuse(`this ${name}`, "one number");
}

export const optional =
  (given: Check): Check =>
  (value, name) =>
    value === undefined ? value : given(value, name);

/** For an argument that the function checks itself. */
export const anything: Check = (value) => value;

export const object = check("an object", isObject);
export const callable = check("a function", (value) => typeof value === "function");
export const textOrCallable = check("a function or a formula", (value) =>
  ["function", "string"].includes(typeof value),
);

export const having = (wanted: string, ...keys: string[]): Check =>
  check(wanted, (value) => isObject(value) && keys.every((key) => value[key] !== undefined));

export const listOf =
  (item: Check, length?: number): Check =>
  (value, name) => {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    const items = isList ? Array.from(value as ArrayLike<unknown>) : [];
    if (!isList || items.length !== (length ?? items.length))
      refuse(`this ${name}`, length ? `an array of ${length} numbers` : "an array");
    return items.map((each) => item(each, `item of ${name}`));
  };

export const realOrComplex: Check = (value, name) =>
  isObject(value) ? { re: real(value.re, name), im: real(value.im, name) } : real(value, name);

function holdsNaN(value: unknown): boolean {
  if (value instanceof Float64Array) return value.some(Number.isNaN);
  return isObject(value) ? Object.values(value).some(holdsNaN) : Number.isNaN(value);
}

/** The same function, which checks its arguments, and refuses those for which it has no value. */
export function checking<Run extends (...values: never[]) => unknown>(
  run: Run,
  signature: Signature,
  finish: (result: unknown) => unknown = (result) => result,
): Run {
  const checks = Object.entries(signature);
  const checked = (...values: unknown[]): unknown => {
    for (const [i, [name, given]] of checks.entries()) values[i] = given(values[i], name);
    const result = run(...(values as never[]));
    if (holdsNaN(result))
      throw new InputError(
        "these arguments give no number: use finite ones, and functions that return finite numbers",
      );
    return finish(result);
  };
  return Object.assign(checked, run) as unknown as Run;
}
