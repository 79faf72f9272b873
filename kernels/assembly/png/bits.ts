// Writes a stream of bits, the lowest of each byte first.

/** The caller takes the output once this much is waiting. */
export const PIECE_BYTES: i32 = 128 * 1024;

/** Room for a piece, and for the longest row at twelve bits a byte. */
export const OUTPUT = memory.data(PIECE_BYTES + 128 * 1024, 16);

/** The whole bytes in OUTPUT. */
export let waitingBytes: i32 = 0;

/** The bits after them: fewer than eight. */
let rest: u64 = 0;
let restCount: i32 = 0;

/** Writes up to 56 bits. */
/* inline */ export function putBits(bits: u64, count: i32): void {
  const joined = rest | (bits << restCount);
  const total = restCount + count;
  store<u64>(OUTPUT + waitingBytes, joined);
  waitingBytes += total >> 3;
  rest = joined >> (total & ~7);
  restCount = total & 7;
}

/** Writes the codes of an even number of byte pairs. `codes` holds, for each pair, its code · 256 + its length. */
/* inline */ export function putPairs(start: usize, end: usize, codes: usize): void {
  // As `putBits` does, but in registers.
  let target = OUTPUT + waitingBytes;
  let bits = rest;
  let count = restCount as u64;
  for (let at = start; at < end; at += 4) {
    const first = load<u32>(codes + 4 * load<u16>(at)) as u64;
    const second = load<u32>(codes + 4 * load<u16>(at, 2)) as u64;
    bits |= ((first >> 8) | ((second >> 8) << first)) << count;
    count += (first + second) & 255;
    store<u64>(target, bits);
    target += (count >> 3) as usize;
    bits >>= count & ~7;
    count &= 7;
  }
  waitingBytes = (target - OUTPUT) as i32;
  rest = bits;
  restCount = count as i32;
}

export function padToByte(): void {
  putBits(0, -restCount & 7);
}

/** Says how many bytes OUTPUT holds, and lets the next ones overwrite them. */
export function takeOutput(): i32 {
  const count = waitingBytes;
  waitingBytes = 0;
  return count;
}
