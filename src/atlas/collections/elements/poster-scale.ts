import { BOHRS_PER } from "../../../base/units.js";
import { radiusEnclosing } from "../../../field/density-histogram.js";
import { complex } from "../../../math/complex.js";
import type { Look } from "../../../pictures/look.js";
import type { ViewPicture } from "../../../pictures/views.js";
import { isosurfaceOf } from "../../../pictures/volume/isosurface.js";
import type { AtomSource } from "../../../sources/atom/source.js";
import { prepare } from "../../../sources/source.js";
import type { ViewOptions } from "../../store/recipe.js";

/** Of the probability, in the box of a slice or a curve. */
const BOXED_SHARE = 0.99;
/** The room around a body, as a share of its radius: a cloud has a halo. */
const MARGIN = { surface: 1.22, cloud: 1.5 };

/**
 * A picture that is easy to compare with its neighbours. The sign of ψ is free, so the outermost
 * shell is made positive in all of them; and only a sphere is cut open, which keeps its outline.
 */
export function posed(view: ViewOptions, source: AtomSource): ViewPicture {
  const [term] = source.state.terms;
  const { n, l } = term.orbital;
  const coefficient = complex((-1) ** (n - l - 1));
  const sources = [{ ...source, state: { ...source.state, terms: [{ ...term, coefficient }] } }];
  const whole = "cutaway" in view && view.cutaway === "auto" && l > 0;
  return whole ? { ...view, sources, cutaway: "none" } : { ...view, sources };
}

/** Half the width of a box that holds a picture's orbital, in Bohr radii. */
export function reachOf(picture: ViewPicture): number {
  const drawable = prepare(picture.sources[0]);
  if (picture.view === "slice" || picture.view === "radial")
    return radiusEnclosing(drawable, BOXED_SHARE);
  const { isovalue } = isosurfaceOf(picture, [drawable]);
  return MARGIN[picture.view] * drawable.radiusAbove(isovalue);
}

/** The picture in a box of ±`reach`, on a colour. A curve runs from 0 to `reach`. */
export function boxed(
  picture: ViewPicture,
  sized: Look,
  reach: number,
  background: string,
): ViewPicture {
  const look = { ...sized, background };
  return picture.view === "radial"
    ? { ...picture, look, from: 0, to: reach / BOHRS_PER[picture.unit] }
    : { ...picture, look, extent: reach };
}
