import { base64 } from "./build/fock.js";
import { instantiate } from "./instantiate.js";

/** ψₖ₊₁ = rise[k] · x · ψₖ − fall[k] · ψₖ₋₁ */
export interface Recurrence {
  readonly rise: Float64Array;
  readonly fall: Float64Array;
}

/** Each is described where it is declared, in assembly/fock. */
interface Kernel extends Record<"BLOCK" | "X", { value: number }> {
  readonly memory: WebAssembly.Memory;
  start(count: number): void;
  climbTwo(oddRise: number, oddFall: number, evenRise: number, evenFall: number): void;
  values(n: number): number;
}

let instance: Kernel | undefined;

/** Fills rows[i] with the oscillator's level `lowest` + i at all the positions. */
export function climbMany(
  { rise, fall }: Recurrence,
  positions: Float64Array,
  lowest: number,
  rows: readonly Float64Array[],
): void {
  instance ??= instantiate<Kernel>(base64);
  const { memory, start, climbTwo, values, BLOCK, X } = instance;
  const doubles = new Float64Array(memory.buffer);
  for (let first = 0; first < positions.length; first += BLOCK.value) {
    const block = positions.subarray(first, first + BLOCK.value);
    doubles.set(block, X.value / 8);
    start(block.length);
    for (let level = 0; level < lowest + rows.length; level++) {
      if (level % 2) climbTwo(rise[level - 1], fall[level - 1], rise[level], fall[level]);
      if (level < lowest) continue;
      const at = values(level) / 8;
      rows[level - lowest].set(doubles.subarray(at, at + block.length), first);
    }
  }
}
