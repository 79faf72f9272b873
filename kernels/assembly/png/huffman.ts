// One Huffman code for every picture (RFC 1951, 3.2). Shaded pictures filter to much the same small
// differences, so a code fitted to each would cost a pass and save only a few per cent.
import { putBits } from "./bits";

/** Symbols below this are bytes; those above it repeat the byte before. */
export const END_OF_BLOCK: i32 = 256;
export const LONGEST_REPEAT: i32 = 258;
const SYMBOLS: i32 = 286;
const LONGEST_CODE: i32 = 12;

const CODES = memory.data(2 * SYMBOLS, 2);
const LENGTHS = memory.data(SYMBOLS);
/** For `putPairs`. Only the few entries near zero are much used, so they stay in the cache. */
export const PAIR_CODES = memory.data(4 * 256 * 256, 4);

/* inline */ function codeOf(symbol: i32): u64 {
  return load<u16>(2 * symbol, CODES);
}

/* inline */ function lengthOf(symbol: i32): i32 {
  return load<u8>(symbol, LENGTHS);
}

/** The code must be complete: 2^−length sums to exactly 1 over the symbols. */
function chooseLength(symbol: i32): i32 {
  if (symbol === SYMBOLS - 1) return 6;
  if (symbol > END_OF_BLOCK) return symbol <= END_OF_BLOCK + 8 ? 11 : 10;
  if (symbol === END_OF_BLOCK) return LONGEST_CODE;
  const difference = min(symbol, 256 - symbol);
  if (difference <= 2) return 1 + 2 * difference;
  if (difference <= 4) return 3 + difference;
  return difference <= 8 ? 8 : difference <= 16 ? 10 : LONGEST_CODE;
}

/** Codes go into the stream highest bit first, unlike everything else. */
function reversed(code: i32, length: i32): i32 {
  let result = 0;
  for (let bit = 0; bit < length; bit++) result = (result << 1) | ((code >> bit) & 1);
  return result;
}

function assignCodes(): void {
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code <<= 1) {
    for (let symbol = 0; symbol < SYMBOLS; symbol++) {
      if (chooseLength(symbol) !== length) continue;
      store<u8>(symbol, length, LENGTHS);
      store<u16>(2 * symbol, reversed(code++, length), CODES);
    }
  }
}

function pairCodes(): void {
  for (let pair = 0; pair < 256 * 256; pair++) {
    const firstLength = lengthOf(pair & 255);
    const code = (codeOf(pair & 255) | (codeOf(pair >> 8) << firstLength)) as i32;
    store<i32>(4 * pair, (code << 8) | (firstLength + lengthOf(pair >> 8)), PAIR_CODES);
  }
}

assignCodes();
pairCodes();

/** Opens a block, whose header spells the code out. */
export function putBlockHeader(): void {
  putBits(0b100, 3); // not the last block, and with a code of its own
  putBits(SYMBOLS - 257, 5);
  putBits(1, 5); // two distances
  // The lengths are themselves coded: 0 to 15 in four bits each, and the three shorthands not at all.
  putBits(19 - 4, 4);
  for (let index = 0; index < 19; index++) putBits(index < 3 ? 0 : 4, 3);
  for (let symbol = 0; symbol < SYMBOLS; symbol++) putBits(reversed(lengthOf(symbol), 4), 4);
  for (let distance = 0; distance < 2; distance++) putBits(reversed(1, 4), 4);
}

/* inline */ export function putSymbol(symbol: i32): void {
  putBits(codeOf(symbol), lengthOf(symbol));
}

/** Repeats the last byte 3 to LONGEST_REPEAT times. */
export function putRepeat(times: i32): void {
  if (times === LONGEST_REPEAT) putSymbol(SYMBOLS - 1);
  else {
    const excess = times - 3;
    const extraBits = max(0, 29 - clz(excess));
    putSymbol(END_OF_BLOCK + 1 + 4 * extraBits + (excess >> extraBits));
    putBits(excess & ((1 << extraBits) - 1), extraBits);
  }
  putBits(0, 1); // from a distance of one
}
