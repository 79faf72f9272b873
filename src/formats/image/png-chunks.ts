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

const [METRES_PER_INCH, PER_METRE] = [0.0254, 1];

/** They follow the header of every PNG, whichever encoder made it. */
export function metadataChunks(dpi: number | undefined): Uint8Array[] {
  const srgb = chunk("sRGB", Uint8Array.of(PERCEPTUAL_INTENT));
  if (dpi === undefined) return srgb;
  // Rounded up, since a journal that asks for 300 dpi may refuse 299.999.
  const density = bigEndian(Math.ceil(dpi / METRES_PER_INCH));
  return [...srgb, ...chunk("pHYs", Buffer.concat([density, density, Uint8Array.of(PER_METRE)]))];
}

/** The length, the type and the checksum. */
const CHUNK_FRAME = 12;

/** One of sharp's PNGs, marked as sRGB and with its true density, if any, in place of a pixel to the millimetre. */
export function withOwnMetadata(png: Buffer, dpi?: number): Buffer {
  const pieces: Uint8Array[] = [PNG_SIGNATURE];
  for (let start = PNG_SIGNATURE.length; start < png.length; ) {
    const end = start + CHUNK_FRAME + png.readUInt32BE(start);
    const type = png.toString("latin1", start + 4, start + 8);
    if (type !== "pHYs" && type !== "sRGB") pieces.push(png.subarray(start, end));
    if (type === "IHDR") pieces.push(...metadataChunks(dpi));
    start = end;
  }
  return Buffer.concat(pieces);
}
