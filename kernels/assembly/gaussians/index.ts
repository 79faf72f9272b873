// Sums of Gaussians times polynomials, each cut off at the radius where it stops mattering.
export { sumOnBox, useBox } from "./box";
export { sumOnPoints } from "./points";
export { usePrimitives } from "./primitives";

/** Frees everything. */
export function release(): void {
  heap.reset();
}

/** Room for `bytes`, and for the vector that overhangs their end. */
export function allocate(bytes: usize): usize {
  return heap.alloc(bytes + 16);
}

/** total += weight · values², and the values go back to zero. */
export function addSquares(total: usize, values: usize, count: i32, weight: f32): void {
  const weights = f32x4.splat(weight);
  for (let at: usize = 0; at < (count as usize) << 2; at += 16) {
    const value = v128.load(values + at);
    const square = f32x4.mul(f32x4.mul(value, value), weights);
    v128.store(total + at, f32x4.add(v128.load(total + at), square));
    v128.store(values + at, f32x4.splat(0));
  }
}
