import { isDeepStrictEqual } from "node:util";
import type { Animation } from "../animation/animation.js";
import { InputError } from "../base/errors.js";
import { BOHRS_PER } from "../base/units.js";
import { listed } from "../base/wording.js";
import { longName, optional, type Parser, type Schema, type ValuesOf } from "../options/option.js";
import { decimal, oneOf } from "../options/types.js";
import type { ViewPicture } from "../pictures/views.js";
import { ANIMATION_OPTIONS } from "./animation.js";
import { grouped } from "./command.js";
import { LOOK_OPTIONS, lookFrom } from "./picture-flags.js";
import { STATE_OPTIONS, stateFrom, time } from "./state-flags.js";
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

const duration: Parser<number> = (text) => {
  const value = time(text);
  if (value >= 1e-15) return value;
  throw new InputError("use a time above 0, such as 20 or 0.5fs");
};

const offset = decimal(-1e9, 1e9);

const OPTIONS_OF_VIEW = { cloud: CLOUD_OPTIONS, surface: SURFACE_OPTIONS, slice: SLICE_OPTIONS };

const OPTIONS_OF_MOTION = {
  spin: {},
  time: {
    duration: optional(
      "--duration <time>",
      "how long to follow the state, in atomic units or as 0.5fs (default: until it repeats)",
      duration,
    ),
  },
  sweep: {
    from: optional("--from <offset>", "one end of a sweep (default: fits the state)", offset),
    to: optional("--to <offset>", "its other end", offset),
  },
};

export const MOTION_OPTIONS = {
  ...grouped("Animation", {
    motion: optional(
      "--motion <name>",
      "spin, time or sweep (default: spin, or sweep for a slice)",
      oneOf(["spin", "time", "sweep"]),
    ),
    view: optional(
      "--view <name>",
      "cloud, surface or slice (default: cloud, or slice for a sweep)",
      oneOf(["cloud", "surface", "slice"]),
    ),
    ...OPTIONS_OF_MOTION.time,
    ...OPTIONS_OF_MOTION.sweep,
  }),
  ...ANIMATION_OPTIONS,
  ...CLOUD_OPTIONS,
  ...SURFACE_OPTIONS,
  ...SLICE_OPTIONS,
  ...STATE_OPTIONS,
  ...BOX_OPTIONS,
  ...LOOK_OPTIONS,
};

type MotionValues = ValuesOf<typeof MOTION_OPTIONS>;

/** Refuses a flag that only the other choices of `chooser` would heed. */
function refuseStrays(
  chooser: string,
  chosen: string,
  table: Record<string, Schema>,
  values: Record<string, unknown>,
): void {
  for (const [key, flag] of Object.values(table).flatMap((flags) => Object.entries(flags))) {
    if (key in table[chosen] || isDeepStrictEqual(values[key], flag.read([]))) continue;
    const owners = Object.keys(table).filter((name) => key in table[name]);
    throw new InputError(
      `${longName(flag.usage)} does nothing with ${chooser} ${chosen}: leave it out, or use ${chooser} ${listed(owners, "or")}`,
    );
  }
}

export const motionFrom = ({ motion, view }: MotionValues): keyof typeof OPTIONS_OF_MOTION =>
  motion ?? (view === "slice" ? "sweep" : "spin");

/** The picture that is to be set in motion. */
export function stillFrom(operands: readonly string[], values: MotionValues): ViewPicture {
  const { unit, view = values.motion === "sweep" ? "slice" : "cloud" } = values;
  refuseStrays("--view", view, OPTIONS_OF_VIEW, values);
  const states = [stateFrom(operands, values)];
  const shared = { states, look: lookFrom(values), ...boxFrom(values, unit) };
  if (view === "slice") return { view, ...shared, ...sliceOptionsFrom(values, unit) };
  if (view === "cloud") return { view, ...shared, ...cloudOptionsFrom(values) };
  return { view, ...shared, ...surfaceOptionsFrom(values) };
}

export async function animationFrom(still: ViewPicture, values: MotionValues): Promise<Animation> {
  const motion = motionFrom(values);
  refuseStrays("--motion", motion, OPTIONS_OF_MOTION, values);
  if (motion === "time") {
    const { timeAnimation } = await import("../animation/time.js");
    return timeAnimation(still, values.frames, values.duration);
  }
  if (motion === "spin") {
    if (still.view === "slice")
      throw new InputError("a slice has no camera to spin: use --motion sweep or time");
    return (await import("../animation/spin.js")).spinAnimation(still);
  }
  if (still.view !== "slice")
    throw new InputError(`a sweep moves a slice: leave out --view ${still.view}`);
  if (still.offset !== 0)
    throw new InputError("a sweep moves the offset: give its ends with --from and --to");
  const [from, to] = [values.from, values.to].map((end) => end && end * BOHRS_PER[still.unit]);
  return (await import("../animation/sweep.js")).sweepAnimation(still, { from, to });
}
