import { InputError } from "../errors.js";
import { highestShell, soleOrbital } from "../hydrogen/state.js";
import { LIMITS } from "../limits.js";
import type { CloudPicture, SlicePicture, SurfacePicture } from "./views.js";

/** Refuses a view that is past the limits or asks for what cannot be drawn. Quick: it samples nothing. */
export function checkView(picture: SlicePicture | CloudPicture | SurfacePicture): void {
  const flat = picture.view === "slice";
  const where = flat ? "slices" : "3D pictures";
  const n = Math.max(...picture.states.map(highestShell));
  const [mostN, mostPoints] = flat
    ? [LIMITS.n.slice, LIMITS.grid.plane]
    : [LIMITS.n.volume, LIMITS.grid.volume];
  if (n > mostN)
    throw new InputError(`n = ${n} is past the limit for ${where}: use n up to ${mostN}`);
  if ((picture.grid ?? 0) > mostPoints) {
    throw new InputError(
      `a grid of ${picture.grid} is past the limit for ${where}: use up to ${mostPoints} points a side`,
    );
  }
  if (picture.states.length > LIMITS.panels) {
    throw new InputError(
      `${picture.states.length} states are past the limit of ${LIMITS.panels} panels: use render or batch for more`,
    );
  }
  if (picture.view === "surface" && picture.nodes && !picture.states.every(soleOrbital)) {
    throw new InputError(
      "only single orbitals have nodal spheres, cones and planes: use slice --nodes for a sum",
    );
  }
}
