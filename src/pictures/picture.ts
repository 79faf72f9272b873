import { rasterise } from "../../renderers/figure/rasterise.js";
import { encodeImage, type ImageFormat } from "../formats/image.js";
import type { Drawing } from "./look.js";
import type { CloudPicture, SlicePicture, SurfacePicture } from "./views.js";

/** The plain, serialisable description that starts every picture. */
export type Picture = SlicePicture | CloudPicture | SurfacePicture;

export type PictureFormat = ImageFormat;

export interface Encoding {
  readonly format: PictureFormat;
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
  }
}

export async function renderPicture(
  picture: Picture,
  { format }: Encoding,
): Promise<RenderedPicture> {
  const { figure, ...facts } = await drawPicture(picture);
  return {
    ...facts,
    bytes: await encodeImage(rasterise(figure), format, picture.look.transparent),
  };
}
