import type { Box } from "../../../../renderers/figure/figure.js";
import type { TablePlace } from "../../../atoms/periodic-table.js";
import { CELL } from "../../sheets/poster.js";

/** A tile's pitch, and the gap between tiles. */
const TILE = { width: CELL, height: 138, gap: 4 };
const MARGIN = { left: 70, right: 56, top: 52, bottom: 40 };
/** Between the table and the two rows of the f block. */
const F_GAP = 28;

/** In the proportions of A-series paper. */
export const TABLE = {
  width: MARGIN.left + 18 * TILE.width + MARGIN.right,
  height: MARGIN.top + 9 * TILE.height + F_GAP + MARGIN.bottom,
};

/** The room of a tile, or of so many columns and rows from it, without the gap around it. */
export function boxAt(
  { row, column }: Pick<TablePlace, "row" | "column">,
  columns = 1,
  rows = 1,
): Box {
  return {
    x: MARGIN.left + (column - 1) * TILE.width + TILE.gap / 2,
    y: MARGIN.top + (row - 1) * TILE.height + (row > 7 ? F_GAP : 0) + TILE.gap / 2,
    width: columns * TILE.width - TILE.gap,
    height: rows * TILE.height - TILE.gap,
  };
}

/** The square of a tile's picture, between its symbol and its name. */
export const pictureIn = ({ x, y, width }: Box): Box => ({ x, y: y + 18, width, height: width });
