import { listed } from "../../base/wording.js";
import {
  COMMENT_MARK,
  cellsOf,
  type Heading,
  headingsOf,
  isNumber,
  type Line,
  linesOf,
  SEPARATORS,
  type Separator,
  separatorOf,
} from "./cells.js";
import { type ColumnDimension, isOneLetter, unitNamed, wordsOf } from "./unit-words.js";

export interface TableShape {
  /** The sets of column names to look for, in lower case, all of one size. Without a header, the first holds. */
  readonly layouts: readonly (readonly string[])[];
  /** Takes the columns in the file's order if its header has other names, instead of refusing. */
  readonly anyNames?: boolean;
  /** What a column holds, and the unit that it is read in if the table names none. */
  measure(name: string): { dimension: ColumnDimension; usualUnit: string };
}

interface Header {
  readonly line: Line;
  /** The row of units under it, if they are in the headings. */
  readonly unitsLine?: Line;
  readonly separator: Separator;
  readonly names: readonly string[];
  readonly headings: readonly Heading[];
  /** Where each of the names stands among the cells. */
  readonly places: readonly number[];
}

export interface Start {
  readonly first: Line;
  readonly separator: Separator;
  readonly header?: Header;
}

export type Refuse = (line: Line, reason: string) => never;

export const layoutsText = ({ layouts }: TableShape): string =>
  listed(
    layouts.slice(0, 2).map((names) => names.join()),
    "or",
  );

/** A file with more lines of text than this before its numbers is not a table. */
const MOST_TITLE_LINES = 2000;

const filledCells = (line: Line, separator: Separator): string[] =>
  cellsOf(line.text, separator).filter((cell) => cell !== "");

/** The line that Markdown and printed tables draw under a header. */
const RULER = /^[\s|:+,;]*[-=_─]{2}[-=_─\s|:+,;]*$/;

const unitInCell = (cell: string): string =>
  cell
    .replace(/^(in |\/)|[()[\]]/g, "")
    .replace(/^-$/, "")
    .trim();

const isRowOfUnits = (line: Line, cells: readonly string[]): boolean =>
  cells.every((cell) => unitInCell(cell) === "") ||
  cells.some((cell) => unitNamed(unitInCell(cell))) ||
  wordsOf(line.text).units.some((word) => !isOneLetter(word));

/** Gives each heading the unit under it. A row that does not line up is left to count as a remark. */
function withUnits(header: Header, line: Line, refuse: Refuse): Header {
  const { separator, headings, places } = header;
  const units = cellsOf(line.text, separator).map(unitInCell);
  const linesUp =
    separator === " "
      ? units.length === headings.length
      : units.length <= headings.length && line.text.includes(separator);
  if (!linesUp) return header;
  return {
    ...header,
    unitsLine: line,
    headings: headings.map(({ name, unit }, i) => {
      const below = units[i]?.toLowerCase();
      if (unit && below && places.includes(i) && unitNamed(unit) !== unitNamed(below))
        refuse(line, `${name} is in both ${unit} and ${units[i]}: keep one`);
      return { name, unit: unit || below || "" };
    }),
  };
}

/** Passes over titles and comments to the first row, noting a header on the way. */
export function findStart(text: string, shape: TableShape, refuse: Refuse): Start | undefined {
  const titles: Line[] = [];
  let header: Header | undefined;
  // A comment or a sentence may mention x, y and z too: it counts only if it fits the first row.
  let certain = false;
  for (const line of linesOf(text)) {
    const isComment = COMMENT_MARK.test(line.text);
    const named: ReturnType<typeof headerIn> = certain ? undefined : headerIn(line, shape, refuse);
    if (named) [header, certain] = [named, !isComment && !named.wordy];
    if (named || isComment || RULER.test(line.text)) continue;
    const separator = separatorOf(line.text);
    const cells = cellsOf(line.text, separator);
    const numbers = cells.filter(isNumber).length;
    const isRow =
      numbers >= shape.layouts[0].length &&
      !(separator === " " && cells.length - numbers > 1 && !header);
    if (certain && header && numbers === 0 && isRowOfUnits(line, cells)) {
      header = withUnits(header, line, refuse);
      continue;
    }
    if (certain && header) {
      // An empty cell leaves too little to tell the separator by: "0,5;" could be two numbers.
      const isParted = /[\t;|]/.test(header.separator) && line.text.includes(header.separator);
      const isCut =
        isParted &&
        separator === "," &&
        (!isRow || filledCells(line, header.separator).every(isNumber));
      return { first: line, separator: isCut ? header.separator : separator, header };
    }
    if (isRow && header?.headings.length === cells.length)
      return { first: flawedRow(titles, separator, cells.length) ?? line, separator, header };
    if (isRow) return startWithoutHeader(titles, line, shape, refuse);
    if (titles.push(line) > MOST_TITLE_LINES) return undefined;
  }
  const last = titles.at(-1);
  const hasNumbers = last && filledCells(last, separatorOf(last.text)).some(isNumber);
  return hasNumbers ? startWithoutHeader(titles, last, shape, refuse) : undefined;
}

function headerIn(
  line: Line,
  { layouts }: TableShape,
  refuse: Refuse,
): (Header & { wordy: boolean }) | undefined {
  for (const separator of SEPARATORS) {
    const headings = headingsOf(line.text, separator);
    const found = headings.map(({ name }) => name);
    const names = layouts.find((layout) => layout.every((name) => found.includes(name)));
    // A unit that runs on past a comma shows that the line was cut at the wrong separator.
    if (!names || (separator === " " && headings.some(({ unit }) => /[,;]./.test(unit)))) continue;
    // A lone heading may be a whole line that another separator would have cut.
    if (found.length === 1 && separator !== " ") continue;
    const wordy = separator === " " && found.length > names.length;
    const twice = names.find((name) => found.indexOf(name) !== found.lastIndexOf(name));
    if (twice && (wordy || COMMENT_MARK.test(line.text))) continue;
    if (twice) refuse(line, `two columns are called ${twice}: rename one`);
    const places = names.map((name) => found.indexOf(name));
    return { line, separator, names, headings, wordy, places };
  }
  return undefined;
}

/** A row with a bad cell, which must not pass for a title. */
function flawedRow(titles: readonly Line[], separator: Separator, width: number): Line | undefined {
  return titles.find((line) => {
    const cells = filledCells(line, separator);
    const numbers = cells.filter(isNumber).length;
    const sameWidth = separator !== " " && cells.length === width;
    return numbers > 0 && (sameWidth || 2 * numbers >= cells.length);
  });
}

function startWithoutHeader(
  titles: readonly Line[],
  row: Line,
  shape: TableShape,
  refuse: Refuse,
): Start {
  const [names] = shape.layouts;
  const found = separatorOf(row.text);
  // Without a header no cell can be empty, so tabs may be doubled to line the columns up.
  const separator = found === "\t" ? " " : found;
  const flawed = flawedRow(titles, found, names.length);
  if (flawed) return { first: flawed, separator };
  const above = titles.at(-1);
  const headings = above ? headingsAbove(above, found, names.length) : [];
  const known = headings.some(({ name }) => shape.layouts.flat().includes(name));
  const onlyUnits = headings.every(({ name, unit }) => unitNamed(name + unit));
  const isHeader =
    headings.length === cellsOf(row.text, found).length && (found !== " " || known || onlyUnits);
  if (!above || !isHeader || (onlyUnits && !shape.anyNames)) return { first: row, separator };
  // The names that are known must stand where the others' places are taken for granted.
  const inOrder = headings.every(
    ({ name }, i) =>
      !shape.layouts.flat().includes(name) || shape.layouts.some((layout) => layout[i] === name),
  );
  if (!shape.anyNames || headings.length !== names.length || !inOrder)
    refuse(above, `cannot tell which columns to use: call them ${layoutsText(shape)}`);
  const called = shape.layouts.find((layout) => layout[0] === headings[0].name) ?? names;
  const header = {
    line: above,
    separator: found,
    names: called,
    headings,
    places: [...names.keys()],
  };
  return { first: row, separator: found, header };
}

/** Headings that are all units, as in "Angstrom cm-1", belong to a column each, and have no names. */
function headingsAbove(line: Line, separator: Separator, count: number): Heading[] {
  const cells = cellsOf(line.text, separator).map(unitInCell);
  const areUnits =
    cells.length === count && cells.every((cell) => unitNamed(cell)) && !cells.every(isOneLetter);
  return areUnits
    ? cells.map((cell) => ({ name: "", unit: cell.toLowerCase() }))
    : headingsOf(line.text, separator);
}
