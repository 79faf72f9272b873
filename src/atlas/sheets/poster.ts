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
import type { LooseDrawing } from "../../work/worker.js";
import type { Entry, Poster, PosterCell } from "../collections/collection.js";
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
  figure(ofCells: readonly LooseDrawing[]): Figure;
}

/** The longer side, in millimetres, of the largest paper that is a page and not a poster: US Legal. */
const LARGEST_PAGE = 356;
const A4: Size = { width: 210, height: 297, unit: "mm" };

/** The paper of a PDF's pages, unless its size asks for one poster. */
function paperFor({ size = A4, cell }: PosterOptions): Size | undefined {
  const { width, height = Infinity, unit, turns } = size;
  if (cell || unit !== "mm" || Math.max(width, height) > LARGEST_PAGE) return undefined;
  return turns ? { width: height, height: width, unit } : size;
}

/** The entries are of one collection and one kind. There is one poster, unless it `mayBePages`. */
export async function sizedPosters(
  entries: readonly Entry[],
  options: PosterOptions,
  mayBePages: boolean,
): Promise<SizedPoster[]> {
  const [{ collection, recipe }] = entries;
  const { look } = recipe.options;
  const paper = mayBePages && collection.pages && paperFor(options);
  // Pages are printed, so they are white unless a colour was chosen.
  const inks = inksFor(options, paper && !look.background ? { ...look, theme: "light" } : look);
  const style = { colours: themeOf(inks), title: options.title };
  const pages =
    paper && (await collection.pages?.(entries, style, paper.width / (paper.height ?? 1)));
  if (pages) return pages.map((page) => sized(page, inks, { ...options, size: paper }));
  return [sized(await collection.poster(entries, style), inks, options)];
}

function sized(poster: Poster, inks: Inks, options: PosterOptions): SizedPoster {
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
    figure: (drawings) => ({
      page,
      background: themeOf(inks).background,
      marks: [
        ...placed(poster.ground ?? [], [x, y]),
        ...drawings.flatMap(({ figure }, i) => inset(figure, placeOf(poster.cells[i]), page)),
        ...placed(poster.marks(drawings), [x, y]),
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
  { width, height, cell: own = { width: CELL, pixels: DEFAULT_CELL } }: Poster,
  { size, dpi, cell }: PosterOptions,
): Page {
  if (!size) {
    const fitting = (side: number): number =>
      Math.floor((own.width * side) / Math.max(width, height));
    const preferred = Math.min(own.pixels, fitting(DEFAULT_LONGEST_SIDE));
    return {
      width,
      height,
      pixelsPerUnit: cellWidthFor(fitting, cell, preferred) / own.width,
      dpi,
    };
  }
  const pixels = inPixels(size, dpi, width / height);
  const pixelsPerUnit = Math.min(pixels.width / width, pixels.height / height);
  if (own.width * pixelsPerUnit < SMALLEST_CELL)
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
