// One pass over the values of a grid: the peak of each row, and a histogram of the squares.

/** For each bin, the sum of its sizes and the sum of its squares, as doubles. */
export let sums: usize = 0;
export let values: usize = 0;
export let peaks: usize = 0;

/** Frees everything, and makes room for `rows` rows at a time. */
export function start(bins: i32, rows: i32, depth: i32): void {
  heap.reset();
  sums = heap.alloc(16 * bins);
  memory.fill(sums, 0, 16 * bins);
  values = heap.alloc(4 * rows * depth);
  peaks = heap.alloc(4 * rows);
}

/** A square's bin is its bits without the last `droppedBits`. Sizes from `largest` on get none. */
export function addRows(rows: i32, depth: i32, droppedBits: i32, largest: f32): void {
  let at = values;
  for (let row = 0; row < rows; row++) {
    // Without its sign, a float's bits rise with it.
    let peak = 0;
    for (const end = at + 4 * depth; at < end; at += 4) {
      const bits = load<i32>(at) & 0x7fffffff;
      peak = max(peak, bits);
      const size = reinterpret<f32>(bits);
      // A square that underflows is slow, and weighs nothing.
      if (size >= largest || size < 1e-18) continue;
      const square = size * size;
      const bin = sums + 16 * (reinterpret<u32>(square) >> droppedBits);
      v128.store(bin, f64x2.add(v128.load(bin), f64x2(size, square)));
    }
    store<i32>(peaks + 4 * row, peak);
  }
}
