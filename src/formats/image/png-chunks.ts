import { crc32 } from "node:zlib";

export const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

export function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export const chunk = (type: string, data: Uint8Array): Uint8Array[] => [
  bigEndian(data.length),
  Buffer.from(type),
  data,
  bigEndian(crc32(data, crc32(type))),
];

const PERCEPTUAL_INTENT = 0;

/** Follows the header of every PNG, whichever encoder made it. */
export const srgbChunk = (): Uint8Array[] => chunk("sRGB", Uint8Array.of(PERCEPTUAL_INTENT));

/** The length, the type and the checksum. */
const CHUNK_FRAME = 12;

/** One of sharp's PNGs, marked as sRGB and without its density of one pixel to the millimetre. */
export function withOwnMetadata(png: Buffer): Buffer {
  const pieces: Uint8Array[] = [PNG_SIGNATURE];
  for (let start = PNG_SIGNATURE.length; start < png.length; ) {
    const end = start + CHUNK_FRAME + png.readUInt32BE(start);
    const type = png.toString("latin1", start + 4, start + 8);
    if (type !== "pHYs" && type !== "sRGB") pieces.push(png.subarray(start, end));
    if (type === "IHDR") pieces.push(...srgbChunk());
    start = end;
  }
  return Buffer.concat(pieces);
}
