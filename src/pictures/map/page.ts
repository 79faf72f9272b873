import type { Box, Mark } from "../../../renderers/figure/figure.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { THEMES } from "../../../renderers/figure/theme.js";
import { colourBar } from "../../../renderers/heatmap/colour-bar.js";
import { type Look, pageOf } from "../look.js";
import type { Heading } from "../page/heading.js";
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
  return legend ? colourBar(place, shading, legend, size, pageOf(look), THEMES[look.theme]) : [];
}
