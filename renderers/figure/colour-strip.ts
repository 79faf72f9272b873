import { type ColourMap, pack } from "../colour/colour-map.js";
import { type Box, type Mark, outline, type Page, pixelBox, type Raster } from "./figure.js";

/**
 * A colour map in a framed box, running to the right if the box is wide and upwards if it is tall.
 * A wide box may hold several, in stripes.
 */
export function colourStrip(
  box: Box,
  maps: ColourMap | readonly ColourMap[],
  page: Page,
  frame: string,
): Mark[] {
  const { width, height } = pixelBox(box, page);
  const wide = box.width > box.height;
  const isAsLast =
    last?.wide === wide &&
    last.raster.width === width &&
    last.raster.height === height &&
    last.maps === maps;
  if (!last || !isAsLast)
    last = { maps, wide, raster: stripOf([maps].flat(), width, height, wide) };
  return [{ type: "image", box, raster: last.raster }, ...outline(box, frame, 1)];
}

/** The pictures of a run have the same bar, which an encoder then knows again. */
let last: { maps: ColourMap | readonly ColourMap[]; wide: boolean; raster: Raster } | undefined;

function stripOf(maps: readonly ColourMap[], width: number, height: number, wide: boolean): Raster {
  const length = wide ? width : height;
  const stripes = maps.map((map) =>
    new Uint32Array(length).map((_, i) => pack(map((i + 0.5) / length))),
  );
  const pixels = new Uint32Array(width * height);
  for (let row = 0; row < height; row++) {
    const colours = stripes[Math.floor(((row + 0.5) * stripes.length) / height)];
    if (wide) pixels.set(colours, row * width);
    else pixels.fill(colours[height - 1 - row], row * width, (row + 1) * width);
  }
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
