import { base64 } from "./build/png.js";
import { instantiate } from "./instantiate.js";

/** Each is described where it is declared, in assembly/png. */
interface Kernel extends Record<"OUTPUT" | "PIECE_BYTES", { value: number }> {
  readonly memory: WebAssembly.Memory;
  rowAt(y: number): number;
  startBlock(): void;
  encodeRow(y: number, width: number, channels: number): number;
  endBlock(): number;
  takeOutput(): number;
}

let kernel: Kernel | undefined;

/** A part of a PNG's zlib stream that depends on no other, and so may serve in several. */
export interface Block {
  readonly pieces: readonly Uint8Array[];
  /** The length and the Adler-32 of what it holds. */
  readonly length: number;
  readonly checksum: number;
}

/** Filters and compresses RGBA rows of up to 16,384 pixels. Below a picture's top, the first is only the row above. */
export function compressRows(
  pixels: Uint8Array,
  width: number,
  channels: 3 | 4,
  isTop: boolean,
): Block {
  kernel ??= instantiate<Kernel>(base64);
  const { rowAt, startBlock, encodeRow, endBlock, takeOutput } = kernel;
  const [output, pieceBytes] = [kernel.OUTPUT.value, kernel.PIECE_BYTES.value];
  const memory = new Uint8Array(kernel.memory.buffer);
  const takePiece = (): Uint8Array => memory.slice(output, output + takeOutput());
  const pieces: Uint8Array[] = [];
  const [first, rows] = [isTop ? 0 : 1, pixels.length / (4 * width)];
  startBlock();
  if (isTop) memory.fill(0, rowAt(-1), rowAt(-1) + 4 * width);
  for (let y = 0; y < rows; y++) {
    memory.set(pixels.subarray(4 * width * y, 4 * width * (y + 1)), rowAt(y));
    if (y >= first && encodeRow(y, width, channels) >= pieceBytes) pieces.push(takePiece());
  }
  const checksum = endBlock() >>> 0;
  return {
    pieces: [...pieces, takePiece()],
    length: (rows - first) * (1 + channels * width),
    checksum,
  };
}

export const STREAM_START = Uint8Array.of(0x78, 0x01);

const ADLER_MODULUS = 65_521;

/** An empty last block, and the Adler-32 of all the blocks together (RFC 1950). */
export function streamEnd(blocks: readonly Omit<Block, "pieces">[]): Uint8Array {
  let [sum, sumOfSums] = [1, 0];
  for (const { length, checksum } of blocks) {
    const before = sum - 1 + ADLER_MODULUS;
    sumOfSums = (sumOfSums + (checksum >>> 16) + before * length) % ADLER_MODULUS;
    sum = (before + (checksum & 0xffff)) % ADLER_MODULUS;
  }
  return Uint8Array.of(3, 0, sumOfSums >> 8, sumOfSums, sum >> 8, sum);
}
