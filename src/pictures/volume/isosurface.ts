import { type DensityHistogram, histogramOf } from "../../field/density-histogram.js";
import { boundingRadius, weakestLobe } from "../../field/envelope.js";
import { centreOf } from "../../field/field.js";
import { centresOf, type State, soleOrbital } from "../../hydrogen/state.js";
import { length, subtract } from "../../math/vector.js";
import type { VolumePicture } from "./options.js";

/** What is drawn as solid. Densities are in a₀⁻³. */
export interface Body {
  /** The density on the outermost surface. */
  readonly level: number;
  /** Further surfaces, as multiples of the outermost one's |ψ|. */
  readonly innerLevels: readonly number[];
  /** The density at which the scale of the cut faces ends. */
  readonly top: number;
  /** The probability inside the outermost surface, for each of the states. */
  readonly shares: readonly number[];
  /** The radius of a ball that holds the nuclei and all that is denser than `density`, at all times. */
  radiusHolding(density: number): number;
}

/** A cloud's body holds this much of the probability, or more if a lobe would otherwise be lost. */
const CLOUD_SHARE = 0.75;
const WEAKEST_LOBE_SHARE = 0.45;
/** The densest part, which glows white, holds this much. */
const CORE_SHARE = 0.005;
/** Scattered points miss the very tip of a lobe. */
const QUADRATURE_SLACK = 1.08;

/** One set of levels for all of `states`: the moments of an animation, or just one state. */
export function bodyOf(picture: VolumePicture, states: readonly State[]): Body {
  const histograms = states.map((state) => histogramOf(state));
  const fractions =
    picture.view === "surface" && picture.levels
      ? [...new Set(picture.levels)].sort((a, b) => a - b)
      : [];
  const enclosed = picture.view === "surface" ? picture.enclose : CLOUD_SHARE;
  const orbital = picture.view === "cloud" ? soleOrbital(states[0]) : undefined;
  const level =
    fractions.length > 0
      ? fractions[0] ** 2 * Math.max(...histograms.map((each) => each.peak()))
      : Math.min(
          ...histograms.map((each) => each.densityEnclosing(enclosed)),
          orbital ? WEAKEST_LOBE_SHARE * weakestLobe(orbital, states[0]) : Infinity,
        );
  return {
    level,
    innerLevels: fractions.slice(1).map((fraction) => fraction / fractions[0]),
    top: Math.max(2 * level, ...histograms.map((each) => each.densityEnclosing(CORE_SHARE))),
    shares: histograms.map((each) => each.shareAbove(level)),
    radiusHolding: (density) => radiusHolding(states[0], histograms[0], density),
  };
}

/** On several centres the bound on the reach is loose, so it is measured. Such states stand still. */
function radiusHolding(state: State, histogram: DensityHistogram, density: number): number {
  const bound = boundingRadius(state, density);
  const nuclei = centresOf(state).map((centre) => length(subtract(centre, centreOf(state))));
  if (nuclei.length === 1) return bound;
  return Math.min(bound, QUADRATURE_SLACK * Math.max(histogram.reach(density), ...nuclei));
}
