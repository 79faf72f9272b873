/** In order of preference. A space stands for any run of spaces and tabs. */
export const SEPARATORS = ["\t", ";", "|", ",", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A line's cells, trimmed and unquoted, without the empty ones at its end. */
export function cellsOf(line: string, separator: Separator): string[] {
  const cells = splitOutsideQuotes(
    separator === " " ? line.trim().replace(/\s+/g, " ") : line,
    separator,
  ).map((cell) => cell.trim());
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

function splitOutsideQuotes(line: string, separator: Separator): string[] {
  if (!line.includes('"')) return line.split(separator);
  const cells = [""];
  line.split('"').forEach((part, i) => {
    const [first, ...others] = i % 2 ? [part] : part.split(separator);
    cells[cells.length - 1] += first;
    for (const cell of others) cells.push(cell);
  });
  return cells;
}

/** With a decimal point or comma, and an exponent in E or Fortran's D. */
const NUMBER = /^[+\-−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][+\-−]?\d+)?$/i;

/** Fortran drops the E to make room for an exponent of three digits: 1.2-160. */
const BARE_EXPONENT = /^([+-]?\d*\.\d+)([+-]\d{3})$/;

export const isNumber = (cell: string): boolean => NUMBER.test(cell) || BARE_EXPONENT.test(cell);

/** NaN if the cell is not a number. */
export function numberIn(cell: string): number {
  if (!isNumber(cell)) return Number.NaN;
  return (
    Number(cell) ||
    Number(
      cell
        .replace(BARE_EXPONENT, "$1e$2")
        .replace(",", ".")
        .replace(/d/i, "e")
        .replaceAll("−", "-"),
    )
  );
}

/** The separator that makes the most numbers, and the fewest other cells, of a row. */
export function separatorOf(line: string): Separator {
  const scores = SEPARATORS.map((separator) => {
    const cells = cellsOf(line, separator);
    const numbers = cells.filter(isNumber).length;
    // A comma that parts nothing but the digits of 1,5;2,5 must not win by its count of cells.
    const mixed = separator === "," && cells.some((cell) => /^\d+[\s;|]+[+\-−]?\d/.test(cell));
    return mixed || cells.length < 2 ? -1 : numbers + numbers / cells.length;
  });
  const best = Math.max(...scores);
  // A lone cell is still followed by the separators of the empty ones.
  const trailing = best < 0 && SEPARATORS.find((separator) => line.includes(separator));
  return trailing || SEPARATORS[scores.indexOf(best)];
}

/** Starts with #, % or //, and is not a spreadsheet's #N/A or #DIV/0!. */
export const COMMENT_MARK = /^\s*"?(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)+/;

export interface Heading {
  /** In lower case. */
  readonly name: string;
  /** In lower case; empty if the heading names none. */
  readonly unit: string;
}

export const GREEK: Record<string, string> = { θ: "theta", ϑ: "theta", φ: "phi", ϕ: "phi" };

/** A unit that only a space parts from its name, as in "r in pm" or "Energy eV". */
const LOOSE_UNIT =
  /(?<=\p{L}) (?:in )?([pn]m|Å|[aå]ngstr[oö]ms?|bohrs?|m?ev|hartrees?|cm\^?[-−]1|k(?:j|cal)\/mol)(?![\p{L}\d])/giu;

/** Reads the headings x, "X (nm)", "x [nm]", x/nm and x_nm. The x of V(x) is no unit. */
export function headingsOf(line: string, separator: Separator): Heading[] {
  const glued = line
    .normalize("NFKC")
    .replace(COMMENT_MARK, "")
    .replace(/(?<=\p{L})\([xr]\)/giu, "")
    .replace(LOOSE_UNIT, "($1)")
    .replace(/(?<=\S) {1,3}(?=[([/])/g, "")
    .replaceAll("/ ", "/");
  return cellsOf(glued, separator).map((cell) => {
    const [name, ...unit] = cell.toLowerCase().split(/[([/_]/);
    return { name: GREEK[name] ?? name, unit: unit.join("").replace(/[)\]]/g, "").trim() };
  });
}

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** The lines that are not blank or a Markdown fence, less any comment after their last number. */
export function* linesOf(text: string): Generator<Line> {
  for (let [from, number] = [0, 1]; from < text.length; number++) {
    const end = text.indexOf("\n", from) + 1 || text.length + 1;
    const line = text.slice(from, end - 1).replace(/(?<=\d)\s+#\s.*/, "");
    if (!/^(?:[\s,;|"]*|```\w*\s*)$/.test(line)) yield { number, text: line };
    from = end;
  }
}
