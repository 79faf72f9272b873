import type { Box } from "../../../../renderers/figure/figure.js";
import type { Orbital } from "../../../hydrogen/orbital.js";
import { CELL } from "../../sheets/poster.js";

export const CAPTION = 20;
const BLOCK_PADDING = 8;
const BLOCK_GAP = 14;
const MARGIN = 40;
const ROW_LABELS = 70;
const COLUMN_LABELS = 36;
const SMALLEST_WIDTH = 560;
const KEY = { narrowest: 240, widest: 1100, tallness: 0.75 };

/** A periodic table: a row for each shell and a block for each subshell. */
export interface PosterLayout {
  readonly width: number;
  readonly height: number;
  /** Where the title and the notes go. */
  readonly heading: Box;
  /** Each picture, in the order given. Its caption goes beneath it. */
  readonly cells: readonly Box[];
  readonly blocks: readonly Box[];
  /** Room for one large picture above the table's steps, if they leave any. */
  readonly key?: Box;
  /** The strip to the left of each row, by n, and above each column of blocks, by l. */
  readonly rows: ReadonlyMap<number, Box>;
  readonly columns: ReadonlyMap<number, Box>;
}

const distinct = (values: readonly number[]): number[] =>
  [...new Set(values)].sort((a, b) => a - b);

function groupedBy(orbitals: readonly Orbital[], key: "n" | "l"): [number, Orbital[]][] {
  return distinct(orbitals.map((orbital) => orbital[key])).map((value) => [
    value,
    orbitals.filter((orbital) => orbital[key] === value),
  ]);
}

/**
 * Within a block |m| rises to the right, and +m stands above −m. In one line, the 49 orbitals of
 * n = 7 would make a strip, not a poster.
 */
export function posterLayout(orbitals: readonly Orbital[], pictureHeight: number): PosterLayout {
  const lineHeight = pictureHeight + CAPTION;
  const left = MARGIN + ROW_LABELS;
  let x = left;
  const spans = new Map(
    groupedBy(orbitals, "l").map(([l, members]) => {
      const orders = distinct(members.map(({ m }) => Math.abs(m)));
      const span = { orders, x, width: orders.length * CELL + 2 * BLOCK_PADDING };
      x += span.width + BLOCK_GAP;
      return [l, span];
    }),
  );
  const width = Math.max(SMALLEST_WIDTH, x - BLOCK_GAP + MARGIN);
  const heading = { x: MARGIN, y: MARGIN, width: width - 2 * MARGIN, height: 40 + width / 24 };

  let y = heading.y + heading.height + COLUMN_LABELS;
  const [rows, columns] = [new Map<number, Box>(), new Map<number, Box>()];
  const places = new Map<Orbital, Box>();
  const blocks: Box[] = [];
  for (const [n, shell] of groupedBy(orbitals, "n")) {
    const lines = shell.some(({ m }) => m > 0) && shell.some(({ m }) => m < 0) ? 2 : 1;
    const height = lines * lineHeight + 2 * BLOCK_PADDING;
    rows.set(n, { x: MARGIN, y, width: ROW_LABELS, height });
    for (const [l, span] of spans) {
      const subshell = shell.filter((orbital) => orbital.l === l);
      if (subshell.length === 0) continue;
      blocks.push({ x: span.x, y, width: span.width, height });
      if (!columns.has(l))
        columns.set(l, {
          x: span.x,
          y: y - COLUMN_LABELS,
          width: span.width,
          height: COLUMN_LABELS,
        });
      for (const orbital of subshell) {
        const line = ((lines - 1) * (1 - Math.sign(orbital.m))) / 2;
        places.set(orbital, {
          x: span.x + BLOCK_PADDING + CELL * span.orders.indexOf(Math.abs(orbital.m)),
          y: y + BLOCK_PADDING + line * lineHeight,
          width: CELL,
          height: pictureHeight,
        });
      }
    }
    y += height + BLOCK_GAP;
  }
  const cells = orbitals.map((orbital) => places.get(orbital) as Box);
  const key = keyBox(heading, blocks, [...columns.values()]);
  return { width, height: y - BLOCK_GAP + MARGIN, heading, cells, blocks, key, rows, columns };
}

/** The largest box at the right, under the heading, that keeps clear of the table. */
function keyBox(heading: Box, blocks: readonly Box[], labels: readonly Box[]): Box | undefined {
  const [right, top] = [heading.x + heading.width, heading.y + heading.height];
  const widths = [...blocks, ...labels].map(({ x, y, width }) =>
    Math.max(right - (x + width), (y - top) / KEY.tallness),
  );
  const room = widths.reduce((least, width) => Math.min(least, width));
  const width = Math.min(KEY.widest, room - MARGIN);
  if (width < KEY.narrowest) return undefined;
  return { x: right - width, y: top, width, height: width * KEY.tallness };
}
