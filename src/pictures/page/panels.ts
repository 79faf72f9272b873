import type { Box } from "../../../renderers/figure/figure.js";

/** The room that each panel needs around its square. */
export interface Gutter {
  readonly across: number;
  readonly down: number;
}

export interface PanelGrid {
  readonly columns: number;
  readonly rows: number;
  /** The side of each panel's square. */
  readonly side: number;
}

/** The grid that makes `count` square panels largest in `area`, unless `columns` is given. */
export function panelGrid(count: number, area: Box, gutter: Gutter, columns?: number): PanelGrid {
  const choices = columns
    ? [Math.min(columns, count)]
    : Array.from({ length: count }, (_, i) => i + 1);
  return choices
    .map((across) => {
      const rows = Math.ceil(count / across);
      const side = Math.min(area.width / across - gutter.across, area.height / rows - gutter.down);
      return { columns: columns ? across : Math.ceil(count / rows), rows, side };
    })
    .reduce((best, grid) => (grid.side > best.side ? grid : best));
}

/** Cells of the given size, in reading order, with each row centred in `area`. */
export function cellsOf(
  count: number,
  area: Box,
  { columns, rows }: PanelGrid,
  width: number,
  height: number,
): Box[] {
  return Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / columns);
    const inRow = Math.min(columns, count - row * columns);
    return {
      x: area.x + area.width / 2 + ((index % columns) - inRow / 2) * width,
      y: area.y + area.height / 2 + (row - rows / 2) * height,
      width,
      height,
    };
  });
}
