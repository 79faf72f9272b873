import type { Figure } from "../../renderers/figure/figure.js";
import { rasterise } from "../../renderers/figure/rasterise.js";
import {
  type Compression,
  encodeImage,
  type ImageFormat,
  isFastPng,
} from "../formats/image/encode.js";
import type { Drawing } from "./look.js";
import type { HeatmapPicture } from "./map/heatmap.js";
import type { ReliefPicture } from "./map/relief.js";
import type { PlotPicture } from "./plot/draw.js";
import type { ViewPicture } from "./views.js";

/** The plain, serialisable description that starts every picture. */
export type Picture = ViewPicture | HeatmapPicture | PlotPicture | ReliefPicture;

/** SVG is for line plots only. */
export type PictureFormat = ImageFormat | "svg";

export interface Encoding {
  readonly format: PictureFormat;
  /** Fast by default. */
  readonly compress?: Compression;
  /** For the frames of a WebP: blocks that go unseen in a still picture shimmer when it moves. */
  readonly fine?: boolean;
}

export interface RenderedPicture extends Omit<Drawing, "figure"> {
  readonly bytes: Uint8Array;
}

/** Each view is loaded when it is first drawn. */
async function drawerOf(picture: Picture): Promise<() => Drawing> {
  switch (picture.view) {
    case "slice":
      return (await import("./slice/draw.js")).drawSlice.bind(null, picture);
    case "cloud":
      return (await import("./volume/cloud.js")).drawCloud.bind(null, picture);
    case "surface":
      return (await import("./volume/surface.js")).drawSurface.bind(null, picture);
    case "heatmap":
      return (await import("./map/heatmap.js")).drawHeatmapPicture.bind(null, picture);
    case "plot":
      return (await import("./plot/draw.js")).drawPlot.bind(null, picture);
    case "relief":
      return (await import("./map/relief.js")).drawReliefPicture.bind(null, picture);
    case "radial":
      return (await import("./radial/draw.js")).drawRadial.bind(null, picture);
  }
}

/** The next drawing may reuse this one's pixels: paint it before asking for another. */
export const drawPicture = async (picture: Picture): Promise<Drawing> =>
  (await drawerOf(picture))();

async function encoderOf({
  format,
  ...effort
}: Encoding): Promise<(figure: Figure) => Uint8Array | Promise<Uint8Array>> {
  if (format === "svg") {
    const { svgOf } = await import("../../renderers/figure/svg.js");
    return (figure) => new TextEncoder().encode(svgOf(figure));
  }
  if (isFastPng({ format, ...effort })) return (await import("../formats/image/png.js")).pngOf;
  return (figure) => encodeImage(rasterise(figure), { format, ...effort }, !figure.background);
}

export async function renderPicture(
  picture: Picture,
  encoding: Encoding,
): Promise<RenderedPicture> {
  const [draw, encode] = [await drawerOf(picture), await encoderOf(encoding)];
  // Nothing waits between drawing and painting, so calls that overlap cannot share pixels.
  const { figure, ...facts } = draw();
  return { ...facts, bytes: await encode(figure) };
}
