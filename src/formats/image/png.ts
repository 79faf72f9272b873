import { compressRows } from "../../../kernels/png.js";
import { type Figure, pixelBox, type Raster, wholePage } from "../../../renderers/figure/figure.js";
import { bandsOf } from "../../../renderers/figure/rasterise.js";
import type { Encoder } from "./encoder.js";
import { bigEndian, chunk, metadataChunks, PNG_SIGNATURE, withOwnMetadata } from "./png-chunks.js";
import { imageOf } from "./sharp.js";

const COLOUR_TYPES = { 3: 2, 4: 6 };

/** A PNG made quickly, for smooth pictures. docs/performance.md compares it with sharp's. */
function pngOfBands(
  { width, height }: Pick<Raster, "width" | "height">,
  bands: Iterable<Uint8Array>,
  alpha: boolean,
  dpi?: number,
): Buffer {
  const channels = alpha ? 4 : 3;
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  return Buffer.concat([
    PNG_SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...metadataChunks(dpi),
    ...compressRows(bands, width, channels).flatMap((piece) => chunk("IDAT", piece)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const pngOfRaster = (raster: Raster, alpha: boolean): Buffer =>
  pngOfBands(raster, [raster.data], alpha);

export function pngOf(figure: Figure): Uint8Array {
  const { page, background } = figure;
  return pngOfBands(pixelBox(wholePage(page), page), bandsOf(figure), !background, page.dpi);
}

async function smallPngOf(figure: Figure): Promise<Uint8Array> {
  const image = await imageOf({ ...figure, page: { ...figure.page, dpi: undefined } });
  const png = await image.png({ compressionLevel: 7, adaptiveFiltering: true }).toBuffer();
  return withOwnMetadata(png, figure.page.dpi);
}

export const encodePng: Encoder = (figure, { compress }) =>
  compress === "best" ? smallPngOf(figure) : pngOf(figure);
