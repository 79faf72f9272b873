import { type Field, newPoints, samplePoints } from "../../kernels/field.js";
import { contractionOf, highestShell, type State } from "../hydrogen/state.js";
import { add, dot, scale, subtract, type Vector } from "../math/vector.js";
import { climb, type Measure } from "./climb.js";
import { fieldOf, middleOf } from "./field.js";
import type { PlaneAxes } from "./plane.js";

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
  const middle = middleOf(state);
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
): PlaneProbe | undefined {
  const field = fieldOnPlane(state, axes, offset);
  const n = highestShell(state);
  const l = Math.max(...state.terms.map(({ orbital }) => orbital.l));
  const radius = Math.max(...field.map(({ radial }) => radial.reach));
  const webs = nucleiOf(field).map((centre) =>
    webAround(field, centre, axes, PARTS[part], {
      radius,
      rings: 48 + 12 * n,
      spokes: 32 + 12 * l,
    }),
  );
  const lobes = webs.flatMap((web) => web.lobes);
  const heaviest = lobes.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (heaviest * n < NOISE * Math.sqrt(contractionOf(state))) return undefined;
  const highest = lobes.reduce((best, lobe) => (lobe.size > best.size ? lobe : best));
  const peak = climb(field, PARTS[part], highest.place, [axes.right, axes.up], highest.step);
  return {
    peak,
    weakestLobe: lobes
      .filter(({ weight }) => weight >= LOBE_SHARE * heaviest)
      .reduce((least, { size }) => Math.min(least, size), peak),
    reach: (size) => Math.max(...webs.map((web) => web.reach(size))),
  };
}

interface Lobe {
  readonly size: number;
  /** The size times the distance from the nucleus, which counts as never quite zero. */
  readonly weight: number;
  readonly place: Vector;
  /** The distance to the next ring. */
  readonly step: number;
}

/** The local maxima on rings that are evenly spaced in √r, as shells are. */
function webAround(
  field: Field,
  centre: Vector,
  { right, up, normal }: PlaneAxes,
  measure: Measure,
  { radius, rings, spokes }: { radius: number; rings: number; spokes: number },
): { lobes: Lobe[]; reach(size: number): number } {
  const height = dot(centre, normal);
  const foot = subtract(centre, scale(normal, height));
  const radiusOf = (ring: number): number => radius * (ring / rings) ** 2;
  const points = newPoints(rings * spokes);
  for (let spoke = 0; spoke < spokes; spoke++) {
    const angle = (2 * Math.PI * spoke) / spokes;
    const [x, y, z] = add(scale(right, Math.cos(angle)), scale(up, Math.sin(angle)));
    for (let ring = 0, i = spoke; ring < rings; ring++, i += spokes) {
      const r = radiusOf(ring);
      points.x[i] = foot[0] + r * x;
      points.y[i] = foot[1] + r * y;
      points.z[i] = foot[2] + r * z;
    }
  }
  const { re: sizes, im } = samplePoints(field, points);
  for (let i = 0; i < sizes.length; i++) sizes[i] = measure(sizes[i], im[i]);
  const lobes: Lobe[] = [];
  for (let ring = 0; ring < rings; ring++) {
    for (let spoke = 0; spoke < spokes; spoke++) {
      const i = ring * spokes + spoke;
      if (!(sizes[i] > 0) || !isSummit(sizes, ring, spoke, spokes)) continue;
      lobes.push({
        size: sizes[i],
        weight: sizes[i] * Math.hypot(radiusOf(ring), height, radius / (8 * rings)),
        place: [points.x[i], points.y[i], points.z[i]],
        step: radiusOf(ring + 1) - radiusOf(ring) + (Math.PI * radiusOf(ring)) / spokes,
      });
    }
  }
  const distanceOf = (i: number): number => Math.hypot(points.x[i], points.y[i], points.z[i]);
  const reach = (size: number): number => {
    let farthest = 0;
    for (let spoke = 0; spoke < spokes; spoke++) {
      let i = (rings - 2) * spokes + spoke;
      while (i >= 0 && sizes[i] < size) i -= spokes;
      if (i < 0) continue;
      const past = Math.min(1, (sizes[i] - size) / Math.abs(sizes[i] - sizes[i + spokes]));
      farthest = Math.max(farthest, (1 - past) * distanceOf(i) + past * distanceOf(i + spokes));
    }
    return farthest;
  };
  return { lobes, reach };
}

function isSummit(sizes: Float32Array, ring: number, spoke: number, spokes: number): boolean {
  const here = sizes[ring * spokes + spoke];
  const last = Math.min(ring + 1, sizes.length / spokes - 1);
  for (let other = Math.max(0, ring - 1); other <= last; other++) {
    for (let turn = spokes - 1; turn <= spokes + 1; turn++)
      if (sizes[other * spokes + ((spoke + turn) % spokes)] > here) return false;
  }
  return true;
}
