import { type ColourMap, mapThrough } from "./colour-map.js";

/** The colour of a phase, given as a share of a full turn: blue for positive, orange for negative. */
export const PHASE_MAP: ColourMap = mapThrough(
  ["#3b86ff", "#1fc3e6", "#3fd47f", "#e9d233", "#ff7430", "#f7437a", "#d152e0", "#8565ff"],
  true,
);

/** Dark for positive and pale for negative. */
export const ONE_INK_SIGNS = ["#5a5a5a", "#dedede"] as const;

/**
 * Lightness alone cannot tell the two ways round a circle
 * apart, so the phases between keep a tint, and ±π/2 differ in lightness as well.
 */
export const ONE_INK_PHASE_MAP: ColourMap = mapThrough(
  [
    ONE_INK_SIGNS[0],
    "#4a6286",
    "#6486b8",
    "#a3b9d6",
    ONE_INK_SIGNS[1],
    "#ecd0ac",
    "#dba56a",
    "#946f48",
  ],
  true,
);
