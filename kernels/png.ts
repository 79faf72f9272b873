import { base64 } from "./build/png.js";
import { instantiate } from "./instantiate.js";

/** Each is described where it is declared, in assembly/png. */
interface Kernel extends Record<"OUTPUT" | "PIECE_BYTES", { value: number }> {
  readonly memory: WebAssembly.Memory;
  rowAt(y: number): number;
  startStream(): void;
  encodeRow(y: number, width: number, channels: number): number;
  endStream(): void;
  takeOutput(): number;
}

let kernel: Kernel | undefined;

/** Bands of RGBA rows, of up to 16,384 pixels, as PNG's image data, in pieces. */
export function compressRows(
  bands: Iterable<Uint8Array>,
  width: number,
  channels: 3 | 4,
): Uint8Array[] {
  kernel ??= instantiate<Kernel>(base64);
  const { rowAt, startStream, encodeRow, endStream, takeOutput } = kernel;
  const [output, pieceBytes] = [kernel.OUTPUT.value, kernel.PIECE_BYTES.value];
  const memory = new Uint8Array(kernel.memory.buffer);
  const takePiece = (): Uint8Array => memory.slice(output, output + takeOutput());
  const pieces: Uint8Array[] = [];
  startStream();
  memory.fill(0, rowAt(-1), rowAt(-1) + 4 * width);
  let y = 0;
  for (const band of bands) {
    for (let start = 0; start < band.length; start += 4 * width, y++) {
      memory.set(band.subarray(start, start + 4 * width), rowAt(y));
      if (encodeRow(y, width, channels) >= pieceBytes) pieces.push(takePiece());
    }
  }
  endStream();
  return [...pieces, takePiece()];
}
