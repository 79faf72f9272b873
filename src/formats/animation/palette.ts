import type { Raster } from "../../../renderers/figure/figure.js";
import { loadSharp } from "../image/sharp.js";

export type Colour = readonly [red: number, green: number, blue: number];

export interface Palette {
  readonly colours: readonly Colour[];
  /** How many of the first colours are flat areas, which are kept exactly and so never dithered. */
  readonly flat: number;
}

const SAMPLE_SIDE = 512;

/** A colour with this share of all pixels is a flat area. */
const FLAT_SHARE = 0.002;
const MOST_FLAT = 24;

export const pixelsOf = ({ data }: Pick<Raster, "data">): Uint32Array =>
  new Uint32Array(data.buffer, data.byteOffset, data.length / 4);

export const isOpaque = (pixel: number): boolean => pixel >>> 24 >= 128;

/** The colours of some pixels and their counts, the commonest first. */
function tally(pixels: Uint32Array): [colour: number, count: number][] {
  const counts = new Map<number, number>();
  for (const pixel of pixels) counts.set(pixel & 0xffffff, (counts.get(pixel & 0xffffff) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** At most `size` colours that suit all of `rasters`. */
export async function paletteFor(rasters: readonly Raster[], size: number): Promise<Palette> {
  const sources = rasters.map(pixelsOf);
  const sample = new Uint32Array(SAMPLE_SIDE ** 2).map((_, i) => {
    const source = sources[i % sources.length];
    // Golden-ratio steps never fall into step with the rows.
    const pixel = source[Math.floor(((i * 0.6180339887498949) % 1) * source.length)];
    return isOpaque(pixel) ? pixel | 0xff000000 : 0xff000000;
  });
  const flat = tally(sample)
    .slice(0, MOST_FLAT)
    .filter(([, count]) => count >= FLAT_SHARE * sample.length)
    .map(([colour]) => colour);
  const sharp = await loadSharp();
  const raw = { width: SAMPLE_SIDE, height: SAMPLE_SIDE, channels: 4 } as const;
  const quantised = await sharp(new Uint8Array(sample.sort().buffer), { raw })
    .png({ palette: true, dither: 0, effort: 6, compressionLevel: 0 })
    .toBuffer();
  const data = new Uint8Array(await sharp(quantised).ensureAlpha().raw().toBuffer());
  const chosen = tally(pixelsOf({ data })).map(([colour]) => colour);
  const colours = [...new Set([...flat, ...chosen])].map(
    (colour): Colour => [colour & 255, (colour >> 8) & 255, colour >> 16],
  );
  return { colours: thinned(colours, flat.length, size), flat: flat.length };
}

export function squaredDistance(colour: Colour, red: number, green: number, blue: number): number {
  return (colour[0] - red) ** 2 + (colour[1] - green) ** 2 + (colour[2] - blue) ** 2;
}

/** Drops the colours that are closest to an earlier one, but none of the first `kept`. */
function thinned(colours: readonly Colour[], kept: number, size: number): Colour[] {
  const loneliness = colours.map((colour, i) =>
    i < kept
      ? Number.MAX_VALUE
      : Math.min(...colours.slice(0, i).map((other) => squaredDistance(other, ...colour))),
  );
  const dropped = [...colours.keys()].sort((a, b) => loneliness[b] - loneliness[a]).slice(size);
  return colours.filter((_, i) => !dropped.includes(i));
}
