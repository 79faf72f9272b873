import { svgOf } from "../../../renderers/figure/svg.js";
import type { Encoder } from "./encoder.js";
import { pngOfRaster } from "./png.js";

export const encodeSvg: Encoder = (figure) =>
  new TextEncoder().encode(
    svgOf(figure, (raster) => pngOfRaster(raster, figure.background === undefined)),
  );
