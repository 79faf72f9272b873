import type { Axis } from "../../../renderers/figure/axes.js";
import { numberText, type RichText, rich } from "../../../renderers/figure/rich-text.js";
import { BOHRS_PER, type LengthUnit } from "../../base/units.js";
import type { Drawable } from "../../field/drawable.js";
import { planeAxes } from "../../field/plane/axes.js";
import { dot, type Vector } from "../../math/vector.js";
import { steadyNumber } from "../page/steady-number.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import type { SlicePicture } from "./options.js";
import type { Plane } from "./sections.js";

function vectorText(vector: Vector): RichText {
  const [x, y, z] = vector.map((part) => numberText(Math.abs(part) < 1e-9 ? 0 : part, 3));
  return rich`(${x}, ${y}, ${z})`;
}

const letterOf = (direction: Vector): string | undefined =>
  "xyz"[direction.findIndex((part) => part > 1 - 1e-12)];

/** "xz plane", or "plane ⊥ (1, 1, 0)" */
export function planeName(plane: Plane, unit: LengthUnit): RichText {
  if (typeof plane === "string") return rich`*${plane}* plane`;
  if (!("name" in plane)) return rich`plane ⊥ ${vectorText(plane)}`;
  if (!plane.lift) return rich`${plane.name}`;
  return rich`plane ${numberText(plane.lift / BOHRS_PER[unit], 3)} ${UNIT_SYMBOLS[unit]} above the atoms`;
}

/** "y = 2 a₀", or "offset 2 a₀". `plane` is left out if there are several. */
export function offsetText(
  { series, unit }: SlicePicture,
  offset: number,
  plane?: Plane,
): RichText {
  const offsets = series?.offsets?.map((each) => each / BOHRS_PER[unit]);
  const value = offset / BOHRS_PER[unit];
  const number = offsets ? steadyNumber(value, offsets) : numberText(value, 4);
  const letter = typeof plane === "string" && letterOf(planeAxes(plane).normal);
  return rich`${letter ? rich`*${letter}* =` : "offset"} ${number} ${UNIT_SYMBOLS[unit]}`;
}

/** The axis along one side of a state's slice. */
export function sliceAxis(
  drawable: Drawable,
  direction: Vector,
  extent: number,
  unit: LengthUnit,
): Axis {
  const middle = dot(drawable.centre, direction);
  const letter = letterOf(direction);
  const largest = Math.max(...direction.map(Math.abs));
  // A molecule lies at any angle, and further digits would only be clutter.
  const [x, y, z] = direction.map((part) =>
    drawable.gridded ? Number((part / largest).toFixed(2)) : part / largest,
  );
  const name = letter ? rich`*${letter}*` : rich`along ${vectorText([x, y, z])}`;
  return {
    from: (middle - extent) / BOHRS_PER[unit],
    to: (middle + extent) / BOHRS_PER[unit],
    title: rich`${name} (${UNIT_SYMBOLS[unit]})`,
  };
}
