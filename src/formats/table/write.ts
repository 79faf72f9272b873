import { toDigits } from "../../math/numbers.js";

type Cell = string | number;

/** Rows with the same keys, in the order of the columns. */
export type Row = Readonly<Record<string, Cell>>;

/** Lines are joined into pieces of about this many characters, since each write has its cost. */
const PIECE_LENGTH = 1 << 16;

function csvCell(cell: Cell): string {
  if (typeof cell === "number") return `${cell}`;
  // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
  const text = /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV with a header and every digit, as a stream of pieces. */
export function* csvTable(rows: Iterable<Row>): Generator<string> {
  let piece = "";
  let headed = false;
  for (const row of rows) {
    if (!headed) piece = `${Object.keys(row).map(csvCell).join()}\n`;
    headed = true;
    piece += `${Object.values(row).map(csvCell).join()}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** A JSON array with one row to a line. */
export function* jsonTable(rows: Iterable<unknown>): Generator<string> {
  let separator = "";
  yield "[";
  for (const row of rows) {
    yield `${separator}\n  ${JSON.stringify(row)}`;
    separator = ",";
  }
  yield "\n]\n";
}

/** Columns for reading on a terminal: numbers to ten digits, set to the right. */
export function alignedTable(rows: readonly Row[]): string {
  const shown = (cell: Cell): string => `${typeof cell === "number" ? toDigits(cell, 10) : cell}`;
  const columns = Object.keys(rows[0] ?? {}).map((key) => {
    const cells = [key, ...rows.map((row) => shown(row[key]))];
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    return cells.map((cell) =>
      typeof rows[0][key] === "number" ? cell.padStart(width) : cell.padEnd(width),
    );
  });
  return (columns[0] ?? [])
    .map(
      (_, line) =>
        `${columns
          .map((cells) => cells[line])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
