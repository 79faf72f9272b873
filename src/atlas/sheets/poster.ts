import {
  type Box,
  type Figure,
  type Mark,
  outline,
  type Page,
  pixelBox,
  type Raster,
  type TextMark,
} from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import { THEMES, type ThemeName } from "../../../renderers/figure/theme.js";
import { SUBSHELL_LETTERS, subshellName } from "../../hydrogen/names.js";
import { orbitalState } from "../../hydrogen/state.js";
import type { Picture } from "../../pictures/picture.js";
import { stateTitle } from "../../sources/orbitals/title.js";
import { KINDS, type KindName } from "../kinds.js";
import { checkRecipe } from "../store/check-recipe.js";
import type { Entry } from "../store/manifest.js";
import { pictureOf } from "../store/recipe.js";
import { CAPTION, CELL, posterLayout } from "./poster-layout.js";
import { cellWidthFor, type SheetOptions } from "./sheet-size.js";

const DEFAULT_CELL = 240;
const DEFAULT_LONGEST_SIDE = 8192;

/** The gap between neighbouring pictures, in the layout's units. */
const INSET = 2;

export interface PosterOptions extends SheetOptions {
  readonly theme?: ThemeName;
  readonly title?: string;
}

/**
 * A poster of one kind's entries. Shrunk, their own labels would be specks, so each is drawn again
 * from its recipe, bare and at its size on the poster: `figure` takes those `pictures`' pixels.
 */
export function posterOf(
  entries: readonly Entry[],
  options: PosterOptions,
): { pictures: Picture[]; figure(rasters: readonly Raster[]): Figure } {
  const [{ kind, recipe }] = entries;
  const theme = options.theme ?? recipe.options.look.theme;
  const layout = posterLayout(
    entries.map(({ orbital }) => orbital),
    kind === "radial" ? 0.75 * CELL : CELL,
  );
  const fitting = (side: number): number =>
    Math.floor((CELL * side) / Math.max(layout.width, layout.height));
  const cell = cellWidthFor(
    fitting,
    options.cell,
    Math.min(DEFAULT_CELL, fitting(DEFAULT_LONGEST_SIDE)),
  );
  const page: Page = { width: layout.width, height: layout.height, pixelsPerUnit: cell / CELL };
  const keys = layout.key ? [layout.key] : [];
  const places = [
    ...keys.map((box) => ({ box: inset(box), entry: specimenOf(entries), bare: false })),
    ...layout.cells.map((box, i) => ({ box: inset(box), entry: entries[i], bare: true })),
  ];
  const pictures = places.map(({ box, entry: { recipe, orbital }, bare }) => {
    checkRecipe(recipe, orbital);
    const { width, height } = pixelBox(box, page);
    const look = { width, height, theme, transparent: false, bare };
    return { ...pictureOf(recipe, orbital), look };
  });

  const colours = THEMES[theme];
  const label = (text: Text, box: Box, size: number, style: Partial<TextMark> = {}): Mark => ({
    type: "text",
    text,
    at: [
      box.x + (style.align === "left" ? 0 : box.width / 2),
      box.y + box.height / 2 + 0.35 * size,
    ],
    size: fittedSize(text, size, 0.94 * box.width),
    colour: colours.text,
    align: "centre",
    ...style,
  });
  const { heading } = layout;
  const titleBox = { ...heading, height: 0.55 * heading.height };
  const noteBox = { ...heading, y: heading.y + titleBox.height, height: 0.3 * heading.height };
  const marks = (): Mark[] => [
    label(options.title ?? "Periodic Table of Orbitals", titleBox, 0.8 * titleBox.height, {
      align: "left",
    }),
    label(noteOn(kind, entries), noteBox, 0.55 * noteBox.height, {
      align: "left",
      colour: colours.note,
    }),
    ...[...layout.blocks, ...keys].flatMap((block) => outline(block, colours.line, 0.5)),
    ...[...layout.rows].map(([n, box]) =>
      label(rich`*n* = ${n}`, { ...box, width: box.width - 8 }, 20, { align: "left" }),
    ),
    ...[...layout.columns].map(([l, box]) => label(columnTitle(l), box, 18)),
    ...layout.cells.map((box, i) =>
      label(captionOf(entries[i]), { ...box, y: box.y + box.height, height: 0.8 * CAPTION }, 13),
    ),
  ];
  return {
    pictures,
    figure: (rasters) => ({
      page,
      background: colours.background,
      marks: [
        ...rasters.map((raster, i): Mark => ({ type: "image", box: places[i].box, raster })),
        ...marks(),
      ],
    }),
  };
}

const inset = ({ x, y, width, height }: Box): Box => ({
  x: x + INSET,
  y: y + INSET,
  width: width - 2 * INSET,
  height: height - 2 * INSET,
});

/** The one that is also shown large, with its scale and colour key: 4d has nodes of every sort. */
const specimenOf = (entries: readonly Entry[]): Entry =>
  entries.findLast(({ orbital: { n, l, m } }) => n <= 4 && l <= 2 && m <= 1) ?? entries[0];

const columnTitle = (l: number): Text =>
  l < SUBSHELL_LETTERS.length ? rich`${SUBSHELL_LETTERS[l]}   (*l* = ${l})` : rich`*l* = ${l}`;

function captionOf({ kind, orbital }: Entry): Text {
  const { n, l, m } = orbital;
  const subshell = subshellName(n, l);
  if (kind === "radial") return subshell ?? rich`(${n}, ${l})`;
  if (orbital.form === "real" || l === 0 || !subshell) return stateTitle(orbitalState(orbital));
  return rich`${subshell},  *m* = ${m}`;
}

function noteOn(kind: KindName, entries: readonly Entry[]): Text {
  const charges = [...new Set(entries.map(({ recipe }) => recipe.atom.charge))];
  const atom =
    charges.join() === "1" ? "hydrogen" : rich`a hydrogen-like atom, *Z* = ${charges.join(", ")}`;
  const ownScales = entries.some(
    ({ recipe }) => !("extent" in recipe.options || "to" in recipe.options),
  );
  return rich`${KINDS[kind].title} of ${atom}${ownScales ? ", each on its own scale" : ""}`;
}
