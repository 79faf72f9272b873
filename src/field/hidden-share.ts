import { sum } from "d3-array";
import { type Field, newPoints, samplePoints } from "../../kernels/field.js";
import { GOLDEN_ANGLE } from "../math/numbers.js";
import { dot, ORIGIN, scale, type Vector } from "../math/vector.js";

const DIRECTIONS = 120;

/** More probes than this tell nothing new. */
const MOST_PROBES = 120;

interface Ray {
  readonly from: Vector;
  readonly along: Vector;
}

/** Rays from the origin, even in direction: a Fibonacci lattice. */
const allSpokes = (): Ray[] =>
  Array.from({ length: DIRECTIONS }, (_, i) => {
    const z = 1 - (2 * i + 1) / DIRECTIONS;
    const ring = Math.sqrt(1 - z * z);
    return {
      from: ORIGIN,
      along: [ring * Math.cos(i * GOLDEN_ANGLE), ring * Math.sin(i * GOLDEN_ANGLE), z],
    };
  });

/** Shells are about evenly spaced in √r. */
const shellDistances = (radius: number, samples: number): number[] =>
  Array.from({ length: samples }, (_, k) => radius * ((k + 0.5) / samples) ** 2);

/** Where |ψ|² ≥ `density`. */
interface Solid {
  readonly field: Field;
  readonly density: number;
}

const BURIAL_SAMPLES = 96;
/** Not all of it, since a small p orbital peeps out of a larger one beside the node. */
const BURIED_SHARE = 0.95;

/** Whether other solids cover nearly all of this one, by volume, from the outside. All lie within `radius`. */
export function isBuried(solid: Solid, others: readonly Solid[], radius: number): boolean {
  const distances = shellDistances(radius, BURIAL_SAMPLES);
  const reaches = ({ field, density }: Solid, rays: readonly Ray[]): number[] =>
    stretchesInside(field, density, rays, distances).map((found) => found.at(-1)?.end ?? 0);
  const spokes = allSpokes();
  const own = reaches(solid, spokes);
  const covers = others.map((other) => reaches(other, spokes));
  const covered = own.filter((reach, i) => covers.some((cover) => cover[i] > reach));
  const volume = (some: readonly number[]): number => sum(some, (reach) => reach ** 3);
  return volume(covered) > BURIED_SHARE * volume(own);
}

/**
 * Of a solid's inner shells (the parts with more of it farther out), the share that cannot
 * be seen from the direction `towards`. The solid is where |ψ|² ≥ `density`, within `radius`.
 */
export function hiddenShare(
  field: Field,
  density: number,
  radius: number,
  towards: Vector,
  samples: number,
): number {
  const distances = shellDistances(radius, samples);
  const spokes = allSpokes().filter(({ along }) => dot(along, towards) > -0.5);
  const inner = stretchesInside(field, density, spokes, distances).flatMap((stretches, i) =>
    stretches
      .slice(0, -1)
      .map(({ middle }): Ray => ({ from: scale(spokes[i].along, middle), along: towards })),
  );
  const probes = inner.filter((_, i) => ((i * GOLDEN_ANGLE) % 1) * inner.length < MOST_PROBES);
  const hidden = stretchesInside(field, density, probes, distances).filter(
    (stretches) => stretches.length > 1,
  );
  return hidden.length / Math.max(1, probes.length);
}

/** Distances along a ray. */
interface Stretch {
  readonly middle: number;
  readonly end: number;
}

/** For each ray, the separate stretches in which it is inside the solid. */
function stretchesInside(
  field: Field,
  density: number,
  rays: readonly Ray[],
  distances: readonly number[],
): Stretch[][] {
  const points = newPoints(rays.length * distances.length);
  rays.forEach(({ from, along }, ray) => {
    for (let k = 0, i = ray * distances.length; k < distances.length; k++, i++) {
      points.x[i] = from[0] + distances[k] * along[0];
      points.y[i] = from[1] + distances[k] * along[1];
      points.z[i] = from[2] + distances[k] * along[2];
    }
  });
  const { re, im } = samplePoints(field, points);
  return rays.map((_, ray) => {
    const stretches: Stretch[] = [];
    let start = -1;
    for (let k = 0, i = ray * distances.length; k <= distances.length; k++, i++) {
      const inside = k < distances.length && re[i] * re[i] + im[i] * im[i] >= density;
      // A change of sign shows a node, even if no sample fell in its gap.
      if (start >= 0 && (!inside || re[i] * re[i - 1] + im[i] * im[i - 1] < 0)) {
        stretches.push({ middle: distances[(start + k - 1) >> 1], end: distances[k - 1] });
        start = -1;
      }
      if (inside && start < 0) start = k;
    }
    return stretches;
  });
}
