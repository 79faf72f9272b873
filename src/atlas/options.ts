import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import {
  changedOptions,
  longName,
  optional,
  type Schema,
  type ValuesOf,
} from "../options/option.js";
import { oneOf } from "../options/types.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import { RADIAL_OPTIONS, RADIAL_QUANTITIES } from "../pictures/radial/options.js";
import { SLICE_OPTIONS, SLICE_QUANTITIES } from "../pictures/slice/options.js";
import type { ViewName, ViewValues } from "../pictures/views.js";
import { describeView, VIEW_OPTIONS } from "../pictures/views.js";
import { CLOUD_OPTIONS, SURFACE_OPTIONS } from "../pictures/volume/options.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";
import { KIND_NAMES, KINDS, type KindName } from "./kinds.js";
import type { ViewOptions } from "./store/recipe.js";

/** The first of each list is the view's default. */
const QUANTITIES = { slice: [...SLICE_QUANTITIES, "all"], radial: RADIAL_QUANTITIES } as const;

const { charge, reducedMass, unit } = STATE_OPTIONS;

/** The options of all the views. Each kind of an atlas takes those of its own. */
export const KIND_OPTIONS = {
  charge,
  reducedMass,
  unit,
  ...LOOK_OPTIONS,
  ...SLICE_OPTIONS,
  ...CLOUD_OPTIONS,
  ...SURFACE_OPTIONS,
  ...RADIAL_OPTIONS,
  plane: {
    ...SLICE_OPTIONS.plane,
    help: "xz, xy, yz, all, or a normal such as 1,1,0 (default: xz)",
  },
  quantity: {
    ...optional(
      "--quantity <name>",
      `for cross: ${listed(QUANTITIES.slice, "or")}; for radial: ${listed(QUANTITIES.radial, "or")} (default: the first)`,
      oneOf([...new Set([...QUANTITIES.slice, ...QUANTITIES.radial])]),
    ),
    group: SLICE_OPTIONS.quantity.group,
  },
};

type KindValues = ValuesOf<typeof KIND_OPTIONS>;

const quantityAmong = <Name extends string>(names: readonly Name[], asked?: string): Name =>
  names.find((name) => name === asked) ?? names[0];

/** Refuses a --quantity that none of the kinds can show. */
export function checkQuantity(kinds: readonly KindName[], { quantity }: KindValues): void {
  const knows = (names: readonly string[]): boolean => names.includes(quantity ?? "");
  const able = (["cross", "radial"] as const).filter((kind) => knows(QUANTITIES[KINDS[kind].view]));
  if (quantity !== undefined && !able.some((kind) => kinds.includes(kind))) {
    throw new InputError(
      `--quantity ${quantity} is for ${listed(able, "or")} pictures: add that to --kinds`,
    );
  }
}

/** A warning for each option that is set, but that none of the kinds takes. */
export function idleOptions(kinds: readonly KindName[], values: KindValues): string[] {
  const schema: Schema = KIND_OPTIONS;
  return changedOptions(schema, values).flatMap((key) => {
    const takers = KIND_NAMES.filter((kind) => key in VIEW_OPTIONS[KINDS[kind].view]);
    if (takers.length === 0 || takers.some((kind) => kinds.includes(kind))) return [];
    return `${longName(schema[key].usage)} has no effect without ${listed(takers, "or")} in --kinds`;
  });
}

export function kindOptionsFrom(kind: KindName, values: KindValues): ViewOptions {
  const { view } = KINDS[kind];
  const plane = values.plane === "auto" ? "xz" : values.plane;
  const quantity = quantityAmong(QUANTITIES[view === "radial" ? view : "slice"], values.quantity);
  const { sources: _, ...options } = describeView(
    view,
    { ...values, plane, quantity } as ViewValues<ViewName>,
    [],
  );
  return options;
}
