// PNG's Paeth filter, sixteen bytes at a time: each byte becomes its difference from a neighbour.

const LONGEST_ROW = 4 * 16_384;
/** The room for a row, with a pixel of zeros before it and a vector's worth after. */
const ROW_ROOM = 16 + LONGEST_ROW + 16;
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

/** Filters row `y` into FILTERED, without its alpha if `channels` is 3. */
export function filterRow(y: i32, width: i32, channels: i32): void {
  const row = rowAt(y);
  const above = rowAt(y + 1);
  for (let x = 0; x < width; x += 4) {
    const at = 4 * x;
    const difference = i8x16.sub(
      v128.load(row + at),
      predicted(v128.load(row + at - 4), v128.load(above + at), v128.load(above + at - 4)),
    );
    const opaque = i8x16.swizzle(
      difference,
      i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0),
    );
    v128.store(FILTERED + channels * x, channels === 3 ? opaque : difference);
  }
}
