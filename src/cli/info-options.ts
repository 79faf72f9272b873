import { extname } from "node:path";
import { InputError } from "../base/errors.js";
import { IMAGE_FORMATS } from "../formats/image/formats.js";
import { changedOptions, longName, type Schema, type ValuesOf } from "../options/option.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import { SUBJECT_OPTIONS } from "../sources/subject.js";
import { outputOptions } from "../work/output.js";
import { JSON_OPTIONS, TABLE_FORMATS, type TABLE_OPTIONS } from "../work/table-work.js";

export const INFO_OPTIONS = {
  ...SUBJECT_OPTIONS,
  ...LOOK_OPTIONS,
  ...outputOptions([...TABLE_FORMATS, ...IMAGE_FORMATS]),
  ...JSON_OPTIONS,
};

export type InfoValues = ValuesOf<typeof INFO_OPTIONS>;

export function asksForPicture({ output = "", format }: InfoValues): boolean {
  const named = format ?? extname(output).slice(1).toLowerCase();
  return [...IMAGE_FORMATS, "jpg"].includes(named);
}

/** The values for a table. What would suit only a picture is refused. */
export function asTable(values: InfoValues): ValuesOf<typeof TABLE_OPTIONS> {
  if (asksForPicture(values))
    throw new InputError(
      "info draws only an element's levels: give --element and no state, or write a .csv or .json file",
    );
  const looks: Schema = LOOK_OPTIONS;
  const [stray] = changedOptions(looks, values);
  if (stray)
    throw new InputError(
      `${longName(looks[stray].usage)} is for a picture of an element's levels: leave it out, or use --element with -o levels.png`,
    );
  return { ...values, format: TABLE_FORMATS.find((name) => name === values.format) };
}
