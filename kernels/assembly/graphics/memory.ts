// Everything is allocated in order and freed together, when the next job starts.

/** The first block outlasts jobs. */
let keptBytes: usize = 0;

export function release(): void {
  keep(keptBytes);
}

/** Frees everything, and gives room that `release` leaves alone. */
export function keep(bytes: usize): usize {
  keptBytes = bytes;
  heap.reset();
  return allocate(bytes);
}

/** Room for `bytes`, aligned for vectors, holding whatever was there before. */
export function allocate(bytes: usize): usize {
  return heap.alloc(bytes + 16);
}

export function allocateZeros(bytes: usize): usize {
  const start = allocate(bytes);
  memory.fill(start, 0, bytes + 16);
  return start;
}

/* inline */ export function floatAt(array: usize, index: i32): f32 {
  return load<f32>(array + ((index as usize) << 2));
}
/* inline */ export function setFloat(array: usize, index: i32, value: f32): void {
  store<f32>(array + ((index as usize) << 2), value);
}
/* inline */ export function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}
/* inline */ export function setInteger(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

/** The four floats from `index` on. */
/* inline */ export function fourAt(array: usize, index: i32): v128 {
  return v128.load(array + ((index as usize) << 2));
}
/* inline */ export function setFour(array: usize, index: i32, values: v128): void {
  v128.store(array + ((index as usize) << 2), values);
}

/** An entry of an array of vectors. */
/* inline */ export function vectorAt(array: usize, index: i32): v128 {
  return v128.load(array + ((index as usize) << 4));
}
/* inline */ export function setVector(array: usize, index: i32, value: v128): void {
  v128.store(array + ((index as usize) << 4), value);
}
