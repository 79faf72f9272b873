import type { Axis } from "../../../renderers/figure/axes.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import type { Shading, ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import { powerTone } from "../../../renderers/heatmap/tone.js";
import { peakOf } from "../../math/numbers.js";
import { backgroundOf, type Drawing, figureOf, type Look } from "../look.js";
import type { Heading } from "../page/heading.js";
import { mapMarks } from "./layout.js";
import { contourMarks, defaultMap, heatmapMark, type MapPanel } from "./panel.js";

/** Any real function of two variables, with its values already worked out. */
export interface HeatmapPicture {
  readonly view: "heatmap";
  readonly look: Look;
  readonly heading: Heading;
  readonly x: Axis;
  readonly y: Axis;
  /** From the top left corner of the axes to the bottom right. */
  readonly grid: Omit<ValueGrid, "im">;
  /** The colour bar's title. */
  readonly quantity: Text;
  /** A diverging map centred on zero, blue for positive. */
  readonly signed: boolean;
  readonly contours: boolean;
  /** Colour goes as size to this power: 1 unless faint parts need bringing out. */
  readonly exponent?: number;
}

export function drawHeatmapPicture(picture: HeatmapPicture): Drawing {
  const { look, heading, x, y, grid, exponent = 1 } = picture;
  const reading = picture.signed ? "sign" : "size";
  const top = peakOf(grid.re) || 1;
  const shading: Shading = {
    reading,
    tone: powerTone(top, exponent),
    map: defaultMap(look, reading),
    background: backgroundOf(look),
  };
  const scale = { shading, legend: { title: picture.quantity, factor: 1, power: 1 } };
  const panel: MapPanel = {
    x,
    y,
    ...scale,
    marks: (box, size) => [
      heatmapMark(grid, shading, box, look),
      ...(picture.contours ? contourMarks(grid, scale, box, size, look) : []),
    ],
  };
  const footnotes = exponent === 1 ? [] : [["The colour scale", "is not linear."]];
  return { figure: figureOf(look, mapMarks({ heading, footnotes, panels: [panel] }, look)) };
}
