import { COLOUR_MAP_NAMES } from "../../../renderers/colour/map-names.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { checkGridLimits } from "../../field/grid-limits.js";
import { PLANE_NAMES } from "../../field/plane/axes.js";
import type { Vector } from "../../math/vector.js";
import {
  asLength,
  defaulted,
  grouped,
  type OptionType,
  optional,
  toggle,
  type ValuesOf,
} from "../../options/option.js";
import { decimal, itemsOf, oneOf, readDecimal, withChoices, wordOf } from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { BOX_OPTIONS, checkPanelCount, NODES_OPTION, type ViewBase } from "../view.js";

export const SLICE_QUANTITIES = ["density", "real", "imag", "magnitude", "phase"] as const;
export type SliceQuantity = (typeof SLICE_QUANTITIES)[number];

const PLANE_WORDS = [...PLANE_NAMES, "all", "auto"] as const;

export const plane: OptionType<(typeof PLANE_WORDS)[number] | Vector> = withChoices(
  PLANE_WORDS,
  (given) => {
    const word = PLANE_WORDS.find((name) => name === wordOf(given));
    if (word) return word;
    const normal = itemsOf(given).map(readDecimal);
    const largest = Math.max(...normal.map(Math.abs));
    if (normal.length !== 3 || !(largest > 1e-100 && largest < 1e100))
      throw new InputError("use xz, xy, yz, all, or a normal other than zero, such as 1,1,0");
    return [normal[0], normal[1], normal[2]] as const;
  },
);

const SCALE_WORDS = ["auto", "linear", "log"] as const;

/** A number is the exponent that the value is raised to. */
const scale: OptionType<(typeof SCALE_WORDS)[number] | number> = withChoices(
  SCALE_WORDS,
  (given) => {
    const [exponent, { low, high }] = [readDecimal(given), LIMITS.exponent];
    const value =
      SCALE_WORDS.find((name) => name === given) ??
      (exponent >= low && exponent <= high ? exponent : undefined);
    if (value === undefined)
      throw new InputError(`use auto, linear, log, or an exponent from ${low} to ${high}`);
    return value;
  },
);

export const SLICE_OPTIONS = {
  ...grouped("Slice", {
    plane: defaulted(
      "--plane <plane>",
      "xz, xy, yz, all, or a normal such as 1,1,0; auto is xz unless the state vanishes there",
      plane,
      "auto",
    ),
    offset: asLength(
      defaulted("--offset <length>", "move the plane along its normal", decimal(-1e9, 1e9), 0),
    ),
    quantity: defaulted(
      "--quantity <name>",
      `${SLICE_QUANTITIES.join(", ")}, or all for four panels`,
      oneOf([...SLICE_QUANTITIES, "all"]),
      "density",
    ),
    scale: defaulted("--scale <scale>", "auto, linear, log, or an exponent", scale, "auto"),
    colormap: optional("--colormap <name>", COLOUR_MAP_NAMES.join(", "), oneOf(COLOUR_MAP_NAMES)),
    contours: toggle("--contours", "draw contour lines"),
    nodes: NODES_OPTION,
  }),
  ...BOX_OPTIONS,
};

export interface SlicePicture extends ViewBase, ValuesOf<typeof SLICE_OPTIONS> {
  readonly view: "slice";
}

export function checkSlice({ sources, grid, plane, quantity }: SlicePicture): void {
  checkGridLimits(sources.map(prepare), "plane", grid);
  checkPanelCount((plane === "all" ? 3 : 1) * (quantity === "all" ? 4 : 1) * sources.length);
}
