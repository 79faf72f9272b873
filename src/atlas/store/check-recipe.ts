import * as v from "valibot";
import { COLOUR_MAP_NAMES } from "../../../renderers/colour/map-names.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { PLANE_NAMES } from "../../field/plane/axes.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { checkView } from "../../pictures/check-view.js";
import { checkRadial } from "../../pictures/radial/curves.js";
import { RADIAL_QUANTITIES } from "../../pictures/radial/options.js";
import {
  AXIS_COLOURS,
  CLOUD_COLOURS,
  CLOUD_STYLES,
  CUTAWAYS,
  SLICE_QUANTITIES,
} from "../../pictures/views.js";
import { pictureOf, type Recipe } from "./recipe.js";

const within = (low: number, high: number) => v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const real = within(-1e100, 1e100);
const share = within(LIMITS.share.low, LIMITS.share.high);

const BOX = {
  extent: v.optional(within(1e-12, 1e12)),
  grid: v.optional(v.pipe(v.number(), v.integer(), v.minValue(8))),
};

const SOLID = {
  ...BOX,
  cutaway: v.picklist(CUTAWAYS),
  camera: v.optional(v.object({ azimuth: within(-360, 360), elevation: within(-90, 90) })),
};

/** An option that is added here must be optional: earlier manifests lack it. */
const OPTIONS = v.variant("view", [
  v.object({
    view: v.literal("slice"),
    ...BOX,
    plane: v.union([
      v.picklist([...PLANE_NAMES, "all", "auto"]),
      v.pipe(
        v.strictTuple([real, real, real]),
        v.check((normal) => Math.hypot(...normal) > 1e-100),
      ),
    ]),
    offset: within(-1e12, 1e12),
    quantity: v.picklist([...SLICE_QUANTITIES, "all"]),
    scale: v.union([
      v.picklist(["auto", "linear", "log"]),
      within(LIMITS.exponent.low, LIMITS.exponent.high),
    ]),
    colormap: v.optional(v.picklist(COLOUR_MAP_NAMES)),
    contours: v.boolean(),
    nodes: v.boolean(),
  }),
  v.object({
    view: v.literal("cloud"),
    ...SOLID,
    color: v.picklist(CLOUD_COLOURS),
    axisColors: v.picklist(AXIS_COLOURS),
    style: v.picklist(CLOUD_STYLES),
    seed: within(0, 2 ** 32),
  }),
  v.object({
    view: v.literal("surface"),
    ...SOLID,
    enclose: share,
    levels: v.optional(v.pipe(v.array(share), v.minLength(1), v.maxLength(LIMITS.surfaces))),
    nodes: v.boolean(),
  }),
  v.object({
    view: v.literal("radial"),
    quantity: v.picklist(RADIAL_QUANTITIES),
    log: v.optional(v.boolean()),
    from: v.optional(real),
    to: v.optional(real),
    ylim: v.optional(
      v.pipe(
        v.strictTuple([real, real]),
        v.check(([low, high]) => low < high),
      ),
    ),
  }),
]);

/**
 * Refuses to draw an orbital by a recipe that is past its view's limits, or that has options which
 * this version lacks. Reading a manifest checks less: its files can be verified and merged anyway.
 */
export function checkRecipe(recipe: Recipe, orbital: Orbital): void {
  const { issues } = v.safeParse(OPTIONS, recipe.options, { abortEarly: true });
  if (issues) {
    throw new InputError(
      `the manifest's ${recipe.options.view} option "${issues[0].path?.[0].key}" has a value that this version cannot draw: run orbitals render again`,
    );
  }
  const picture = pictureOf(recipe, orbital);
  if (picture.view === "radial") checkRadial(picture);
  if (picture.view === "slice" || picture.view === "cloud" || picture.view === "surface")
    checkView(picture);
}
