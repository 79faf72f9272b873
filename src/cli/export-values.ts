import { InputError } from "../errors.js";
import { cubeQuantity, GRID_FILES } from "../formats/grid-files.js";
import { highestShell, type State } from "../hydrogen/state.js";
import { reachOf } from "../sampling/envelope.js";
import { type EvenGrid, gridShape } from "../sampling/exact-grid.js";
import { middleOf } from "../sampling/field.js";
import { survey } from "../sampling/levels.js";
import { planeAxes } from "../sampling/plane.js";
import { BOHRS_PER, type LengthUnit } from "../units.js";
import type { Work } from "./command.js";
import type { VALUES_FLAGS } from "./export-flags.js";
import type { ValuesOf } from "./flag.js";
import { deliver, type Output } from "./output.js";

/** The default box holds at least this share of the probability. */
const BOXED_SHARE = 0.999;

/** Half the width of a box about the origin that fits the state, rounded up to two digits. */
function fittingExtent(state: State, unit: LengthUnit): number {
  const reach = reachOf(state, survey(state).densityEnclosing(BOXED_SHARE));
  const extent = (reach + Math.max(...middleOf(state).map(Math.abs))) / BOHRS_PER[unit];
  const step = 10 ** Math.floor(Math.log10(extent) - 1);
  return Number((step * Math.ceil(extent / step)).toPrecision(2));
}

function defaultPoints(state: State, flat: boolean): number {
  const n = highestShell(state);
  return flat ? Math.max(400, 20 * n) : Math.min(256, Math.max(100, 14 * n));
}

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
  const grid: EvenGrid = {
    unit,
    extent: values.extent ?? fittingExtent(state, unit),
    points: values.grid ?? defaultPoints(state, plane !== undefined),
    plane: plane && { ...planeAxes(plane), offset: offset ?? 0 },
  };
  const held = output.format === "cube" ? cubeQuantity(state, quantity) : quantity;
  return async (context) => {
    await deliver(context, output, GRID_FILES[output.format](state, grid, quantity));
    const reason = held === quantity ? "" : " (a cube cannot hold a complex ψ)";
    context.note(
      `${held}${reason} on ${gridShape(grid).join("×")} points from -${grid.extent} to ${grid.extent} ${unit}`,
    );
  };
}
