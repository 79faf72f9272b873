import type { CameraAngles } from "../../../../renderers/volume/camera.js";
import { InputError } from "../../../base/errors.js";
import type { OptionType } from "../../../options/option.js";
import { defaulted, grouped, type ValuesOf } from "../../../options/option.js";
import { decimal, fromText, numbersLike } from "../../../options/types.js";
import type { Look } from "../../../pictures/look.js";
import type { Picture } from "../../../pictures/picture.js";
import type { Field } from "../plots/plane.js";

const fromAbove: OptionType<CameraAngles, string> = fromText((text) => {
  const [azimuth, elevation] = numbersLike("-55,30", decimal(-360, 360))(text);
  if (elevation >= 10 && elevation <= 70) return { azimuth, elevation };
  throw new InputError("use an elevation from 10 to 70 degrees");
});

export const FIELD_OPTIONS = grouped("Picture", {
  camera: defaulted(
    "--camera <az,el>",
    "a surface's azimuth and elevation in degrees",
    fromAbove,
    "-55,30",
  ),
});

/** A function over a plane as a surface, or else as a heat map. */
export function fieldPicture(
  field: Field,
  asSurface: boolean,
  look: Look,
  { camera }: ValuesOf<typeof FIELD_OPTIONS>,
): Picture {
  return asSurface
    ? { view: "relief", look, camera, ...field }
    : { view: "heatmap", look, ...field };
}
