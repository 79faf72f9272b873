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

/* inline */ function weighted(bytes: v128, lowWeights: v128, highWeights: v128): i32 {
  const fours = i32x4.add(
    i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(bytes), lowWeights),
    i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(bytes), highWeights),
  );
  const pairs = i32x4.add(fours, v128.shuffle<i32>(fours, fours, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/* inline */ export function checkSixteen(bytes: v128): void {
  sumOfSums +=
    16 * sum + weighted(bytes, i16x8(16, 15, 14, 13, 12, 11, 10, 9), i16x8(8, 7, 6, 5, 4, 3, 2, 1));
  sum += weighted(bytes, i16x8.splat(1), i16x8.splat(1));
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
