import type { VolumePicture } from "../pictures/volume/options.js";
import { stagesOf } from "../pictures/volume/staging.js";
import { prepare } from "../sources/source.js";
import type { Animation } from "./animation.js";

/** In degrees. A surface that is round about z nods like a top by this much. */
const LEAN = 25;

const BALL =
  "this state looks the same from every side, so its spin does not show: try --cutaway wedge, or a cloud with --color position";

/** Whether a turn about z would leave every frame as it was. */
function looksRound(picture: VolumePicture): boolean {
  if (picture.view === "cloud" && (picture.color === "position" || picture.style === "points"))
    return false;
  const blindToPhase = picture.view === "cloud" && picture.color === "density";
  const { axial } = prepare(picture.sources[0]).hints;
  const isRound = axial === "value" || (blindToPhase && axial === "modulus");
  return isRound && stagesOf(picture)[0].scene.cut.every(([x, y]) => x === 0 && y === 0);
}

const isBall = ({ sources: [source], cutaway }: VolumePicture): boolean =>
  cutaway !== "half" && prepare(source).hints.spherical === true;

/** The camera goes once round the z axis, or round one that leans if that would show no motion. */
export function spinAnimation(picture: VolumePicture): Animation {
  const round = looksRound(picture);
  const lean = round ? LEAN : 0;
  return {
    at: (share) => ({ ...picture, series: { sources: picture.sources, turn: 360 * share, lean } }),
    warnings: round && isBall(picture) ? [BALL] : [],
  };
}
