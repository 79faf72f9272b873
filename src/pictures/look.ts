import { type ColourMap, rgbOf } from "../../renderers/colour/colour-map.js";
import { isDark } from "../../renderers/colour/contrast.js";
import { phaseWheel } from "../../renderers/colour/custom-maps.js";
import { ONE_INK_PHASE_MAP, PHASE_MAP } from "../../renderers/colour/phase.js";
import {
  type Figure,
  type Mark,
  type Page,
  pageFor,
  pointsPerPixel,
} from "../../renderers/figure/figure.js";
import type { Text } from "../../renderers/figure/rich-text.js";
import {
  EM,
  onBackground,
  PRINT_THEME,
  readsOn,
  THEMES,
  type Theme,
  type ThemeName,
  TYPE,
} from "../../renderers/figure/theme.js";
import { InputError } from "../base/errors.js";
import { colour } from "../options/colour.js";
import {
  defaulted,
  grouped,
  optional,
  pickOptions,
  readOptions,
  type Schema,
  toggle,
  type ValuesOf,
} from "../options/option.js";
import { anyText, oneOf } from "../options/types.js";
import { DPI_OPTION, inPixels, type PixelSize, points, size, sizeText } from "./size.js";

/** In points. Journals ask for 7 at the least. */
const PAPER_FONT_SIZE = 8;

/** What every picture can be asked for. */
export const LOOK_OPTIONS = grouped("Picture", {
  size: defaulted(
    "--size <WxH>",
    "in pixels, or on paper: 85x64mm, 12cm, 7x5in, A4",
    size,
    "1600x1200",
  ),
  dpi: DPI_OPTION,
  fontSize: optional(
    "--font-size <size>",
    `of tick labels and notes (default: follows the picture's size; on paper ${PAPER_FONT_SIZE}pt or more)`,
    points,
  ),
  theme: optional(
    "--theme <name>",
    "dark, light, or print for one ink (default: dark, or what reads on --background)",
    oneOf(["dark", "light", "print"]),
  ),
  background: optional("--background <colour>", "a CSS name, or hex", colour),
  transparent: toggle("--transparent", "leave out the background"),
  bare: toggle("--bare", "leave out all text and axes"),
  annotations: optional(
    "--annotations <amount>",
    "how much text: all (default), names for just titles, captions and axes, or none, which is --bare",
    oneOf(["all", "names", "none"]),
  ),
  title: optional("--title <text>", "a title of your own", anyText),
});

export type LookValues = ValuesOf<typeof LOOK_OPTIONS>;

export interface Look extends Omit<LookValues, "size" | "dpi" | "theme">, PixelSize {
  readonly theme: ThemeName;
  /** The light theme in one ink. */
  readonly print?: boolean;
}

const themeFor = (background: string | undefined): ThemeName =>
  background === undefined || isDark(rgbOf(background)) ? "dark" : "light";

export type Inks = Pick<Look, "theme" | "print" | "background">;

export function inksFrom({ theme, background }: Pick<LookValues, "theme" | "background">): Inks {
  const ground = background && { background };
  if (theme === "print") return { theme: "light", print: true, ...ground };
  return { theme: theme ?? themeFor(background), ...ground };
}

/** Of --annotations a look holds only "names": "all" goes without saying, and "none" is `bare`. */
function amountOfText(bare: boolean, annotations: LookValues["annotations"]): Partial<Look> {
  if (annotations === "none") return { bare: true };
  if (bare && annotations)
    throw new InputError(`--bare leaves out all text: use it or --annotations ${annotations}`);
  return annotations === "names" ? { annotations } : {};
}

/** Notes, keys and small print: all of them, or none if the look has only names. */
export const smallPrint = <Item>({ annotations }: Look, items: readonly Item[]): readonly Item[] =>
  annotations === "names" ? [] : items;

export function lookFrom(values: LookValues): Look {
  const { size, dpi, theme: _, annotations, ...rest } = pickOptions(LOOK_OPTIONS, values);
  if (rest.transparent && rest.background)
    throw new InputError("--transparent and --background do not go together: use one of them");
  const text = amountOfText(rest.bare, annotations);
  if ((rest.bare || text.bare) && rest.fontSize)
    throw new InputError(
      `${rest.bare ? "--bare" : "--annotations none"} leaves no text for --font-size: use one of them`,
    );
  return { ...inPixels(size, dpi), ...inksFrom(values), ...rest, ...text };
}

/** The options that a look was made from, as a user would give them. */
export function lookOptionsOf(look: Look): Record<string, unknown> {
  const { width, height, paper, print, theme, ...rest } = look;
  const named = print ? "print" : theme === themeFor(look.background) ? undefined : theme;
  return { size: sizeText(look), theme: named, ...pickOptions<Schema>(LOOK_OPTIONS, rest) };
}

export const DEFAULT_LOOK: Look = lookFrom(readOptions(LOOK_OPTIONS));

/** A remark for someone who has left the ink to chance: white text vanishes on a white slide. */
export const inkNotes = ({
  transparent,
  theme,
  bare,
  annotations,
}: Partial<LookValues>): string[] =>
  transparent && !bare && annotations !== "none" && theme === undefined
    ? ["the text is white, for a dark ground: add --theme light for dark text"]
    : [];

/** What a sheet must say for a picture that it shows without its text. */
export interface Legend {
  /** "±0.043", and the same with its symbol and unit. */
  readonly isovalue?: { readonly value: Text; readonly whole: Text };
  /** The key to the colours, whose lowest baseline begins at the origin. */
  readonly key: readonly Mark[];
  /** It holds for all pictures of one quantity and one recipe. */
  readonly note: Text;
}

/** A warning for a theme whose text is lost on the background that was asked for. */
export function inkWarnings(values: Partial<LookValues>): string[] {
  const { theme, background, bare, annotations } = values;
  if (!background || bare || annotations === "none") return [];
  return readsOn(themeOf(inksFrom({ theme, background })).text, background)
    ? []
    : [`the text of --theme ${theme} is hard to read on this --background: leave out --theme`];
}

/** A picture before it is encoded. */
export interface Drawing {
  readonly figure: Figure;
  /** Half the width of the box that an orbital view shows, in Bohr radii. */
  readonly extent?: number;
  readonly legend?: () => Legend;
  /** Choices that were made for the user, and are no fault. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

/** The type size in points, where it does not follow the picture's size. */
function fixedFontSize(look: Look): number | undefined {
  if (look.bare || look.fontSize || !look.paper) return look.fontSize;
  const scaled = EM * TYPE.note * pageFor(look.width, look.height).pixelsPerUnit;
  return scaled * pointsPerPixel(look) < PAPER_FONT_SIZE ? PAPER_FONT_SIZE : undefined;
}

export function pageOf(look: Look): Page {
  const { width, height, dpi } = look;
  const fontSize = fixedFontSize(look);
  if (fontSize === undefined) return { ...pageFor(width, height), ...(dpi && { dpi }) };
  const pixelsPerUnit = fontSize / pointsPerPixel(look) / (EM * TYPE.note);
  const sides = { width: width / pixelsPerUnit, height: height / pixelsPerUnit };
  return { ...sides, pixelsPerUnit, dpi, leastType: TYPE.note };
}

export const noRoomIn = (look: Look): InputError =>
  new InputError(
    `${sizeText(look)} leaves no room for this picture's text at ${fixedFontSize(look)}pt: use a larger --size, a smaller --font-size, or --bare`,
  );

export function themeOf({ theme, print, background }: Inks): Theme {
  const inks = print ? PRINT_THEME : THEMES[theme];
  if (!background) return inks;
  // A theme that was chosen against its background keeps its inks as they are.
  if (theme !== themeFor(background)) return { ...inks, background };
  return onBackground(inks, background, theme === "dark" ? "#ffffff" : "#000000");
}

/** The colours of signs and phases: of positive ψ at 0, and of negative at ½. `colors` are the user's own two. */
export const phaseMapOf = ({ print }: Look, colors?: readonly string[]): ColourMap =>
  colors ? phaseWheel(colors[0], colors[1]) : print ? ONE_INK_PHASE_MAP : PHASE_MAP;

export const backgroundOf = (look: Look): string | undefined =>
  look.transparent ? undefined : themeOf(look).background;

export function figureOf(look: Look, marks: readonly Mark[]): Figure {
  return { page: pageOf(look), background: backgroundOf(look), marks };
}
