import { rgbOf } from "../colour/colour-map.js";
import { contrastOf, strengthened } from "../colour/contrast.js";
import { type Page, roominess } from "./figure.js";

/** Light ink on a dark ground, or dark ink on a light one. */
export type ThemeName = "dark" | "light";

export interface Theme {
  readonly background: string;
  readonly text: string;
  readonly note: string;
  readonly line: string;
  readonly red: string;
  readonly green: string;
  readonly blue: string;
  /** For curves. Neighbours differ in hue and in lightness, so that they stay apart for colour-blind readers. */
  readonly series: readonly string[];
  /** Nothing may depend on hue. */
  readonly oneInk?: boolean;
}

export const THEMES: Record<ThemeName, Theme> = {
  dark: {
    background: "#0b0d14",
    text: "#f2f4f8",
    note: "#9aa3b5",
    line: "#6b7488",
    red: "#ff6b6b",
    green: "#55d67a",
    blue: "#6f9bff",
    series: [
      "#6f9bff",
      "#ffa94d",
      "#3fd6b0",
      "#ff6b8b",
      "#c39bff",
      "#e9dd6b",
      "#6fd8ff",
      "#a5de62",
    ],
  },
  light: {
    background: "#ffffff",
    text: "#161a23",
    note: "#566074",
    line: "#8790a2",
    red: "#d62839",
    green: "#178a3f",
    blue: "#2456d6",
    series: [
      "#2456d6",
      "#e07400",
      "#0b9678",
      "#d62855",
      "#8142d6",
      "#9c8500",
      "#1493c4",
      "#55920f",
    ],
  },
};

/** Text is solid black, since a press would break grey letters into dots. */
export const PRINT_THEME: Theme = {
  background: "#ffffff",
  text: "#000000",
  note: "#000000",
  line: "#4d4d4d",
  red: "#000000",
  green: "#000000",
  blue: "#000000",
  series: ["#000000"],
  oneInk: true,
};

/** The contrast ratios that WCAG 2 asks of large text and lines, of any text, and of text at its strictest. */
const CONTRAST = { line: 3, note: 4.5, text: 7 };

export const readsOn = (ink: string, background: string): boolean =>
  contrastOf(rgbOf(ink), rgbOf(background)) >= CONTRAST.line;

/** A theme on another background, with its inks taken towards `extreme` until they read on it. */
export function onBackground(theme: Theme, background: string, extreme: string): Theme {
  const ink = (colour: string, contrast = CONTRAST.line): string =>
    strengthened(colour, extreme, background, contrast);
  return {
    ...theme,
    background,
    text: ink(theme.text, CONTRAST.text),
    note: ink(theme.note, CONTRAST.note),
    line: ink(theme.line),
    red: ink(theme.red),
    green: ink(theme.green),
    blue: ink(theme.blue),
    series: theme.series.map((colour) => ink(colour)),
  };
}

/** Type sizes, in page units. */
export const TYPE = { name: 84, heading: 44, label: 25, note: 20 } as const;

/** The font's em, relative to the type size. STIX's letters are small on their body: this makes a capital 0.75 high. */
export const EM = 1.14;

/** A heading gives way on a compact page, down to a little more than a label. */
export const headingSize = (page: Page): number =>
  Math.max(TYPE.label + 1, TYPE.heading * roominess(page) ** 2);

/** The distance between baselines, relative to the type size. */
export const LEADING = 1.4;
