import { InputError } from "../../base/errors.js";
import { type Dimension, type Quantity, readQuantity, UNITS } from "../../base/quantities.js";
import { listed } from "../../base/wording.js";
import { cubicThrough } from "../../math/interpolate.js";
import type { TextFile } from "../files/text-file.js";
import { readNumberTable } from "./read.js";
import { unitNamed } from "./unit-words.js";

/** A potential through a table's points, in atomic units. */
export interface TabulatedPotential {
  readonly potential: (x: number) => number;
  /** The tabulated places, rising. */
  readonly knots: readonly number[];
  /** One of each unit that the headings name. */
  readonly units: readonly Quantity[];
  readonly coordinate: "x" | "r";
  readonly warnings: readonly string[];
  /** Warnings of the columns that name no unit, which matter beside laboratory units. */
  readonly unitless: readonly string[];
}

const PLACES = ["x", "r", "position", "distance"];
const VALUES = ["v", "potential", "u", "e", "energy", "potential energy", "y"];
const LAYOUTS = VALUES.flatMap((value) => PLACES.map((place) => [place, value]));
const MOST_ROWS = 100_000;
/** In atomic units. Within these, the slopes and bends between the rows cannot overflow. */
const EXTREMES = { place: 1e30, value: 1e100, step: 1e-30 };

const MEASURES = [
  { dimension: "length", usualUnit: "bohr" },
  { dimension: "energy", usualUnit: "hartree" },
] as const;

/** One of the unit in a heading. */
function unitIn(heading: string, dimension: Dimension): Quantity | undefined {
  const name = heading === "" ? "au" : unitNamed(heading)?.name;
  if (name === undefined || !(name === "au" || name in UNITS[dimension])) return undefined;
  return readQuantity(`1 ${name}`, dimension);
}

/** Reads the columns x and V, in any order of rows. An x given twice in a row is a jump. */
export function readPotential(file: TextFile): TabulatedPotential {
  const table = readNumberTable(file, {
    layouts: LAYOUTS,
    anyNames: true,
    measure: (name) => MEASURES[PLACES.includes(name) ? 0 : 1],
  });
  const { names, columns, lines, warnings } = table;
  if (lines.length > MOST_ROWS)
    throw new InputError(`${file.name} has more than ${MOST_ROWS} rows: thin it out`);
  const units = MEASURES.map(({ dimension }, column) => {
    const heading =
      /mev$/i.test(table.units[column]) && file.text.includes("MeV") ? "MeV" : table.units[column];
    const unit = heading === "MeV" ? undefined : unitIn(heading, dimension);
    if (unit) return unit;
    throw new InputError(
      `${file.name}: the column ${names[column]} is in ${JSON.stringify(heading)}: use ${listed(Object.keys(UNITS[dimension]), "or")}`,
    );
  });
  const rows = lines.map((line, index) => ({
    line,
    index,
    x: columns[0][index] * units[0].value,
    v: columns[1][index] * units[1].value,
  }));
  // The two sides of a jump keep their order along the table, whichever way that runs.
  if (rows[0].x > rows[rows.length - 1].x) rows.reverse();
  const sorted = rows
    .sort((a, b) => a.x - b.x)
    .filter((row, i) => i === 0 || row.x !== rows[i - 1].x || row.v !== rows[i - 1].v);
  const clash = sorted.findIndex(
    (row, i) => i > 0 && row.x === sorted[i - 1].x && Math.abs(row.index - sorted[i - 1].index) > 1,
  );
  if (clash > 0) {
    throw new InputError(
      `${file.name}, lines ${sorted[clash - 1].line} and ${sorted[clash].line}: one ${names[0]} has two values of ${names[1]}; remove one, or put them on adjacent lines for a jump`,
    );
  }
  sorted.forEach(({ line, x, v }, i) => {
    const step = i > 0 ? x - sorted[i - 1].x : 0;
    if (Math.abs(x) > EXTREMES.place || Math.abs(v) > EXTREMES.value)
      throw new InputError(
        `${file.name}, line ${line}: keep ${names[0]} within ±${EXTREMES.place} bohr, and ${names[1]} within ±${EXTREMES.value} hartree`,
      );
    if (step > 0 && step < EXTREMES.step)
      throw new InputError(
        `${file.name}, line ${line}: ${names[0]} is within ${EXTREMES.step} bohr of another: make them equal for a jump, or move them apart`,
      );
  });
  const knots = sorted.map(({ x }) => x);
  if (knots[0] === knots.at(-1))
    throw new InputError(`${file.name} needs at least two rows with different ${names[0]}`);
  return {
    knots,
    units,
    warnings,
    unitless: MEASURES.flatMap(({ dimension, usualUnit }, column) =>
      table.units[column] === ""
        ? `${file.name}: the column ${names[column]} has no unit, so it is read in ${usualUnit}: head it "${names[column]} (${usualUnit})" if that is meant, or name another unit of ${dimension}`
        : [],
    ),
    coordinate: names[0] === "r" ? "r" : "x",
    potential: cubicThrough(
      knots,
      sorted.map(({ v }) => v),
    ),
  };
}
