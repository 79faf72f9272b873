import { InputError } from "../../base/errors.js";
import { LENGTH_UNITS, type LengthUnit } from "../../base/units.js";
import { direction, scale, type Vector } from "../../math/vector.js";
import type { TextFile } from "../files/text-file.js";
import { readNumberTable } from "./read.js";
import { unitNamed } from "./unit-words.js";

const LAYOUTS = [
  ["x", "y", "z"],
  ["r", "theta", "phi"],
];

/** Far past any orbital, and small enough to square. */
export const FARTHEST_POINT = 1e100;

/**
 * The points of a table, in `unit`. Its columns are x,y,z or r,theta,phi, with angles in radians
 * unless their headings say degrees.
 */
export function readPoints(
  file: TextFile,
  unit: LengthUnit,
): { points: Iterable<Vector>; warnings: readonly string[] } {
  const { names, columns, units, lines, warnings } = readNumberTable(file, {
    layouts: LAYOUTS,
    measure: (name) =>
      name === "theta" || name === "phi"
        ? { dimension: "angle", usualUnit: "rad" }
        : { dimension: "length", usualUnit: unit },
  });
  const spherical = names[0] === "r";
  const refuseHeading = (column: number, fix: string): never => {
    throw new InputError(
      `${file.name}: the column ${names[column]} is in ${JSON.stringify(units[column])}: ${fix}`,
    );
  };
  const factors = units.map((heading, column) => {
    if (heading === "") return 1;
    const named = unitNamed(heading)?.name;
    if (spherical && column > 0) {
      if (named === "deg") return Math.PI / 180;
      return named === "rad" ? 1 : refuseHeading(column, "use rad or deg");
    }
    const meant = LENGTH_UNITS.find((known) => known === (named === "au" ? "bohr" : named));
    if (meant === unit) return 1;
    return refuseHeading(column, meant ? `add --unit ${meant}` : "use bohr, angstrom, pm or nm");
  });
  const rowAt = (row: number): number[] => columns.map((column, i) => column[row] * factors[i]);
  lines.forEach((line, row) => {
    const fault = faultOf(rowAt(row), spherical);
    if (fault) throw new InputError(`${file.name}, line ${line}: ${fault}`);
  });
  function* points(): Generator<Vector> {
    for (let row = 0; row < lines.length; row++) {
      const [a, b, c] = rowAt(row);
      yield spherical ? scale(direction(b, c), a) : [a, b, c];
    }
  }
  return { points: points(), warnings };
}

function faultOf(row: readonly number[], spherical: boolean): string | undefined {
  if (row.some((value) => Math.abs(value) > FARTHEST_POINT))
    return `keep numbers within ±${FARTHEST_POINT}`;
  if (!spherical) return undefined;
  const [r, theta, phi] = row;
  if (r < 0) return `r is ${r}: it cannot be negative`;
  // The slack lets 3.142 and 6.3 stand for π and 2π.
  if (theta >= 0 && theta <= 3.2 && Math.abs(phi) <= 6.3) return undefined;
  return 'theta runs from 0 to π, and phi up to 2π: for degrees, head the columns "theta (deg)" and "phi (deg)"';
}
