import { type Figure, type Mark, type Page, pageFor } from "../../renderers/figure/figure.js";
import { THEMES } from "../../renderers/figure/theme.js";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { OptionType, ValuesOf } from "../options/option.js";
import {
  defaulted,
  grouped,
  optional,
  pickOptions,
  readOptions,
  toggle,
} from "../options/option.js";
import { anyText, oneOf, wordOf } from "../options/types.js";

const SMALLEST_SIDE = 16;

type SizeInput = `${number}x${number}` | readonly [width: number, height: number];

const size: OptionType<{ width: number; height: number }, SizeInput> = (given) => {
  const sides = Array.isArray(given)
    ? given
    : /^(\d+)[x×](\d+)$/.exec(wordOf(given))?.slice(1).map(Number);
  const fits = (side: number): boolean =>
    Number.isInteger(side) && side >= SMALLEST_SIDE && side <= LIMITS.pictureSide;
  if (sides?.length === 2 && sides.every(fits)) return { width: sides[0], height: sides[1] };
  throw new InputError(
    `use WIDTHxHEIGHT, such as 1600x1200, each from ${SMALLEST_SIDE} to ${LIMITS.pictureSide} pixels`,
  );
};

/** What every picture can be asked for. */
export const LOOK_OPTIONS = grouped("Picture", {
  size: defaulted("--size <WxH>", "size in pixels", size, "1600x1200"),
  theme: defaulted("--theme <name>", "dark or light", oneOf(["dark", "light"]), "dark"),
  transparent: toggle("--transparent", "leave out the background"),
  bare: toggle("--bare", "leave out all text and axes"),
  title: optional("--title <text>", "a title of your own", anyText),
});

export type LookValues = ValuesOf<typeof LOOK_OPTIONS>;

/** The width and the height are in pixels. */
export type Look = Omit<LookValues, "size"> & LookValues["size"];

export function lookFrom(values: LookValues): Look {
  const { size, ...rest } = pickOptions(LOOK_OPTIONS, values);
  return { ...size, ...rest };
}

export const DEFAULT_LOOK: Look = lookFrom(readOptions(LOOK_OPTIONS));

/** A picture before it is encoded. */
export interface Drawing {
  readonly figure: Figure;
  /** Half the width of the box that an orbital view shows, in Bohr radii. */
  readonly extent?: number;
  /** Choices that were made for the user, and are no fault. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

export const pageOf = ({ width, height }: Look): Page => pageFor(width, height);

export const backgroundOf = ({ theme, transparent }: Look): string | undefined =>
  transparent ? undefined : THEMES[theme].background;

export function figureOf(look: Look, marks: readonly Mark[]): Figure {
  return { page: pageOf(look), background: backgroundOf(look), marks };
}
