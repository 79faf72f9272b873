import { histogramOf } from "../../field/density-histogram.js";
import type { Drawable } from "../../field/drawable.js";
import { length, subtract } from "../../math/vector.js";
import type { VolumePicture } from "./options.js";

/** What is drawn as solid. Values are of |ψ|. */
export interface Isosurface {
  /** On the outermost surface. */
  readonly isovalue: number;
  /** Further surfaces, as multiples of that. */
  readonly innerIsovalues: readonly number[];
  /** Where the scale of the cut faces ends. */
  readonly top: number;
  /** The probability inside the outermost surface, at each of the moments. */
  readonly shares: readonly number[];
  /** The radius of a ball that holds the nuclei and all that is above `value`, at all times. */
  radiusHolding(value: number): number;
}

/** A cloud's surface holds this much of the probability, or more if a lobe would otherwise be lost. */
const CLOUD_SHARE = 0.75;
const WEAKEST_LOBE_SHARE = 0.45;
/** The densest part, which glows white, holds this much. */
const CORE_SHARE = 0.005;
/** Scattered points miss the very tip of a lobe. */
const QUADRATURE_SLACK = 1.08;

/** One set of isovalues for all `moments`: those of an animation, or just one. */
export function isosurfaceOf(picture: VolumePicture, moments: readonly Drawable[]): Isosurface {
  const histograms = moments.map((drawable) => histogramOf(drawable));
  const fractions =
    picture.view === "surface" && picture.levels
      ? [...new Set(picture.levels)].sort((a, b) => a - b)
      : [];
  const enclosed = picture.view === "surface" ? picture.enclose : CLOUD_SHARE;
  const orbital = picture.view === "cloud" ? moments[0].hints.orbital : undefined;
  const density =
    fractions.length > 0
      ? fractions[0] ** 2 * Math.max(...histograms.map((each) => each.peak()))
      : Math.min(
          ...histograms.map((each) => each.densityEnclosing(enclosed)),
          orbital ? WEAKEST_LOBE_SHARE * orbital.weakestLobe() : Infinity,
        );
  const core = histograms.map((each) => each.densityEnclosing(CORE_SHARE));
  return {
    isovalue: Math.sqrt(density),
    innerIsovalues: fractions.slice(1).map((fraction) => fraction / fractions[0]),
    top: Math.sqrt(Math.max(2 * density, ...core)),
    shares: histograms.map((each) => each.shareAbove(density)),
    radiusHolding: (value) => radiusHolding(moments[0], value),
  };
}

/** On several centres the bound on the radius is loose, so it is measured. Such states stand still. */
function radiusHolding(drawable: Drawable, value: number): number {
  const bound = drawable.radiusAbove(value);
  if (drawable.nuclei.length === 1) return bound;
  const nuclei = drawable.nuclei.map(({ place }) => length(subtract(place, drawable.centre)));
  const measured = histogramOf(drawable).reach(value ** 2);
  return Math.min(bound, QUADRATURE_SLACK * Math.max(measured, ...nuclei));
}
