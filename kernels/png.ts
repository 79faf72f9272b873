import { base64 } from "./build/png.js";
import { instantiate } from "./instantiate.js";

/** Each is described where it is declared, in assembly/png. */
interface Kernel extends Record<"OUTPUT" | "PIECE_BYTES" | "waitingBytes", { value: number }> {
  readonly memory: WebAssembly.Memory;
  rowAt(y: number): number;
  startStream(): void;
  encodeRow(y: number, width: number, channels: number): void;
  endStream(): void;
  takeOutput(): number;
}

let kernel: Kernel | undefined;

/** RGBA rows of up to 16,384 pixels as PNG's image data, in pieces. */
export function compressRows(pixels: Uint8Array, width: number, channels: 3 | 4): Uint8Array[] {
  kernel ??= instantiate<Kernel>(base64);
  const { OUTPUT, waitingBytes, rowAt, startStream, encodeRow, endStream, takeOutput } = kernel;
  const memory = new Uint8Array(kernel.memory.buffer);
  const takePiece = (): Uint8Array => memory.slice(OUTPUT.value, OUTPUT.value + takeOutput());
  const pieces: Uint8Array[] = [];
  startStream();
  memory.fill(0, rowAt(-1), rowAt(-1) + 4 * width);
  for (let y = 0; 4 * width * y < pixels.length; y++) {
    memory.set(pixels.subarray(4 * width * y, 4 * width * (y + 1)), rowAt(y));
    encodeRow(y, width, channels);
    if (waitingBytes.value >= kernel.PIECE_BYTES.value) pieces.push(takePiece());
  }
  endStream();
  return [...pieces, takePiece()];
}
