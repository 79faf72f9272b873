// A picture's rows as blocks of the zlib stream inside a PNG.
import { waitingBytes } from "./bits";
import { deflate, deflateByte } from "./deflate";
import { FILTERED, filterRow } from "./paeth";

export { OUTPUT, PIECE_BYTES, takeOutput } from "./bits";
export { endBlock, startBlock } from "./deflate";
export { rowAt } from "./paeth";

const PAETH_FILTER = 4;

/** Adds the row at `rowAt(y)` to the block, without its alpha if `channels` is 3. Says how many bytes wait. */
export function encodeRow(y: i32, width: i32, channels: i32): i32 {
  filterRow(y, width, channels);
  deflateByte(PAETH_FILTER);
  deflate(FILTERED, channels * width);
  return waitingBytes;
}
