import { range, sum } from "d3-array";
import { rgb } from "d3-color";

/** The wavelengths that count as visible, in nanometres. */
export const VISIBLE = { from: 380, to: 750 } as const;

type Lobe = readonly [height: number, centre: number, leftRate: number, rightRate: number];

/** The CIE 1931 observer's x̄, ȳ and z̄ as sums of lopsided Gaussians: the fit of Wyman, Sloan and Shirley (2013). */
// biome-ignore format: a table
const OBSERVER: readonly (readonly Lobe[])[] = [
  [[0.362, 442, 0.0624, 0.0374], [1.056, 599.8, 0.0264, 0.0323], [-0.065, 501.1, 0.049, 0.0382]],
  [[0.821, 568.8, 0.0213, 0.0247], [0.286, 530.9, 0.0613, 0.0322]],
  [[1.217, 437, 0.0845, 0.0278], [0.681, 459, 0.0385, 0.0725]],
];

const SRGB_FROM_XYZ = [
  [3.2406, -1.5372, -0.4986],
  [-0.9689, 1.8758, 0.0415],
  [0.0557, -0.204, 1.057],
];

/** Past these the true hue hardly changes, but the tails of the fit drift. */
const HUES = { from: 410, to: 650 };

/** The brightness falls to `floor` over so many nanometres at the ends, and no lower, so that a line there still shows. */
const FADE = { violet: 45, red: 90, floor: 0.12 };

/** A mean over these offsets, in nanometres, rounds the corners where a channel meets its limit. */
const BLUR = range(-12, 13);

const encoded = (linear: number): number =>
  255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);

/** The brightest linear sRGB with a wavelength's hue. A channel that would be negative is left dark. */
function hueOf(nanometres: number): number[] {
  const hue = Math.min(HUES.to, Math.max(HUES.from, nanometres));
  const xyz = OBSERVER.map((lobes) =>
    sum(
      lobes,
      ([height, centre, left, right]) =>
        height * Math.exp(-(((hue - centre) * (hue < centre ? left : right)) ** 2) / 2),
    ),
  );
  const linear = SRGB_FROM_XYZ.map((row) =>
    Math.max(
      0,
      sum(row, (weight, i) => weight * xyz[i]),
    ),
  );
  return linear.map((channel) => channel / Math.max(...linear));
}

/** The sRGB colour that stands for light of one wavelength, if that can be seen. */
export function wavelengthColour(nanometres: number): `#${string}` | undefined {
  if (!(nanometres >= VISIBLE.from && nanometres <= VISIBLE.to)) return undefined;
  const inside = Math.min(
    1,
    (nanometres - VISIBLE.from) / FADE.violet,
    (VISIBLE.to - nanometres) / FADE.red,
  );
  const gain = FADE.floor + (1 - FADE.floor) * inside;
  const hues = BLUR.map((offset) => hueOf(nanometres + offset));
  const [red, green, blue] = [0, 1, 2].map(
    (channel) => sum(hues, (hue) => encoded(gain * hue[channel])) / hues.length,
  );
  return rgb(red, green, blue).formatHex() as `#${string}`;
}
