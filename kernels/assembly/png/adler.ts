// Adler-32, zlib's checksum (RFC 1950): the sum of the bytes, and the sum of those running sums.

const MODULUS: u64 = 65_521;

let sum: u64 = 1;
let sumOfSums: u64 = 0;

export function startChecksum(): void {
  sum = 1;
  sumOfSums = 0;
}

/* inline */ export function checkByte(byte: i32): void {
  sum += byte;
  sumOfSums += sum;
}

/* inline */ export function checkZeros(count: i32): void {
  sumOfSums += sum * count;
}

/** The most bytes for `checkBytes`, whose lanes would overflow at a few times this. */
export const MOST_CHECKED: usize = 4096;

/* inline */ function total(lanes: v128): u64 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/** For a multiple of sixteen bytes. */
/* inline */ export function checkBytes(start: usize, end: usize): void {
  let sums = i32x4.splat(0);
  let earlierSums = sums;
  let weighted = sums;
  for (let at = start; at < end; at += 16) {
    const low = v128.load8x8_u(at);
    const high = v128.load8x8_u(at, 8);
    const both = i16x8.add(low, high);
    earlierSums = i32x4.add(earlierSums, sums);
    sums = i32x4.add(sums, i32x4.dot_i16x8_s(both, i16x8.splat(1)));
    weighted = i32x4.add(
      i32x4.add(weighted, i32x4.dot_i16x8_s(low, i16x8.splat(8))),
      i32x4.dot_i16x8_s(both, i16x8(8, 7, 6, 5, 4, 3, 2, 1)),
    );
  }
  sumOfSums += sum * (end - start) + 16 * total(earlierSums) + total(weighted);
  sum += total(sums);
}

/** Once a row is often enough to keep the sums from overflowing. */
export function reduceSums(): void {
  sum %= MODULUS;
  sumOfSums %= MODULUS;
}

export function checksum(): u32 {
  reduceSums();
  return ((sumOfSums << 16) | sum) as u32;
}
