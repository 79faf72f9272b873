import { InputError } from "./errors.js";

export function checkNumber(name: string, value: number, low: number, high: number): void {
  if (!(typeof value === "number" && value >= low && value <= high))
    throw new InputError(`${name} = ${value} is not allowed: use a number from ${low} to ${high}`);
}

export function checkWhole(name: string, value: number, low: number, high: number): void {
  if (!(Number.isInteger(value) && value >= low && value <= high))
    throw new InputError(
      `${name} = ${value} is not allowed: use a whole number from ${low} to ${high}`,
    );
}
