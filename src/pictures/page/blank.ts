import type { Mark } from "../../../renderers/figure/figure.js";

/** A raster is of one colour if it equals itself moved along by a pixel. */
const showsNothing = (mark: Mark): boolean =>
  mark.type !== "image" ||
  Buffer.compare(mark.raster.data.subarray(4), mark.raster.data.subarray(0, -4)) === 0;

/** A warning if each of a view's panels came out in one colour, as when its box misses the state. */
export function blankness(panels: readonly Mark[], extent: number | undefined): string[] {
  if (!panels.every(showsNothing)) return [];
  return [
    extent === undefined
      ? "the picture is blank: what it covers misses the state"
      : "the picture is blank at this --extent: leave it out to fit the state",
  ];
}
