import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { isAtomPlane } from "../field/plane/atom-planes.js";
import { PLANE_NAMES, type PlaneName } from "../field/plane/axes.js";
import type { Vector } from "../math/vector.js";
import { grouped, type OptionType, optional, toggle } from "../options/option.js";
import { distance } from "../options/quantities.js";
import { integer, oneOf, readDecimal, withChoices, wordOf } from "../options/types.js";
import { plane, SLICE_QUANTITIES } from "../pictures/slice/options.js";
import { BOX_OPTIONS } from "../pictures/view.js";
import { SURFACE_OPTIONS } from "../pictures/volume/options.js";

const onePlane: OptionType<PlaneName | Vector> = withChoices(PLANE_NAMES, (given) => {
  const value = typeof given !== "string" || /,|^(xy|xz|yz)$/i.test(given) ? plane(given) : "auto";
  if (value !== "all" && value !== "auto" && !isAtomPlane(value)) return value;
  throw new InputError("use xz, xy, yz, or a normal such as 1,1,0");
});

const MILLIMETRES_PER: Record<string, number> = { mm: 1, cm: 10, m: 1000, in: 25.4 };

const millimetres: OptionType<number, number | string> = (given) => {
  const [, number, unit = "mm"] = /^(.*?)(mm|cm|m|in)?$/s.exec(wordOf(given)) ?? [];
  const value = readDecimal(number || given) * MILLIMETRES_PER[unit];
  if (value >= 1 && value <= 100_000) return value;
  throw new InputError("use a length from 1mm to 100m, such as 80mm, 8cm or 3in");
};

export const GRID_OPTION = optional(
  "--grid <points>",
  "points along each side of the grid, both ends included",
  integer(2, LIMITS.grid.plane),
);

export const VALUES_OPTIONS = grouped("Values (cube, npy, csv)", {
  extent: BOX_OPTIONS.extent,
  quantity: optional(
    "--quantity <name>",
    `psi (default), ${SLICE_QUANTITIES.join(", ")}`,
    oneOf(["psi", ...SLICE_QUANTITIES]),
  ),
  plane: optional(
    "--plane <plane>",
    "one plane only: xz, xy, yz, or a normal such as 1,1,0",
    onePlane,
  ),
  offset: optional("--offset <length>", "move the plane along its normal", distance(-1e9, 1e9)),
});

export const MESH_OPTIONS = grouped("Surface (stl, glb)", {
  enclose: SURFACE_OPTIONS.enclose,
  isovalue: SURFACE_OPTIONS.isovalue,
  scaleTo: optional("--scale-to <length>", "the model's longest side, such as 80mm", millimetres),
  join: toggle(
    "--join",
    "tie the pieces to a core with struts, or to a molecule's atoms, for printing",
  ),
});
