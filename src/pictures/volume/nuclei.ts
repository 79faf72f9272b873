import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { roomsOf } from "../../../renderers/figure/text-room.js";
import { hasGlassFinish } from "../../../renderers/volume/load-scene.js";
import type { Drawable } from "../../field/drawable.js";
import { add, dot, scale as scaled, subtract, type Vector } from "../../math/vector.js";
import { nucleusMarks } from "../page/nuclei.js";
import { finenessOf } from "./axes.js";
import { hasPanels, type VolumePicture } from "./options.js";
import type { Shot } from "./shots.js";

const STEPS = 96;

/** The nuclei of one shot, inside `panel` and with their labels clear of the text in `words`. */
export function shotNuclei(
  picture: VolumePicture,
  shot: Shot,
  panel: Box,
  words: readonly Mark[],
): Mark[] {
  const [{ look, series, overlay }, { drawable }] = [picture, shot];
  const isAlone = shot.nuclei.length < 2;
  // The nucleus of a hybrid is not where the eye expects it, between the lobes.
  const isCentred = overlay || drawable.hints.orbital || drawable.hints.spherical;
  if (isAlone ? isCentred || look.bare : picture.atoms === "none") return [];
  // On a turntable, labels that followed the outline or passed each other would jump about.
  const turning = series?.turn !== undefined;
  const moving =
    turning &&
    new Set(drawable.nuclei.map(({ place }) => `${place.toSpliced(series.around ?? 2, 1)}`)).size >
      1;
  return nucleusMarks(
    isAlone
      ? { ...drawable, nuclei: drawable.nuclei.map((each) => ({ ...each, name: rich`nucleus` })) }
      : drawable,
    shot.nuclei,
    {
      ...look,
      bare:
        look.bare ||
        moving ||
        overlay === true ||
        look.annotations === "names" ||
        (isAlone && (hasPanels(picture) || series !== undefined)),
    },
    {
      panel,
      taken: roomsOf(words),
      outline: turning ? [] : shot.outline,
      scale: finenessOf(panel),
      isHidden:
        !isAlone && !overlay && isSeeThrough(shot.scene) ? undefined : hiddenBy(drawable, shot),
      onlyHidden: !isAlone && !overlay,
    },
  );
}

const isSeeThrough = (scene: Shot["scene"]): boolean =>
  hasGlassFinish(scene) || (scene.opacity ?? 1) < 1 || Boolean(scene.innerIsovalues?.length);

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
