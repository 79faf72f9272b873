import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { listed } from "../base/wording.js";
import { COMPRESSIONS } from "../formats/image/encoder.js";
import {
  changedOptions,
  defaulted,
  grouped,
  longName,
  type OptionType,
  optional,
  type Schema,
  toggle,
  type ValuesOf,
} from "../options/option.js";
import { folder, listOf, oneOf, wordOf } from "../options/types.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import { RADIAL_OPTIONS, RADIAL_QUANTITIES } from "../pictures/radial/options.js";
import { isUnsigned, SLICE_OPTIONS, SLICE_QUANTITIES } from "../pictures/slice/options.js";
import { describeView, VIEW_OPTIONS, type ViewName, type ViewValues } from "../pictures/views.js";
import { CLOUD_OPTIONS, SURFACE_OPTIONS } from "../pictures/volume/options.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";
import { JOBS_OPTION } from "../work/work.js";
import { COLLECTION_OPTIONS, COLLECTIONS } from "./collections/index.js";
import { ATLAS_FORMATS, KIND_NAMES, KINDS, type KindName } from "./kinds.js";
import type { ViewOptions } from "./store/recipe.js";

/** The first of each list is the view's default. */
const QUANTITIES = { slice: [...SLICE_QUANTITIES, "all"], radial: RADIAL_QUANTITIES } as const;

// An atlas has one radial picture for a whole subshell, whose orbitals differ along a ray.
const { along: _along, ...SUBSHELL_OPTIONS } = RADIAL_OPTIONS;

/** The options of all the views. Each kind of an atlas takes those of its own. */
const KIND_OPTIONS = {
  unit: STATE_OPTIONS.unit,
  ...LOOK_OPTIONS,
  ...SLICE_OPTIONS,
  ...CLOUD_OPTIONS,
  ...SURFACE_OPTIONS,
  ...SUBSHELL_OPTIONS,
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

/** Shard `number` of `count`, from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

const shard: OptionType<Shard, `${number}/${number}`> = (given) => {
  const [number, count] = /^(\d+)\/(\d+)$/.exec(wordOf(given))?.slice(1).map(Number) ?? [0, 0];
  if (number >= 1 && number <= count && count <= LIMITS.shards) return { number, count };
  throw new InputError(`use i/N, such as 2/8, with i from 1 to N and N up to ${LIMITS.shards}`);
};

/** Hydrogen's, and those of the collections that differ from it. */
const DEFAULT_KINDS = COLLECTIONS.flatMap(({ name, defaultKinds }, i) => {
  if (i === 0) return `${defaultKinds}`;
  return `${defaultKinds}` === `${COLLECTIONS[0].defaultKinds}`
    ? []
    : `${defaultKinds} for ${name}`;
});

export const ATLAS_OPTIONS = {
  ...COLLECTION_OPTIONS,
  ...grouped("Selection", {
    kinds: optional(
      "--kinds <list>",
      `any of ${KIND_NAMES.join(", ")} (default: ${DEFAULT_KINDS.join("; ")})`,
      listOf(oneOf(KIND_NAMES)),
    ),
    shard: optional("--shard <i/N>", "only the i-th of N parts of about equal cost", shard),
  }),
  ...grouped("Output", {
    output: defaulted("-o, --output <dir>", "the atlas's folder", folder, "output"),
    format: defaulted(
      "--format <name>",
      "png, webp, jpeg, avif, or svg for radial",
      oneOf(ATLAS_FORMATS),
      "png",
    ),
    compress: defaulted(
      "--compress <effort>",
      "fast, or best for smaller files that take longer",
      oneOf(COMPRESSIONS),
      "fast",
    ),
    jobs: JOBS_OPTION,
    force: toggle("--force", "draw pictures that are up to date too"),
    dryRun: toggle("--dry-run", "list what would be drawn, and write nothing"),
  }),
  ...KIND_OPTIONS,
};

export type AtlasValues = ValuesOf<typeof ATLAS_OPTIONS>;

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
  // The colours of two signs are for the other kinds.
  const hasNoSigns =
    view === "slice" ? isUnsigned(quantity) : view === "cloud" && values.color === "density";
  const colors = hasNoSigns && values.colors?.length === 2 ? undefined : values.colors;
  const { sources: _, ...options } = describeView(
    view,
    { ...values, plane, quantity, colors } as ViewValues<ViewName>,
    [],
  );
  return options;
}
