import { compressRows } from "../../../kernels/png.js";
import type { Figure } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import { reusedWords } from "../../../renderers/memory.js";
import { bigEndian, chunk, PNG_SIGNATURE, srgbChunk } from "./png-chunks.js";

const COLOUR_TYPES = { 3: 2, 4: 6 };

const scratch = reusedWords();

/** A PNG made quickly, for smooth pictures. docs/performance.md compares it with sharp's. */
export function pngOf(figure: Figure): Uint8Array {
  const { width, height, data } = rasterise(figure, scratch);
  const channels = figure.background ? 3 : 4;
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  return Buffer.concat([
    PNG_SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...srgbChunk(),
    ...compressRows(data, width, channels).flatMap((piece) => chunk("IDAT", piece)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}
