import { IMAGE_FORMATS } from "../formats/image/encode.js";
import type { ValuesOf } from "../options/option.js";
import { checkView } from "../pictures/check-view.js";
import type { ViewPicture } from "../pictures/views.js";
import type { Work } from "./command.js";
import { resolveOutput } from "./output.js";
import { IMAGE_OUTPUT_OPTIONS, LOOK_OPTIONS, lookFrom, pictureWork } from "./picture-flags.js";
import { STATE_OPTIONS, statesFrom, stemFrom } from "./state-flags.js";
import { BOX_OPTIONS, boxFrom } from "./view-flags.js";

/** The flags that slice, cloud and surface share. */
export const VIEW_OPTIONS = {
  ...STATE_OPTIONS,
  ...BOX_OPTIONS,
  ...LOOK_OPTIONS,
  ...IMAGE_OUTPUT_OPTIONS,
};

type ViewValues = ValuesOf<typeof VIEW_OPTIONS>;

/** What every view's description holds: the states, the box and the look. */
export function viewFrom(operands: readonly string[], values: Omit<ViewValues, "format">) {
  return {
    states: statesFrom(operands, values),
    look: lookFrom(values),
    ...boxFrom(values, values.unit),
  };
}

/** The stem of a view's default file name, such as 3dxy-slice. */
export const viewStem = (
  { states, unit, view }: ViewPicture,
  operands: readonly string[],
): string => `${stemFrom(operands, states, unit)}-${view}`;

/** Checks a view, and returns the work of drawing it to a file. */
export function viewWork(
  picture: ViewPicture,
  operands: readonly string[],
  values: Pick<ViewValues, "output" | "format"> & { readonly offset?: number },
): Work {
  checkView(picture);
  // Else a loop over offsets would leave only its last picture.
  const stem = `${viewStem(picture, operands)}${values.offset ? `_${values.offset}` : ""}`;
  return pictureWork(picture, resolveOutput(values, IMAGE_FORMATS, stem));
}
