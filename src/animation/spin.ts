import { colouredBy, type VolumePicture } from "../pictures/volume/options.js";
import { stagesOf } from "../pictures/volume/staging.js";
import { prepare } from "../sources/source.js";
import type { Animation } from "./animation.js";

/** In degrees. A surface that is round about z nods like a top by this much. */
const LEAN = 25;

const BALL =
  "this state looks the same from every side, so its spin does not show: try --cutaway wedge, or a cloud with --color position";

/** Colours by position, dots and overlaid states move with the camera whatever the first state's shape. */
const showsOnlyShape = (picture: VolumePicture): boolean =>
  picture.sources.length === 1 &&
  colouredBy(picture) !== "position" &&
  !(picture.view === "cloud" && picture.style === "points");

/** Whether the picture is of a whole s orbital, or of a p orbital along x (0) or y (1). */
function isRoundAbout(picture: VolumePicture, axis: number): boolean {
  const { spherical, orbital } = prepare(picture.sources[0]).hints;
  const isAlong = orbital?.form === "real" && orbital.l === 1 && orbital.m === [1, -1][axis];
  return (spherical || isAlong) && showsOnlyShape(picture) && stagesOf(picture)[0].cut === "none";
}

/** Whether a turn about z would leave every frame as it was. */
function looksRound(picture: VolumePicture): boolean {
  if (!showsOnlyShape(picture)) return false;
  const blindToPhase = colouredBy(picture) === "density";
  const { axial } = prepare(picture.sources[0]).hints;
  const isRound = axial === "value" || (blindToPhase && axial === "modulus");
  return isRound && stagesOf(picture)[0].scene.cut.every(([x, y]) => x === 0 && y === 0);
}

const isBall = ({ sources: [source], cutaway }: VolumePicture): boolean =>
  cutaway !== "half" && prepare(source).hints.spherical === true;

/** The camera goes once round an axis. If that is z and would show no motion, it leans. */
export function spinAnimation(picture: VolumePicture, axis?: "x" | "y" | "z"): Animation {
  const { sources } = picture;
  // A molecule has an axis of its own.
  if (prepare(sources[0]).gridded) {
    const around = axis && "xyz".indexOf(axis);
    return {
      at: (share) => ({ ...picture, series: { sources, turn: 360 * share, around } }),
      warnings: [],
    };
  }
  if (axis && axis !== "z") {
    const around = "xy".indexOf(axis);
    const still = `this state is the same all round ${axis}, so its spin does not show: try another --around`;
    return {
      at: (share) => ({ ...picture, series: { sources, turn: 360 * share, around } }),
      warnings: isRoundAbout(picture, around) ? [still] : [],
    };
  }
  const round = looksRound(picture);
  const lean = round ? LEAN : 0;
  return {
    at: (share) => ({ ...picture, series: { sources, turn: 360 * share, lean } }),
    warnings: round && isBall(picture) ? [BALL] : [],
  };
}
