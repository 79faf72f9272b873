import { type Figure, type Mark, type Page, pageFor } from "../../renderers/figure/figure.js";
import { THEMES, type ThemeName } from "../../renderers/figure/theme.js";

/** What every picture can be asked for. */
export interface Look {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly theme: ThemeName;
  readonly transparent: boolean;
  /** No text and no axes. */
  readonly bare: boolean;
  /** Stands in place of the picture's own title. */
  readonly title?: string;
}

export const DEFAULT_LOOK: Look = {
  width: 1600,
  height: 1200,
  theme: "dark",
  transparent: false,
  bare: false,
};

/** A picture before it is encoded. */
export interface Drawing {
  readonly figure: Figure;
  /** Half the width of the box that an orbital view shows, in Bohr radii. */
  readonly extent?: number;
  /** Choices that were made for the user, and are no fault. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

export const pageOf = ({ width, height }: Look): Page => pageFor(width, height);

export const backgroundOf = ({ theme, transparent }: Look): string | undefined =>
  transparent ? undefined : THEMES[theme].background;

export function figureOf(look: Look, marks: readonly Mark[]): Figure {
  return { page: pageOf(look), background: backgroundOf(look), marks };
}
