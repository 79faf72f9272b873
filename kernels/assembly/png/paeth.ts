// PNG's Paeth filter, sixteen bytes at a time: each byte becomes its difference from a neighbour.

const LONGEST_ROW = 4 * 16_384;
/** So many pixels at a time are compared with those above them. */
const SPAN = 16;
/** The room for a row, with a pixel of zeros before it and a span's worth after. */
const ROW_ROOM = 16 + LONGEST_ROW + 4 * SPAN;
const ROWS = memory.data(2 * ROW_ROOM, 16);
export const FILTERED = memory.data(ROW_ROOM, 16);

/** Where the RGBA bytes of row `y` go. The row before it is kept; before the first, it must be zeros. */
export function rowAt(y: i32): usize {
  return ROWS + 16 + (y & 1) * ROW_ROOM;
}

/* inline */ function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

/** Of the three neighbours, the one nearest to left + above − corner. */
/* inline */ function predicted(left: v128, above: v128, corner: v128): v128 {
  const toLeft = distance(above, corner);
  const toAbove = distance(left, corner);
  const opposed = v128.xor(i8x16.ge_u(above, corner), i8x16.ge_u(left, corner));
  const toCorner = v128.bitselect(
    distance(toLeft, toAbove),
    i8x16.add_sat_u(toLeft, toAbove),
    opposed,
  );
  const upper = v128.bitselect(above, corner, i8x16.le_u(toAbove, toCorner));
  return v128.bitselect(left, upper, i8x16.le_u(toLeft, i8x16.min_u(toAbove, toCorner)));
}

/* inline */ function changes(row: usize, above: usize, offset: i32): v128 {
  return v128.xor(v128.load(row + offset), v128.load(above + offset));
}

/** Whether a span and the pixel before it repeat the row above, as a background does. Then it filters to zeros. */
/* inline */ function repeats(row: usize, above: usize): bool {
  const front = v128.or(changes(row, above, 0), changes(row, above, 16));
  const back = v128.or(changes(row, above, 32), changes(row, above, 48));
  return !v128.any_true(v128.or(v128.or(front, back), changes(row, above, -4)));
}

/* inline */ function differences(row: usize, above: usize): v128 {
  return i8x16.sub(
    v128.load(row),
    predicted(v128.load(row - 4), v128.load(above), v128.load(above - 4)),
  );
}

/** Which bytes of four pixels are kept, without and with alpha; 16 gives a zero. */
const KEPT_BYTES = memory.data<u8>(
  [
    0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 16, 16, 16, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
    12, 13, 14, 15,
  ],
  16,
);

/** Filters row `y` into FILTERED, without its alpha if `channels` is 3. */
export function filterRow(y: i32, width: i32, channels: i32): void {
  const kept = v128.load(KEPT_BYTES + 16 * (channels - 3));
  const step = 4 * channels;
  let row = rowAt(y);
  let above = rowAt(y + 1);
  memory.fill(FILTERED, 0, channels * width);
  for (let x = 0; x < width; x += SPAN, row += 4 * SPAN, above += 4 * SPAN) {
    if (repeats(row, above)) continue;
    const target = FILTERED + channels * x;
    v128.store(target, i8x16.swizzle(differences(row, above), kept));
    v128.store(target + step, i8x16.swizzle(differences(row + 16, above + 16), kept));
    v128.store(target + 2 * step, i8x16.swizzle(differences(row + 32, above + 32), kept));
    v128.store(target + 3 * step, i8x16.swizzle(differences(row + 48, above + 48), kept));
  }
}
