/** How the size of a value becomes a tone from 0 to 1. The kernel's `curve` is the same function. */
export interface Tone {
  /** The size that has tone 1. */
  readonly top: number;
  /** The tone is (1 + lift)·s / (1 + lift·s), with s = (size / top)^exponent. */
  readonly exponent: number;
  readonly lift: number;
  /** If not 0, the tone is instead logarithmic, and reaches 0 this many halvings below `top`. */
  readonly logOctaves: number;
}

export const powerTone = (top: number, exponent: number): Tone => ({
  top,
  exponent,
  lift: 0,
  logOctaves: 0,
});

export function toneOf({ top, exponent, lift, logOctaves }: Tone, size: number): number {
  if (logOctaves > 0) return Math.max(0, 1 + Math.log2(size / top) / logOctaves);
  const s = (size / top) ** exponent;
  return ((1 + lift) * s) / (1 + lift * s);
}

/** The inverse of `toneOf`. */
export function sizeAt({ top, exponent, lift, logOctaves }: Tone, tone: number): number {
  if (logOctaves > 0) return top * 2 ** ((tone - 1) * logOctaves);
  return top * (tone / (1 + lift - lift * tone)) ** (1 / exponent);
}
