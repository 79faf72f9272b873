import { frameDelay } from "./frame-timing.js";

const FILE_HEADER = 12;
const CHUNK_HEADER = 8;
const PICTURE_CHUNKS = ["ALPH", "VP8 ", "VP8L"];
const FEATURE = { animation: 0x02, alpha: 0x10 };
const REPLACE_CANVAS = 0x02;

function littleEndian(bytes: number, ...values: number[]): Buffer {
  const buffer = Buffer.alloc(bytes * values.length);
  for (const [i, value] of values.entries()) buffer.writeUIntLE(value, i * bytes, bytes);
  return buffer;
}

/** A chunk whose payload has an even length, as pieces. */
function chunk(tag: string, payload: readonly Uint8Array[]): Uint8Array[] {
  const length = payload.reduce((sum, piece) => sum + piece.length, 0);
  return [Buffer.from(tag, "latin1"), littleEndian(4, length), ...payload];
}

/** The chunks of a still WebP file that hold its pixels, with their headers and padding. */
function pictureChunks(still: Uint8Array): Uint8Array[] {
  const file = Buffer.from(still.buffer, still.byteOffset, still.length);
  const chunks: Uint8Array[] = [];
  for (let start = FILE_HEADER; start < file.length; ) {
    const length = file.readUInt32LE(start + 4);
    const end = start + CHUNK_HEADER + length + (length % 2);
    if (PICTURE_CHUNKS.includes(file.toString("latin1", start, start + 4)))
      chunks.push(file.subarray(start, end));
    start = end;
  }
  return chunks;
}

/**
 * Joins still WebP files into one endless animation, without encoding them again. libwebp's own
 * animation encoder works on one thread and wants every raw frame in memory.
 */
export async function webpAnimation(
  stills: AsyncIterable<Uint8Array>,
  canvas: { readonly width: number; readonly height: number; readonly transparent: boolean },
  fps: number,
): Promise<Uint8Array> {
  const size = littleEndian(3, canvas.width - 1, canvas.height - 1);
  const features = FEATURE.animation | (canvas.transparent ? FEATURE.alpha : 0);
  const [background, endless] = [littleEndian(4, 0), littleEndian(2, 0)];
  const pieces = [
    Buffer.from("WEBP"),
    ...chunk("VP8X", [littleEndian(4, features), size]),
    ...chunk("ANIM", [background, endless]),
  ];
  let index = 0;
  for await (const still of stills) {
    const [corner, delay] = [littleEndian(3, 0, 0), littleEndian(3, frameDelay(index++, fps, 1))];
    const header = [corner, size, delay, littleEndian(1, REPLACE_CANVAS)];
    pieces.push(...chunk("ANMF", [...header, ...pictureChunks(still)]));
  }
  return Buffer.concat(chunk("RIFF", pieces));
}
