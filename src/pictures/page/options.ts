import type { Text } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { counted } from "../../base/wording.js";
import { colour } from "../../options/colour.js";
import { grouped, type OptionType, optional } from "../../options/option.js";
import { anyText, integer, listOf } from "../../options/types.js";

/** Text split at its commas, but for those in brackets, as in (2,1,1), and those after a backslash. */
function itemsIn(text: string): string[] {
  return text.split(/(?<!\\),(?![^(]*\))/).map((item) => item.replaceAll("\\,", ",").trim());
}

/** A list whose items may hold commas of their own. */
const bracketedList =
  (type: OptionType<string>): OptionType<readonly string[], readonly string[] | string> =>
  (given) =>
    listOf(type)(typeof given === "string" ? itemsIn(given) : given);

const caption: OptionType<string> = (given) => anyText(given).replace(/\s*[\r\n]\s*/g, " ");

/** What tells the states of a picture, and their signs, apart. */
export const KEY_OPTIONS = grouped("Picture", {
  colors: optional(
    "--colors <list>",
    "CSS names or hex: the colours of positive and negative ψ, or one for each curve or overlaid state",
    bracketedList(colour),
  ),
  labels: optional(
    "--labels <list>",
    'captions of your own, one for each panel, curve or overlaid state: "σ,σ*"',
    bracketedList(caption),
  ),
});

export const PANEL_OPTIONS = grouped("Picture", {
  ...KEY_OPTIONS,
  columns: optional(
    "--columns <count>",
    "panels in a row (default: as makes them largest)",
    integer(1, LIMITS.panels),
  ),
});

export function checkLabels(
  labels: readonly Text[] | undefined,
  count: number,
  noun: string,
): void {
  if (labels && labels.length !== count)
    throw new InputError(
      `--labels has ${counted(labels.length, "caption")} for ${counted(count, noun)}: give one for each`,
    );
}

/** More colours than states are a palette, of which the first are used. */
export function checkPalette(
  colors: readonly string[] | undefined,
  count: number,
  noun: string,
): void {
  if (colors && colors.length < count)
    throw new InputError(
      `--colors has ${counted(colors.length, "colour")} for ${counted(count, noun)}: give one for each`,
    );
}

export function checkSignColours(colors: readonly string[] | undefined): void {
  if (colors && colors.length !== 2)
    throw new InputError(
      "--colors needs two colours here, for positive and negative ψ, such as red,blue",
    );
}
