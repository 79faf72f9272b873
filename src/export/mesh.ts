import { InputError } from "../base/errors.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { counted } from "../base/wording.js";
import { type Drawable, lengthPower } from "../field/drawable.js";
import { checkGridLimits } from "../field/grid-limits.js";
import { pieceCount, sidesOf } from "../field/mesh/measure.js";
import { finestMeshGrid, type Mesh, meshAtDensity, meshOf } from "../field/mesh/mesh.js";
import { stlFile } from "../formats/mesh/stl.js";
import { toDigits } from "../math/numbers.js";
import { ORIGIN, scale } from "../math/vector.js";
import type { ValuesOf } from "../options/option.js";
import { DEFAULT_ENCLOSE } from "../pictures/volume/options.js";
import { deliver, type Output } from "../work/output.js";
import type { Work } from "../work/work.js";
import type { MESH_OPTIONS } from "./options.js";

const COARSEST_GRID = 16;

/** Slicers read STL in millimetres; glTF is in metres. */
const MILLIMETRES_PER_FILE_UNIT = { stl: 1, glb: 1000 };

const resized = (mesh: Mesh, by: number): Mesh => ({
  ...mesh,
  origin: scale(mesh.origin, by),
  positions: mesh.positions.map((place) => place * by),
});

/** The work of writing a state's surface. */
export function meshWork(
  drawable: Drawable,
  values: ValuesOf<typeof MESH_OPTIONS> & { readonly grid?: number; readonly unit: LengthUnit },
  output: Output<"stl" | "glb">,
): Work {
  const { enclose, isovalue, grid, join, scaleTo, unit } = values;
  if (enclose && isovalue)
    throw new InputError("--enclose and --isovalue both choose the surface: use one of them");
  checkGridLimits([drawable], "volume");
  const finest = finestMeshGrid(drawable);
  if (grid !== undefined && (grid < COARSEST_GRID || grid > finest))
    throw new InputError(
      `a grid of ${grid} is past the limit for a mesh of this state: use ${COARSEST_GRID} to ${finest} points a side`,
    );
  return async (context) => {
    const found = await context.withProgress({ count: 1, noun: "mesh" }, async ({ advance }) => {
      const given = isovalue && isovalue / BOHRS_PER[unit] ** lengthPower(drawable);
      const level = given ?? (enclose ? undefined : drawable.gridded?.isovalue());
      const made = level
        ? meshAtDensity(drawable, level ** 2, { grid, join })
        : meshOf(drawable, enclose ?? DEFAULT_ENCLOSE, { grid, join });
      advance();
      return made;
    });
    if (found.indices.length === 0)
      throw new InputError(
        `the surface slips between the grid's points: raise --grid or ${isovalue ? "lower --isovalue" : "--enclose"}`,
      );
    const sides = sidesOf(found);
    const gain = scaleTo ? scaleTo / Math.max(...sides) : 1 / BOHRS_PER[unit];
    const mesh = scaleTo
      ? resized({ ...found, origin: ORIGIN }, gain / MILLIMETRES_PER_FILE_UNIT[output.format])
      : resized(found, gain);
    const [name, shownUnit] = [drawable.label.text(unit), scaleTo ? "mm" : unit];
    const contents =
      output.format === "stl"
        ? stlFile(mesh, `orbital in ${shownUnit}: ${name}`)
        : await (await import("../formats/mesh/glb.js")).glbFile(mesh, name);
    await deliver(context, output, contents);
    const pieces = pieceCount(found);
    const size = sides.map((side) => toDigits(side * gain, 3)).join(" × ");
    const advice =
      pieces > 1 && output.format === "stl" ? "; for printing, --join ties them together" : "";
    context.note(
      `${counted(mesh.indices.length / 3, "triangle")}, ${size} ${shownUnit}, in ${counted(pieces, "piece")}${advice}`,
    );
  };
}
