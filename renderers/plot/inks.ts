import { THEMES, type Theme } from "../figure/theme.js";
import type { Ink } from "./plot.js";

export function colourOf(ink: Ink, theme: Theme): string {
  if (typeof ink === "number") return theme.series.at(ink % theme.series.length) as string;
  return ink === "text" || ink === "note" || ink === "line" ? theme[ink] : ink;
}

/** How many series get a colour of their own. */
export const SERIES_COUNT = THEMES.dark.series.length;

/** Thinner for a curve of many waves, which would run together. */
export const weightFor = (halfWaves: number): number =>
  Math.max(0.3, Math.min(1, 7 / Math.sqrt(halfWaves + 1)));
