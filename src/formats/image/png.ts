import { compressRows } from "../../../kernels/png.js";
import type { Figure, Raster } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import { reusedWords } from "../../../renderers/memory.js";
import type { Encoder } from "./encoder.js";
import { bigEndian, chunk, metadataChunks, PNG_SIGNATURE, withOwnMetadata } from "./png-chunks.js";
import { imageOf } from "./sharp.js";

const COLOUR_TYPES = { 3: 2, 4: 6 };

const scratch = reusedWords();

/** A PNG made quickly, for smooth pictures. docs/performance.md compares it with sharp's. */
export function pngOfRaster({ width, height, data }: Raster, alpha: boolean, dpi?: number): Buffer {
  const channels = alpha ? 4 : 3;
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  return Buffer.concat([
    PNG_SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...metadataChunks(dpi),
    ...compressRows(data, width, channels).flatMap((piece) => chunk("IDAT", piece)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const pngOf = (figure: Figure): Uint8Array =>
  pngOfRaster(rasterise(figure, scratch), !figure.background, figure.page.dpi);

async function smallPngOf(figure: Figure): Promise<Uint8Array> {
  const image = await imageOf({ ...figure, page: { ...figure.page, dpi: undefined } });
  const png = await image.png({ compressionLevel: 7, adaptiveFiltering: true }).toBuffer();
  return withOwnMetadata(png, figure.page.dpi);
}

export const encodePng: Encoder = (figure, { compress }) =>
  compress === "best" ? smallPngOf(figure) : pngOf(figure);
