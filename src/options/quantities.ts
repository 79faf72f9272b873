import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { readQuantity } from "../base/quantities.js";
import { LENGTH_UNITS } from "../base/units.js";
import { listed } from "../base/wording.js";
import { defaulted, type OptionType } from "./option.js";
import { anyText, oneOf } from "./types.js";

/** A time in atomic units. */
export const time: OptionType<number, number | string> = (given) => {
  const value = typeof given === "number" ? given : readQuantity(anyText(given), "time").value;
  if (Math.abs(value) <= LIMITS.time) return value;
  throw new InputError(
    `use a number of atomic units up to ${LIMITS.time.toExponential().replace("+", "")}, or a time such as 0.2fs (as, fs, ps or ns)`,
  );
};

export const UNIT_OPTION = defaulted(
  "--unit <name>",
  `${listed(LENGTH_UNITS, "or")}, for lengths in and out`,
  oneOf(LENGTH_UNITS),
  "bohr",
);
