import type { VolumePicture } from "../volume/body.js";
import type { Film } from "./film.js";

/** The camera goes once round the z axis. */
export function spinFilm(picture: VolumePicture): Film {
  return {
    at: (share) => ({ ...picture, series: { states: picture.states, turn: 360 * share } }),
    warnings: [],
  };
}
