import { type Block, compressRows, STREAM_START, streamEnd } from "../../../kernels/png.js";
import { type Figure, pixelBox, type Raster, wholePage } from "../../../renderers/figure/figure.js";
import { type Band, bandsOf } from "../../../renderers/figure/rasterise.js";
import { memoize } from "../../../renderers/memoize.js";
import type { Encoder } from "./encoder.js";
import { bigEndian, chunk, metadataChunks, PNG_SIGNATURE, withOwnMetadata } from "./png-chunks.js";
import { imageOf } from "./sharp.js";

const COLOUR_TYPES = { 3: 2, 4: 6 };

/** With its pieces as whole chunks. */
function blockOf(band: Band, width: number, channels: 3 | 4, isTop: boolean): Block {
  const block = compressRows(band.paint(), width, channels, isTop);
  return { ...block, pieces: block.pieces.flatMap((piece) => chunk("IDAT", piece)) };
}

/** Margins repeat through a run, and pictures of opposite m differ only in their headings. */
const keptBlockOf = memoize(64, blockOf, ({ key }, _, channels) => `${channels} ${key}`);

/** A PNG made quickly, for smooth pictures. docs/performance.md compares it with sharp's. */
function pngOfBands(
  { width, height }: Pick<Raster, "width" | "height">,
  bands: readonly Band[],
  alpha: boolean,
  dpi?: number,
): Buffer {
  const channels = alpha ? 4 : 3;
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  const blocks = bands.map((band, i) =>
    (band.key ? keptBlockOf : blockOf)(band, width, channels, i === 0),
  );
  return Buffer.concat([
    PNG_SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...metadataChunks(dpi),
    ...chunk("IDAT", STREAM_START),
    ...blocks.flatMap(({ pieces }) => pieces),
    ...chunk("IDAT", streamEnd(blocks)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const pngOfRaster = (raster: Raster, alpha: boolean): Buffer =>
  pngOfBands(raster, [{ paint: () => raster.data }], alpha);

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
