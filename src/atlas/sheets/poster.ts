import {
  type Box,
  type Figure,
  type Mark,
  type Page,
  pixelBox,
  type Raster,
  type TextMark,
} from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { THEMES, type ThemeName } from "../../../renderers/figure/theme.js";
import { DEFAULT_LOOK } from "../../pictures/look.js";
import type { ViewPicture } from "../../pictures/views.js";
import type { Entry, PosterCell } from "../collections/collection.js";
import { cellWidthFor, type SheetOptions } from "./sheet-size.js";

/** Lengths on a poster are in hundredths of a picture's width. */
export const CELL = 100;

const DEFAULT_CELL = 240;
const DEFAULT_LONGEST_SIDE = 8192;

/** The gap between neighbouring pictures. */
export const INSET = 2;

export interface PosterOptions extends SheetOptions {
  readonly theme?: ThemeName;
  readonly title?: string;
}

/** A poster at its size in pixels. */
interface SizedPoster {
  readonly cells: readonly PosterCell[];
  /** Turns the picture of a cell's entry into that of the cell. */
  fit(cell: PosterCell, picture: ViewPicture): ViewPicture;
  figure(rasters: readonly Raster[]): Figure;
}

/** The entries are of one collection and one kind. */
export async function sizedPoster(
  entries: readonly Entry[],
  options: PosterOptions,
): Promise<SizedPoster> {
  const [{ collection, recipe }] = entries;
  const theme = options.theme ?? recipe.options.look.theme;
  const colours = THEMES[theme];
  const poster = await collection.poster(entries, { colours, title: options.title });
  const { width, height, cells } = poster;
  const fitting = (side: number): number => Math.floor((CELL * side) / Math.max(width, height));
  const preferred = Math.min(DEFAULT_CELL, fitting(DEFAULT_LONGEST_SIDE));
  const pixelsPerUnit = cellWidthFor(fitting, options.cell, preferred) / CELL;
  const page: Page = { width, height, pixelsPerUnit };
  return {
    cells,
    fit({ box, labelled, adjust = (same) => same }, picture) {
      const { width, height } = pixelBox(inset(box), page);
      return adjust({
        ...picture,
        look: { ...DEFAULT_LOOK, width, height, theme, bare: !labelled },
      });
    },
    figure: (rasters) => ({
      page,
      background: colours.background,
      marks: [
        ...(poster.ground ?? []),
        ...rasters.map((raster, i): Mark => ({ type: "image", box: inset(cells[i].box), raster })),
        ...poster.marks(),
      ],
    }),
  };
}

const inset = ({ x, y, width, height }: Box): Box => ({
  x: x + INSET,
  y: y + INSET,
  width: width - 2 * INSET,
  height: height - 2 * INSET,
});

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
