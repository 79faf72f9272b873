import { InputError } from "../base/errors.js";
import type { LengthUnit } from "../base/units.js";
import type { Drawable } from "../field/drawable.js";
import type { ValuesOf } from "../options/option.js";
import { deliver, type Output } from "../work/output.js";
import type { Work } from "../work/work.js";
import { fittedGrid, gridShape } from "./even-grid.js";
import { cubeQuantity, GRID_FILES, type GridQuantity, heldName } from "./grid-files.js";
import type { VALUES_OPTIONS } from "./options.js";

/** They take a second or more. */
const FEWEST_POINTS_TO_WATCH = 20_000_000;

/** What is not ψ is written as it is, and never squared. */
function quantityOf(drawable: Drawable, asked: GridQuantity): GridQuantity {
  if (!drawable.quantity) return asked;
  if (asked === "imag" || asked === "phase")
    throw new InputError(
      `${drawable.label.text("bohr")} is no wavefunction: leave out --quantity ${asked}`,
    );
  return asked === "density" ? "psi" : asked;
}

/** The work of writing a state's values on a grid. */
export function valuesWork(
  drawable: Drawable,
  values: ValuesOf<typeof VALUES_OPTIONS> & { readonly grid?: number; readonly unit: LengthUnit },
  output: Output<keyof typeof GRID_FILES>,
): Work {
  const { plane, offset, unit } = values;
  const quantity = quantityOf(drawable, values.quantity ?? "psi");
  if (plane && output.format === "cube")
    throw new InputError("a cube file holds a volume: use .npy or .csv for one --plane");
  if (offset !== undefined && !plane) throw new InputError("--offset moves a plane: add --plane");
  const grid = fittedGrid(drawable, values);
  const held = output.format === "cube" ? cubeQuantity(drawable, quantity) : quantity;
  return async (context) => {
    const rows = plane ? grid.points : grid.points ** 2;
    const brief = rows * grid.points < FEWEST_POINTS_TO_WATCH || output.path === "-";
    await context.withProgress({ count: rows, noun: "row", brief }, ({ advance }) =>
      deliver(context, output, GRID_FILES[output.format](drawable, grid, quantity, advance)),
    );
    const reason = held === quantity ? "" : " (a cube cannot hold a complex ψ)";
    const about = grid.middle?.some((place) => place !== 0)
      ? ` about (${grid.middle.join(", ")})`
      : "";
    context.note(
      `${heldName(drawable, held)}${reason} on ${gridShape(grid).join("×")} points from -${grid.extent} to ${grid.extent} ${unit}${about}`,
    );
  };
}
