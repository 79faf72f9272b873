import { KIND_NAMES, KINDS, type KindName } from "../atlas/kinds.js";
import type { ViewOptions } from "../atlas/recipe.js";
import { InputError } from "../errors.js";
import { RADIAL_QUANTITIES } from "../pictures/radial-view.js";
import { SLICE_QUANTITIES } from "../pictures/views.js";
import { listed } from "../wording.js";
import { type FlagSet, longName, optional, type ValuesOf } from "./flag.js";
import { oneOf } from "./parsers.js";
import { LOOK_FLAGS, lookFrom } from "./picture-flags.js";
import { PLOT_FLAGS, RADIAL_FLAGS } from "./plot-flags.js";
import { STATE_FLAGS } from "./state-flags.js";
import {
  BOX_FLAGS,
  boxFrom,
  CLOUD_FLAGS,
  cloudOptionsFrom,
  SLICE_FLAGS,
  SURFACE_FLAGS,
  sliceOptionsFrom,
  surfaceOptionsFrom,
} from "./view-flags.js";

/** The first of each list is the view's default. */
const QUANTITIES = { slice: [...SLICE_QUANTITIES, "all"], radial: RADIAL_QUANTITIES } as const;

const { charge, reducedMass, unit } = STATE_FLAGS;

/** The options of all the views. Each kind of an atlas takes those of its own. */
export const KIND_FLAGS = {
  charge,
  reducedMass,
  unit,
  ...LOOK_FLAGS,
  ...BOX_FLAGS,
  ...SLICE_FLAGS,
  plane: { ...SLICE_FLAGS.plane, help: "xz, xy, yz, all, or a normal such as 1,1,0 (default: xz)" },
  quantity: {
    ...optional(
      "--quantity <name>",
      `for cross: ${listed(QUANTITIES.slice, "or")}; for radial: ${listed(QUANTITIES.radial, "or")} (default: the first)`,
      oneOf([...new Set([...QUANTITIES.slice, ...QUANTITIES.radial])]),
    ),
    group: SLICE_FLAGS.quantity.group,
  },
  ...CLOUD_FLAGS,
  ...SURFACE_FLAGS,
  ...PLOT_FLAGS,
  log: RADIAL_FLAGS.log,
};

const FLAGS_BY_VIEW: Record<(typeof KINDS)[KindName]["view"], FlagSet> = {
  slice: { ...BOX_FLAGS, ...SLICE_FLAGS },
  cloud: { ...BOX_FLAGS, ...CLOUD_FLAGS },
  surface: { ...BOX_FLAGS, ...SURFACE_FLAGS },
  radial: { ...PLOT_FLAGS, ...RADIAL_FLAGS },
};

type KindValues = ValuesOf<typeof KIND_FLAGS>;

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
  return Object.entries(KIND_FLAGS).flatMap(([key, flag]) => {
    const takers = KIND_NAMES.filter((kind) => key in FLAGS_BY_VIEW[KINDS[kind].view]);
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
