import { joined, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import { type Complex, complex } from "../../../math/complex.js";
import { evenlySpaced } from "../../../math/numbers.js";
import type { OptionType } from "../../../options/option.js";
import { grouped, optional, type ValuesOf } from "../../../options/option.js";
import { fromText, integer, listOf, readDecimal } from "../../../options/types.js";
import type { Sheet } from "../plots/labelling.js";
import { TIME_OPTIONS } from "./motion.js";

const MOST_TERMS = 40;

/** Splits 1+2i, −i or 0.5 into the decimal text of its two parts. */
export function complexParts(text: string): { re: string; im: string } | undefined {
  const plain = text
    .replace(/\s/g, "")
    .replaceAll("−", "-")
    .replace(/^\((.*)\)$/, "$1");
  const cut = /[ij]$/.test(plain)
    ? Math.max(0, plain.search(/(?<![eE])[+-](?:[^+-]|(?<=[eE])[+-])*$/))
    : plain.length;
  const imaginary = plain.slice(cut, -1).replace(/^[+-]?$/, "$&1");
  const [re, im] = cut === plain.length ? [plain, "0"] : [plain.slice(0, cut) || "0", imaginary];
  return Number.isNaN(readDecimal(re) + readDecimal(im)) ? undefined : { re, im };
}

const weight: OptionType<Complex, string> = fromText((text) => {
  const parts = complexParts(text);
  if (!parts) throw new InputError("use real or complex numbers, such as 1,-0.5,2i");
  return complex(Number(parts.re), Number(parts.im));
});

/** Levels in the order given, since each has its weight: 1,2 or 0..5. */
const terms: OptionType<number[], string> = fromText((text) => {
  const level = integer(0, LIMITS.n.values);
  const levels = text.split(",").flatMap((item) => {
    const [from, ...rest] = item.split("..");
    const [first, last] = [level(from), level(rest.length > 0 ? rest.join("..") : from)];
    return evenlySpaced(first, last, Math.abs(last - first) + 1).map(Math.round);
  });
  if (levels.length > MOST_TERMS) throw new InputError(`use at most ${MOST_TERMS} levels`);
  return levels;
});

export const SUPERPOSE_OPTIONS = {
  ...grouped("Time", {
    superpose: optional(
      "--superpose <levels>",
      "follow the sum of these levels, such as 1,2",
      terms,
    ),
    weights: optional(
      "--weights <list>",
      "their coefficients, such as 1,0.5i (default: equal)",
      listOf(weight),
    ),
  }),
  ...TIME_OPTIONS,
};

/** Refuses the flags of a superposition when there is none. */
export function checkSuperposeFlags({
  superpose,
  weights,
  time,
  duration,
  snapshots,
}: ValuesOf<typeof SUPERPOSE_OPTIONS>): void {
  const stray = Object.entries({ weights, time: time[0], duration, snapshots }).find(
    ([, value]) => value !== undefined,
  );
  if (stray && !superpose)
    throw new InputError(
      `--${stray[0]} needs a state that changes: add --superpose, such as --superpose 1,2`,
    );
}

export function superpositionName(levels: readonly number[], symbol: string, sheet: Sheet): Text {
  const shown = levels.length > 8 ? [...levels.slice(0, 3), "…", ...levels.slice(-1)] : levels;
  return rich`A superposition of *${symbol}* = ${joined(shown.map(String), ", ")};  ${sheet.parameters}`;
}
