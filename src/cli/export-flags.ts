import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { PlaneName } from "../field/plane/axes.js";
import { PLANE_NAMES } from "../field/plane/axes.js";
import type { Vector } from "../math/vector.js";
import { optional, type Parser, toggle } from "../options/option.js";
import { decimal, integer, oneOf, readDecimal } from "../options/types.js";
import { SLICE_QUANTITIES } from "../pictures/views.js";
import { grouped } from "./command.js";
import { BOX_OPTIONS, plane, SURFACE_OPTIONS } from "./view-flags.js";

const onePlane: Parser<PlaneName | Vector> = Object.assign(
  (text: string) => {
    const value = /,|^(xy|xz|yz)$/i.test(text) ? plane(text) : "auto";
    if (value !== "all" && value !== "auto") return value;
    throw new InputError("use xz, xy, yz, or a normal such as 1,1,0");
  },
  { choices: PLANE_NAMES },
);

const MILLIMETRES_PER: Record<string, number> = { mm: 1, cm: 10, m: 1000, in: 25.4 };

const millimetres: Parser<number> = (text) => {
  const [, number, unit = "mm"] = /^(.*?)(mm|cm|m|in)?$/s.exec(text.trim().toLowerCase()) ?? [];
  const value = readDecimal(number) * MILLIMETRES_PER[unit];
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
  offset: optional("--offset <length>", "move the plane along its normal", decimal(-1e9, 1e9)),
});

export const MESH_OPTIONS = grouped("Surface (stl, glb)", {
  enclose: SURFACE_OPTIONS.enclose,
  scaleTo: optional("--scale-to <length>", "the model's longest side, such as 80mm", millimetres),
  join: toggle("--join", "tie the pieces to a core with struts, for printing"),
});
