import { constants, crc32, deflateSync } from "node:zlib";
import { filterRows } from "../../kernels/png.js";
import { type Figure, pixelBox, wholePage } from "../../renderers/figure/figure.js";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { bytesOf, reusedWords } from "../../renderers/memory.js";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const COLOUR_TYPES = { 3: 2, 4: 6 };

const scratch = reusedWords();

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

const chunk = (type: string, data: Uint8Array): Uint8Array[] => [
  bigEndian(data.length),
  Buffer.from(type),
  data,
  bigEndian(crc32(data, crc32(type))),
];

/** A PNG of Paeth-filtered rows, with only runs compressed: quick and small, and not on offer in sharp. */
export function pngOf(figure: Figure): Uint8Array {
  const { width, height } = pixelBox(wholePage(figure.page), figure.page);
  const channels = figure.background ? 3 : 4;
  // The lines overwrite the pixels from behind. Each gains a byte, so the pixels get a head start.
  const start = Math.ceil(height / 4);
  const words = scratch(start + width * height);
  const { data } = rasterise(figure, () => words.subarray(start));
  const lines = bytesOf(words).subarray(0, (1 + channels * width) * height);
  filterRows(data, width, channels, lines);
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  const options = { strategy: constants.Z_RLE, memLevel: 9, chunkSize: 1 << 18 };
  return Buffer.concat([
    SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...chunk("IDAT", deflateSync(lines, options)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}
