import { rasterise } from "../../renderers/figure/rasterise.js";
import { type Compression, encodeImage, type ImageFormat, isFastPng } from "../formats/image.js";
import type { HeatmapPicture } from "./heatmap.js";
import type { Drawing } from "./look.js";
import type { PlotPicture } from "./plot.js";
import type { RadialPicture } from "./radial-view.js";
import type { ReliefPicture } from "./relief.js";
import type { CloudPicture, SlicePicture, SurfacePicture } from "./views.js";

/** The plain, serialisable description that starts every picture. */
export type Picture =
  | SlicePicture
  | CloudPicture
  | SurfacePicture
  | HeatmapPicture
  | PlotPicture
  | RadialPicture
  | ReliefPicture;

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
export async function drawPicture(picture: Picture): Promise<Drawing> {
  switch (picture.view) {
    case "slice":
      return (await import("./slice.js")).drawSlice(picture);
    case "cloud":
      return (await import("./cloud.js")).drawCloud(picture);
    case "surface":
      return (await import("./surface.js")).drawSurface(picture);
    case "heatmap":
      return (await import("./heatmap.js")).drawHeatmapPicture(picture);
    case "plot":
      return (await import("./plot.js")).drawPlot(picture);
    case "relief":
      return (await import("./relief.js")).drawReliefPicture(picture);
    case "radial":
      return (await import("./radial.js")).drawRadial(picture);
  }
}

export async function renderPicture(
  picture: Picture,
  { format, compress, fine }: Encoding,
): Promise<RenderedPicture> {
  const { figure, ...facts } = await drawPicture(picture);
  if (format === "svg") {
    const { svgOf } = await import("../../renderers/figure/svg.js");
    return { ...facts, bytes: new TextEncoder().encode(svgOf(figure)) };
  }
  if (isFastPng({ format, compress }))
    return { ...facts, bytes: (await import("../formats/png.js")).pngOf(figure) };
  return {
    ...facts,
    bytes: await encodeImage(
      rasterise(figure),
      { format, compress, fine },
      picture.look.transparent,
    ),
  };
}
