import { joined, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../errors.js";
import type { Row } from "../../formats/table-out.js";
import { LIMITS } from "../../limits.js";
import { type Complex, complex } from "../../math/complex.js";
import { evenlySpaced } from "../../math/numbers.js";
import { type Evolution, framePlots, snapshotsPlot } from "../../pictures/models/evolution.js";
import type { Sheet } from "../../pictures/models/sheet.js";
import { grouped } from "../command.js";
import { optional, type Parser, repeated, type ValuesOf } from "../flag.js";
import { integer, listOf, readDecimal } from "../parsers.js";
import { timeColumns, valueColumns } from "./columns.js";
import { quantity } from "./quantity-flags.js";
import type { Report } from "./report.js";

const MOST_SNAPSHOTS = 24;
const MOST_TERMS = 40;

/** So many rows follow a motion, unless times are named. */
const USUAL_ROWS = 21;

export const TIME_FLAGS = grouped("Time", {
  time: repeated(
    "--time <t>",
    "a time to report or draw, bare or such as 2fs (repeatable)",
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

export type TimeValues = ValuesOf<typeof TIME_FLAGS>;

/** Splits 1+2i, −i or 0.5 into the decimal text of its two parts. */
export function complexParts(text: string): { re: string; im: string } | undefined {
  const plain = text
    .replace(/\s/g, "")
    .replaceAll("−", "-")
    .replace(/^\((.*)\)$/, "$1");
  const cut = /[ij]$/.test(plain)
    ? Math.max(0, plain.search(/(?<![eE])[+-](?:[^+-]|(?<=[eE])[+-])*$/))
    : plain.length;
  const imaginary = plain.slice(cut, -1).replace(/^[+-]?$/, "$&1");
  const [re, im] = cut === plain.length ? [plain, "0"] : [plain.slice(0, cut) || "0", imaginary];
  return Number.isNaN(readDecimal(re) + readDecimal(im)) ? undefined : { re, im };
}

const weight: Parser<Complex> = (text) => {
  const parts = complexParts(text);
  if (!parts) throw new InputError("use real or complex numbers, such as 1,-0.5,2i");
  return complex(Number(parts.re), Number(parts.im));
};

/** Levels in the order given, since each has its weight: 1,2 or 0..5. */
const terms: Parser<number[]> = (text) => {
  const level = integer(0, LIMITS.n.values);
  const levels = text.split(",").flatMap((item) => {
    const [from, ...rest] = item.split("..");
    const [first, last] = [level(from), level(rest.length > 0 ? rest.join("..") : from)];
    return evenlySpaced(first, last, Math.abs(last - first) + 1).map(Math.round);
  });
  if (levels.length > MOST_TERMS) throw new InputError(`use at most ${MOST_TERMS} levels`);
  return levels;
};

export const SUPERPOSE_FLAGS = {
  ...grouped("Time", {
    superpose: optional(
      "--superpose <levels>",
      "follow the sum of these levels, such as 1,2",
      terms,
    ),
    weights: optional(
      "--weights <list>",
      "their coefficients, such as 1,0.5i (default: equal)",
      listOf(weight),
    ),
  }),
  ...TIME_FLAGS,
};

/** Refuses the flags of a superposition when there is none. */
export function checkSuperposeFlags({
  superpose,
  weights,
  time,
  duration,
  snapshots,
}: ValuesOf<typeof SUPERPOSE_FLAGS>): void {
  const stray = Object.entries({ weights, time: time[0], duration, snapshots }).find(
    ([, value]) => value !== undefined,
  );
  if (stray && !superpose)
    throw new InputError(
      `--${stray[0]} needs a state that changes: add --superpose, such as --superpose 1,2`,
    );
}

export function superpositionName(levels: readonly number[], symbol: string, sheet: Sheet): Text {
  const shown = levels.length > 8 ? [...levels.slice(0, 3), "…", ...levels.slice(-1)] : levels;
  return rich`A superposition of *${symbol}* = ${joined(shown.map(String), ", ")};  ${sheet.parameters}`;
}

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
