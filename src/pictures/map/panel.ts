import { type ColourMap, type Rgb, rgbOf } from "../../../renderers/colour/colour-map.js";
import { isDark } from "../../../renderers/colour/contrast.js";
import { COLOUR_MAPS, ONE_INK_MAPS } from "../../../renderers/colour/maps.js";
import type { Axis } from "../../../renderers/figure/axes.js";
import { type Box, type Mark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import { flattened } from "../../../renderers/figure/rasterise.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { PRINT_THEME, THEMES } from "../../../renderers/figure/theme.js";
import { type Legend, tickedValues, toneGap } from "../../../renderers/heatmap/colour-bar.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import { drawHeatmap, type Shading, type ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import { toneOf } from "../../../renderers/heatmap/tone.js";
import { freshWords } from "../../../renderers/memory.js";
import { type Look, pageOf, themeOf } from "../look.js";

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
const DEFAULT_MAPS = {
  dark: { size: COLOUR_MAPS.magma, sign: COLOUR_MAPS.fireice },
  light: { size: COLOUR_MAPS.ember, sign: COLOUR_MAPS.rdbu },
};

export const defaultMap = ({ theme, print }: Look, reading: "size" | "sign"): ColourMap =>
  (print ? ONE_INK_MAPS : DEFAULT_MAPS[theme])[reading];

export function heatmapMark(
  grid: ValueGrid,
  shading: Shading,
  box: Box,
  look: Look,
  allocate = freshWords,
): Mark {
  const { width, height } = pixelBox(box, pageOf(look));
  // A bare map covers its page, so it fades into a background that was asked for.
  const ground = look.bare && shading.reading !== "phase" ? look.background : undefined;
  const shaded = ground ? { ...shading, background: undefined } : shading;
  const raster = drawHeatmap(grid, shaded, width, height, allocate);
  return { type: "image", box, raster: ground ? flattened(raster, ground) : raster };
}

export const emptyColour = ({ reading, map }: Shading, look: Look): Rgb =>
  reading === "phase" ? rgbOf(themeOf(look).background) : map(reading === "sign" ? 0.5 : 0);

/** The colour of text and lines that show where the map is empty. */
export function inkFor(shading: Shading, look: Look): string {
  if (look.transparent) return themeOf(look).text;
  const [red, green, blue] = emptyColour(shading, look);
  if (red + 2 * green + blue < 512) return THEMES.dark.text;
  return (look.print ? PRINT_THEME : THEMES.light).text;
}

/** Lines given as shares of the box, on the page. */
export const inBox = (lines: readonly Point[][], { x, y, width, height }: Box): Point[][] =>
  lines.map((line) => line.map(([across, down]) => [x + across * width, y + down * height]));

/** Contour lines at the values that the colour bar marks. */
export function contourMarks(
  grid: ValueGrid,
  { shading, legend }: { shading: Shading; legend: Legend },
  box: Box,
  size: number,
  look: Look,
): Mark[] {
  const signed = shading.reading === "sign";
  const { re, im } = grid;
  const sizes = signed ? re : re.map((value, i) => Math.sqrt(value ** 2 + (im ? im[i] ** 2 : 0)));
  const levels = tickedValues(shading, legend, toneGap(shading, box.height, size), pageOf(look))
    .slice(1)
    .map(({ value }) => value ** (1 / legend.power) / legend.factor)
    .flatMap((level) => (signed ? [level, -level] : [level]));
  const linesAt = (level: number): Point[][] =>
    inBox(contourLines({ ...grid, re: sizes }, level), box);
  const ink = inkFor(shading, look);
  if (!look.print)
    return [
      {
        type: "path",
        lines: levels.flatMap(linesAt),
        stroke: ink,
        lineWidth: 0.07 * size,
        opacity: 0.55,
      },
    ];
  return levels.map((level) => {
    const tone = toneOf(shading.tone, Math.abs(level));
    const under = shading.map(signed ? (1 + Math.sign(level) * tone) / 2 : tone);
    return {
      type: "path",
      lines: linesAt(level),
      stroke: shading.reading === "phase" ? ink : isDark(under) ? "#ffffff" : "#000000",
      lineWidth: 0.08 * size,
      dash: level < 0 ? [0.35 * size, 0.22 * size] : undefined,
    };
  });
}
