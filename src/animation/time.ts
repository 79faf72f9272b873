import { greatest, range } from "d3-array";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { FEMTOSECONDS_PER_ATOMIC_TIME } from "../base/units.js";
import { type Beats, beatsOf, evolved, lowestEnergy } from "../hydrogen/beats.js";
import { centresOf, highestShell, type State } from "../hydrogen/state.js";
import { toDigits } from "../math/numbers.js";
import type { BoxedPicture } from "../pictures/views.js";
import { colouredBy } from "../pictures/volume/options.js";
import { hydrogenSource } from "../sources/hydrogen/source.js";
import type { Animation } from "./animation.js";
import { movingSlice } from "./moving-slice.js";

/** With fewer frames than this to the shortest beat, the motion stutters. */
const FRAMES_PER_BEAT = 8;
/** With fewer than this, it seems to stand still or to run backwards. */
const FEWEST_FRAMES_PER_BEAT = 3;
/** The frames share the box, scale and levels that suit this many moments, and the end. */
const MOMENTS = 8;
/** A last frame that is this much like the first makes no jump that can be seen. */
const SEAMLESS = 1 - 1e-5;

const femtoseconds = (time: number): string =>
  `${toDigits(time * FEMTOSECONDS_PER_ATOMIC_TIME, 3)} fs`;

function showsPhase(picture: BoxedPicture): boolean {
  if (picture.view === "slice") return !["density", "magnitude"].includes(picture.quantity);
  return colouredBy(picture) === "phase";
}

/** The state moves on from its own time: by `asked` atomic units, or else until it repeats. */
export function timeAnimation(picture: BoxedPicture, frames: number, asked?: number): Animation {
  const [source] = picture.sources;
  if (source.kind !== "hydrogen")
    throw new InputError(
      "only hydrogen-like states are followed in time: use --motion spin or sweep",
    );
  const { state } = source;
  if (centresOf(state).length > 1) {
    throw new InputError(
      "orbitals on several centres are not eigenstates, so they have no simple motion in time: use --motion spin or sweep",
    );
  }
  const beats = beatsOf(state);
  const period = beats?.period ?? (2 * Math.PI) / -lowestEnergy(state);
  const duration = asked ?? (beats ? bestLoop(beats, frames) : period);
  // Counted from the lowest shell, the phase comes round together with the density.
  const zero = beats ? lowestEnergy(state) : 0;
  const periods = duration / period;
  // Spread over the run, and each at another point of the beat.
  const times = range(MOMENTS).map((i) => {
    const whole = Math.floor((i / MOMENTS) * Math.floor(periods));
    return period * (whole + (i / MOMENTS) * Math.min(1, periods));
  });
  const moments = [...times, duration].map((time) => hydrogenSource(evolved(state, time, zero)));
  const { shown, warnings } =
    beats && picture.view === "slice"
      ? movingSlice(picture, state, period, showsPhase(picture))
      : { shown: picture, warnings: [] };
  return {
    at: (share) => ({
      ...shown,
      sources: [hydrogenSource(evolved(state, share * duration, zero))],
      series: { sources: moments },
    }),
    warnings: [
      ...warnings,
      ...(beats || showsPhase(picture) ? [] : [stationary(picture, state)]),
      ...(beats && asked === undefined ? jumps(beats, duration) : []),
      ...(beats || showsPhase(picture)
        ? stutters(beats?.shortest ?? period, duration, frames)
        : []),
    ],
  };
}

/** The whole number of periods, among those that the frames can follow, that ends most like it began. */
function bestLoop({ period, shortest, recurrence, likeness }: Beats, frames: number): number {
  const most = Math.max(1, Math.floor((frames * shortest) / (FRAMES_PER_BEAT * period) + 1e-9));
  const times = range(1, Math.min(most, recurrence) + 1).map((count) => count * period);
  return times.find((time) => likeness(time) > SEAMLESS) ?? greatest(times, likeness) ?? period;
}

function stationary(picture: BoxedPicture, state: State): string {
  const why =
    state.terms.length > 1
      ? "all parts of this state have the same energy"
      : "a single orbital is stationary";
  const n = highestShell(state);
  const phase = picture.view === "slice" ? "--quantity phase" : "--color phase";
  return `${why}, so its density does not change in time: mix two shells, as in "${Math.max(1, n - 1)}s + ${Math.max(2, n)}pz", or watch its phase turn with ${phase}`;
}

function jumps({ period, shortest, recurrence, likeness }: Beats, duration: number): string[] {
  if (likeness(duration) > SEAMLESS) return [];
  const frames = Math.round((FRAMES_PER_BEAT * recurrence * period) / shortest);
  const loop = `the loop will jump: it covers ${femtoseconds(duration)}`;
  return [
    frames <= LIMITS.frames
      ? `${loop}, and this state repeats only after ${femtoseconds(recurrence * period)}; use --frames ${frames} to see it all`
      : `${loop}, and this state takes too long to repeat; mix fewer shells, or choose a time with --duration`,
  ];
}

function stutters(shortest: number, duration: number, frames: number): string[] {
  if ((frames * shortest) / duration > FEWEST_FRAMES_PER_BEAT - 1e-9) return [];
  return [
    `the frames are ${femtoseconds(duration / frames)} apart, too far to follow a period of ${femtoseconds(shortest)}: use more --frames or a shorter --duration`,
  ];
}
