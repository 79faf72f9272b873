import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { readQuantity } from "../base/quantities.js";
import { BOHRS_PER, LENGTH_UNITS } from "../base/units.js";
import { listed } from "../base/wording.js";
import { toDigits } from "../math/numbers.js";
import { defaulted, type OptionType } from "./option.js";
import { anyText, decimal, oneOf } from "./types.js";

/** A time in atomic units. */
export const time: OptionType<number, number | string> = (given) => {
  const value = typeof given === "number" ? given : readQuantity(anyText(given), "time").value;
  if (Math.abs(value) <= LIMITS.time) return value;
  throw new InputError(
    `use a number of atomic units up to ${LIMITS.time.toExponential().replace("+", "")}, or a time such as 0.2fs (as, fs, ps or ns)`,
  );
};

/** A length from `low` to `high`. Its value is in --unit, as a bare number is; text may name another: 50pm. */
export function distance(low: number, high: number): OptionType<number, number | string> {
  const inRange = decimal(low, high);
  return (given, unit = "bohr") => {
    const text = typeof given === "string" ? given.replace(/(?<=\d\s*)a[0₀]\s*$/, "bohr") : "";
    if (!/[\d.]\s*\p{L}+\s*$/u.test(text)) return inRange(given);
    // The Bohr radius is known to ten digits; twelve make 50pm exactly 0.5 Å.
    return inRange(toDigits(readQuantity(text, "length").value / BOHRS_PER[unit], 12));
  };
}

export const UNIT_OPTION = defaulted(
  "--unit <name>",
  `${listed(LENGTH_UNITS, "or")}, for lengths in and out`,
  oneOf(LENGTH_UNITS),
  "bohr",
);
