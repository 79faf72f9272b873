import { centresOf } from "../hydrogen/state.js";
import type { VolumePicture } from "../pictures/volume/options.js";
import { stagesOf } from "../pictures/volume/staging.js";
import type { Animation } from "./animation.js";

/** In degrees. A body that is round about z nods like a top by this much. */
const LEAN = 25;

const BALL =
  "this state looks the same from every side, so its spin does not show: try --cutaway wedge, or a cloud with --color position";

/** Whether a turn about z would leave every frame as it was. */
function looksRound(picture: VolumePicture): boolean {
  if (picture.view === "cloud" && (picture.color === "position" || picture.style === "points"))
    return false;
  const blindToPhase = picture.view === "cloud" && picture.color === "density";
  const [first, ...others] = picture.states[0].terms;
  const isRound = [first, ...others].every(
    ({ orbital: { m, form }, centre: [x, y] }) =>
      x === first.centre[0] &&
      y === first.centre[1] &&
      m === first.orbital.m &&
      (m === 0 || (blindToPhase && form === "complex")),
  );
  return isRound && stagesOf(picture)[0].scene.cut.every(([x, y]) => x === 0 && y === 0);
}

const isBall = ({ states: [state], cutaway }: VolumePicture): boolean =>
  cutaway !== "half" &&
  centresOf(state).length === 1 &&
  state.terms.every(({ orbital }) => orbital.l === 0);

/** The camera goes once round the z axis, or round one that leans if that would show no motion. */
export function spinAnimation(picture: VolumePicture): Animation {
  const round = looksRound(picture);
  const lean = round ? LEAN : 0;
  return {
    at: (share) => ({ ...picture, series: { states: picture.states, turn: 360 * share, lean } }),
    warnings: round && isBall(picture) ? [BALL] : [],
  };
}
