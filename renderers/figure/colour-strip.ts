import { type ColourMap, pack } from "../colour/colour-map.js";
import { type Box, type Mark, outline, type Page, pixelBox } from "./figure.js";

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
  const length = wide ? width : height;
  const stripes = [maps]
    .flat()
    .map((map) => new Uint32Array(length).map((_, i) => pack(map((i + 0.5) / length))));
  const pixels = new Uint32Array(width * height);
  for (let row = 0; row < height; row++) {
    const colours = stripes[Math.floor(((row + 0.5) * stripes.length) / height)];
    if (wide) pixels.set(colours, row * width);
    else pixels.fill(colours[height - 1 - row], row * width, (row + 1) * width);
  }
  return [
    { type: "image", box, raster: { width, height, data: new Uint8Array(pixels.buffer) } },
    ...outline(box, frame, 1),
  ];
}
