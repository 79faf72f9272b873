import { bytesOf } from "../memory.js";
import type { Image, Sprite } from "./pieces.js";

/** The rows of a frame from `top` to before `bottom`. */
interface Rows {
  readonly pixels: Uint32Array;
  readonly width: number;
  readonly top: number;
  readonly bottom: number;
}

export const addTo = (rows: Rows, piece: Image | Sprite): void =>
  "raster" in piece ? copyInto(rows, piece) : layOver(rows, piece);

function copyInto(rows: Rows, { box: { x, y }, raster: { width, height, data } }: Image): void {
  const end = Math.min(rows.bottom, y + height);
  if (end <= Math.max(rows.top, y)) return;
  const [target, length] = [bytesOf(rows.pixels), 4 * Math.min(width, rows.width - x)];
  for (let row = Math.max(rows.top, y); row < end; row++) {
    const start = 4 * (row - y) * width;
    target.set(data.subarray(start, start + length), 4 * ((row - rows.top) * rows.width + x));
  }
}

function layOver({ pixels: under, width, top, bottom }: Rows, { box, pixels }: Sprite): void {
  const { x, y, width: length } = box;
  for (let row = Math.max(top, y), end = Math.min(bottom, y + box.height); row < end; row++) {
    const source = (row - y) * length;
    const target = (row - top) * width + x;
    for (let column = 0; column < length; column++) {
      const pixel = pixels[source + column] | 0;
      if (pixel !== 0) under[target + column] = over(pixel, under[target + column] | 0);
    }
  }
}

/** The first and third bytes, each times `share` / 255 and rounded. */
function scaled(bytes: number, share: number): number {
  const products = (Math.imul(bytes & 0xff00ff, share) + 0x800080) | 0;
  return ((products + ((products >> 8) & 0xff00ff)) >> 8) & 0xff00ff;
}

/** A premultiplied pixel over a straight one. */
function over(upper: number, lower: number): number {
  const alpha = upper >>> 24;
  if (lower >>> 24 === 255)
    return (upper + (scaled(lower, 255 - alpha) | (scaled(lower >> 8, 255 - alpha) << 8))) | 0;
  const shown = ((lower >>> 24) * (255 - alpha)) / 255;
  const total = alpha + shown;
  let pixel = (total + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    pixel |=
      ((255 * ((upper >> shift) & 255) + shown * ((lower >> shift) & 255)) / total + 0.5) << shift;
  return pixel;
}
