/**
 * How long frame `index` shows, in milliseconds, in a format that counts in `step` milliseconds.
 * The frames' ends are rounded rather than their lengths, so the rate holds over the whole run.
 */
export function frameDelay(index: number, fps: number, step: number): number {
  const end = (frames: number): number => step * Math.round((1000 * frames) / (fps * step));
  return end(index + 1) - end(index);
}
