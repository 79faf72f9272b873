// What a molecule or a cube holds on a plane.
import { add, dot, scale, subtract, type Vector } from "../../math/vector.js";
import type { Drawable } from "../drawable.js";
import { type Halves, type PlaneAxes, type PlaneProbe, planeOrigin } from "./axes.js";

const POINTS = { probe: 201, weight: 61 };
/** In default isovalues: what is no more than rounding beside a nodal plane, and the lobe that must show well. */
const [NOISE, WEAKEST_LOBE] = [0.02, 2.5];
/** In a₀⁻³. A density is toned so that this much shows well, as in a weak bond. */
const BOND_DENSITY = 0.07;
/** In Bohr radii: the room about an atom, and how near the plane it must be to need any. */
const ATOM_ROOM = 1.2;

/** Sizes on a square of so many points a side, row by row. */
function sizesOn(
  drawable: Drawable,
  axes: PlaneAxes,
  middle: Vector,
  halves: Halves,
  points: number,
): Float32Array {
  const [right, up] = [scale(axes.right, halves[0]), scale(axes.up, halves[1])];
  const values = drawable.gridded?.sample({
    origin: subtract(middle, add(right, up)),
    steps: [axes.normal, scale(up, 2 / (points - 1)), scale(right, 2 / (points - 1))],
    counts: [1, points, points],
  });
  return (values ?? new Float32Array()).map(Math.abs);
}

/** How much shows on a plane. The peaks at nuclei count for no more than a lobe. */
export function planeWeight(drawable: Drawable, axes: PlaneAxes): number {
  const isovalue = drawable.gridded?.isovalue() ?? 0;
  const radius = drawable.radiusAbove(isovalue);
  const middle = planeOrigin(drawable, axes, 0);
  return sizesOn(drawable, axes, middle, [radius, radius], POINTS.weight).reduce(
    (sum, size) => sum + Math.min(size, 2 * WEAKEST_LOBE * isovalue) ** 2,
    0,
  );
}

/** Nothing if the values vanish on the plane, or within `box`. */
export function probeGrid(
  drawable: Drawable,
  axes: PlaneAxes,
  offset: number,
  box?: Halves,
): PlaneProbe | undefined {
  const isovalue = drawable.gridded?.isovalue() ?? 0;
  const middle = planeOrigin(drawable, axes, offset);
  const [{ radius }] = drawable.support(drawable.centre);
  const halves: Halves = box
    ? [Math.min(radius, box[0]), Math.min(radius, box[1])]
    : [radius, radius];
  const { probe: points } = POINTS;
  const sizes = sizesOn(drawable, axes, middle, halves, points);
  const distanceOf = (across: number, up: number): number =>
    Math.max(Math.abs(across), Math.abs(up));
  const atoms = drawable.nuclei
    .map(({ place }) => subtract(place, middle))
    .map((at) => [axes.right, axes.up, axes.normal].map((axis) => dot(at, axis)));
  // The peak at a nucleus is narrower than a step.
  const cusps = atoms
    .filter(
      ([x, y, z]) => Math.abs(z) < ATOM_ROOM && Math.abs(x) < halves[0] && Math.abs(y) < halves[1],
    )
    .map(([x, y]) => add(middle, add(scale(axes.right, x), scale(axes.up, y))))
    .flatMap((at) => [...sizesOn(drawable, axes, at, [0.3, 0.3], 7)]);
  const peak = [...cusps, ...sizes].reduce((a, b) => Math.max(a, b), 0);
  if (peak <= NOISE * isovalue) return undefined;
  const step = (2 * radius) / (points - 1);
  const least = Math.max(0, ...atoms.map(([x, y]) => distanceOf(x, y) + ATOM_ROOM));
  const isDensity = drawable.quantity && !drawable.quantity.signed;
  const weakestLobe = Math.min(
    peak,
    Math.max(WEAKEST_LOBE * isovalue, isDensity ? BOND_DENSITY : 0),
  );
  return {
    peak,
    weakestLobe,
    heft: weakestLobe,
    reach: (size) =>
      sizes.reduce((most, each, at) => {
        if (each < size) return most;
        const [column, row] = [at % points, Math.floor(at / points)];
        return Math.max(most, distanceOf(column * step - radius, row * step - radius) + step);
      }, least),
  };
}
