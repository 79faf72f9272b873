/** Hands out room for so many 32-bit words, with any contents. */
export type Allocator = (count: number) => Uint32Array;

export const freshWords: Allocator = (count) => new Uint32Array(count);

/**
 * An allocator that hands out the same room each time, so each use ends the one before. Fresh
 * pixels for every picture would cost page faults, and pile up until they were collected.
 */
export function reusedWords(): Allocator {
  let words = new Uint32Array(0);
  return (count) => {
    if (words.length < count) words = new Uint32Array(count);
    return words.subarray(0, count);
  };
}

export const bytesOf = ({ buffer, byteOffset, byteLength }: Uint32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
