import {
  type Box,
  type Figure,
  type Mark,
  type Page,
  pixelBox,
  type TextMark,
} from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import { inset, placed } from "../../../renderers/figure/place.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../base/errors.js";
import {
  DEFAULT_LOOK,
  type Inks,
  inksFrom,
  type Look,
  type LookValues,
  themeOf,
} from "../../pictures/look.js";
import { inPixels, type Size, sizeText } from "../../pictures/size.js";
import type { ViewPicture } from "../../pictures/views.js";
import type { Entry, PosterCell } from "../collections/collection.js";
import { cellWidthFor, type SheetOptions, SMALLEST_CELL } from "./sheet-size.js";

/** Lengths on a poster are in hundredths of a picture's width. */
export const CELL = 100;

const DEFAULT_CELL = 240;
const DEFAULT_LONGEST_SIDE = 8192;

/** The gap between neighbouring pictures. */
export const INSET = 2;

export interface PosterOptions
  extends SheetOptions,
    Pick<LookValues, "theme" | "background" | "dpi" | "title"> {
  readonly size?: Size;
}

/** A poster at its size in pixels. */
interface SizedPoster {
  readonly cells: readonly PosterCell[];
  /** Turns the picture of a cell's entry into that of the cell. */
  fit(cell: PosterCell, picture: ViewPicture): ViewPicture;
  figure(ofCells: readonly Figure[]): Figure;
}

/** The entries are of one collection and one kind. */
export async function sizedPoster(
  entries: readonly Entry[],
  options: PosterOptions,
): Promise<SizedPoster> {
  const [{ collection, recipe }] = entries;
  const inks = inksFor(options, recipe.options.look);
  const colours = themeOf(inks);
  const poster = await collection.poster(entries, { colours, title: options.title });
  const page = pageFor(poster, options);
  const [x, y] = [(page.width - poster.width) / 2, (page.height - poster.height) / 2];
  const placeOf = ({ box }: PosterCell): Box => ({
    x: x + box.x + INSET,
    y: y + box.y + INSET,
    width: box.width - 2 * INSET,
    height: box.height - 2 * INSET,
  });
  return {
    cells: poster.cells,
    fit(cell, picture) {
      const { labelled, adjust = (same) => same } = cell;
      const { width, height } = pixelBox(placeOf(cell), page);
      return adjust({
        ...picture,
        look: { ...DEFAULT_LOOK, width, height, ...inks, bare: !labelled },
      });
    },
    figure: (figures) => ({
      page,
      background: colours.background,
      marks: [
        ...placed(poster.ground ?? [], [x, y]),
        ...figures.flatMap((figure, i) => inset(figure, placeOf(poster.cells[i]), page)),
        ...placed(poster.marks(), [x, y]),
      ],
    }),
  };
}

/** The atlas's, unless others are asked for. */
function inksFor({ theme, background }: PosterOptions, own: Look): Inks {
  if (theme || background) return inksFrom({ theme, background });
  return { theme: own.theme, print: own.print, background: own.background };
}

/** A page of the poster's own shape, or of the size that is asked for, with the poster as large as fits. */
function pageFor(
  { width, height }: Pick<Box, "width" | "height">,
  { size, dpi, cell }: PosterOptions,
): Page {
  if (!size) {
    const fitting = (side: number): number => Math.floor((CELL * side) / Math.max(width, height));
    const preferred = Math.min(DEFAULT_CELL, fitting(DEFAULT_LONGEST_SIDE));
    return { width, height, pixelsPerUnit: cellWidthFor(fitting, cell, preferred) / CELL, dpi };
  }
  const pixels = inPixels(size, dpi, width / height);
  const pixelsPerUnit = Math.min(pixels.width / width, pixels.height / height);
  if (CELL * pixelsPerUnit < SMALLEST_CELL)
    throw new InputError(
      `${sizeText(pixels)} leaves under ${SMALLEST_CELL} pixels for each picture: use a larger --size`,
    );
  const sides = { width: pixels.width / pixelsPerUnit, height: pixels.height / pixelsPerUnit };
  return { ...sides, pixelsPerUnit, dpi: pixels.dpi };
}

/** One line of text in the middle of a box's height, shrunk to its width if need be. */
export function labelIn(
  box: Box,
  text: Text,
  size: number,
  style: Pick<TextMark, "colour"> & { readonly align?: "left" | "centre" },
): Mark {
  return {
    type: "text",
    text,
    at: [
      box.x + (style.align === "left" ? 0 : box.width / 2),
      box.y + box.height / 2 + 0.35 * size,
    ],
    size: fittedSize(text, size, 0.94 * box.width),
    align: "centre",
    ...style,
  };
}
