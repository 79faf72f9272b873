import { extent, nice, quantile, range } from "d3-array";
import { InputError } from "../../errors.js";
import type { State } from "../../hydrogen/state.js";
import { dot, type Vector } from "../../math/vector.js";
import { drawPlaces } from "../../sampling/dots.js";
import { fieldOf, middleOf } from "../../sampling/field.js";
import { planeAxes } from "../../sampling/plane.js";
import { BOHRS_PER } from "../../units.js";
import { isSpan } from "../plot-limits.js";
import type { SlicePicture } from "../views.js";
import type { Film } from "./film.js";

/** By default a sweep leaves this share of the probability beyond each of its ends. */
const BEYOND = 0.01;
const PLACES = 4096;
/** The frames share the box and the scale that suit this many offsets. Odd, to include the middle. */
const SHARED_OFFSETS = 9;

/** The offsets, in Bohr radii, that a sweep turns round at. What is left out fits the state. */
export interface SweepEnds {
  readonly from?: number;
  readonly to?: number;
}

/** How far from the middle of its nuclei a state reaches along any of `normals`, in Bohr radii. */
function depthOf(state: State, normals: readonly Vector[]): number {
  const { x, y, z } = drawPlaces(fieldOf(state, middleOf(state)), PLACES, 1);
  const depths = normals.flatMap((normal) => {
    const along = range(PLACES).map((i) => dot([x[i], y[i], z[i]], normal));
    return [BEYOND, 1 - BEYOND].map((share) => Math.abs(quantile(along, share) ?? 0));
  });
  return Math.max(...depths);
}

/** The plane goes from the middle to one end, across to the other and back, at an even pace. */
export function sweepFilm(picture: SlicePicture, ends: SweepEnds): Film {
  const [state] = picture.states;
  // Off its nodal planes no state vanishes, so the usual plane suits all.
  const plane = picture.plane === "auto" ? "xz" : picture.plane;
  const planes = plane === "all" ? (["xz", "xy", "yz"] as const) : [plane];
  const normals = planes.map((each) => planeAxes(each).normal);
  const bohrs = BOHRS_PER[picture.unit];
  const depth = bohrs * nice(0, depthOf(state, normals) / bohrs, 12)[1];
  const [low = 0, high = 0] = extent(normals, (normal) => dot(middleOf(state), normal));
  const { from = low - depth, to = high + depth } = ends;
  if (!isSpan(from, to)) {
    const [start, end] = [from, to].map((offset) => Number((offset / bohrs).toPrecision(6)));
    throw new InputError(`the sweep would run from ${start} to ${end}: put --from below --to`);
  }
  const offsetAt = (place: number): number => (from + to + place * (to - from)) / 2;
  const offsets = range(SHARED_OFFSETS).map((i) => offsetAt((2 * i) / (SHARED_OFFSETS - 1) - 1));
  return {
    at: (share) => ({
      ...picture,
      plane,
      offset: offsetAt(Math.abs(((4 * share + 3) % 4) - 2) - 1),
      series: { states: picture.states, offsets },
    }),
    warnings: [],
  };
}
