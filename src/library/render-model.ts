import type { ANIMATION_OPTIONS } from "../animation/plan.js";
import { InputError, isInputError } from "../base/errors.js";
import { listed, suggestion } from "../base/wording.js";
import type { ImageFormat } from "../formats/image/formats.js";
import { type InputOf, readOptions, type Schema } from "../options/option.js";
import type { LOOK_OPTIONS } from "../pictures/look.js";
import type { PLOT_OPTIONS } from "../pictures/plot/limits.js";
import type { POTENTIAL_OPTIONS } from "../textbook/potential/options.js";
import type { About } from "../textbook/shared/numerics/model.js";
import type { ParameterOptions } from "../textbook/shared/reports/quantities.js";
import type { Topic } from "../textbook/shared/reports/report.js";
import type { SPECTRUM_OPTIONS } from "../textbook/spectrum/options.js";
import { SYSTEMS } from "../textbook/systems.js";
import type { FileBytes } from "./pictures.js";
import type { RunOptions } from "./run-options.js";
import { run } from "./runs.js";

type Systems = typeof SYSTEMS;

type SchemaOf<Name extends keyof Systems> = Awaited<
  ReturnType<Systems[Name]["load"]>
>["reporter"]["options"] &
  (Systems[Name]["model"]["about"] extends About<infer Parameter>
    ? ParameterOptions<Parameter>
    : never);

type Schemas = { [Name in keyof Systems]: SchemaOf<Name> } & {
  solve: typeof POTENTIAL_OPTIONS;
  spectrum: typeof SPECTRUM_OPTIONS;
};

type Inputs<Options> = {
  readonly [Key in keyof Options]?: NonNullable<Options[Key]> extends { input?: infer Input }
    ? Input
    : never;
};

/** Each option has the meaning, the default and the limits of the flag with its name. */
export type ModelOptions<Name extends keyof Schemas> = Inputs<Schemas[Name]> &
  Omit<
    InputOf<typeof LOOK_OPTIONS & typeof PLOT_OPTIONS & typeof ANIMATION_OPTIONS>,
    keyof Schemas[Name]
  > &
  RunOptions & {
    /** Default: "png". "csv" and "json" give the table. */
    readonly format?: ImageFormat | "gif" | "mp4" | "csv" | "json";
  };

async function topicNamed(name: string): Promise<Topic> {
  const { POTENTIAL, SPECTRUM, topicOf } = await import("../textbook/work.js");
  const other = [POTENTIAL, SPECTRUM].find((topic) => topic.name === name);
  if (other) return other;
  const [, system] =
    Object.entries(SYSTEMS).find(([key, { model }]) => key === name || model.about.name === name) ??
    [];
  if (system) return topicOf(system);
  const names = [...Object.keys(SYSTEMS), POTENTIAL.name, SPECTRUM.name];
  throw new InputError(
    `there is no model ${JSON.stringify(name)}${suggestion(`${name}`, names)}: use ${listed(names, "or")}`,
  );
}

/** A sentence with its short flags as option keys: levels for -n. */
function withoutShortFlags(message: string, schema: Schema): string {
  const keyOf = (flag: string): string | undefined =>
    Object.keys(schema).find((key) => schema[key].usage.startsWith(`${flag}, `));
  return message.replace(/"[^"]*"|(?<=^| )-[a-zA-Z]\b/g, (flag) => keyOf(flag) ?? flag);
}

/**
 * The bytes of the picture, animation or table that `orbitals model NAME` writes, for a name in
 * `models`; or those of `orbitals solve` or `orbitals spectrum`.
 */
export function renderModel<Name extends keyof Schemas>(
  name: Name,
  options?: ModelOptions<Name>,
): Promise<FileBytes> {
  return run<RunOptions, FileBytes>(options ?? {}, async (given, context, printed) => {
    const topic = await topicNamed(name);
    const { optionsOf, reportWork } = await import("../textbook/work.js");
    const { output: _output, json: _json, ...schema } = optionsOf(topic);
    const { format = "png", ...values } = readOptions(schema, given);
    try {
      const work = await reportWork(topic, { ...values, format, output: "-" });
      await work({
        ...context,
        warn: (message) => context.warn(withoutShortFlags(message, schema)),
      });
    } catch (error) {
      if (isInputError(error)) error.message = withoutShortFlags(error.message, schema);
      throw error;
    }
    return Buffer.concat(printed) as FileBytes;
  });
}
