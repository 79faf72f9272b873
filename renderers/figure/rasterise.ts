import { sum } from "d3-array";
import { packedOf, rgbOf } from "../colour/colour-map.js";
import { bytesOf, reusedWords } from "../memory.js";
import { addTo } from "./composite.js";
import { type Figure, pixelBox, type Raster, wholePage } from "./figure.js";
import { area, type Image, painted, partsOf, type Sprite } from "./pieces.js";

/** Paints a figure. */
export function rasterise(figure: Figure): Raster {
  const { width, height } = pixelBox(wholePage(figure.page), figure.page);
  const pixels = new Uint32Array(width * height).fill(packedOf(figure.background));
  for (const part of partsOf(figure))
    addTo({ pixels, width, top: 0, bottom: height }, painted(part, figure.page));
  return { width, height, data: bytesOf(pixels) };
}

/** Some rows of a figure, for an encoder. */
export interface Band {
  /** Bands with the same key have the same pixels, in any figure. */
  readonly key?: string;
  /** Its RGBA rows, after the row above it unless it is the first. They last until the next is painted. */
  paint(): Uint8Array;
}

/** Few enough to stay in the processor's cache. */
const BAND_ROWS = 40;

const bandWords = reusedWords();

/** The pixels of `rasterise`, from the top down. */
export function bandsOf(figure: Figure): Band[] {
  const { page, background } = figure;
  const { width, height } = pixelBox(wholePage(page), page);
  const parts = partsOf(figure);
  // Bands need all the sprites at once, which must not take more room than a frame would.
  if (sum(parts, (part) => ("marks" in part ? area(part.box) : 0)) > width * height)
    return [{ paint: () => rasterise(figure).data }];
  const pieces = parts.map((part) => painted(part, page));
  const colour = packedOf(background);
  return Array.from({ length: Math.ceil(height / BAND_ROWS) }, (_, i) => {
    const [top, bottom] = [Math.max(0, i * BAND_ROWS - 1), Math.min(height, (i + 1) * BAND_ROWS)];
    const own = pieces.filter(({ box }) => box.y < bottom && box.y + box.height > top);
    return {
      key: [width, top, bottom, colour, ...own.map(identityOf)].join(),
      paint() {
        const rows = { pixels: bandWords(width * (bottom - top)).fill(colour), width, top, bottom };
        for (const piece of own) addTo(rows, piece);
        return bytesOf(rows.pixels);
      },
    };
  });
}

const serialNumbers = new WeakMap<Raster | Uint32Array, number>();
let lastNumber = 0;

/** Pixels that are drawn anew come in a new object, so the object stands for them. */
function identityOf(piece: Image | Sprite): string {
  const pixels = "raster" in piece ? piece.raster : piece.pixels;
  if (!serialNumbers.has(pixels)) serialNumbers.set(pixels, ++lastNumber);
  return `${serialNumbers.get(pixels)} ${piece.box.x} ${piece.box.y}`;
}

/** Lays a raster over a colour, in place. */
export function flattened(raster: Raster, background: string): Raster {
  const [{ data }, under] = [raster, rgbOf(background)];
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3] / 255;
    for (let channel = 0; channel < 3; channel++)
      data[i + channel] = alpha * data[i + channel] + (1 - alpha) * under[channel] + 0.5;
    data[i + 3] = 255;
  }
  return raster;
}
