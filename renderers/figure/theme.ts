export type ThemeName = "dark" | "light";

export interface Theme {
  readonly background: string;
  readonly text: string;
  readonly note: string;
  readonly line: string;
  readonly red: string;
  readonly green: string;
  readonly blue: string;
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
  },
  light: {
    background: "#ffffff",
    text: "#161a23",
    note: "#566074",
    line: "#8790a2",
    red: "#d62839",
    green: "#178a3f",
    blue: "#2456d6",
  },
};

/** Type sizes, in page units. */
export const TYPE = { name: 84, heading: 44, label: 25, note: 20 } as const;

/** The distance between baselines, relative to the type size. */
export const LEADING = 1.4;
