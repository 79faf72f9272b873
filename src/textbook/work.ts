import { extname } from "node:path";
import type { Plot } from "../../renderers/plot/plot.js";
import { ANIMATION_OPTIONS, animationWork, resolveAnimationOutput } from "../animation/plan.js";
import { InputError, OptionError } from "../base/errors.js";
import { IMAGE_FORMATS } from "../formats/image/formats.js";
import type { Schema, ValuesOf } from "../options/option.js";
import { LOOK_OPTIONS, lookFrom } from "../pictures/look.js";
import type { Picture } from "../pictures/picture.js";
import { PLOT_OPTIONS, withLimits } from "../pictures/plot/limits.js";
import { outputOptions, resolveOutput } from "../work/output.js";
import { pictureWork } from "../work/picture-work.js";
import { JSON_OPTIONS, TABLE_FORMATS, tableOf, tableWork } from "../work/table-work.js";
import { type Work, withWarnings } from "../work/work.js";
import { POTENTIAL_OPTIONS } from "./potential/options.js";
import { withJoules } from "./shared/reports/columns.js";
import type { PlaceFile } from "./shared/reports/places.js";
import { hasLaboratoryUnit, parameterOptions, unitWarnings } from "./shared/reports/quantities.js";
import type { Report, Topic } from "./shared/reports/report.js";
import { setUp } from "./shared/reports/setting.js";
import { SPECTRUM_OPTIONS } from "./spectrum/options.js";
import type { System } from "./systems.js";

const FORMATS = [...IMAGE_FORMATS, ...TABLE_FORMATS] as const;

const STILL_OPTIONS = {
  ...outputOptions(FORMATS),
  ...JSON_OPTIONS,
  ...LOOK_OPTIONS,
  ...PLOT_OPTIONS,
};

const MOVING_OPTIONS = {
  ...STILL_OPTIONS,
  ...outputOptions([...FORMATS, "gif", "mp4"]),
  ...ANIMATION_OPTIONS,
};

type ReportValues = Omit<ValuesOf<typeof STILL_OPTIONS>, "format"> &
  Partial<ValuesOf<typeof ANIMATION_OPTIONS>> & {
    readonly energyUnit?: string;
    readonly format?: (typeof FORMATS)[number] | "gif" | "mp4";
  };

/** Any potential, which `solve` reports on. */
export const POTENTIAL: Topic<typeof POTENTIAL_OPTIONS> = {
  name: "solve",
  options: POTENTIAL_OPTIONS,
  moves: true,
  report: async (values) => (await import("./potential/report.js")).potentialReport(values),
};

export const SPECTRUM: Topic<typeof SPECTRUM_OPTIONS> = {
  name: "spectrum",
  options: SPECTRUM_OPTIONS,
  report: async (values) => (await import("./spectrum/report.js")).spectrumReport(values),
};

/** A topic's own options, which may take the place of the output's. */
export const optionsOf = ({ options, moves }: Topic): Schema => ({
  ...options,
  ...(moves ? MOVING_OPTIONS : STILL_OPTIONS),
  ...options,
});

/** Loads a system's reports, and joins them to its model. */
export async function topicOf({ model, load }: System): Promise<Topic & { description?: string }> {
  const { reporter } = await load();
  return {
    ...reporter,
    name: model.about.name,
    options: { ...parameterOptions(model.about.parameters), ...reporter.options },
    report: (values) =>
      reporter.report(
        setUp(model, values, reporter.quantities?.(values), reporter.alternative),
        values,
      ),
  };
}

/**
 * Prints a report's rows, or with -o writes its picture, its animation or its rows. `given` holds
 * the values of `optionsOf(topic)`.
 */
export async function reportWork(topic: Topic, given: ValuesOf<Schema>): Promise<Work> {
  const listed = await placesFrom(topic, given);
  const report = await topic.report({ ...given, ...listed.values });
  const values = report.takesRange ? { ...given, from: undefined, to: undefined } : given;
  const work = await chosenWork(report, values as ReportValues, topic.name);
  return withWarnings(
    [...new Set([...unitWarnings(values), ...listed.warnings, ...(report.warnings ?? [])])],
    work,
  );
}

/** The places of --at, followed by those in the file of --points. */
async function placesFrom(
  { options }: Topic,
  given: ValuesOf<Schema> & { readonly at?: readonly unknown[]; readonly points?: PlaceFile },
): Promise<{ values?: object; warnings: readonly string[] }> {
  const { at = [], points } = given;
  if (!points) return { warnings: [] };
  const file = await (await import("../formats/files/text-file.js")).readTextFile(points.path);
  const { readPlaces } = await import("../formats/table/places.js");
  const { places, unitless, warnings } = readPlaces(file, points.layouts, points.dimension);
  const inBohr =
    points.dimension === "length" && hasLaboratoryUnit(given) ? unitless.slice(0, 1) : [];
  try {
    const listed = options.at.read(places.map((place) => (place.length > 1 ? place : place[0])));
    return {
      values: { at: at.concat(listed) },
      warnings: [
        ...warnings,
        ...inBohr.map(
          (name) =>
            `${file.name}: the column ${name} has no unit, so it is read in bohr: head it "${name} (bohr)" if that is meant, or name another unit of length`,
        ),
      ],
    };
  } catch (error) {
    throw error instanceof OptionError ? error.spelledAs(`${file.name} has the place`) : error;
  }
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
    const rows = await report.rows();
    const shown =
      "energyUnit" in values ? rows.map((row) => withJoules(row, values.energyUnit === "J")) : rows;
    return tableWork(tableOf(shown), { output, format: tableFormat, json }, stem);
  }
  const { plot, picture } = report;
  const draw = picture
    ? () => picture(lookFrom(values))
    : plot && (async () => limited(await plot(), values));
  if (!draw) throw new InputError(`${report.asked} is a table: write it as csv or json`);
  const mayMove =
    report.animation && !report.holdsStill && (kind === "webp" || /[/\\]$/.test(output ?? ""));
  if (kind === "gif" || kind === "mp4" || mayMove) {
    if (!report.animation || frames === undefined || fps === undefined)
      throw new InputError(
        `${report.asked} does not move: use .png or .svg${frames ? ", or a state that changes with time" : ""}`,
      );
    if (report.holdsStill)
      throw new InputError(
        "--time and --snapshots make a still picture: use .png, or --duration for an animation",
      );
    const file = resolveAnimationOutput(values, stem);
    const plotAt = report.animation();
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
  return pictureWork(await draw(), file);
}

/** All panels share the horizontal limits. */
function limited(plot: Plot, values: ReportValues): Picture {
  if (plot.columns && values.ylim)
    throw new InputError("each of these panels has a height of its own: leave out --ylim");
  const below = plot.below?.map((panel) => withLimits(panel, { from: values.from, to: values.to }));
  return { view: "plot", look: lookFrom(values), plot: withLimits({ ...plot, below }, values) };
}
