import { extname } from "node:path";
import type { Plot } from "../../../../renderers/plot/plot.js";
import {
  ANIMATION_OPTIONS,
  animationWork,
  resolveAnimationOutput,
} from "../../../animation/plan.js";
import { InputError } from "../../../base/errors.js";
import { IMAGE_FORMATS } from "../../../formats/image/formats.js";
import type { Row } from "../../../formats/table/write.js";
import type { ValuesOf } from "../../../options/option.js";
import type { Look } from "../../../pictures/look.js";
import { LOOK_OPTIONS, lookFrom } from "../../../pictures/look.js";
import type { Picture } from "../../../pictures/picture.js";
import { PLOT_OPTIONS, withLimits } from "../../../pictures/plot/limits.js";
import { outputOptions, resolveOutput } from "../../../work/output.js";
import { pictureWork } from "../../../work/picture-work.js";
import { JSON_OPTIONS, TABLE_FORMATS, tableOf, tableWork } from "../../../work/table-work.js";
import type { Work } from "../../../work/work.js";
import { withWarnings } from "../../../work/work.js";
import { unitWarnings } from "./unit-warnings.js";

/** The ways in which one choice of --show can be given. Only the one that -o asks for is worked out. */
export interface Report {
  /** How messages name it: "--show dipole". */
  readonly asked: string;
  rows?(): readonly Row[] | Promise<readonly Row[]>;
  plot?(): Plot;
  /** A picture that is no line plot. */
  picture?(look: Look): Picture;
  /** Prepares the plot at a share of the motion, from 0 to 1. */
  film?(): (share: number) => Plot;
  /** Times were named, so a .webp is a still picture. */
  readonly holdsStill?: boolean;
  readonly warnings?: readonly string[];
}

const FORMATS = [...IMAGE_FORMATS, ...TABLE_FORMATS] as const;

export const STILL_OPTIONS = {
  ...outputOptions(FORMATS),
  ...JSON_OPTIONS,
  ...LOOK_OPTIONS,
  ...PLOT_OPTIONS,
};

export const MOVING_OPTIONS = {
  ...STILL_OPTIONS,
  ...outputOptions([...FORMATS, "gif", "mp4"]),
  ...ANIMATION_OPTIONS,
};

type ReportValues = Omit<ValuesOf<typeof STILL_OPTIONS>, "format"> &
  Partial<ValuesOf<typeof ANIMATION_OPTIONS>> & {
    readonly format?: (typeof FORMATS)[number] | "gif" | "mp4";
  };

/** Prints a report's rows, or with -o writes its picture, its animation or its rows. */
export async function reportWork(
  report: Report,
  values: ReportValues,
  stem: string,
): Promise<Work> {
  const work = await chosenWork(report, values, stem);
  return withWarnings([...new Set([...unitWarnings(values), ...(report.warnings ?? [])])], work);
}

async function chosenWork(report: Report, values: ReportValues, stem: string): Promise<Work> {
  const { output, format, json, frames, fps, jobs } = values;
  const kind =
    format ??
    extname(output ?? "")
      .slice(1)
      .toLowerCase();
  const tableFormat = TABLE_FORMATS.find((name) => name === kind);
  if (json && kind !== "" && !tableFormat)
    throw new InputError(`--json gives a table, not ${kind}: leave it out, or write a .json file`);
  if (json || tableFormat || (output === undefined && format === undefined && report.rows)) {
    if (!report.rows)
      throw new InputError(
        `${report.asked} is a picture: write it with -o FILE.png, or give places with --at`,
      );
    return tableWork(tableOf(await report.rows()), { output, format: tableFormat, json }, stem);
  }
  const { plot, picture } = report;
  const draw = picture ? () => picture(lookFrom(values)) : plot && (() => limited(plot(), values));
  if (!draw)
    throw new InputError(`${report.asked} is a table: leave out -o, or end its name in .csv`);
  const mayMove =
    report.film && !report.holdsStill && (kind === "webp" || /[/\\]$/.test(output ?? ""));
  if (kind === "gif" || kind === "mp4" || mayMove) {
    if (!report.film || frames === undefined || fps === undefined)
      throw new InputError(
        `${report.asked} does not move: use .png or .svg${frames ? ", or a state that changes with time" : ""}`,
      );
    if (report.holdsStill)
      throw new InputError(
        "--time and --snapshots make a still picture: use .png, or --duration for an animation",
      );
    const file = resolveAnimationOutput(values, stem);
    const plotAt = report.film();
    return animationWork({
      frames,
      fps,
      jobs,
      output: file,
      pictureAt: (frame) => limited(plotAt(frame / frames), values),
    });
  }
  const still = { output, format: IMAGE_FORMATS.find((name) => name === format) };
  if (picture && (values.from ?? values.to ?? values.ylim) !== undefined)
    throw new InputError(
      `--from, --to and --ylim are for line plots: leave them out with ${report.asked}`,
    );
  const file = resolveOutput(still, IMAGE_FORMATS, stem);
  return pictureWork(draw(), file);
}

/** All panels share the horizontal limits. */
function limited(plot: Plot, values: ReportValues): Picture {
  const below = plot.below?.map((panel) => withLimits(panel, { from: values.from, to: values.to }));
  return { view: "plot", look: lookFrom(values), plot: withLimits({ ...plot, below }, values) };
}

/** Refuses two flags that each choose what is reported. */
export function refuseTogether(flags: Readonly<Record<string, unknown>>): void {
  const given = Object.keys(flags).filter((name) =>
    Array.isArray(flags[name])
      ? flags[name].length > 0
      : flags[name] !== undefined && flags[name] !== false,
  );
  if (given.length > 1)
    throw new InputError(`${given[0]} and ${given[1]} do not go together: use one of them`);
}
