import type { Mark } from "../../../renderers/figure/figure.js";

/** No more pixels than this, and than this share of a panel, are a speck that shows no shape. */
const SPECK = { pixels: 25, share: 0.001 };

/** In how many pixels a panel differs from its corner; Infinity if they are more than a speck. */
function shownPixels(mark: Mark): number {
  if (mark.type !== "image") return 0;
  const { data, width, height } = mark.raster;
  const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const most = Math.min(SPECK.pixels, SPECK.share * pixels.length);
  let count = 0;
  for (let i = 1; i < pixels.length; i++)
    if (pixels[i] !== pixels[0] && ++count > most) return Infinity;
  return count;
}

export const isFlat = (panels: readonly Mark[]): boolean =>
  panels.every((panel) => shownPixels(panel) === 0);

/**
 * A warning if none of a view's panels shows a shape, as when its box misses the state or dwarfs it.
 * Where panels hold more than the state, `covered` is the most pixels that it can have in any.
 */
export function blankness(
  panels: readonly Mark[],
  extent: number | undefined,
  covered = Infinity,
): string[] {
  const shown = Math.min(
    Math.max(0, ...panels.map(shownPixels)),
    covered > SPECK.pixels ? Infinity : covered,
  );
  if (shown === Infinity) return [];
  if (extent !== undefined)
    return [
      `${shown > 0 ? "the state is a mere speck" : "the picture is blank"} at this --extent: leave it out to fit the state`,
    ];
  return [
    shown > 0
      ? "the state is a mere speck in this picture: use a larger --size, or a smaller --extent"
      : "the picture is blank: what it covers misses the state",
  ];
}
