/** As wide as a digit. */
const FIGURE_SPACE = "\u2007";

/**
 * A value that runs through `among` over the frames, with three digits for the range that it covers.
 * Its width is the same in every frame, so that the text round it stands still.
 */
export function steadyNumber(value: number, among: readonly number[]): string {
  const [low, high] = [Math.min(...among), Math.max(...among)];
  const decimals = Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(high - low))));
  const digits = (number: number): string => Math.abs(number).toFixed(decimals);
  const width = Math.max(digits(low).length, digits(high).length);
  const sign = value < 0 && Number(digits(value)) > 0 ? "−" : low < 0 ? "+" : "";
  return `${sign}${digits(value)}`.padStart(sign.length + width, FIGURE_SPACE);
}
