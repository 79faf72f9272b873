import { InputError } from "../../base/errors.js";
import type { LengthUnit } from "../../base/units.js";
import { type Drawable, wavefunctionIn } from "../../field/drawable.js";
import { readTextFile } from "../../formats/files/text-file.js";
import { FARTHEST_POINT, readPoints } from "../../formats/table/points.js";
import type { Row } from "../../formats/table/write.js";
import { squaredModulus } from "../../math/complex.js";
import type { Vector } from "../../math/vector.js";
import { grouped, type OptionType, optional, repeated } from "../../options/option.js";
import { decimal, numbersLike, path } from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { SUBJECT_HELP, SUBJECT_OPTIONS, subjectFrom } from "../../sources/subject.js";
import { TABLE_OPTIONS, tableOf, tableWork } from "../../work/table-work.js";
import { withRemarks, withWarnings } from "../../work/work.js";
import { defineCommand } from "../command.js";

const point: OptionType<Vector> = (given) => {
  const [x, y, z] = numbersLike("1,0,0.5", decimal(-FARTHEST_POINT, FARTHEST_POINT))(given);
  return [x, y, z];
};

function* rowsAt(
  drawable: Drawable,
  unit: LengthUnit,
  ...lists: Iterable<Vector>[]
): Generator<Row> {
  const psi = wavefunctionIn(drawable, unit);
  for (const points of lists) {
    for (const [x, y, z] of points) {
      const value = psi(x, y, z);
      yield { x, y, z, ...value, density: drawable.quantity ? value.re : squaredModulus(value) };
    }
  }
}

export const evaluate = defineCommand({
  name: "eval",
  summary: "print ψ and its density at points",
  description: `Prints the rows x,y,z,re,im,density, with ψ in unit^(-3/2). A density is not squared: it stands in both re and density.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: {
    ...grouped("Points", {
      at: repeated("--at <x,y,z>", "a point; may be repeated", point),
      points: optional(
        "--points <file>",
        "a table with the columns x,y,z or r,theta,phi (radians); - for standard input",
        path,
      ),
    }),
    ...SUBJECT_OPTIONS,
    ...TABLE_OPTIONS,
  },
  examples: [
    "orbitals eval 2px --at 1,0,0",
    "orbitals eval 3,2,-1 --at 1,2,3 --at -1,0,2 --json",
    'orbitals eval "1s + 2pz" --time 0.2fs --unit pm --at 0,0,53',
    "orbitals eval job.molden --mo 21 --at 1,2,1.3",
  ],
  async plan(operands, values) {
    const { at, points, unit } = values;
    const subject = await subjectFrom(operands, values, "one");
    if (at.length === 0 && points === undefined)
      throw new InputError("no points are given: use --at x,y,z or --points FILE");
    const { points: listed = [], warnings = [] } =
      points === undefined ? {} : readPoints(await readTextFile(points), unit);
    const drawable = prepare(subject.sources[0]);
    const rows = rowsAt(drawable, unit, at, listed);
    // A point outside a cube is refused before any row is printed.
    const table = tableOf(drawable.gridded ? [...rows] : rows);
    const work = tableWork(table, values, `${subject.stem}-values`);
    return withRemarks(subject, withWarnings(warnings, work));
  },
});
