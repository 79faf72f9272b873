import { mapThrough } from "../colour/colour-map.js";
import type { ThemeName } from "../figure/theme.js";
import type { Stage } from "./stage.js";

/** The surface's height over (x, y), as a share of the ceiling. */
export type Heights = (x: number, y: number) => number;

/** Adds the displayed red, green and blue of the surface over (x, y) to `sums`, from `index` on. */
export type Shader = (
  x: number,
  y: number,
  underside: boolean,
  sums: Float32Array,
  index: number,
) => void;

/** Zero is a little apart from the background, so that the flat ground shows. Blue is positive. */
const COLOURS = {
  print: { signed: ["#ffffff", "#c2c2c2", "#3c3c3c"], unsigned: ["#f0f0f0", "#9c9c9c", "#3c3c3c"] },
  dark: {
    signed: [
      "#ffdf9e",
      "#ffa347",
      "#f0642a",
      "#b84a40",
      "#434868",
      "#3660c8",
      "#3b86ff",
      "#5fbfff",
      "#c8f1ff",
    ],
    unsigned: ["#353154", "#7a2c8c", "#c43c7c", "#f7665a", "#ffa066", "#ffd68f", "#fff6c8"],
  },
  light: {
    signed: [
      "#b02a0c",
      "#e5521f",
      "#fb8a4a",
      "#fcc098",
      "#eef0f6",
      "#a5ccfb",
      "#5da2f7",
      "#2a6fe8",
      "#1a45b8",
    ],
    unsigned: ["#f2f0f4", "#ffd9a0", "#ffa672", "#f7665a", "#cf3f7c", "#92298c", "#561c84"],
  },
};

/** The wire lines blend towards `wire`, a grey in linear light. */
const LIGHTING = {
  dark: { ambient: 0.2, key: 1.05, highlight: 0.22, wire: 1, wireOpacity: 0.075 },
  light: { ambient: 0.48, key: 0.62, highlight: 0.16, wire: 0, wireOpacity: 0.3 },
};

/** Towards the key light: to the camera's right, up, and towards it. */
const KEY = [-0.5, 0.72, 0.48];
const UNDERSIDE_LIGHT = 0.85;
const WIRES = { perUnit: 24, halfWidth: 0.0019 };
const TONES = 4096;

function unit([x, y, z]: readonly number[]): number[] {
  return [x, y, z].map((part) => part / Math.hypot(x, y, z));
}

/**
 * Colours by height, under one light, with a fine wire net. `step` is the grid's, for the slopes.
 * An `exponent` below 1 gives more colour to the low hills of a signed surface.
 */
export function shaderOf(
  heights: Heights,
  step: number,
  stage: Stage,
  theme: ThemeName | "print",
  exponent: number,
): Shader {
  const {
    camera: { right, up, towards },
    floor,
    ceiling,
  } = stage;
  const map = mapThrough(COLOURS[theme][floor < 0 ? "signed" : "unsigned"]);
  const placeOf = (share: number): number =>
    floor < 0 ? (1 + Math.sign(share - 0.5) * Math.abs(2 * share - 1) ** exponent) / 2 : share;
  const tones = Float32Array.from(
    Array.from({ length: TONES + 1 }, (_, i) => map(placeOf(i / TONES))).flat(),
    (channel) => (channel / 255) ** 2,
  );
  const { ambient, key, highlight, wire, wireOpacity } =
    LIGHTING[theme === "print" ? "light" : theme];
  const light = unit(right.map((_, i) => KEY[0] * right[i] + KEY[1] * up[i] + KEY[2] * towards[i]));
  const [lightX, lightY, lightZ] = light;
  const [halfX, halfY, halfZ] = unit(light.map((part, i) => part + towards[i]));
  const wireCover = (place: number, slope: number): number => {
    const apart = Math.abs(place - Math.round(place * WIRES.perUnit) / WIRES.perUnit);
    return Math.max(0, 1 - (apart * apart * (1 + slope * slope)) / WIRES.halfWidth ** 2);
  };
  return (x, y, underside, sums, index) => {
    const slopeX = (ceiling * (heights(x + step / 2, y) - heights(x - step / 2, y))) / step;
    const slopeY = (ceiling * (heights(x, y + step / 2) - heights(x, y - step / 2))) / step;
    const toNormal = (underside ? -1 : 1) / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
    // The underside is lit from below, since orange in shadow turns to mud.
    const facing = toNormal * ((underside ? -lightZ : lightZ) - slopeX * lightX - slopeY * lightY);
    const mirrored = Math.max(0, toNormal * (halfZ - slopeX * halfX - slopeY * halfY));
    const lit = (ambient + key * ((facing + 1) / 2) ** 2) * (underside ? UNDERSIDE_LIGHT : 1);
    const height = heights(x, y);
    const place = (ceiling * height - floor) / (ceiling - floor);
    // The flat ground has one normal all over, and a highlight on it would wash it out.
    const gloss =
      mirrored > 0.8 ? highlight * mirrored ** 48 * Math.min(1, 4 * Math.abs(height)) : 0;
    const cover = wireOpacity * Math.max(wireCover(x, slopeX), wireCover(y, slopeY));
    const tone = 3 * Math.round(TONES * Math.max(0, Math.min(1, place)));
    for (let channel = 0; channel < 3; channel++) {
      const value = Math.min(1, tones[tone + channel] * lit + gloss);
      sums[index + channel] += 255 * Math.sqrt(value + cover * (wire - value));
    }
  };
}
