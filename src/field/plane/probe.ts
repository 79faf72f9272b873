import type { Field } from "../../../kernels/field.js";
import { highestShell, radialScaleOf, type State } from "../../hydrogen/state.js";
import { add, dot, length, ORIGIN, scale, type Vector } from "../../math/vector.js";
import { centreOf, fieldOf } from "../field.js";
import { type Measure, maximise } from "../maximise.js";
import type { Halves, PlaneAxes } from "./axes.js";
import { polarGridAround } from "./polar-grid.js";

const PARTS = {
  modulus: (re, im) => Math.sqrt(re * re + im * im),
  real: (re) => Math.abs(re),
  imag: (_, im) => Math.abs(im),
} satisfies Record<string, Measure>;

export type Part = keyof typeof PARTS;

/** The sizes that a part of ψ takes on a plane, in a₀^(−3/2). */
export interface PlaneProbe {
  readonly peak: number;
  /** The peak of the faintest lobe that matters. */
  readonly weakestLobe: number;
  /** The distance from the plane's middle beyond which the size is below `size`. */
  reach(size: number): number;
}

/** Size × distance from the nucleus is about 0.2 √Z / n in any outer lobe. Below this, it is rounding. */
const NOISE = 5e-5;
/** A lobe matters if its size × distance is at least this share of the largest. */
const LOBE_SHARE = 0.05;

/** The field of a state about the middle of a plane: the point nearest to the state's own middle. */
export function fieldOnPlane(state: State, { normal }: PlaneAxes, offset: number): Field {
  const middle = centreOf(state);
  return fieldOf(state, add(middle, scale(normal, offset - dot(middle, normal))));
}

/** The distinct centres of a field's terms. */
export const nucleiOf = (field: Field): Vector[] => [
  ...new Map(field.map(({ centre }) => [centre.join(), centre])).values(),
];

/** Samples rings around each nucleus. Returns nothing if the part vanishes on the plane. */
export function probePlane(
  state: State,
  axes: PlaneAxes,
  offset: number,
  part: Part,
  halves: Halves = [Infinity, Infinity],
): PlaneProbe | undefined {
  const field = fieldOnPlane(state, axes, offset);
  const n = highestShell(state);
  const l = Math.max(...state.terms.map(({ orbital }) => orbital.l));
  const reach = Math.max(...field.map(({ radial }) => radial.reach));
  const size = { rings: 48 + 12 * n, spokes: 32 + 12 * l, halves };
  const grids = nucleiOf(field).map((centre) => {
    const radius = Math.min(reach, length(centre) + 1.1 * Math.hypot(...halves));
    return polarGridAround(field, centre, axes, PARTS[part], { ...size, radius });
  });
  const lobes = grids.flatMap((grid) => grid.lobes);
  const heaviest = lobes.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (heaviest * n < NOISE * Math.sqrt(radialScaleOf(state))) return undefined;
  const highest = lobes.reduce((best, lobe) => (lobe.size > best.size ? lobe : best));
  // A hill that the window's side cuts through is climbed only along that side.
  const free = [axes.right, axes.up].map((axis, i) =>
    Math.abs(dot(highest.place, axis)) < 0.999 * halves[i] ? axis : ORIGIN,
  );
  const peak = maximise(field, PARTS[part], highest.place, free, highest.step);
  return {
    peak,
    weakestLobe: lobes
      .filter(({ weight }) => weight >= LOBE_SHARE * heaviest)
      .reduce((least, { size }) => Math.min(least, size), peak),
    reach: (size) => Math.max(...grids.map((grid) => grid.reach(size))),
  };
}
