import { LOOK_OPTIONS } from "../pictures/look.js";
import type { PictureOf, ViewName, ViewValues } from "../pictures/views.js";
import { checkView, describeView } from "../pictures/views.js";
import type { StateValues } from "../sources/hydrogen/options.js";
import { STATE_OPTIONS, statesFrom, stemFrom } from "../sources/hydrogen/options.js";
import type { Output } from "../work/output.js";
import { resolveOutput } from "../work/output.js";
import { IMAGE_OUTPUT_OPTIONS } from "../work/picture-work.js";

/** What the commands of all views take beside their own options. */
export const VIEW_COMMAND_OPTIONS = { ...STATE_OPTIONS, ...LOOK_OPTIONS, ...IMAGE_OUTPUT_OPTIONS };

/** Describes and checks a view of the operands, and settles the file that it goes to. */
export function planView<View extends ViewName, Format extends string>(
  view: View,
  operands: readonly string[],
  values: ViewValues<View> &
    StateValues & { readonly output?: string; readonly format?: Format; readonly offset?: number },
  formats: readonly Format[],
): { picture: PictureOf<View>; output: Output<Format> } {
  const states = statesFrom(operands, values);
  const picture = describeView(view, values, states);
  checkView(picture);
  // Else a loop over offsets would leave only its last picture.
  const offset = values.offset ? `_${values.offset}` : "";
  const stem = `${stemFrom(operands, states, values.unit)}-${view}${offset}`;
  return { picture, output: resolveOutput(values, formats, stem) };
}
