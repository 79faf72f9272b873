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

export interface TableShape {
  /** The sets of column names to look for, in lower case, all of one size. Without a header, the first holds. */
  readonly layouts: readonly (readonly string[])[];
  /** Takes the columns in the file's order if its header has other names, instead of refusing. */
  readonly anyNames?: boolean;
}

interface Header {
  readonly names: readonly string[];
  readonly headings: readonly Heading[];
  /** Where each of the names stands among the cells. */
  readonly places: readonly number[];
}

interface Start {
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
    if (named || isComment) continue;
    const separator = separatorOf(line.text);
    const cells = cellsOf(line.text, separator);
    const numbers = cells.filter(isNumber).length;
    const isRow =
      numbers >= shape.layouts[0].length &&
      !(separator === " " && cells.length - numbers > 1 && !header);
    if (certain) return { first: line, separator, header };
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
    const wordy = separator === " " && found.length > names.length;
    const twice = names.find((name) => found.indexOf(name) !== found.lastIndexOf(name));
    if (twice && (wordy || COMMENT_MARK.test(line.text))) continue;
    if (twice) refuse(line, `two columns are called ${twice}: rename one`);
    return { names, headings, wordy, places: names.map((name) => found.indexOf(name)) };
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
  const headings = above ? headingsOf(above.text, found) : [];
  const known = headings.some(({ name }) => shape.layouts.flat().includes(name));
  const isHeader = headings.length === cellsOf(row.text, found).length && (found !== " " || known);
  if (!above || !isHeader) return { first: row, separator };
  // The names that are known must stand where the others' places are taken for granted.
  const inOrder = headings.every(
    ({ name }, i) =>
      !shape.layouts.flat().includes(name) || shape.layouts.some((layout) => layout[i] === name),
  );
  if (!shape.anyNames || headings.length !== names.length || !inOrder)
    refuse(above, `cannot tell which columns to use: call them ${layoutsText(shape)}`);
  return { first: row, separator: found, header: { names, headings, places: [...names.keys()] } };
}
