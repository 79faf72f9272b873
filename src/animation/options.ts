import { InputError } from "../base/errors.js";
import { BOHRS_PER } from "../base/units.js";
import { listed } from "../base/wording.js";
import {
  changedOptions,
  grouped,
  longName,
  type OptionType,
  optional,
  type Schema,
  type ValuesOf,
} from "../options/option.js";
import { distance, time } from "../options/quantities.js";
import { oneOf } from "../options/types.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import { SLICE_OPTIONS } from "../pictures/slice/options.js";
import { type BoxedPicture, checkView, describeView } from "../pictures/views.js";
import { CLOUD_OPTIONS, SURFACE_OPTIONS } from "../pictures/volume/options.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";
import { prepare, type Source } from "../sources/source.js";
import type { Subject } from "../sources/subject.js";
import { type Work, withWarnings } from "../work/work.js";
import type { Animation } from "./animation.js";
import {
  ANIMATION_OPTIONS,
  ANIMATION_OUTPUT_OPTIONS,
  animationWork,
  resolveAnimationOutput,
} from "./plan.js";

const duration: OptionType<number, number | string> = (given) => {
  const value = time(given);
  if (value >= 1e-15) return value;
  throw new InputError("use a time above 0, such as 20 or 0.5fs");
};

const offset = distance(-1e9, 1e9);

const OPTIONS_OF_VIEW = { cloud: CLOUD_OPTIONS, surface: SURFACE_OPTIONS, slice: SLICE_OPTIONS };

const OPTIONS_OF_MOTION = {
  spin: {
    around: optional(
      "--around <axis>",
      "the axis of a spin: x, y or z (default: z)",
      oneOf(["x", "y", "z"]),
    ),
  },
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

const MOTION_OPTIONS = {
  ...grouped("Animation", {
    motion: optional(
      "--motion <name>",
      "spin, time or sweep (default: spin, or sweep for a slice)",
      oneOf(["spin", "time", "sweep"]),
    ),
    view: optional(
      "--view <name>",
      "cloud, surface or slice (default: cloud, surface for a molecule, slice for a sweep)",
      oneOf(["cloud", "surface", "slice"]),
    ),
    ...OPTIONS_OF_MOTION.spin,
    ...OPTIONS_OF_MOTION.time,
    ...OPTIONS_OF_MOTION.sweep,
  }),
  ...ANIMATION_OPTIONS,
  ...CLOUD_OPTIONS,
  ...SURFACE_OPTIONS,
  ...SLICE_OPTIONS,
  ...STATE_OPTIONS,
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
  const all: Schema = Object.assign({}, ...Object.values(table));
  for (const key of changedOptions(all, values)) {
    if (key in table[chosen]) continue;
    const owners = Object.keys(table).filter((name) => key in table[name]);
    throw new InputError(
      `${longName(all[key].usage)} does nothing with ${chooser} ${chosen}: leave it out, or use ${chooser} ${listed(owners, "or")}`,
    );
  }
}

const motionFrom = ({ motion, view }: MotionValues): keyof typeof OPTIONS_OF_MOTION =>
  motion ?? (view === "slice" ? "sweep" : "spin");

/** The picture that is to be set in motion. */
function stillFrom(sources: readonly Source[], values: MotionValues): BoxedPicture {
  const { gridded } = prepare(sources[0]);
  const { view = values.motion === "sweep" ? "slice" : gridded ? "surface" : "cloud" } = values;
  refuseStrays("--view", view, OPTIONS_OF_VIEW, values);
  return describeView(view, values, sources);
}

async function animationFrom(still: BoxedPicture, values: MotionValues): Promise<Animation> {
  const motion = motionFrom(values);
  refuseStrays("--motion", motion, OPTIONS_OF_MOTION, values);
  if (motion === "time") {
    if (values.overlay)
      throw new InputError("--motion time follows one state: leave out --overlay");
    const { timeAnimation } = await import("./time.js");
    return timeAnimation(still, values.frames, values.duration);
  }
  if (motion === "spin") {
    if (still.view === "slice")
      throw new InputError("a slice has no camera to spin: use --motion sweep or time");
    return (await import("./spin.js")).spinAnimation(still, values.around);
  }
  if (still.view !== "slice")
    throw new InputError(`a sweep moves a slice: leave out --view ${still.view}`);
  if (still.offset !== 0)
    throw new InputError("a sweep moves the offset: give its ends with --from and --to");
  const [from, to] = [values.from, values.to].map((end) => end && end * BOHRS_PER[still.unit]);
  return (await import("./sweep.js")).sweepAnimation(still, { from, to });
}

export const ANIMATE_OPTIONS = { ...MOTION_OPTIONS, ...ANIMATION_OUTPUT_OPTIONS };

/** Checks all that an animation is given, and returns the work of drawing it. */
export async function planAnimation(
  { sources, stem }: Subject,
  values: ValuesOf<typeof ANIMATE_OPTIONS>,
): Promise<{ work: Work; path: string }> {
  const { frames, fps, jobs } = values;
  const still = stillFrom(sources, values);
  checkView(still);
  const output = resolveAnimationOutput(values, `${stem}-${motionFrom(values)}`);
  const { at, warnings } = await animationFrom(still, values);
  const work = animationWork({ frames, fps, jobs, output, pictureAt: (i) => at(i / frames) });
  return { work: withWarnings(warnings, work), path: output.path };
}
