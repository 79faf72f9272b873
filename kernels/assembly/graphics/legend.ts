import { firstLane, mul, packed, splat } from "./lanes";
import { faceColour, faceLight, heatOf } from "./shade";
import { displayed } from "./trace";

/** RGBA bytes of a cut face that has this tint, `rise` of the way up its scale. */
export function faceSwatch(rise: f32, sunlight: f32, red: f32, green: f32, blue: f32): i32 {
  const tint = f32x4(red, green, blue, 1);
  const colour = mul(faceColour(tint, firstLane(heatOf(splat(rise)))), faceLight(tint, sunlight));
  return packed(displayed(f32x4.replace_lane(colour, 3, 1)));
}
