import type { VolumePicture } from "../pictures/volume/options.js";
import type { Animation } from "./animation.js";

/** The camera goes once round the z axis. */
export function spinAnimation(picture: VolumePicture): Animation {
  return {
    at: (share) => ({ ...picture, series: { states: picture.states, turn: 360 * share } }),
    warnings: [],
  };
}
