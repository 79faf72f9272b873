import { InputError } from "../errors.js";
import { akima } from "../math/interpolate.js";
import { type Dimension, type Quantity, readQuantity, UNITS } from "../quantities.js";
import { listed } from "../wording.js";
import { readNumberTable } from "./table-in.js";
import type { TextFile } from "./text-file.js";

/** A potential through a table's points, in atomic units. */
export interface TabulatedPotential {
  readonly potential: (x: number) => number;
  /** The tabulated places, rising. */
  readonly knots: readonly number[];
  /** One of each unit that the headings name. */
  readonly units: readonly Quantity[];
}

const PLACES = ["x", "r", "position", "distance"];
const VALUES = ["V", "potential", "U", "E", "energy", "y"];
const LAYOUTS = PLACES.flatMap((place) => VALUES.map((value) => [place, value]));
const MOST_ROWS = 100_000;

/** Reads the columns x and V, in any order of rows. An x given twice in a row is a jump. */
export function readPotential(file: TextFile): TabulatedPotential {
  const { names, columns, units: headings, lines } = readNumberTable(file, { layouts: LAYOUTS });
  const unitOf = (column: number, dimension: Dimension): Quantity => {
    // Headings come in lower case.
    const known = Object.keys(UNITS[dimension]);
    const heading = headings[column]
      .replace(/^(a0|a₀|bohrs|eh|e_h|ha|hartrees|a\.u\.?)$/, "")
      .replace("å", "Å");
    try {
      return readQuantity(
        `1 ${known.find((name) => name.toLowerCase() === heading) ?? heading}`,
        dimension,
      );
    } catch {
      throw new InputError(
        `${file.name}: the column ${names[column]} is in ${JSON.stringify(headings[column])}: use ${listed(known, "or")}`,
      );
    }
  };
  const units = [unitOf(0, "length"), unitOf(1, "energy")];
  const rows = lines.map((line, i) => ({
    line,
    x: columns[0][i] * units[0].value,
    v: columns[1][i] * units[1].value,
  }));
  // The two sides of a jump keep their order along the table, whichever way that runs.
  if (rows[0].x > rows[rows.length - 1].x) rows.reverse();
  const sorted = rows
    .sort((a, b) => a.x - b.x)
    .filter((row, i) => i === 0 || row.x !== rows[i - 1].x || row.v !== rows[i - 1].v);
  const clash = sorted.findIndex(
    (row, i) =>
      i > 0 &&
      row.x === sorted[i - 1].x &&
      Math.abs(lines.indexOf(row.line) - lines.indexOf(sorted[i - 1].line)) > 1,
  );
  if (clash > 0) {
    throw new InputError(
      `${file.name}, lines ${sorted[clash - 1].line} and ${sorted[clash].line}: one ${names[0]} has two values of ${names[1]}; remove one, or put them on adjacent lines for a jump`,
    );
  }
  const knots = sorted.map(({ x }) => x);
  if (knots[0] === knots.at(-1) || knots.length > MOST_ROWS)
    throw new InputError(
      `${file.name} needs from 2 to ${MOST_ROWS} rows with different ${names[0]}`,
    );
  return {
    knots,
    units,
    potential: akima(
      knots,
      sorted.map(({ v }) => v),
    ),
  };
}
