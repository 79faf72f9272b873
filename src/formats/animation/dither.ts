import { type Colour, type Palette, squaredDistance } from "./palette.js";

/** Bayer's 4 × 4 matrix: ranks that are close lie far apart. */
const RANKS = Uint8Array.of(0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5);

/** The share of the error so far that the next colour makes up for. All of it would bring in far-off colours. */
const CARRIED = 0.5;

/** Results are remembered for cubes of colour two levels wide. */
const CUBES = 1 << 21;
const cubeOf = (red: number, green: number, blue: number): number =>
  ((red >> 1) << 14) | ((green >> 1) << 7) | (blue >> 1);
const centreOf = (cube: number): number[] =>
  [cube >> 14, (cube >> 7) & 127, cube & 127].map((level) => 2 * level + 0.5);

const byte = (value: number): number => Math.max(0, Math.min(255, value));

const lightness = ([red, green, blue]: Colour): number => 3 * red + 6 * green + blue;

function nearestIn(colours: readonly Colour[]): (cube: number) => number {
  const nearest = new Int16Array(CUBES).fill(-1);
  return (cube) => {
    if (nearest[cube] >= 0) return nearest[cube];
    const [red, green, blue] = centreOf(cube);
    let least = Infinity;
    for (let i = 0; i < colours.length; i++) {
      const distance = squaredDistance(colours[i], red, green, blue);
      if (distance >= least) continue;
      least = distance;
      nearest[cube] = i;
    }
    return nearest[cube];
  };
}

/**
 * Prepares (pixel, column, row) ↦ place in the palette, by pattern dithering: each colour has a tile
 * of palette colours with that mean, ranked by lightness. Since no neighbour has a say, the pattern
 * stands still from frame to frame.
 */
export function ditherTo({
  colours,
  flat,
}: Palette): (pixel: number, column: number, row: number) => number {
  const nearest = nearestIn(colours);
  const lightnesses = colours.map(lightness);
  const mixed = (cube: number): number[] => {
    const [red, green, blue] = centreOf(cube);
    let [r, g, b] = [red, green, blue];
    return Array.from(RANKS, () => {
      const index = nearest(cubeOf(byte(r), byte(g), byte(b)));
      r += CARRIED * (red - colours[index][0]);
      g += CARRIED * (green - colours[index][1]);
      b += CARRIED * (blue - colours[index][2]);
      return index;
    }).sort((first, second) => lightnesses[first] - lightnesses[second]);
  };
  const tiles = new Uint8Array(CUBES * RANKS.length);
  const known = new Uint8Array(CUBES);
  const remember = (cube: number, tile: readonly number[]): void => {
    tiles.set(tile, cube * RANKS.length);
    known[cube] = 1;
  };
  for (let i = flat - 1; i >= 0; i--) remember(cubeOf(...colours[i]), Array(RANKS.length).fill(i));
  return (pixel, column, row) => {
    const cube = cubeOf(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255);
    if (!known[cube]) remember(cube, mixed(cube));
    return tiles[cube * RANKS.length + RANKS[4 * (row & 3) + (column & 3)]];
  };
}
