// The view of a molecule. It follows from the nuclei alone, so all its orbitals share it.
import { memoize } from "../../../../renderers/memoize.js";
import { type Camera, cameraAt, radians } from "../../../../renderers/volume/camera.js";
import { BOHRS_PER } from "../../../base/units.js";
import type { Drawable } from "../../../field/drawable.js";
import { principalAxes } from "../../../math/principal-axes.js";
import {
  AXES,
  add,
  cross,
  dot,
  normalise,
  scale,
  subtract,
  type Vector,
} from "../../../math/vector.js";

/** A camera, and the axis of a turntable that suits it. */
export interface Pose {
  readonly camera: Camera;
  readonly axis: Vector;
}

type Axes = readonly [u: Vector, v: Vector, w: Vector];

const ANGSTROM = BOHRS_PER.angstrom;
/** Spreads that agree this well leave their axes free. */
const EQUAL_SPREADS = 0.02;
/** Below this spread, nuclei lie on a line or a point. */
const THIN = 0.05 * ANGSTROM;
/** A molecule is flat if its heavy atoms spread less than this share of its width. */
const FLAT = 0.25;
/** Of a larger molecule, a sample of the atoms and bonds is kept from hiding each other. */
const MOST_MARKS = 240;

const steps = (count: number, from: number): number[] =>
  Array.from({ length: count }, (_, i) => from + 10 * i);

/** In degrees: the tilts about the long axis, and the turns about the short one, that are tried. */
const TRIED = {
  flat: { tilts: [50, 230], turns: [0, -10, 10] },
  solid: { tilts: steps(36, 0), turns: [0, -10, 10, -20, 20] },
};
/** Both π orbitals of a linear molecule show from here. */
const LINEAR = { tilt: 35, swing: 15 };
const ONE_ATOM = { azimuth: 60, elevation: 20 };

/** `vector` turned about the unit vector `axis`, anticlockwise as seen from its tip. */
function turned(vector: Vector, axis: Vector, degrees: number): Vector {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  const along = scale(axis, dot(axis, vector) * (1 - cos));
  return add(add(scale(vector, cos), scale(cross(axis, vector), sin)), along);
}

export const cameraAbout = (
  { right, up, towards }: Camera,
  axis: Vector,
  degrees: number,
): Camera => ({
  right: turned(right, axis, degrees),
  up: turned(up, axis, degrees),
  towards: turned(towards, axis, degrees),
});

function viewOf([u, v, w]: Axes, tilt: number, turn: number): Camera {
  const faceOn = cameraAbout({ right: u, up: scale(v, -1), towards: scale(w, -1) }, w, turn);
  return cameraAbout(faceOn, faceOn.right, tilt);
}

/** Where symmetry leaves the principal axes or their signs free, the atoms settle them. */
function settledAxes(offsets: readonly Vector[], axes: Axes, spreads: Vector): Axes {
  const free = [0, 1].filter((i) => spreads[i] - spreads[i + 1] < EQUAL_SPREADS * spreads[i]);
  const towardsFarthest = (normal?: Vector): Vector => {
    const flat = offsets.map((at) => (normal ? subtract(at, scale(normal, dot(at, normal))) : at));
    const far = Math.max(...flat.map((at) => Math.hypot(...at)));
    return normalise(flat.find((at) => Math.hypot(...at) > far - 0.01 * ANGSTROM) ?? axes[0]);
  };
  let [u, v] = axes;
  if (free.includes(0)) u = towardsFarthest(free.includes(1) ? undefined : axes[2]);
  if (free.includes(1)) v = towardsFarthest(u);
  else if (free.includes(0)) v = cross(axes[2], u);
  [u, v] = [u, v].map((axis) => {
    const skew = offsets.reduce((sum, at) => sum + dot(at, axis) ** 3, 0);
    return skew < -1e-3 ? scale(axis, -1) : axis;
  });
  return [u, v, cross(u, v)];
}

/** How much the marks cover each other in a view. */
function crowding(marks: readonly Vector[], { right, up }: Camera): number {
  const [xs, ys] = [right, up].map((axis) =>
    Float64Array.from(marks, (at) => dot(at, axis) / ANGSTROM),
  );
  let sum = 0;
  for (let i = 0; i < xs.length; i++) {
    for (let j = 0; j < i; j++) {
      const squared = (xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2;
      if (squared < 1) sum += (1 - Math.sqrt(squared)) ** 2;
    }
  }
  return Math.round(1000 * sum);
}

function poseOf({ nuclei, bonds }: Drawable): Pose {
  const places = nuclei.map(({ place }) => place);
  const { mean, axes, spreads } = principalAxes(places);
  if (spreads[0] < THIN) return { camera: cameraAt(ONE_ATOM), axis: AXES[2] };
  if (spreads[1] < THIN) {
    const [u] = axes;
    const w = normalise(cross(u, AXES.find((axis) => Math.abs(dot(axis, u)) < 0.7) ?? axes[1]));
    const level = viewOf([u, cross(w, u), w], LINEAR.tilt, 0);
    return { camera: cameraAbout(level, level.up, LINEAR.swing), axis: level.up };
  }
  const offsets = places.map((place) => subtract(place, mean));
  const frame = settledAxes(offsets, axes, spreads);
  const heights = offsets.filter((_, i) => nuclei[i].element !== 1).map((at) => dot(at, frame[2]));
  // A lone heavy atom, as in ammonia, would otherwise be seen down its lone pair.
  const isFlat =
    heights.length === 1 || Math.hypot(...heights) <= FLAT * spreads[1] * Math.sqrt(heights.length);
  const all = [...offsets, ...bonds().map(([i, j]) => scale(add(offsets[i], offsets[j]), 0.5))];
  const marks = all.filter((_, i) => i % Math.ceil(all.length / MOST_MARKS) === 0);
  const { tilts, turns } = isFlat ? TRIED.flat : TRIED.solid;
  const views = tilts.flatMap((tilt) => turns.map((turn) => viewOf(frame, tilt, turn)));
  const costs = views.map((view) => crowding(marks, view));
  const camera = views[costs.indexOf(Math.min(...costs))];
  const normal = scale(frame[2], Math.sign(dot(frame[2], camera.up)));
  return { camera, axis: isFlat ? normal : camera.up };
}

export const moleculePose = memoize(4, poseOf, ({ nuclei }) =>
  nuclei.map(({ place, element }) => `${element} ${place}`).join(),
);
