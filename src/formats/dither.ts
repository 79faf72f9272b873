import { type Palette, squaredDistance } from "./palette.js";

/** Each pixel's turn along a Hilbert curve through its 4 × 4 tile. */
const TURNS = Uint8Array.of(0, 1, 14, 15, 3, 2, 13, 12, 4, 7, 8, 11, 5, 6, 9, 10);

/** Nearest colours are remembered for cubes two levels wide. */
const cubeOf = (red: number, green: number, blue: number): number =>
  ((red >> 1) << 14) | ((green >> 1) << 7) | (blue >> 1);

const byte = (value: number): number => Math.max(0, Math.min(255, value));

/**
 * Prepares (pixel, column, row) ↦ place in the palette. The error is carried along a tile as if the
 * whole tile had this pixel's colour. So a gradient keeps its mean, and since no neighbour has a
 * say, what stands still between frames keeps its pattern.
 */
export function ditherTo({
  colours,
  flat,
}: Palette): (pixel: number, column: number, row: number) => number {
  const [reds, greens, blues] = [0, 1, 2].map((channel) =>
    Uint8Array.from(colours, (colour) => colour[channel]),
  );
  const nearest = new Int16Array(1 << 21).fill(-1);
  for (let i = flat - 1; i >= 0; i--) nearest[cubeOf(...colours[i])] = i;
  const search = (cube: number): number => {
    const [red, green, blue] = [cube >> 14, (cube >> 7) & 127, cube & 127].map(
      (level) => 2 * level + 0.5,
    );
    let least = Infinity;
    for (let i = 0; i < colours.length; i++) {
      const distance = squaredDistance(colours[i], red, green, blue);
      if (distance >= least) continue;
      least = distance;
      nearest[cube] = i;
    }
    return nearest[cube];
  };
  return (pixel, column, row) => {
    const red = pixel & 255;
    const green = (pixel >> 8) & 255;
    const blue = (pixel >> 16) & 255;
    let r = red;
    let g = green;
    let b = blue;
    for (let turn = TURNS[4 * (row & 3) + (column & 3)]; ; turn--) {
      const cube = cubeOf(r, g, b);
      const index = nearest[cube] < 0 ? search(cube) : nearest[cube];
      if (turn === 0) return index;
      r = byte(r + red - reds[index]);
      g = byte(g + green - greens[index]);
      b = byte(b + blue - blues[index]);
    }
  };
}
