import { COLOUR_MAP_NAMES } from "../../renderers/colour/map-names.js";
import type { CameraAngles } from "../../renderers/volume/camera.js";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { PLANE_NAMES } from "../field/plane/axes.js";
import { defaulted, optional, type Parser, toggle, type ValuesOf } from "../options/option.js";
import { decimal, integer, listOf, numbersLike, oneOf, readDecimal } from "../options/types.js";
import {
  AXIS_COLOURS,
  CLOUD_COLOURS,
  CLOUD_DEFAULTS,
  CLOUD_STYLES,
  type CloudOptions,
  CUTAWAYS,
  SLICE_DEFAULTS,
  SLICE_QUANTITIES,
  type SliceOptions,
  SURFACE_DEFAULTS,
  type SurfaceOptions,
} from "../pictures/views.js";
import { grouped } from "./command.js";

const PLANE_WORDS = [...PLANE_NAMES, "all", "auto"] as const;

export const plane: Parser<SliceOptions["plane"]> = Object.assign(
  (text: string) => {
    const word = PLANE_WORDS.find((name) => name === text.toLowerCase());
    if (word) return word;
    const normal = text.split(",").map(readDecimal);
    const largest = Math.max(...normal.map(Math.abs));
    if (normal.length !== 3 || !(largest > 1e-100 && largest < 1e100)) {
      throw new InputError("use xz, xy, yz, all, or a normal other than zero, such as 1,1,0");
    }
    return [normal[0], normal[1], normal[2]] as const;
  },
  { choices: PLANE_WORDS },
);

const SCALE_WORDS = ["auto", "linear", "log"] as const;

const scale: Parser<SliceOptions["scale"]> = Object.assign(
  (text: string) => {
    const [exponent, { low, high }] = [readDecimal(text), LIMITS.exponent];
    const value =
      SCALE_WORDS.find((name) => name === text) ??
      (exponent >= low && exponent <= high ? exponent : undefined);
    if (value === undefined)
      throw new InputError(`use auto, linear, log, or an exponent from ${low} to ${high}`);
    return value;
  },
  { choices: SCALE_WORDS },
);

const camera: Parser<CameraAngles> = (text) => {
  const [azimuth, elevation] = numbersLike("60,20", decimal(-360, 360))(text);
  if (Math.abs(elevation) > 90) throw new InputError("use an elevation from -90 to 90 degrees");
  return { azimuth, elevation };
};

const fraction: Parser<number> = decimal(LIMITS.share.low, LIMITS.share.high);

/** The box and the grid of every view of a state. */
export const BOX_OPTIONS = grouped("Box", {
  extent: optional(
    "--extent <length>",
    "half the box's width (default: fits the state)",
    decimal(1e-9, 1e9),
  ),
  grid: optional(
    "--grid <points>",
    "points along each side of the grid",
    integer(8, LIMITS.grid.plane),
  ),
});

const NODES_OPTION = toggle("--nodes", "draw the nodes");

export const SLICE_OPTIONS = grouped("Slice", {
  plane: defaulted(
    "--plane <plane>",
    "xz, xy, yz, all, or a normal such as 1,1,0; auto is xz unless the state vanishes there",
    plane,
    "auto",
  ),
  offset: defaulted(
    "--offset <length>",
    "move the plane along its normal",
    decimal(-1e9, 1e9),
    SLICE_DEFAULTS.offset,
  ),
  quantity: defaulted(
    "--quantity <name>",
    `${SLICE_QUANTITIES.join(", ")}, or all for four panels`,
    oneOf([...SLICE_QUANTITIES, "all"]),
    SLICE_DEFAULTS.quantity,
  ),
  scale: defaulted(
    "--scale <scale>",
    "auto, linear, log, or an exponent",
    scale,
    SLICE_DEFAULTS.scale,
  ),
  colormap: optional("--colormap <name>", COLOUR_MAP_NAMES.join(", "), oneOf(COLOUR_MAP_NAMES)),
  contours: toggle("--contours", "draw contour lines"),
  nodes: NODES_OPTION,
});

const CAMERA_OPTIONS = grouped("3D view", {
  cutaway: defaulted("--cutaway <shape>", CUTAWAYS.join(", "), oneOf(CUTAWAYS), "auto"),
  camera: optional(
    "--camera <az,el>",
    "azimuth and elevation in degrees (default: suits the state)",
    camera,
  ),
});

export const CLOUD_OPTIONS = {
  ...grouped("Cloud", {
    color: defaulted(
      "--color <by>",
      CLOUD_COLOURS.join(", "),
      oneOf(CLOUD_COLOURS),
      CLOUD_DEFAULTS.color,
    ),
    axisColors: defaulted(
      "--axis-colors <order>",
      "the colours that x, y and z add",
      oneOf(AXIS_COLOURS),
      CLOUD_DEFAULTS.axisColors,
    ),
    style: defaulted(
      "--style <name>",
      CLOUD_STYLES.join(", "),
      oneOf(CLOUD_STYLES),
      CLOUD_DEFAULTS.style,
    ),
    seed: defaulted(
      "--seed <number>",
      "picks the dots of --style points",
      integer(0, 2 ** 32 - 1),
      CLOUD_DEFAULTS.seed,
    ),
  }),
  ...CAMERA_OPTIONS,
};

export const SURFACE_OPTIONS = {
  ...grouped("Surface", {
    enclose: optional(
      "--enclose <share>",
      `the probability inside the surface (default: ${SURFACE_DEFAULTS.enclose})`,
      fraction,
    ),
    levels: optional(
      "--levels <list>",
      "nested surfaces at these fractions of the largest |ψ|, such as 0.25,0.5,0.75",
      listOf(fraction),
    ),
    nodes: NODES_OPTION,
  }),
  ...CAMERA_OPTIONS,
};

export function boxFrom(
  { extent, grid }: ValuesOf<typeof BOX_OPTIONS>,
  unit: LengthUnit,
): { unit: LengthUnit; extent?: number; grid?: number } {
  return { unit, extent: extent === undefined ? undefined : extent * BOHRS_PER[unit], grid };
}

export function sliceOptionsFrom(
  values: ValuesOf<typeof SLICE_OPTIONS>,
  unit: LengthUnit,
): SliceOptions {
  const { plane, offset, quantity, scale, colormap, contours, nodes } = values;
  return { plane, offset: offset * BOHRS_PER[unit], quantity, scale, colormap, contours, nodes };
}

export function cloudOptionsFrom(values: ValuesOf<typeof CLOUD_OPTIONS>): CloudOptions {
  const { color, axisColors, style, seed, cutaway, camera } = values;
  return { color, axisColors, style, seed, cutaway, camera };
}

export function surfaceOptionsFrom(values: ValuesOf<typeof SURFACE_OPTIONS>): SurfaceOptions {
  const { enclose, levels, nodes, cutaway, camera } = values;
  if (levels && enclose !== undefined)
    throw new InputError("--enclose and --levels both choose the surface: use one of them");
  if (levels && levels.length > LIMITS.surfaces)
    throw new InputError(`--levels takes at most ${LIMITS.surfaces} fractions`);
  return { enclose: enclose ?? SURFACE_DEFAULTS.enclose, levels, nodes, cutaway, camera };
}
