import { type Rgb, rgbOf } from "../../../renderers/colour/colour-map.js";
import { COLOUR_MAPS } from "../../../renderers/colour/maps.js";
import type { Axis } from "../../../renderers/figure/axes.js";
import { type Box, type Mark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { THEMES } from "../../../renderers/figure/theme.js";
import { type Legend, roundValues, toneGap } from "../../../renderers/heatmap/colour-bar.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import { drawHeatmap, type Shading, type ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import { freshWords } from "../../../renderers/memory.js";
import { type Look, pageOf } from "../look.js";

/** One heat map on a page. */
export interface MapPanel {
  readonly x: Axis;
  readonly y: Axis;
  readonly shading: Shading;
  /** With none, there is no colour bar. */
  readonly legend: Legend | undefined;
  /** Tells it from the other panels. */
  readonly label?: Text;
  /** Its picture, given its place and the type size of its numbers. */
  marks(box: Box, size: number): Mark[];
}

/** The strip along a panel's top that its label takes. */
export const labelRoom = (box: Box, size: number): Box => ({ ...box, height: 2.5 * size });

/** Maps whose zero is close to the theme's background. */
export const DEFAULT_MAPS = {
  dark: { size: COLOUR_MAPS.magma, sign: COLOUR_MAPS.fireice },
  light: { size: COLOUR_MAPS.ember, sign: COLOUR_MAPS.rdbu },
};

export function heatmapMark(
  grid: ValueGrid,
  shading: Shading,
  box: Box,
  look: Look,
  allocate = freshWords,
): Mark {
  const { width, height } = pixelBox(box, pageOf(look));
  return { type: "image", box, raster: drawHeatmap(grid, shading, width, height, allocate) };
}

export const emptyColour = ({ reading, map }: Shading, { theme }: Look): Rgb =>
  reading === "phase" ? rgbOf(THEMES[theme].background) : map(reading === "sign" ? 0.5 : 0);

/** The colour of text and lines that show where the map is empty. */
export function inkFor(shading: Shading, look: Look): string {
  if (look.transparent) return THEMES[look.theme].text;
  const [red, green, blue] = emptyColour(shading, look);
  return THEMES[red + 2 * green + blue < 512 ? "dark" : "light"].text;
}

/** Lines given as shares of the box, on the page. */
export const inBox = (lines: readonly Point[][], { x, y, width, height }: Box): Point[][] =>
  lines.map((line) => line.map(([across, down]) => [x + across * width, y + down * height]));

/** Contour lines at the values that the colour bar marks. */
export function contourMark(
  grid: ValueGrid,
  { shading, legend }: { shading: Shading; legend: Legend },
  box: Box,
  size: number,
  look: Look,
): Mark {
  const signed = shading.reading === "sign";
  const { re, im } = grid;
  const sizes = signed ? re : re.map((value, i) => Math.sqrt(value ** 2 + (im ? im[i] ** 2 : 0)));
  const levels = roundValues(shading, legend, toneGap(shading, box.height, size))
    .slice(1)
    .map(({ value }) => value ** (1 / legend.power) / legend.factor)
    .flatMap((level) => (signed ? [level, -level] : [level]));
  return {
    type: "path",
    lines: inBox(
      levels.flatMap((level) => contourLines({ ...grid, re: sizes }, level)),
      box,
    ),
    stroke: inkFor(shading, look),
    lineWidth: 0.07 * size,
    opacity: 0.55,
  };
}
