/** Red, green and blue as displayed, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour for each place from 0 to 1. */
export type ColourMap = (place: number) => Rgb;

export const rgbOf = (hex: string): Rgb => {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
};

export const cssOf = (colour: Rgb): string => `rgb(${colour.map(Math.round).join()})`;

export const hexOf = (colour: Rgb): string =>
  `#${colour.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;

/** A smooth map through evenly spaced colours (Catmull-Rom); if `closed`, it returns to the first. */
export function mapThrough(hexes: readonly string[], closed = false): ColourMap {
  const stops = hexes.map(rgbOf);
  const spans = closed ? stops.length : stops.length - 1;
  const stop = (i: number): Rgb =>
    stops[closed ? (i + spans) % spans : Math.max(0, Math.min(spans, i))];
  return (place) => {
    const i = Math.min(Math.floor(place * spans), spans - 1);
    const t = place * spans - i;
    const a = stop(i - 1);
    const b = stop(i);
    const c = stop(i + 1);
    const d = stop(i + 2);
    return [
      between(a[0], b[0], c[0], d[0], t),
      between(a[1], b[1], c[1], d[1], t),
      between(a[2], b[2], c[2], d[2], t),
    ];
  };
}

/** A channel `t` of the way from b to c, whose neighbours are a and d. */
function between(a: number, b: number, c: number, d: number, t: number): number {
  const value = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  return Math.max(0, Math.min(255, value));
}

/** RGBA bytes as one little-endian word. */
export const pack = (colour: Rgb, alpha = 255): number =>
  (Math.round(colour[0]) |
    (Math.round(colour[1]) << 8) |
    (Math.round(colour[2]) << 16) |
    (Math.round(alpha) << 24)) >>>
  0;

/** A background's pixel: transparent if there is none. */
export const packedOf = (hex: string | undefined): number => (hex ? pack(rgbOf(hex)) : 0);
