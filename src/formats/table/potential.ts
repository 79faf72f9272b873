import { InputError } from "../../base/errors.js";
import { type Dimension, type Quantity, readQuantity, UNITS } from "../../base/quantities.js";
import { listed } from "../../base/wording.js";
import { cubicThrough } from "../../math/interpolate.js";
import type { TextFile } from "../files/text-file.js";
import { readNumberTable } from "./read.js";

/** A potential through a table's points, in atomic units. */
export interface TabulatedPotential {
  readonly potential: (x: number) => number;
  /** The tabulated places, rising. */
  readonly knots: readonly number[];
  /** One of each unit that the headings name. */
  readonly units: readonly Quantity[];
  readonly coordinate: "x" | "r";
}

const PLACES = ["x", "r", "position", "distance"];
const VALUES = ["v", "potential", "u", "e", "energy", "potential energy", "y"];
const LAYOUTS = VALUES.flatMap((value) => PLACES.map((place) => [place, value]));
const MOST_ROWS = 100_000;
/** In atomic units. Within these, the slopes and bends between the rows cannot overflow. */
const EXTREMES = { place: 1e30, value: 1e100, step: 1e-30 };

const ATOMIC = /^(|a0|a₀|bohrs|eh|ha|hartrees|a\.?u\.?)$/;

/** One of the unit in a heading, which comes in lower case and without its slashes or brackets. */
function unitIn(heading: string, dimension: Dimension): Quantity | undefined {
  if (ATOMIC.test(heading)) return { value: 1 };
  const plain = heading
    .normalize("NFKC")
    .replace(/^(å|a|ang|[aå]ngstr[oö]ms?)$/, "angstrom")
    .replace(/^(1cm|cm\^?[-−]1)$/, "cm-1");
  const name = Object.keys(UNITS[dimension]).find(
    (known) => known.toLowerCase().replace("/", "") === plain,
  );
  // The x of V(x) is no unit.
  if (name === undefined)
    return /^[xr]/.test(heading) ? unitIn(heading.slice(1).trim(), dimension) : undefined;
  return readQuantity(`1 ${name}`, dimension);
}

/** Reads the columns x and V, in any order of rows. An x given twice in a row is a jump. */
export function readPotential(file: TextFile): TabulatedPotential {
  const table = readNumberTable(file, { layouts: LAYOUTS, anyNames: true });
  const { names, columns, lines } = table;
  if (lines.length > MOST_ROWS)
    throw new InputError(`${file.name} has more than ${MOST_ROWS} rows: thin it out`);
  const units = (["length", "energy"] as const).map((dimension, column) => {
    const heading =
      table.units[column].endsWith("mev") && file.text.includes("MeV")
        ? "MeV"
        : table.units[column];
    const unit = unitIn(heading, dimension);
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
    coordinate: names[0] === "r" ? "r" : "x",
    potential: cubicThrough(
      knots,
      sorted.map(({ v }) => v),
    ),
  };
}
