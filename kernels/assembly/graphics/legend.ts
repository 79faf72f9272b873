import { packed } from "./lanes";
import { vectorAt } from "./memory";
import { faceColour, heatOf } from "./shade";
import { TINTS } from "./tint";
import { displayed } from "./trace";

/** RGBA bytes of a cut face that has the `index`th of the TINTS, `rise` of the way up its scale. */
export function faceSwatch(index: i32, rise: f32): i32 {
  return packed(
    displayed(f32x4.replace_lane(faceColour(vectorAt(TINTS, index), heatOf(rise)), 3, 1)),
  );
}
