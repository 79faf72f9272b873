import { isGrid } from "../../../../kernels/field.js";
import type { Point } from "../../../../renderers/figure/figure.js";
import { inView } from "../../../../renderers/volume/camera.js";
import { centreOf, type Fit, type Frame, fitPoints } from "../../../../renderers/volume/framing.js";
import { isCapped } from "../../../../renderers/volume/grid-bounds.js";
import { outlineOf, type Silhouette } from "../../../../renderers/volume/silhouette.js";
import { BOHRS_PER } from "../../../base/units.js";
import { subtract } from "../../../math/vector.js";
import { hasPanels, type VolumePicture } from "../options.js";
import type { Stage } from "../stage.js";

/** About the nuclei, this holds the default surface of a valence orbital. */
const MARGIN = { hydrogen: 0.9 * BOHRS_PER.angstrom, other: 1.35 * BOHRS_PER.angstrom };
/** An orbital may fill this much of a frame that was made for its molecule. */
const BRIMFUL = 0.985;

/**
 * `own` fits the stage's orbital. With --fit molecule, and among panels, the nuclei decide instead,
 * so that atoms keep their places; an orbital that would overflow is still made smaller.
 */
export function moleculeFit(
  picture: VolumePicture,
  { drawable, scene }: Stage,
  silhouette: Silhouette,
  frame: Frame,
  own: (centre?: Point) => Fit,
): Fit {
  const { fit } = picture;
  const isCrystal =
    drawable.gridded?.cell && isGrid(scene.field) && isCapped(scene.field, scene.isovalue);
  if (
    fit === "orbital" ||
    (!fit && !hasPanels(picture)) ||
    drawable.nuclei.length === 0 ||
    isCrystal
  )
    return own();
  const room = drawable.nuclei.flatMap(({ place, element }) => {
    const [x, y] = inView(scene.camera, subtract(place, drawable.centre));
    const radius = element === 1 ? MARGIN.hydrogen : MARGIN.other;
    return Array.from(
      { length: 12 },
      (_, i): Point => [
        x + radius * Math.cos((i * Math.PI) / 6),
        y + radius * Math.sin((i * Math.PI) / 6),
      ],
    );
  });
  const centre = centreOf(room);
  if (!fit) return own(centre);
  const unitsPerLength = fitPoints(room, frame, centre);
  const most = fitPoints(outlineOf(silhouette, 1), { ...frame, fill: [BRIMFUL, BRIMFUL] }, centre);
  if (most >= unitsPerLength) return { centre, unitsPerLength };
  // Often it is enough to move it.
  const moved = own();
  return { ...moved, unitsPerLength: Math.min(moved.unitsPerLength, unitsPerLength) };
}
