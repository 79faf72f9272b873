import { KINDS } from "../atlas/kinds.js";
import type { Entry } from "../atlas/store/manifest.js";
import { BOHRS_PER } from "../base/units.js";
import { quoted } from "../formats/files/shell-words.js";
import { orbitalName } from "../hydrogen/names.js";
import { HYDROGEN } from "../hydrogen/state.js";
import { toDigits } from "../math/numbers.js";
import { DEFAULT_LOOK } from "../pictures/look.js";
import { RADIAL_QUANTITIES } from "../pictures/radial/options.js";
import { CLOUD_DEFAULTS, SLICE_DEFAULTS, SURFACE_DEFAULTS } from "../pictures/views.js";
import { itemId } from "./catalogue.js";

const VIEW_DEFAULTS = {
  slice: SLICE_DEFAULTS,
  cloud: CLOUD_DEFAULTS,
  surface: SURFACE_DEFAULTS,
  radial: { quantity: RADIAL_QUANTITIES[0] },
};

/** The options that a description holds in Bohr radii, and the command takes in its --unit. */
const LENGTHS = ["extent", "offset"];

const shellWord = (word: string): string => (/^[\w,.:/+=-]+$/.test(word) ? word : quoted(word));

function valueText(value: unknown): string {
  if (typeof value !== "object" || value === null) return `${value}`;
  return "azimuth" in value && "elevation" in value
    ? `${value.azimuth},${value.elevation}`
    : Object.values(value).join();
}

/** An option's flag is its name in a description, with dashes for capitals. */
function flagWords(name: string, value: unknown): string[] {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === true ? [flag] : [flag, valueText(value)];
}

/** The shell command that draws an atlas's picture by itself. */
export function commandLine(entry: Entry): string {
  const { options, atom, encoding } = entry.recipe;
  const { view } = KINDS[entry.kind];
  const { view: _, look, ...rest } = options;
  const { width, height, ...style } = look;
  const defaults: Record<string, unknown> = {
    ...HYDROGEN,
    ...DEFAULT_LOOK,
    ...VIEW_DEFAULTS[view],
    unit: "bohr",
    size: `${DEFAULT_LOOK.width}x${DEFAULT_LOOK.height}`,
  };
  const flags = Object.entries({ ...atom, ...rest, size: `${width}x${height}`, ...style })
    .filter(([name, value]) => ![undefined, false, defaults[name]].includes(value))
    .flatMap(([name, value]) =>
      flagWords(
        name,
        LENGTHS.includes(name) ? toDigits(Number(value) / BOHRS_PER[rest.unit], 15) : value,
      ),
    );
  const state = orbitalName(entry.orbital).replace(/^\((.*)\)$/, "$1");
  const output = `${itemId(entry)}.${encoding.format}`;
  return ["orbitals", view, state, ...flags, "-o", output].map(shellWord).join(" ");
}
