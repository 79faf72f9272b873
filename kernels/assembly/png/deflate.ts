// Deflate blocks of filtered rows. It looks only for runs of zeros, 32 bytes at a time: deciding
// at every byte is what makes general compressors slow on such data.
import {
  checkByte,
  checkBytes,
  checksum,
  checkZeros,
  MOST_CHECKED,
  reduceSums,
  startChecksum,
} from "./adler";
import { padToByte, putBits, putPairs, takeOutput } from "./bits";
import {
  END_OF_BLOCK,
  LONGEST_REPEAT,
  PAIR_CODES,
  putBlockHeader,
  putRepeat,
  putSymbol,
} from "./huffman";

/** Drops anything that an abandoned block has left. */
export function startBlock(): void {
  padToByte();
  takeOutput();
  startChecksum();
  putBlockHeader();
}

/** An empty stored block brings the stream to a whole byte, so that any block can follow. Gives the block's own Adler-32. */
export function endBlock(): u32 {
  putSymbol(END_OF_BLOCK);
  putBits(0, 3);
  padToByte();
  putBits(0xffff0000, 32);
  return checksum();
}

export function deflateByte(byte: i32): void {
  checkByte(byte);
  putSymbol(byte);
}

/* inline */ function areZeros(at: usize): bool {
  return !v128.any_true(v128.or(v128.load(at), v128.load(at, 16)));
}

export function deflate(start: usize, count: i32): void {
  const end = start + count;
  let at = start;
  const vectorsEnd = start + (count & ~31);
  while (at < vectorsEnd) {
    let from = at;
    while (at < vectorsEnd && areZeros(at)) at += 32;
    if (at > from) deflateZeros((at - from) as i32);
    from = at;
    const last = min(vectorsEnd, from + MOST_CHECKED);
    while (at < last && !areZeros(at)) at += 32;
    checkBytes(from, at);
    putPairs(from, at, PAIR_CODES);
  }
  for (; at < end; at++) deflateByte(load<u8>(at));
  reduceSums();
}

function deflateZeros(count: i32): void {
  checkZeros(count);
  putSymbol(0);
  let left = count - 1;
  for (; left >= 3; left -= min(left, LONGEST_REPEAT)) putRepeat(min(left, LONGEST_REPEAT));
  for (; left > 0; left--) putSymbol(0);
}
