import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { roomsOf } from "../../../renderers/figure/text-room.js";
import { centreOf } from "../../field/field.js";
import { centresOf, type State, wavefunction } from "../../hydrogen/state.js";
import { add, dot, scale as scaled, subtract, type Vector } from "../../math/vector.js";
import { nucleusMarks } from "../page/nuclei.js";
import type { VolumePicture } from "./options.js";
import type { Shot } from "./shots.js";

const STEPS = 96;
/** Nuclei and their labels are full size in a panel of this side, in page units, and never under half. */
const FULL_SIDE = 800;

/** The nuclei of one shot, inside `panel` and with their labels clear of the text in `words`. */
export function shotNuclei(
  { look, series }: VolumePicture,
  state: State,
  shot: Shot,
  panel: Box,
  words: readonly Mark[],
): Mark[] {
  if (shot.nuclei.length < 2) return [];
  // On a turntable, labels that followed the outline or passed each other would jump about.
  const turning = series?.turn !== undefined;
  const moving = turning && new Set(centresOf(state).map(([x, y]) => `${x},${y}`)).size > 1;
  return nucleusMarks(
    state,
    shot.nuclei,
    { ...look, bare: look.bare || moving },
    {
      panel,
      taken: roomsOf(words),
      outline: turning ? [] : shot.outline,
      scale: Math.min(1, Math.max(0.5, Math.sqrt(Math.min(panel.width, panel.height) / FULL_SIDE))),
      isHidden: hiddenBy(state, shot),
    },
  );
}

/** Whether the body lies between a place and the camera. */
function hiddenBy(state: State, { body, scene }: Shot): (place: Vector) => boolean {
  if (scene.medium === "fog") return () => false;
  const [psi, middle] = [wavefunction(state), centreOf(state)];
  const step = (2 * body.radiusHolding(body.level)) / STEPS;
  const isSolid = (place: Vector): boolean => {
    const fromMiddle = subtract(place, middle);
    if (scene.cut.length > 0 && scene.cut.every((normal) => dot(normal, fromMiddle) > 0))
      return false;
    const { re, im } = psi(...place);
    return re * re + im * im >= body.level;
  };
  return (place) =>
    Array.from({ length: STEPS }, (_, i) => (i + 0.5) * step).some((distance) =>
      isSolid(add(place, scaled(scene.camera.towards, distance))),
    );
}
