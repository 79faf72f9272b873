import { legible, NoRoom } from "../../renderers/figure/legibility.js";
import { type Encoding, encoderOf } from "../formats/image/formats.js";
import { type Drawing, type Look, noRoomIn } from "./look.js";
import type { HeatmapPicture } from "./map/heatmap.js";
import type { ReliefPicture } from "./map/relief.js";
import type { PlotPicture } from "./plot/draw.js";
import type { ViewPicture } from "./views.js";

/** The plain, serialisable description that starts every picture. */
export type Picture = ViewPicture | HeatmapPicture | PlotPicture | ReliefPicture;

export type { Encoding };

export interface RenderedPicture extends Omit<Drawing, "figure" | "legend"> {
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

function drawn(draw: () => Drawing, look: Look): Drawing {
  try {
    const drawing = draw();
    return { ...drawing, figure: legible(drawing.figure) };
  } catch (error) {
    throw error instanceof NoRoom ? noRoomIn(look) : error;
  }
}

/** The next drawing may reuse this one's pixels: paint it before asking for another. */
export const drawPicture = async (picture: Picture): Promise<Drawing> =>
  drawn(await drawerOf(picture), picture.look);

export async function renderPicture(
  picture: Picture,
  encoding: Encoding,
): Promise<RenderedPicture> {
  const [draw, encode] = [await drawerOf(picture), await encoderOf(encoding)];
  // Nothing waits between drawing and painting, so calls that overlap cannot share pixels.
  const { figure, legend: _, ...facts } = drawn(draw, picture.look);
  return { ...facts, bytes: await encode(figure) };
}
