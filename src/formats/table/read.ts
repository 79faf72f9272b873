import { InputError } from "../../base/errors.js";
import { listed } from "../../base/wording.js";
import type { TextFile } from "../files/text-file.js";
import { COMMENT_MARK, cellsOf, type Line, linesOf, numberIn } from "./cells.js";
import { columnUnits, otherColumns } from "./remarks.js";
import { findStart, layoutsText, type Refuse, type TableShape } from "./start.js";

export interface NumberTable {
  /** The layout that was found. */
  readonly names: readonly string[];
  /** In the layout's order. */
  readonly columns: readonly number[][];
  /** Each column's unit as the table spells it, or "". */
  readonly units: readonly string[];
  /** The line that each row came from, from 1. */
  readonly lines: readonly number[];
  /** What the table says that may matter, and was not acted on. */
  readonly warnings: readonly string[];
}

/** No more lines of titles and comments than this are searched for units. */
const MOST_REMARKS = 5000;

const TOTAL = /^(grand |sub-?)?(totals?|sums?|summe|gesamt|somme|suma|totale|Σ|∑)\s*:?$/i;
const STATISTIC = /^(mean|average|avg|median|std|stdev|count|min|max)\s*:?$/i;

/**
 * Reads columns of numbers as people and spreadsheets save them: any separator, decimal points or
 * commas, a header in any order or none, titles, comments and blank lines. It refuses to guess.
 */
export function readNumberTable({ name, text }: TextFile, shape: TableShape): NumberTable {
  const refuse: Refuse = (line, reason) => {
    throw new InputError(`${name}, line ${line.number}: ${reason}`);
  };
  const warnings: string[] = [];
  const warn = (line: Line, reason: string): void => {
    warnings.push(`${name}, line ${line.number}: ${reason}`);
  };
  const start = findStart(text, shape, refuse);
  if (!start)
    throw new InputError(`${name} has no rows of numbers: give the columns ${layoutsText(shape)}`);
  const { first, separator, header } = start;
  const names = header?.names ?? shape.layouts[0];
  const indent = Math.max(
    0,
    cellsOf(first.text, separator).findIndex((cell) => cell !== ""),
  );
  const places = header?.places ?? names.map((_, i) => indent + i);
  const width = header?.headings.length ?? indent + names.length;
  const marks = decimalMarks(refuse);
  const columns = names.map((): number[] => []);
  const lines: number[] = [];
  const remarks: Line[] = [];
  let last = first;
  for (const line of linesOf(text)) {
    if (line.number < first.number || COMMENT_MARK.test(line.text)) {
      if (remarks.length < MOST_REMARKS && line.number !== header?.unitsLine?.number)
        remarks.push(line);
      continue;
    }
    last = line;
    const cells = cellsOf(line.text, separator);
    const total = cells.find((cell) => TOTAL.test(cell));
    if (total)
      refuse(line, `the row ${quoted(total)} adds up the others, and is no point: remove it`);
    if (cells.length > width || (separator === " " && cells.length < width)) {
      const fix =
        separator === ","
          ? "; if the numbers have decimal commas, part the columns with semicolons"
          : "";
      if (header && cells.length < width && width === names.length)
        refuse(
          line,
          `expected ${width} columns but found ${cells.length}: give every row its ${listed([...names], "and")}`,
        );
      const naming =
        header || cells.length < width
          ? ""
          : `; to pick columns, add a header with ${layoutsText(shape)}`;
      refuse(
        line,
        `expected ${width - indent} columns but found ${cells.length - indent}${naming}${fix}`,
      );
    }
    places.forEach((place, column) => {
      const cell = cells[place] ?? "";
      const value = numberIn(cell);
      if (!Number.isFinite(value))
        refuse(
          line,
          `${names[column]} is ${cell ? quoted(cell) : "missing"}: write a plain number, such as -1.5 or 2e-3`,
        );
      marks.see(line, cell);
      columns[column].push(value);
    });
    lines.push(line.number);
  }
  if (separator !== ";") marks.refuseIfThousands();
  const statistic = cellsOf(last.text, separator).find((cell) => STATISTIC.test(cell));
  if (statistic)
    warn(last, `the row ${quoted(statistic)} is taken as a point: remove it if it is none`);
  const other = header ? undefined : otherColumns(remarks, shape);
  if (other)
    warn(
      other.line,
      `this mentions ${other.listed.join()}, but the columns are read as ${names.join()}: put their names alone on the line above the numbers`,
    );
  const units = columnUnits(start, remarks, shape, { refuse, warn });
  return { names, columns, lines, units, warnings };
}

const quoted = (cell: string): string =>
  JSON.stringify(cell.length > 30 ? `${cell.slice(0, 30)}…` : cell);

/** Watches for 1,234 and 1.234 that may be thousands rather than fractions. */
function decimalMarks(refuse: Refuse) {
  const first = new Map<string, { line: Line; cell: string }>();
  let commaIsDecimal = false;
  return {
    see(line: Line, cell: string): void {
      const mark = cell.includes(",") ? "," : cell.includes(".") ? "." : undefined;
      if (mark === undefined) return;
      if (mark === ",") commaIsDecimal ||= !/^[+\-−]?[1-9]\d{0,2},\d{3}$/.test(cell);
      if (first.has(mark)) return;
      const [other] = first.values();
      if (other) {
        refuse(
          line,
          `${cell} and ${other.cell} (line ${other.line.number}) have different decimal marks: use one kind, and no thousands separators`,
        );
      }
      first.set(mark, { line, cell });
    },
    refuseIfThousands(): void {
      const comma = first.get(",");
      if (!comma || commaIsDecimal) return;
      const { line, cell } = comma;
      refuse(
        line,
        `${cell} is ambiguous: write ${cell.replace(",", ".")} or ${cell.replace(",", "")}`,
      );
    },
  };
}
