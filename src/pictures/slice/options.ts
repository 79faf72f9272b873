import { COLOUR_MAP_NAMES } from "../../../renderers/colour/map-names.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { lengthPower } from "../../field/drawable.js";
import { checkGridLimits } from "../../field/grid-limits.js";
import { type AtomPlane, isAtomPlane, planeThrough } from "../../field/plane/atom-planes.js";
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
import { distance } from "../../options/quantities.js";
import {
  decimal,
  itemsOf,
  listOf,
  oneOf,
  readDecimal,
  withChoices,
  wordOf,
} from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { ATOM_OPTIONS, checkAtoms } from "../page/atom-options.js";
import { checkLabels, checkSignColours, PANEL_OPTIONS } from "../page/options.js";
import { BOX_OPTIONS, checkPanelCount, NODES_OPTION, type ViewBase } from "../view.js";

export const SLICE_QUANTITIES = ["density", "real", "imag", "magnitude", "phase"] as const;
export type SliceQuantity = (typeof SLICE_QUANTITIES)[number];

const PLANE_WORDS = [...PLANE_NAMES, "all", "auto"] as const;

export const plane: OptionType<(typeof PLANE_WORDS)[number] | Vector | AtomPlane> = withChoices(
  PLANE_WORDS,
  (given) => {
    const word = PLANE_WORDS.find((name) => name === wordOf(given));
    if (word) return word;
    const text = wordOf(given).replaceAll(" ", "");
    if (isAtomPlane(text)) {
      if (/^atoms:\d+,\d+,\d+$/.test(text)) return text;
      throw new InputError("name three atoms by their numbers, as in atoms:1,2,3");
    }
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

/** One offset is a number, as the manifest's format 1 has it. */
const offsets: OptionType<
  number | readonly number[],
  number | string | readonly (number | string)[]
> = (given, unit) => {
  const values = listOf(distance(-1e9, 1e9))(given, unit);
  return values.length > 1 ? values : values[0];
};

export const SLICE_OPTIONS = {
  ...grouped("Slice", {
    plane: defaulted(
      "--plane <plane>",
      "xz, xy, yz, all, a normal such as 1,1,0, or atoms:1,2,3; auto is xz unless the state vanishes there, or a molecule's own plane",
      plane,
      "auto",
    ),
    offset: asLength(
      defaulted(
        "--offset <length>",
        "move the plane along its normal, as 2 or 50pm; several, as 0,4,12, are panels",
        offsets,
        0,
      ),
    ),
    quantity: defaulted(
      "--quantity <name>",
      `${SLICE_QUANTITIES.join(", ")}, or all for four panels`,
      oneOf([...SLICE_QUANTITIES, "all"]),
      "density",
    ),
    scale: defaulted("--scale <scale>", "auto, linear, log, or an exponent", scale, "auto"),
    vmin: optional(
      "--vmin <value>",
      "the colour scale's lower end, in the units of its bar (default: 0, or −vmax if signed)",
      decimal(-1e30, 1e30),
    ),
    vmax: optional(
      "--vmax <value>",
      "its upper end; with it, a value has the same colour in every picture (default: the largest value)",
      decimal(1e-30, 1e30),
    ),
    colormap: optional("--colormap <name>", COLOUR_MAP_NAMES.join(", "), oneOf(COLOUR_MAP_NAMES)),
    contours: toggle("--contours", "draw contour lines"),
    nodes: NODES_OPTION,
  }),
  ...ATOM_OPTIONS,
  ...BOX_OPTIONS,
  ...PANEL_OPTIONS,
};

/** As a share of its upper end. A narrower one would be drawn in too few tones. */
export const NARROWEST_SCALE = 0.1;

export interface SlicePicture extends ViewBase, ValuesOf<typeof SLICE_OPTIONS> {
  readonly view: "slice";
}

export const offsetsOf = ({ offset }: SlicePicture): readonly number[] => [offset].flat();

export const panelCount = (picture: SlicePicture): number =>
  (picture.plane === "all" ? 3 : 1) *
  (picture.quantity === "all" ? 4 : 1) *
  offsetsOf(picture).length *
  picture.sources.length;

/** Whether a quantity has a size alone, with no sign or phase. */
export const isUnsigned = (quantity: string): boolean =>
  quantity === "density" || quantity === "magnitude";

/** What is not ψ is never squared: it is drawn as it is, with its sign if it has one. */
export function settledSlice(picture: SlicePicture): SlicePicture {
  const [first, ...rest] = picture.sources.map(prepare);
  const held = first?.quantity;
  if (
    rest.some(
      (each) => each.quantity?.signed !== held?.signed || lengthPower(each) !== lengthPower(first),
    )
  )
    throw new InputError(
      "these files hold different quantities, and panels share one scale: draw them apart",
    );
  if (!held) return picture;
  const { quantity } = picture;
  if (quantity === "imag" || quantity === "phase" || quantity === "all")
    throw new InputError(
      `${first.label.text("bohr")} is no wavefunction: leave out --quantity ${quantity}`,
    );
  if (held.signed) return quantity === "magnitude" ? picture : { ...picture, quantity: "real" };
  return { ...picture, quantity: "magnitude" };
}

export function checkSlice(asked: SlicePicture): void {
  const picture = settledSlice(asked);
  const drawables = picture.sources.map(prepare);
  checkGridLimits(drawables, "plane", picture.grid);
  checkAtoms(picture, drawables);
  const { plane } = picture;
  if (isAtomPlane(plane)) for (const drawable of drawables) planeThrough(drawable, plane);
  checkPanelCount(panelCount(picture));
  checkLabels(picture.labels, panelCount(picture), "panel");
  checkColours(picture);
  checkEnds(picture);
}

function checkColours({ colors, colormap, quantity }: SlicePicture): void {
  if (colors && colormap && quantity !== "all")
    throw new InputError("--colors and --colormap both choose the colours: use one of them");
  if (!isUnsigned(quantity)) checkSignColours(colors);
  else if (colors && colors.length > 1)
    throw new InputError(
      `the ${quantity} has no sign: give --colors one colour, or use --quantity real`,
    );
}

function checkEnds({ vmin, vmax, quantity }: SlicePicture): void {
  if (vmin === undefined && vmax === undefined) return;
  if (quantity === "all" || quantity === "phase")
    throw new InputError(
      "--vmin and --vmax are in the units of one quantity: use --quantity density, magnitude, real or imag",
    );
  if (vmin !== undefined && vmin < 0 && isUnsigned(quantity))
    throw new InputError(`the ${quantity} is never negative: use --vmin 0 or more`);
  if (vmin !== undefined && vmax !== undefined && vmax - vmin < NARROWEST_SCALE * vmax)
    throw new InputError(
      `the scale would run from ${vmin} to ${vmax}: put --vmin at least ${100 * NARROWEST_SCALE} % below --vmax`,
    );
}
