import { THEMES, type ThemeName } from "../figure/theme.js";
import type { Ink } from "./plot.js";

/** Neighbours differ in hue and in lightness, so that they stay apart for colour-blind readers. */
const SERIES: Record<ThemeName, readonly string[]> = {
  dark: ["#6f9bff", "#ffa94d", "#3fd6b0", "#ff6b8b", "#c39bff", "#e9dd6b", "#6fd8ff", "#a5de62"],
  light: ["#2456d6", "#e07400", "#0b9678", "#d62855", "#8142d6", "#9c8500", "#1493c4", "#55920f"],
};

export function colourOf(ink: Ink, theme: ThemeName): string {
  if (typeof ink === "number") return SERIES[theme].at(ink % SERIES[theme].length) as string;
  return ink === "text" || ink === "note" || ink === "line" ? THEMES[theme][ink] : ink;
}

/** How many series get a colour of their own. */
export const SERIES_COUNT = SERIES.dark.length;

/** Thinner for a curve of many waves, which would run together. */
export const weightFor = (halfWaves: number): number =>
  Math.max(0.3, Math.min(1, 7 / Math.sqrt(halfWaves + 1)));
