import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { checkGridLimits } from "../field/grid-limits.js";
import { soleOrbital } from "../hydrogen/state.js";
import type { ViewPicture } from "./views.js";

/** Refuses a view that is past the limits or asks for what cannot be drawn. Quick: it samples nothing. */
export function checkView(picture: ViewPicture): void {
  const flat = picture.view === "slice";
  checkGridLimits(picture.states, flat ? "plane" : "volume", picture.grid);
  const each = flat ? (picture.plane === "all" ? 3 : 1) * (picture.quantity === "all" ? 4 : 1) : 1;
  if (each * picture.states.length > LIMITS.panels) {
    throw new InputError(
      `${each * picture.states.length} panels are past the limit of ${LIMITS.panels}: use render or batch for more`,
    );
  }
  if (picture.view === "surface" && picture.nodes && !picture.states.every(soleOrbital)) {
    throw new InputError(
      "only single orbitals have nodal spheres, cones and planes: use slice --nodes for a sum",
    );
  }
}
