import { type Rgb, rgbOf } from "./colour-map.js";

/** Relative luminance, as WCAG 2 defines it: 0 for black and 1 for white. */
function luminanceOf(colour: Rgb): number {
  const [red, green, blue] = colour
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrastOf(a: Rgb, b: Rgb): number {
  const [first, second] = [luminanceOf(a) + 0.05, luminanceOf(b) + 0.05];
  return Math.max(first / second, second / first);
}

/** White has more contrast with it than black has. */
export const isDark = (colour: Rgb): boolean =>
  contrastOf(colour, [255, 255, 255]) > contrastOf(colour, [0, 0, 0]);

const STEPS = 20;

/** `ink`, with as much of `extreme` mixed in as it needs to have the ratio `contrast` with `background`. */
export function strengthened(
  ink: string,
  extreme: string,
  background: string,
  contrast: number,
): string {
  const [from, to, under] = [ink, extreme, background].map(rgbOf);
  for (let step = 0; step < STEPS; step++) {
    const channel = (i: number): number => Math.round(from[i] + ((to[i] - from[i]) * step) / STEPS);
    const mixed: Rgb = [channel(0), channel(1), channel(2)];
    if (contrastOf(mixed, under) >= contrast)
      return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  }
  return extreme;
}
