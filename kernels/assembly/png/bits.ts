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

export function padToByte(): void {
  putBits(0, -restCount & 7);
}

/** Says how many bytes OUTPUT holds, and lets the next ones overwrite them. */
export function takeOutput(): i32 {
  const count = waitingBytes;
  waitingBytes = 0;
  return count;
}
