import type { Recipe, ViewOptions } from "../atlas/store/recipe.js";
import { quoted } from "../formats/files/shell-words.js";
import { toDigits } from "../math/numbers.js";
import { changedOptions, longName, readOptions, type Schema } from "../options/option.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import { optionsOf, VIEW_OPTIONS } from "../pictures/views.js";
import { DEFAULT_ENCLOSE } from "../pictures/volume/options.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";

/** Stands for a molecule's file, whose path an atlas does not keep. */
export const SOME_FILE = "FILE";

const shellWord = (word: string): string => (/^[\w,.:/+=-]+$/.test(word) ? word : quoted(word));

function valueText(value: unknown): string {
  // Fifteen digits hide the rounding of a length's trip through Bohr radii.
  if (typeof value === "number") return `${toDigits(value, 15)}`;
  if (typeof value !== "object" || value === null) return `${value}`;
  return "azimuth" in value && "elevation" in value
    ? `${value.azimuth},${value.elevation}`
    : Object.values(value)
        .map((item) => valueText(item).replaceAll(",", "\\,"))
        .join();
}

/** The shell command that draws a picture of `subject` by itself, into a file named `stem`. */
export function commandLine(
  subject: readonly string[],
  options: ViewOptions,
  { atom, encoding }: Recipe,
  stem: string,
): string {
  const { view } = options;
  const schema: Schema = { ...STATE_OPTIONS, ...VIEW_OPTIONS[view], ...LOOK_OPTIONS };
  const given: Record<string, unknown> = { ...atom, ...optionsOf(options) };
  // A state's description holds the default share, which may not be given beside --levels.
  if (given.enclose === DEFAULT_ENCLOSE && !subject.includes(SOME_FILE)) given.enclose = undefined;
  // Its default depends on --along, which an atlas never has.
  if (view === "radial" && given.quantity === "distribution") given.quantity = undefined;
  const changed = changedOptions(schema, readOptions(schema, given));
  const flags = changed.flatMap((key) => {
    const [flag, value] = [longName(schema[key].usage), given[key]];
    if (typeof value !== "boolean") return [flag, valueText(value)];
    return value ? flag : flag.replace("--", "--no-");
  });
  const output = `${stem}.${encoding.format}`;
  return ["orbitals", view, ...subject, ...flags, "-o", output].map(shellWord).join(" ");
}
