import { joined, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import type { Row } from "../../../formats/table/write.js";
import { type Complex, complex } from "../../../math/complex.js";
import { evenlySpaced } from "../../../math/numbers.js";
import {
  grouped,
  type OptionType,
  optional,
  repeated,
  type ValuesOf,
} from "../../../options/option.js";
import { anyText, integer, listOf, readDecimal } from "../../../options/types.js";
import { type Evolution, framePlots, snapshotsPlot } from "../plots/evolution.js";
import type { Labelling } from "../plots/labelling.js";
import { timeColumns, waveColumns } from "./columns.js";
import { rowsAt } from "./places.js";
import { amount } from "./quantities.js";
import type { Report } from "./report.js";

const MOST_SNAPSHOTS = 24;

/** So many rows follow a motion, unless times are named. */
const USUAL_ROWS = 21;

export const TIME_OPTIONS = grouped("Time", {
  time: repeated(
    "--time <t>",
    "a time to report or draw, in atomic units or such as 2fs (repeatable)",
    amount("time", [0, LIMITS.time]),
  ),
  duration: optional(
    "--duration <t>",
    "how long to follow the motion (default: suits it)",
    amount("time"),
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
  labelling: Labelling,
  evolution: () => Evolution,
  values: TimeValues,
  { whole, overlaid = whole, count = 5 }: { whole: number; overlaid?: number; count?: number },
): Pick<Report, "plot" | "animation" | "holdsStill"> {
  const duration = values.duration ?? whole;
  return {
    holdsStill: namesTimes(values),
    plot: () =>
      snapshotsPlot(
        labelling,
        evolution(),
        snapshotTimes(values, values.duration ?? overlaid, count),
      ),
    animation() {
      const plotAt = framePlots(labelling, evolution(), duration);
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
  return rowsAt(times, places, (time) => {
    const psi = wavefunction(time);
    return (x) => ({ ...timeColumns(time, laboratory), ...waveColumns({ x }, psi(x), laboratory) });
  });
}

export function superpositionName(
  levels: readonly (number | string)[],
  symbol: string,
  labelling: Labelling,
): Text {
  const shown = levels.length > 8 ? [...levels.slice(0, 3), "…", ...levels.slice(-1)] : levels;
  return rich`A superposition of *${symbol}* = ${joined(shown.map(String), ", ")};  ${labelling.parameters}`;
}

const MOST_TERMS = 40;

/** A complex number as the decimal text of its two parts: from 0.5, "1+2i", "−i" or { re, im }. */
export function complexParts(given: unknown): { re: string; im: string } | undefined {
  const isPair = typeof given === "object" && given !== null && "re" in given && "im" in given;
  const [re, im] = isPair ? [anyText(given.re), anyText(given.im)] : splitComplex(anyText(given));
  return Number.isNaN(readDecimal(re) + readDecimal(im)) ? undefined : { re, im };
}

function splitComplex(text: string): [re: string, im: string] {
  const plain = text
    .replace(/\s/g, "")
    .replaceAll("−", "-")
    .replace(/^\((.*)\)$/, "$1");
  if (!/[ij]$/.test(plain)) return [plain, "0"];
  const cut = Math.max(0, plain.search(/(?<![eE])[+-](?:[^+-]|(?<=[eE])[+-])*$/));
  return [plain.slice(0, cut) || "0", plain.slice(cut, -1).replace(/^[+-]?$/, "$&1")];
}

const weight: OptionType<Complex, number | string | Complex> = (given) => {
  const parts = complexParts(given);
  if (!parts) throw new InputError("use real or complex numbers, such as 1,-0.5,2i");
  return complex(Number(parts.re), Number(parts.im));
};

/** Levels in the order given, since each has its weight: 1,2 or 0..5. */
export const levelTerms: OptionType<number[], string | readonly (number | string)[]> = (given) => {
  const level = integer(0, LIMITS.n.values);
  const levels = listOf((item) => {
    const [from, ...rest] = anyText(item).split("..");
    const [first, last] = [level(from), level(rest.length > 0 ? rest.join("..") : from)];
    return evenlySpaced(first, last, Math.abs(last - first) + 1).map(Math.round);
  })(given).flat();
  return checkTermCount(levels);
};

export function checkTermCount<Term>(terms: Term[]): Term[] {
  if (terms.length > MOST_TERMS) throw new InputError(`use at most ${MOST_TERMS} levels`);
  return terms;
}

export const SUPERPOSE_OPTIONS = {
  ...grouped("Time", {
    superpose: optional(
      "--superpose <levels>",
      "follow the sum of these levels, such as 1,2",
      levelTerms,
    ),
    weights: optional(
      "--weights <list>",
      "their coefficients, such as 1,0.5i (default: equal)",
      listOf(weight),
    ),
  }),
  ...TIME_OPTIONS,
};

/** Refuses the flags of a superposition when there is none. */
export function checkSuperposeOptions({
  superpose,
  weights,
  time,
  duration,
  snapshots,
}: TimeValues & { readonly superpose?: unknown; readonly weights?: unknown }): void {
  const stray = Object.entries({ weights, time: time[0], duration, snapshots }).find(
    ([, value]) => value !== undefined,
  );
  if (stray && !superpose)
    throw new InputError(
      `--${stray[0]} needs a state that changes: add --superpose, such as --superpose 1,2`,
    );
}
