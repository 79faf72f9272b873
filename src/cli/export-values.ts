import { InputError } from "../errors.js";
import { cubeQuantity, GRID_FILES } from "../formats/grid-files.js";
import type { State } from "../hydrogen/state.js";
import { gridShape } from "../sampling/exact-grid.js";
import { fittedGrid } from "../sampling/fitted-grid.js";
import type { LengthUnit } from "../units.js";
import type { Work } from "./command.js";
import type { VALUES_FLAGS } from "./export-flags.js";
import type { ValuesOf } from "./flag.js";
import { deliver, type Output } from "./output.js";

/** The work of writing a state's values on a grid. */
export function valuesWork(
  state: State,
  values: ValuesOf<typeof VALUES_FLAGS> & { readonly grid?: number; readonly unit: LengthUnit },
  output: Output<keyof typeof GRID_FILES>,
): Work {
  const { plane, offset, quantity = "psi", unit } = values;
  if (plane && output.format === "cube")
    throw new InputError("a cube file holds a volume: use .npy or .csv for one --plane");
  if (offset !== undefined && !plane) throw new InputError("--offset moves a plane: add --plane");
  const grid = fittedGrid(state, values);
  const held = output.format === "cube" ? cubeQuantity(state, quantity) : quantity;
  return async (context) => {
    await deliver(context, output, GRID_FILES[output.format](state, grid, quantity));
    const reason = held === quantity ? "" : " (a cube cannot hold a complex ψ)";
    context.note(
      `${held}${reason} on ${gridShape(grid).join("×")} points from -${grid.extent} to ${grid.extent} ${unit}`,
    );
  };
}
