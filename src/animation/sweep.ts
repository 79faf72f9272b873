import { extent, greatest, nice, quantile, range } from "d3-array";
import { randomLcg } from "d3-random";
import { InputError } from "../base/errors.js";
import { BOHRS_PER } from "../base/units.js";
import type { Drawable } from "../field/drawable.js";
import { withoutLift } from "../field/plane/atom-planes.js";
import { planeAxes } from "../field/plane/axes.js";
import { ballPoints, scatter } from "../field/quadrature.js";
import { drawPlaces } from "../field/rejection-sampling.js";
import { toDigits } from "../math/numbers.js";
import { add, dot, type Vector } from "../math/vector.js";
import { isSpan } from "../pictures/plot/limits.js";
import type { SlicePicture } from "../pictures/slice/options.js";
import { sectionsOf } from "../pictures/slice/sections.js";
import { prepare } from "../sources/source.js";
import type { Animation } from "./animation.js";

/** By default a sweep leaves this share of the probability beyond each of its ends. */
const BEYOND = 0.01;
const PLACES = 4096;
const PROBES = 65_536;
/** The box and the scale suit the middle, the densest plane, and these shares of the way to each end. */
const SHARED_PLACES = [0.25, 0.5, 0.75, 1];

/** The offsets, in Bohr radii, that a sweep turns round at. What is left out fits the state. */
export interface SweepEnds {
  readonly from?: number;
  readonly to?: number;
}

/** How far from the middle of its nuclei a state reaches along any of `normals`, in Bohr radii. */
function depthOf(drawable: Drawable, normals: readonly Vector[]): number {
  const { x, y, z } = drawPlaces(drawable, PLACES, 1);
  const depths = normals.flatMap((normal) => {
    const along = range(PLACES).map((i) => dot([x[i], y[i], z[i]], normal));
    return [BEYOND, 1 - BEYOND].map((share) => Math.abs(quantile(along, share) ?? 0));
  });
  return Math.max(...depths);
}

/** Where between two offsets the density is highest. The top of the colour scale lies there. */
function densestOffset(
  drawable: Drawable,
  normal: Vector,
  from: number,
  to: number,
): number | undefined {
  const middle = drawable.centre;
  const { points, densities } = drawable.gridded
    ? drawable.quadrature()
    : scatter(drawable.field(middle), drawable.support(middle), ballPoints(PROBES, randomLcg(1)));
  const offsetOf = (i: number): number =>
    dot(add(middle, [points.x[i], points.y[i], points.z[i]]), normal);
  const passed = range(densities.length).filter((i) => offsetOf(i) >= from && offsetOf(i) <= to);
  const densest = greatest(passed, (i) => densities[i]);
  return densest === undefined ? undefined : offsetOf(densest);
}

/** The plane goes from the middle to one end, across to the other and back, at an even pace. */
export function sweepAnimation(picture: SlicePicture, ends: SweepEnds): Animation {
  const drawable = prepare(picture.sources[0]);
  // Settled for the still picture, so that the first frame shows the state.
  const planes = sectionsOf(picture).map((section) => section.plane);
  const [first] = planes;
  // A molecule's own planes do not depend on the offset.
  const isPlaced = typeof first === "object" && "name" in first;
  const plane = picture.plane !== "auto" || isPlaced ? picture.plane : first;
  const normals = planes.map((each) => planeAxes(each).normal);
  const through = isPlaced ? withoutLift(first).through : 0;
  const bohrs = BOHRS_PER[picture.unit];
  const depth = bohrs * nice(0, depthOf(drawable, normals) / bohrs, 12)[1];
  const [low = 0, high = 0] = extent(normals, (normal) => dot(drawable.centre, normal) - through);
  const { from = low - depth, to = high + depth } = ends;
  const between = (...limits: number[]): string =>
    `from ${limits.map((offset) => toDigits(offset / bohrs, 6)).join(" to ")}`;
  if (!isSpan(from, to))
    throw new InputError(`the sweep would run ${between(from, to)}: put --from below --to`);
  const inside = Math.min(to, high + 2 * depth) - Math.max(from, low - 2 * depth);
  const empty = `most frames will be empty, since the state lies ${between(low - depth, high + depth)}: bring --from and --to nearer`;
  const offsetAt = (place: number): number => (from + to + place * (to - from)) / 2;
  const offsets = [
    offsetAt(0),
    ...normals
      .flatMap((normal) => densestOffset(drawable, normal, from + through, to + through) ?? [])
      .map((offset) => offset - through),
    ...SHARED_PLACES.flatMap((place) => [offsetAt(place), offsetAt(-place)]),
  ];
  return {
    at: (share) => ({
      ...picture,
      plane,
      offset: offsetAt(Math.abs(((4 * share + 3) % 4) - 2) - 1),
      series: { sources: picture.sources, offsets },
    }),
    warnings: inside < (to - from) / 2 ? [empty] : [],
  };
}
