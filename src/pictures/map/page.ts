import { type Box, isCompact, type Mark } from "../../../renderers/figure/figure.js";
import { joined, type Text } from "../../../renderers/figure/rich-text.js";
import { colourBar } from "../../../renderers/heatmap/colour-bar.js";
import { type Look, pageOf, themeOf } from "../look.js";
import { bannerOf, type Heading } from "../page/heading.js";
import type { MapPanel } from "./panel.js";

/** Heat maps with their words. */
export interface MapPage {
  readonly heading: Heading;
  /** Each is given as the short lines that it breaks into in a column. */
  readonly footnotes: readonly (readonly Text[])[];
  readonly panels: readonly MapPanel[];
  readonly columns?: number;
}

export const MAP_MARGIN = 42;
/** Between a map and its colour bar, relative to the type size. */
export const BAR_GAP = 1.4;

export function barBeside(
  box: Box,
  { shading, legend }: MapPanel,
  size: number,
  look: Look,
): Mark[] {
  const place = { ...box, x: box.x + box.width + BAR_GAP * size };
  return legend ? colourBar(place, shading, legend, size, pageOf(look), themeOf(look)) : [];
}

/** Footnotes may take this share of a compact page's height. Past it they are left to the caption. */
const FOOTNOTE_SHARE = 0.04;

/** The heading along the top, with the footnotes among its notes. */
export function bannerOver(
  { heading, footnotes }: MapPage,
  look: Look,
): ReturnType<typeof bannerOf> {
  const notes = [...heading.notes, ...footnotes.map((lines) => joined(lines, " "))];
  const [page, full] = [pageOf(look), bannerOf({ ...heading, notes }, look, MAP_MARGIN, 0)];
  if (!isCompact(page)) return full;
  const brief = bannerOf(heading, look, MAP_MARGIN, 0);
  return full.height - brief.height > FOOTNOTE_SHARE * page.height ? brief : full;
}
