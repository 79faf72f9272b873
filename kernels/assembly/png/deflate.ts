// A zlib stream of filtered rows. It looks only for runs of zeros, 32 bytes at a time: deciding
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

const ZLIB_HEADER = 0x0178;

/** Drops anything that an abandoned stream has left. */
export function startStream(): void {
  padToByte();
  takeOutput();
  startChecksum();
  putBits(ZLIB_HEADER, 16);
  putBlockHeader();
}

export function endStream(): void {
  putSymbol(END_OF_BLOCK);
  padToByte();
  putBits(bswap(checksum()), 32);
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
