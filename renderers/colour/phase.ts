import { type ColourMap, mapThrough } from "./colour-map.js";

/** The colour of a phase, given as a share of a full turn: blue for positive, orange for negative. */
export const PHASE_MAP: ColourMap = mapThrough(
  ["#3b86ff", "#1fc3e6", "#3fd47f", "#e9d233", "#ff7430", "#f7437a", "#d152e0", "#8565ff"],
  true,
);
