import { crc32 } from "node:zlib";
import { compressRows } from "../../../kernels/png.js";
import type { Figure } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import { reusedWords } from "../../../renderers/memory.js";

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

/** A PNG made quickly, for smooth pictures. docs/performance.md compares it with sharp's. */
export function pngOf(figure: Figure): Uint8Array {
  const { width, height, data } = rasterise(figure, scratch);
  const channels = figure.background ? 3 : 4;
  const depthAndKind = Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0);
  return Buffer.concat([
    SIGNATURE,
    ...chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), depthAndKind])),
    ...compressRows(data, width, channels).flatMap((piece) => chunk("IDAT", piece)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}
