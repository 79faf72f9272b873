import type { Triple } from "../../kernels/field.js";
import type { ThemeName } from "../figure/theme.js";

const unit = (x: number, y: number, z: number): Triple => {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
};

// Directions towards the lights, in the frame of the picture: right, down, away from the camera.
export const KEY_LIGHT = unit(-0.45, -0.6, -0.7);
export const FILL_LIGHT = unit(0.8, 0.35, -0.4);
const BACK_LIGHT = unit(0.85, 0.5, 0.15);
export const [KEY_HALFWAY, BACK_HALFWAY] = [KEY_LIGHT, BACK_LIGHT].map(([x, y, z]) =>
  unit(x, y, z - 1),
);

/** On white, a depth fade greys the shadows and a bright rim dissolves the outline. */
export const LIGHTING = {
  dark: {
    ambient: 0.22,
    key: 1.2,
    occlusion: 1.15,
    shadowing: 0.7,
    rimLight: 0.55,
    rimShade: 0,
    depthFade: 0.3,
    shoulder: 0.8,
    faceGlow: 0.9,
    fogGlow: 0.7,
    fogLift: 0.02,
    glassOpacity: 0.11,
    nodalOpacity: 0.028,
  },
  light: {
    ambient: 0.42,
    key: 0.95,
    occlusion: 0.85,
    shadowing: 0.55,
    rimLight: 0,
    rimShade: 0.3,
    depthFade: 0,
    shoulder: 1,
    faceGlow: 0.45,
    fogGlow: 0.3,
    fogLift: 0.25,
    glassOpacity: 0.26,
    nodalOpacity: 0.085,
  },
} satisfies Record<ThemeName, Record<string, number>>;

/** Opacity per bounding radius where |f| = 1. A denser halo veils the isosurface's edges. */
export const HALO_OPACITY: Record<ThemeName, number> = { dark: 0.45, light: 0.7 };
/** A fog that is cut open can be thicker, and then shows its section sharply. */
export const FOG_OPACITY = { whole: 4, cut: 9 };
/** How much a fog shades itself, beside an opaque surface. */
export const FOG_SOLIDITY = 0.45;

export const NODAL_COLOUR: Record<ThemeName, string> = { dark: "#dfe7ff", light: "#3c4763" };

/** The |f| at which a halo or fog starts, unless the frame would slice it there. */
export const HALO_FLOOR = 0.25;

/** Glass lobes: the opacity of a wall seen face on, and how much they shade beside a ball. */
export const GLASS = { opacity: 0.22, solidity: 0.7 };

/** Outlines are this share of the picture's shorter side, but no fewer pixels than `least`. */
export const OUTLINE = { share: 1 / 800, least: 0.6 };
