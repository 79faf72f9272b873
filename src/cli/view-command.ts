import { LOOK_OPTIONS } from "../pictures/look.js";
import {
  checkView,
  describeView,
  type PictureOf,
  type ViewName,
  type ViewValues,
} from "../pictures/views.js";
import type { StateValues } from "../sources/hydrogen/options.js";
import type { FileValues } from "../sources/molecule/options.js";
import { SUBJECT_OPTIONS, type Subject, subjectFrom } from "../sources/subject.js";
import { type Output, resolveOutput } from "../work/output.js";
import { IMAGE_OUTPUT_OPTIONS } from "../work/picture-work.js";

/** What the commands of all views take beside their own options. */
export const VIEW_COMMAND_OPTIONS = {
  ...SUBJECT_OPTIONS,
  ...LOOK_OPTIONS,
  ...IMAGE_OUTPUT_OPTIONS,
};

/** Describes and checks a view of the operands, and settles the file that it goes to. */
export async function planView<View extends ViewName, Format extends string>(
  view: View,
  operands: readonly string[],
  values: ViewValues<View> &
    StateValues &
    FileValues & {
      readonly output?: string;
      readonly format?: Format;
      readonly offset?: number | readonly number[];
    },
  formats: readonly Format[],
): Promise<{ picture: PictureOf<View>; output: Output<Format>; subject: Subject }> {
  const subject = await subjectFrom(operands, values, "any");
  const { sources, stem } = subject;
  const picture = describeView(view, values, sources);
  checkView(picture);
  // Else a loop over offsets would leave only its last picture.
  const offset = values.offset ? `_${[values.offset].flat().join("_")}` : "";
  return { picture, subject, output: resolveOutput(values, formats, `${stem}-${view}${offset}`) };
}
