// A zlib stream of filtered rows. It looks only for runs of zeros, sixteen bytes at a time: deciding
// at every byte is what makes general compressors slow on such data.
import { checkByte, checkSixteen, checksum, checkZeros, reduceSums, startChecksum } from "./adler";
import { padToByte, putBits, takeOutput } from "./bits";
import {
  codeOf,
  END_OF_BLOCK,
  LONGEST_REPEAT,
  lengthOf,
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

export function deflate(start: usize, count: i32): void {
  const end = start + count;
  let at = start;
  let zeros = 0;
  for (; at + 16 <= end; at += 16) {
    const bytes = v128.load(at);
    if (!v128.any_true(bytes)) {
      zeros += 16;
      continue;
    }
    if (zeros > 0) deflateZeros(zeros);
    zeros = 0;
    checkSixteen(bytes);
    for (let four = at; four < at + 16; four += 4) putFour(four);
  }
  if (zeros > 0) deflateZeros(zeros);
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

/* inline */ function putFour(at: usize): void {
  const a = load<u8>(at);
  const b = load<u8>(at, 1);
  const c = load<u8>(at, 2);
  const d = load<u8>(at, 3);
  const front = codeOf(a) | (codeOf(b) << lengthOf(a));
  const back = codeOf(c) | (codeOf(d) << lengthOf(c));
  const frontLength = lengthOf(a) + lengthOf(b);
  putBits(front | (back << frontLength), frontLength + lengthOf(c) + lengthOf(d));
}
