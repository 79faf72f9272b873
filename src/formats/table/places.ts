import { InputError } from "../../base/errors.js";
import { UNITS } from "../../base/quantities.js";
import { listed } from "../../base/wording.js";
import type { TextFile } from "../files/text-file.js";
import { COMMENT_MARK, cellsOf, isNumber, type Line, linesOf, separatorOf } from "./cells.js";
import { readNumberTable } from "./read.js";
import { unitNamed } from "./unit-words.js";

const SIZES: Record<"length" | "angle" | "number", Readonly<Record<string, number>>> = {
  length: { ...UNITS.length, au: 1 },
  angle: { rad: 1, deg: Math.PI / 180 },
  number: {},
};

export interface Places {
  /** In bohr or radians. */
  readonly places: readonly number[][];
  /** The columns that name no unit. */
  readonly unitless: readonly string[];
  readonly warnings: readonly string[];
}

/** Places of one to three coordinates, in the widest of `layouts` that the table has. Headings may carry units. */
export function readPlaces(
  file: TextFile,
  layouts: readonly (readonly string[])[],
  dimension: keyof typeof SIZES,
): Places {
  const rising = layouts.toSorted((a, b) => a.length - b.length);
  const width = rising.length > 1 ? widthOf(file.text) : 0;
  const layout = rising.findLast(({ length }) => length <= width) ?? rising[0];
  const { names, columns, units, lines, warnings } = readNumberTable(file, {
    layouts: layout.join() === "x" ? [layout, ["r"]] : [layout],
    measure: () =>
      dimension === "angle"
        ? { dimension, usualUnit: "rad" }
        : { dimension: "length", usualUnit: "bohr" },
  });
  const sizes = SIZES[dimension];
  const factors = units.map((heading, column) => {
    const name = unitNamed(heading)?.name ?? heading;
    if (heading === "" || Object.hasOwn(sizes, name)) return sizes[name] ?? 1;
    const fix =
      dimension === "number" ? "leave the unit out" : `use ${listed(Object.keys(sizes), "or")}`;
    throw new InputError(
      `${file.name}: the column ${names[column]} is in ${JSON.stringify(heading)}: ${fix}`,
    );
  });
  return {
    places: lines.map((_, row) => columns.map((column, i) => column[row] * factors[i])),
    unitless: names.filter((_, column) => units[column] === ""),
    warnings,
  };
}

/** The number of cells in the last row that has a number. */
function widthOf(text: string): number {
  const rows = [...linesOf(text)].filter((line) => !COMMENT_MARK.test(line.text));
  const cellsIn = ({ text: row }: Line): string[] => cellsOf(row, separatorOf(row)).filter(Boolean);
  const last = rows.findLast((row) => cellsIn(row).some(isNumber));
  return last ? cellsIn(last).length : 0;
}
