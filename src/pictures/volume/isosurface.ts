import { BOHRS_PER } from "../../base/units.js";
import { histogramOf } from "../../field/density-histogram.js";
import { type Drawable, lengthPower } from "../../field/drawable.js";
import { toDigits } from "../../math/numbers.js";
import { length, subtract } from "../../math/vector.js";
import { OVERLAY_ENCLOSE, type VolumePicture } from "./options.js";
import { percentText } from "./percent.js";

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
/** Of a grid's default isovalue. */
const FAINTEST = 1e-4;

/** One set of isovalues for all `moments`: those of an animation, or just one. */
export function isosurfaceOf(picture: VolumePicture, moments: readonly Drawable[]): Isosurface {
  const histograms = moments.map((drawable) => histogramOf(drawable));
  const fractions =
    picture.view === "surface" && picture.levels
      ? [...new Set(picture.levels)].sort((a, b) => a - b)
      : [];
  const density = outermostDensity(picture, moments);
  const core = histograms.map((each) => each.densityEnclosing(CORE_SHARE));
  return {
    isovalue: Math.sqrt(density),
    innerIsovalues: fractions.slice(1).map((fraction) => fraction / fractions[0]),
    top: Math.sqrt(Math.max(2 * density, ...core)),
    shares: histograms.map((each) => each.shareAbove(density)),
    radiusHolding: (value) => radiusHolding(moments[0], value),
  };
}

function outermostDensity(picture: VolumePicture, moments: readonly Drawable[]): number {
  if (picture.isovalue)
    return picture.isovalue ** 2 / BOHRS_PER[picture.unit] ** (2 * lengthPower(moments[0]));
  const histograms = moments.map((drawable) => histogramOf(drawable));
  if (picture.view === "surface" && picture.levels)
    return (
      Math.min(...picture.levels) ** 2 * (Math.max(...histograms.map((each) => each.peak())) || 1)
    );
  const enclosed = picture.view === "surface" ? picture.enclose : undefined;
  if (enclosed === undefined && moments[0].gridded) return moments[0].gridded.isovalue() ** 2;
  const orbital = picture.view === "cloud" ? moments[0].hints.orbital : undefined;
  return Math.min(
    ...histograms.map((each) =>
      each.densityEnclosing(enclosed ?? (picture.overlay ? OVERLAY_ENCLOSE : CLOUD_SHARE)),
    ),
    orbital ? WEAKEST_LOBE_SHARE * orbital.weakestLobe() : Infinity,
  );
}

/** A warning for each state that has no true surface at the isovalue that was asked for. */
export function missingSurfaces(
  { isovalue, unit }: VolumePicture,
  drawables: readonly Drawable[],
): string[] {
  if (!isovalue) return [];
  return drawables.flatMap((drawable) => {
    const peak = Math.sqrt(histogramOf(drawable).peak()) * BOHRS_PER[unit] ** lengthPower(drawable);
    const usual = (drawable.gridded?.isovalue() ?? 0) * BOHRS_PER[unit] ** lengthPower(drawable);
    if (isovalue < FAINTEST * usual)
      return `below ${toDigits(FAINTEST * usual, 2)}, the surface of ${drawable.label.text(unit)} shows the rounding of its grid: use a higher --isovalue`;
    if (peak > isovalue) return [];
    return `${drawable.label.text(unit)} has no surface, since its largest ${drawable.quantity ? "value" : "|ψ|"} is ${toDigits(peak, 3)}: use a lower --isovalue`;
  });
}

/** On several centres the bound on the radius is loose, so it is measured. Such states stand still. */
function radiusHolding(drawable: Drawable, value: number): number {
  const bound = drawable.radiusAbove(value);
  if (drawable.nuclei.length === 1 || drawable.gridded) return bound;
  const nuclei = drawable.nuclei.map(({ place }) => length(subtract(place, drawable.centre)));
  const measured = histogramOf(drawable).reach(value ** 2);
  return Math.min(bound, QUADRATURE_SLACK * Math.max(measured, ...nuclei));
}

export function sharesText(shots: readonly { surface: Isosurface }[]): string {
  const shares = shots.flatMap(({ surface }) => surface.shares);
  return `${[...new Set([Math.min(...shares), Math.max(...shares)].map(percentText))].join("–")} %`;
}
