import { mul, packed } from "./lanes";
import { vectorAt } from "./memory";
import { faceColour, faceLight, heatOf } from "./shade";
import { TINTS } from "./tint";
import { displayed } from "./trace";

/** RGBA bytes of a cut face that has the first of the TINTS, `rise` of the way up its scale. */
export function faceSwatch(rise: f32, sunlight: f32): i32 {
  const tint = vectorAt(TINTS, 0);
  const colour = mul(faceColour(tint, heatOf(rise)), faceLight(tint, sunlight));
  return packed(displayed(f32x4.replace_lane(colour, 3, 1)));
}
