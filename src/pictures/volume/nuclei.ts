import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { roomsOf } from "../../../renderers/figure/text-room.js";
import type { Drawable } from "../../field/drawable.js";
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
  drawable: Drawable,
  shot: Shot,
  panel: Box,
  words: readonly Mark[],
): Mark[] {
  if (shot.nuclei.length < 2) return [];
  // On a turntable, labels that followed the outline or passed each other would jump about.
  const turning = series?.turn !== undefined;
  const moving =
    turning &&
    new Set(drawable.nuclei.map(({ place }) => `${place.toSpliced(series.around ?? 2, 1)}`)).size >
      1;
  return nucleusMarks(
    drawable,
    shot.nuclei,
    { ...look, bare: look.bare || moving },
    {
      panel,
      taken: roomsOf(words),
      outline: turning ? [] : shot.outline,
      scale: Math.min(1, Math.max(0.5, Math.sqrt(Math.min(panel.width, panel.height) / FULL_SIDE))),
      isHidden: hiddenBy(drawable, shot),
    },
  );
}

/** Whether the surface lies between a place and the camera. */
function hiddenBy(drawable: Drawable, { surface, scene }: Shot): (place: Vector) => boolean {
  if (scene.medium === "fog") return () => false;
  const [psi, middle] = [drawable.wavefunction(), drawable.centre];
  const step = (2 * surface.radiusHolding(surface.isovalue)) / STEPS;
  const isSolid = (place: Vector): boolean => {
    const fromMiddle = subtract(place, middle);
    if (scene.cut.length > 0 && scene.cut.every((normal) => dot(normal, fromMiddle) > 0))
      return false;
    const { re, im } = psi(...place);
    return re * re + im * im >= surface.isovalue ** 2;
  };
  return (place) =>
    Array.from({ length: STEPS }, (_, i) => (i + 0.5) * step).some((distance) =>
      isSolid(add(place, scaled(scene.camera.towards, distance))),
    );
}
