import { KIND_NAMES, KINDS, type KindName } from "../atlas/kinds.js";
import type { ViewOptions } from "../atlas/store/recipe.js";
import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import { longName, optional, type Schema, type ValuesOf } from "../options/option.js";
import { oneOf } from "../options/types.js";
import { RADIAL_QUANTITIES } from "../pictures/radial/options.js";
import { SLICE_QUANTITIES } from "../pictures/views.js";
import { LOOK_OPTIONS, lookFrom } from "./picture-flags.js";
import { PLOT_OPTIONS, RADIAL_OPTIONS } from "./plot-flags.js";
import { STATE_OPTIONS } from "./state-flags.js";
import {
  BOX_OPTIONS,
  boxFrom,
  CLOUD_OPTIONS,
  cloudOptionsFrom,
  SLICE_OPTIONS,
  SURFACE_OPTIONS,
  sliceOptionsFrom,
  surfaceOptionsFrom,
} from "./view-flags.js";

/** The first of each list is the view's default. */
const QUANTITIES = { slice: [...SLICE_QUANTITIES, "all"], radial: RADIAL_QUANTITIES } as const;

const { charge, reducedMass, unit } = STATE_OPTIONS;

/** The options of all the views. Each kind of an atlas takes those of its own. */
export const KIND_OPTIONS = {
  charge,
  reducedMass,
  unit,
  ...LOOK_OPTIONS,
  ...BOX_OPTIONS,
  ...SLICE_OPTIONS,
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
  ...CLOUD_OPTIONS,
  ...SURFACE_OPTIONS,
  ...PLOT_OPTIONS,
  log: RADIAL_OPTIONS.log,
};

const OPTIONS_BY_VIEW: Record<(typeof KINDS)[KindName]["view"], Schema> = {
  slice: { ...BOX_OPTIONS, ...SLICE_OPTIONS },
  cloud: { ...BOX_OPTIONS, ...CLOUD_OPTIONS },
  surface: { ...BOX_OPTIONS, ...SURFACE_OPTIONS },
  radial: { ...PLOT_OPTIONS, ...RADIAL_OPTIONS },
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
  return Object.entries(KIND_OPTIONS).flatMap(([key, flag]) => {
    const takers = KIND_NAMES.filter((kind) => key in OPTIONS_BY_VIEW[KINDS[kind].view]);
    const unset = values[key as keyof KindValues] === flag.read([]);
    if (unset || takers.length === 0 || takers.some((kind) => kinds.includes(kind))) return [];
    return `${longName(flag.usage)} has no effect without ${listed(takers, "or")} in --kinds`;
  });
}

export function kindOptionsFrom(kind: KindName, values: KindValues): ViewOptions {
  const { view } = KINDS[kind];
  const { unit, log, from, to, ylim } = values;
  const look = lookFrom(values);
  const box = boxFrom(values, unit);
  switch (view) {
    case "slice": {
      const plane = values.plane === "auto" ? "xz" : values.plane;
      const quantity = quantityAmong(QUANTITIES.slice, values.quantity);
      return { view, look, ...box, ...sliceOptionsFrom({ ...values, plane, quantity }, unit) };
    }
    case "cloud":
      return { view, look, ...box, ...cloudOptionsFrom(values) };
    case "surface":
      return { view, look, ...box, ...surfaceOptionsFrom(values) };
    case "radial": {
      const quantity = quantityAmong(QUANTITIES.radial, values.quantity);
      return { view, look, unit, quantity, log, from, to, ylim };
    }
  }
}
