import { base64 } from "./build/png.js";
import { instantiate } from "./instantiate.js";

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly FILTERED: { value: number };
  rowAt(y: number): number;
  filterRow(y: number, width: number, channels: number): void;
}

const PAETH = 4;

let kernel: Kernel | undefined;

/** RGBA rows of up to 16,384 pixels as PNG's scanlines, written to `lines`, which may trail them in one buffer. */
export function filterRows(
  pixels: Uint8Array,
  width: number,
  channels: 3 | 4,
  lines: Uint8Array,
): void {
  kernel ??= instantiate<Kernel>(base64);
  const memory = new Uint8Array(kernel.memory.buffer);
  const filtered = new Uint8Array(memory.buffer, kernel.FILTERED.value, channels * width);
  memory.fill(0, kernel.rowAt(-1), kernel.rowAt(-1) + 4 * width);
  for (let y = 0, line = 0; 4 * width * y < pixels.length; y++, line += 1 + filtered.length) {
    memory.set(pixels.subarray(4 * width * y, 4 * width * (y + 1)), kernel.rowAt(y));
    kernel.filterRow(y, width, channels);
    lines[line] = PAETH;
    lines.set(filtered, line + 1);
  }
}
