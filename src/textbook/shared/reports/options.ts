import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import {
  grouped,
  type Option,
  type OptionType,
  optional,
  toggle,
  type ValuesOf,
} from "../../../options/option.js";
import { itemsOf, oneOf, range, wordOf } from "../../../options/types.js";
import { checkLevel, type Interval, type LineModel } from "../numerics/model.js";
import { SUPERPOSE_OPTIONS } from "./motion.js";
import { coordinates, placeOptions } from "./places.js";
import { place, type QuantityInput } from "./quantities.js";

export const LINE_SHOWS = [
  "levels",
  "wavefunction",
  "density",
  "expectation",
  "probability",
  "classical",
] as const;

const USUAL_LEVELS = 6;

export const showOption = <const Choice extends string>(
  choices: readonly Choice[],
): Option<Choice | undefined, Choice> =>
  optional("--show <what>", choices.join(", "), oneOf(choices));

const between: OptionType<Interval, string | readonly [QuantityInput, QuantityInput]> = (given) => {
  const limits = itemsOf(given).map((limit) => {
    if (limit === Infinity || limit === -Infinity) return limit;
    const [, sign] = /^([+-]?)(?:inf|infinity|∞)$/.exec(wordOf(limit)) ?? [];
    return sign === undefined ? place(limit) : Number(`${sign}Infinity`);
  });
  if (limits.length !== 2 || !(limits[0] < limits[1]))
    throw new InputError("give the lower limit and then the higher one, such as 0,0.25 or 1,inf");
  return [limits[0], limits[1]];
};

export const BETWEEN_OPTION = optional(
  "--between <from,to>",
  "the limits of --show probability (default: where V is above the level)",
  between,
);
export const COMPARE_OPTION = toggle(
  "--compare",
  "set the numerical solver's levels beside the exact ones, or draw its densities over theirs",
);
export const PLACE_OPTIONS = placeOptions("x", "print ψ at this place", coordinates(place));
export const PANELS_OPTION = toggle(
  "--panels",
  "draw each level's ψ and |ψ|² on axes of their own",
);

export type AskedLevels = readonly number[] | "all" | undefined;

export const levelsOption = (
  most: number = LIMITS.n.values,
  usual = `the lowest ${USUAL_LEVELS}`,
): Option<AskedLevels, number | string | readonly (number | string)[]> =>
  optional("-n, --levels <range>", `such as 2, 1..6 or 1,3 (default: ${usual})`, (given) =>
    given === "all" ? given : range(0, most)(given),
  );

export const LINE_OPTIONS = {
  ...grouped("Report", {
    levels: levelsOption(),
    show: showOption(LINE_SHOWS),
    panels: PANELS_OPTION,
    ...PLACE_OPTIONS,
    between: BETWEEN_OPTION,
  }),
  ...SUPERPOSE_OPTIONS,
};

export type LineValues = ValuesOf<typeof LINE_OPTIONS>;

/** The levels that were asked for, or the lowest few. */
export function levelsOf(
  { levels: [first, last] }: LineModel,
  asked: AskedLevels,
  count = USUAL_LEVELS,
): number[] {
  const lowest = (most: number): number[] =>
    Array.from({ length: Math.min(most, last - first + 1) }, (_, i) => first + i);
  if (asked !== "all") return (asked ?? lowest(count)).map((n) => checkLevel(n, [first, last]));
  if (last < LIMITS.n.values) return lowest(Infinity);
  throw new InputError(
    `-n all is for a well with few levels: give a range, such as ${first}..${first + 9}`,
  );
}

/** The one level of a picture that shows no more: the lowest, unless one was asked for. */
export function soleLevel(model: LineModel, asked: AskedLevels, what: string): number {
  const [n, ...others] = levelsOf(model, asked, 1);
  if (others.length > 0) throw new InputError(`${what} draws one level: pick it with -n`);
  return n;
}
