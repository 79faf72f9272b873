import { range } from "d3-array";
import { rgbOf } from "../../../../renderers/colour/colour-map.js";
import type { Box, Mark, Point } from "../../../../renderers/figure/figure.js";
import { fittedSize } from "../../../../renderers/figure/fonts.js";
import { joined, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Theme } from "../../../../renderers/figure/theme.js";
import { occupationTitle } from "../../../atoms/captions.js";
import { type Subshell, splitCore, subshellText } from "../../../atoms/configuration.js";
import type { TablePlace } from "../../../atoms/periodic-table.js";
import { type Species, speciesName } from "../../../atoms/species.js";
import { ELEMENTS } from "../../../chemistry/elements.js";

type Block = TablePlace["block"];

/** Places in a theme's series. The hues of s and p are not those of the lobes, which are largest there. */
const BLOCK_INKS: Record<Block, number> = { s: 3, p: 2, d: 0, f: 4 };
/** How much of its block's ink is in a tile. */
const TINT = { shown: 0.11, empty: 0.04 };
const [CORNER, PADDING] = [7, 7];

export const inkOf = (block: Block, { series }: Theme): string =>
  series[BLOCK_INKS[block] % series.length];

function mixed(ground: string, ink: string, share: number): string {
  const [from, to] = [rgbOf(ground), rgbOf(ink)];
  const bytes = from.map((part, i) => Math.round(part + share * (to[i] - part)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

export const tintOf = (block: Block, colours: Theme, tile: keyof typeof TINT = "shown"): string =>
  mixed(colours.background, inkOf(block, colours), TINT[tile]);

/** A box with round corners. */
export function card({ x, y, width, height }: Box, fill: string): Mark {
  const corners = range(4).flatMap((corner) => {
    const centreX = corner % 3 === 0 ? x + width - CORNER : x + CORNER;
    const centreY = corner < 2 ? y + height - CORNER : y + CORNER;
    return range(9).map((step): Point => {
      const angle = (Math.PI / 2) * (corner + step / 8);
      return [centreX + CORNER * Math.cos(angle), centreY + CORNER * Math.sin(angle)];
    });
  });
  return { type: "path", lines: [corners], closed: true, fill };
}

export const words = (
  text: Text,
  at: Point,
  size: number,
  colour: string,
  align: "left" | "centre" | "right" = "centre",
  room = Infinity,
): Mark => ({ type: "text", text, at, size: fittedSize(text, size, room), colour, align });

function configurationTitle({ configuration }: Species): Text {
  const { core, outer } = splitCore(configuration);
  const subshells = outer.map(occupationTitle);
  return joined(core ? [`[${core}]`, ...subshells] : subshells, "\u2009");
}

/** What a tile's picture is of. */
export interface Shown {
  readonly species: Species;
  readonly subshell: Subshell;
}

/** An element's symbol, number and name, and with a picture its configuration and the subshell shown. */
export function tileText(
  atomicNumber: number,
  box: Box,
  ink: string,
  colours: Theme,
  shown?: Shown,
): Mark[] {
  const { symbol, name } = ELEMENTS[atomicNumber];
  const [left, middle, right] = [
    box.x + PADDING,
    box.x + box.width / 2,
    box.x + box.width - PADDING,
  ];
  const [bottom, room] = [box.y + box.height, box.width - PADDING];
  const [strong, weak] = shown ? [colours.text, colours.note] : [colours.line, colours.line];
  const title = shown ? speciesName(shown.species, "superscript") : symbol;
  return [
    words(title, [left, box.y + 25], 23.5, strong, "left", 0.6 * room),
    words(`${atomicNumber}`, [right, box.y + 16], 12, strong, "right"),
    words(
      name[0].toUpperCase() + name.slice(1),
      [middle, bottom - 18.5],
      9.5,
      strong,
      "centre",
      room,
    ),
    ...(shown
      ? [
          words(subshellText(shown.subshell), [right, box.y + 28], 9.5, ink, "right"),
          words(
            configurationTitle(shown.species),
            [middle, bottom - 6.5],
            8.8,
            weak,
            "centre",
            room,
          ),
        ]
      : []),
  ];
}
