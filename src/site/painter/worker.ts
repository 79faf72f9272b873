import type { SKRSContext2D } from "@napi-rs/canvas";
import { type Figure, pixelBox, wholePage } from "../../../renderers/figure/figure.js";
import { legible, NoRoom } from "../../../renderers/figure/legibility.js";
import { paint } from "../../../renderers/figure/paint.js";
import type { Drawing } from "../../pictures/look.js";
import { drawRadial } from "../../pictures/radial/draw.js";
import { drawSlice } from "../../pictures/slice/draw.js";
import type { ViewPicture } from "../../pictures/views.js";
import { drawCloud } from "../../pictures/volume/cloud.js";
import { drawSurface } from "../../pictures/volume/surface.js";
import { unpackSource } from "../viewer/unpack.js";
import { loadFonts } from "./canvas.js";
import type { Painting, PaintRequest } from "./painter.js";

function draw(picture: ViewPicture): Drawing {
  switch (picture.view) {
    case "slice":
      return drawSlice(picture);
    case "cloud":
      return drawCloud(picture);
    case "surface":
      return drawSurface(picture);
    case "radial":
      return drawRadial(picture);
  }
}

/** Where large text finds no room, the small print goes first, and then the text's size. */
function figureOf(picture: ViewPicture): Figure {
  const { look } = picture;
  for (const tried of [look, { ...look, annotations: "names" as const }])
    try {
      return legible(draw({ ...picture, look: tried }).figure);
    } catch (error) {
      if (!(error instanceof NoRoom)) throw error;
    }
  return draw({ ...picture, look: { ...look, fontSize: undefined } }).figure;
}

function pngOf({ page, background, marks }: Figure): Promise<Blob> {
  const { width, height } = pixelBox(wholePage(page), page);
  const canvas = new OffscreenCanvas(width, height);
  // The option keeps the canvas off the graphics card, from which it would have to be read back.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no canvas");
  context.fillStyle = background ?? "transparent";
  context.fillRect(0, 0, width, height);
  context.scale(page.pixelsPerUnit, page.pixelsPerUnit);
  for (const mark of marks) {
    if (mark.type !== "image") paint(context as unknown as SKRSContext2D, mark);
    else {
      const [{ x, y }, { data, ...size }] = [pixelBox(mark.box, page), mark.raster];
      const pixels = new Uint8ClampedArray(data.subarray(0, 4 * size.width * size.height));
      context.putImageData(new ImageData(pixels, size.width), x, y);
    }
  }
  return canvas.convertToBlob();
}

const fonts = loadFonts();

async function painted({ view, source }: PaintRequest): Promise<Painting> {
  try {
    await fonts;
    return { png: await pngOf(figureOf({ ...view, sources: [await unpackSource(source)] })) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

addEventListener("message", async ({ data }: MessageEvent<PaintRequest>) =>
  postMessage(await painted(data)),
);
