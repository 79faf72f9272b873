import type { Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import type { Quantity } from "../../../base/quantities.js";
import type { Row } from "../../../formats/table/write.js";
import type { Schema, ValuesOf } from "../../../options/option.js";
import type { Look } from "../../../pictures/look.js";
import type { Picture } from "../../../pictures/picture.js";
import type { Alternative, Setting } from "./setting.js";

/** The ways in which one choice of --show can be given. Only the one that -o asks for is worked out. */
export interface Report {
  /** How messages name it: "--show dipole". */
  readonly asked: string;
  rows?(): readonly Row[] | Promise<readonly Row[]>;
  plot?(): Plot | Promise<Plot>;
  /** A picture that is no line plot. */
  picture?(look: Look): Picture;
  /** Prepares the plot at a share of the motion, from 0 to 1. */
  animation?(): (share: number) => Plot;
  /** Times were named, so a .webp is a still picture. */
  readonly holdsStill?: boolean;
  /** --from and --to have gone into the report, and are no limits of its plot. */
  readonly takesRange?: boolean;
  readonly warnings?: readonly string[];
}

/** What a command reports on: its own options, beside those of the output, and its reports. */
export interface Topic<Options extends Schema = Schema> {
  /** Also the stem of its files' names. */
  readonly name: string;
  readonly options: Options;
  /** Some of its reports are animations. */
  readonly moves?: boolean;
  report(values: ValuesOf<Options>): Report | Promise<Report>;
}

/** The reports of a model. The options for its parameters come from its definition. */
export interface Reporter<Built, Options extends Schema = Schema>
  extends Pick<Topic<Options>, "options" | "moves"> {
  /** A paragraph for the command's help. */
  readonly description?: string;
  readonly alternative?: Alternative;
  /** Quantities beside the parameters whose units count as theirs do. */
  quantities?(values: ValuesOf<Options>): readonly Quantity[];
  report(setting: Setting<Built>, values: ValuesOf<Options>): Report | Promise<Report>;
}

/** Ties `report` to the types of its own options. */
export const defineReporter = <Built, Options extends Schema>(
  reporter: Reporter<Built, Options>,
): Reporter<Built, Options> => reporter;

/** Refuses two options that each choose what is reported. */
export function refuseTogether(flags: Readonly<Record<string, unknown>>): void {
  const given = Object.keys(flags).filter((name) =>
    Array.isArray(flags[name])
      ? flags[name].length > 0
      : flags[name] !== undefined && flags[name] !== false,
  );
  if (given.length > 1)
    throw new InputError(`${given[0]} and ${given[1]} do not go together: use one of them`);
}
