import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import type { Row } from "../../../formats/table/write.js";
import { evenlySpaced } from "../../../math/numbers.js";
import { grouped, optional, repeated, type ValuesOf } from "../../../options/option.js";
import { integer } from "../../../options/types.js";
import { type Evolution, framePlots, snapshotsPlot } from "../plots/evolution.js";
import type { Sheet } from "../plots/labelling.js";
import { timeColumns, valueColumns } from "./columns.js";
import { quantity } from "./quantities.js";
import type { Report } from "./report.js";

const MOST_SNAPSHOTS = 24;

/** So many rows follow a motion, unless times are named. */
const USUAL_ROWS = 21;

export const TIME_OPTIONS = grouped("Time", {
  time: repeated(
    "--time <t>",
    "a time to report or draw, in atomic units or such as 2fs (repeatable)",
    (text) => quantity("time", [0, LIMITS.time])(text).value,
  ),
  duration: optional(
    "--duration <t>",
    "how long to follow the motion (default: suits it)",
    (text) => quantity("time")(text).value,
  ),
  snapshots: optional(
    "--snapshots <count>",
    "evenly spaced times, for rows or a still picture",
    integer(1, 10_000),
  ),
});

export type TimeValues = ValuesOf<typeof TIME_OPTIONS>;

/** The times that were named, or else `count` of them from 0 to `duration`. */
export function timesFrom(
  { time, snapshots }: TimeValues,
  duration: number,
  count = USUAL_ROWS,
): number[] {
  return time.length > 0 ? time : evenlySpaced(0, duration, snapshots ?? count);
}

export function snapshotTimes(values: TimeValues, duration: number, count: number): number[] {
  const times = timesFrom(values, duration, count);
  if (times.length > MOST_SNAPSHOTS)
    throw new InputError(`a picture overlays at most ${MOST_SNAPSHOTS} times: ask for fewer`);
  return times;
}

export const namesTimes = ({ time, snapshots }: TimeValues): boolean =>
  time.length > 0 || snapshots !== undefined;

/** A wave's snapshots over `overlaid` of its time, and its animation over `whole`, unless --duration sets both. */
export function motionPictures(
  sheet: Sheet,
  evolution: () => Evolution,
  values: TimeValues,
  { whole, overlaid = whole, count = 5 }: { whole: number; overlaid?: number; count?: number },
): Pick<Report, "plot" | "film" | "holdsStill"> {
  const duration = values.duration ?? whole;
  return {
    holdsStill: namesTimes(values),
    plot: () =>
      snapshotsPlot(sheet, evolution(), snapshotTimes(values, values.duration ?? overlaid, count)),
    film() {
      const plotAt = framePlots(sheet, evolution(), duration);
      return (share) => plotAt(share * duration);
    },
  };
}

/** ψ at each time and place. */
export function waveRows(
  wavefunction: Evolution["wavefunction"],
  times: readonly number[],
  places: readonly number[],
  laboratory: boolean,
): Row[] {
  return times.flatMap((time) => {
    const psi = wavefunction(time);
    return places.map((x) => ({ ...timeColumns(time, laboratory), x, ...valueColumns(psi(x)) }));
  });
}
