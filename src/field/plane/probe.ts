import { dot, length, ORIGIN, subtract } from "../../math/vector.js";
import type { Drawable } from "../drawable.js";
import { type Measure, maximise } from "../maximise.js";
import { type Halves, type PlaneAxes, type PlaneProbe, planeOrigin } from "./axes.js";
import { probeGrid } from "./grid-probe.js";
import { type Lobe, polarGridAround } from "./polar-grid.js";

const PARTS = {
  modulus: (re, im) => Math.sqrt(re * re + im * im),
  real: (re) => Math.abs(re),
  imag: (_, im) => Math.abs(im),
} satisfies Record<string, Measure>;

export type Part = keyof typeof PARTS;

/** Size × distance from the nucleus is about 0.2 √Z / n in any outer lobe. Below this, it is rounding. */
const NOISE = 5e-5;
/** In a₀/Z: a lobe on a nucleus is about as wide as one this far from it. */
const CUSP_WIDTH = 0.7;

/** A lobe counts in full from this share of the largest heft. An orbital's own go down to about 0.8/√l. */
const fullShare = (l: number): number => Math.min(0.3, 0.7 / Math.sqrt(l + 1));

/** A rectangle about the plane's middle that a picture is confined to. */
export interface ProbeBox {
  readonly extent: number;
  readonly halves: Halves;
}

const WHOLE_PLANE: Halves = [Infinity, Infinity];

/**
 * The size that a lobe counts as having, if it has only `share` of what it takes to count in full.
 * It rises smoothly out of the reckoning, so that tones never jump as a box or a plane moves.
 */
export const discounted = (size: number, share: number): number => size / Math.min(1, share) ** 2;

/** Samples rings around each nucleus. Returns nothing if the part vanishes on the plane, or in the box. */
export function probePlane(
  drawable: Drawable,
  axes: PlaneAxes,
  offset: number,
  part: Part,
  box?: ProbeBox,
): PlaneProbe | undefined {
  if (drawable.gridded)
    return part === "imag" ? undefined : probeGrid(drawable, axes, offset, box?.halves);
  const origin = planeOrigin(drawable, axes, offset);
  const [field, balls] = [drawable.field(origin), drawable.support(origin)];
  const nuclei = balls.map(({ centre }) => centre);
  const reach = Math.max(...balls.map(({ radius }) => radius));
  const { highestShell: n, highestL: l, radialScale } = drawable.resolution;
  const [rings, spokes] = [48 + 12 * n, 32 + 12 * l];
  const gridsWithin = (halves: Halves) =>
    nuclei.map((centre) => {
      const radius = Math.min(reach, length(centre) + 1.1 * Math.hypot(...halves));
      return polarGridAround(field, centre, axes, PARTS[part], { rings, spokes, halves, radius });
    });
  const halves = box?.halves ?? WHOLE_PLANE;
  const grids = gridsWithin(halves);
  const summits = grids.flatMap((grid) => grid.lobes);
  const heaviest = summits.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (heaviest * n < NOISE * Math.sqrt(radialScale)) return undefined;
  const highest = summits.reduce((best, lobe) => (lobe.size > best.size ? lobe : best));
  // A hill that the window's side cuts through is climbed only along that side.
  const free = [axes.right, axes.up].map((axis, i) =>
    Math.abs(dot(highest.place, axis)) < 0.999 * halves[i] ? axis : ORIGIN,
  );
  const peak = maximise(field, PARTS[part], highest.place, free, highest.step);

  // Where a box's side cuts through a tail there is a summit, but no lobe.
  const lobes = box ? gridsWithin(WHOLE_PLANE).flatMap((grid) => grid.lobes) : summits;
  const heftOf = ({ size, top }: Lobe): number => {
    const distance = Math.min(...nuclei.map((centre) => length(subtract(top, centre))));
    return size * (distance ** 2 + (CUSP_WIDTH / radialScale) ** 2);
  };
  const heft = 1 / leastAmong(lobes, (lobe) => 1 / heftOf(lobe));
  const weakestLobe = leastAmong(lobes, (lobe) => {
    const seen = discounted(lobe.size, box ? box.extent / length(lobe.top) : 1);
    return discounted(seen, heftOf(lobe) / (fullShare(l) * heft));
  });
  return {
    peak,
    weakestLobe: Math.min(peak, weakestLobe),
    heft,
    reach: (size) => Math.max(...grids.map((grid) => grid.reach(size))),
  };
}

/** The least of the lobes' values, each discounted by its prominence, which is found only where it can matter. */
function leastAmong(lobes: readonly Lobe[], valueFor: (lobe: Lobe) => number): number {
  const ranked = lobes
    .map((lobe) => ({ lobe, value: valueFor(lobe) }))
    .sort((a, b) => a.value - b.value);
  let least = Infinity;
  for (const { lobe, value } of ranked) {
    if (value >= least) break;
    least = Math.min(least, discounted(value, lobe.prominence()));
  }
  return least;
}
