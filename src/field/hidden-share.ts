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
  // Shells are about evenly spaced in √r.
  const distances = Array.from({ length: samples }, (_, k) => radius * ((k + 0.5) / samples) ** 2);
  const spokes = Array.from({ length: DIRECTIONS }, (_, i): Ray => {
    const z = 1 - (2 * i + 1) / DIRECTIONS;
    const ring = Math.sqrt(1 - z * z);
    return {
      from: ORIGIN,
      along: [ring * Math.cos(i * GOLDEN_ANGLE), ring * Math.sin(i * GOLDEN_ANGLE), z],
    };
  }).filter(({ along }) => dot(along, towards) > -0.5);
  const inner = stretchesInside(field, density, spokes, distances).flatMap((middles, i) =>
    middles
      .slice(0, -1)
      .map((middle): Ray => ({ from: scale(spokes[i].along, middle), along: towards })),
  );
  const probes = inner.filter((_, i) => ((i * GOLDEN_ANGLE) % 1) * inner.length < MOST_PROBES);
  const hidden = stretchesInside(field, density, probes, distances).filter(
    (middles) => middles.length > 1,
  );
  return hidden.length / Math.max(1, probes.length);
}

/** For each ray, the distances to the middles of the separate stretches in which it is inside the solid. */
function stretchesInside(
  field: Field,
  density: number,
  rays: readonly Ray[],
  distances: readonly number[],
): number[][] {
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
    const middles: number[] = [];
    let start = -1;
    for (let k = 0, i = ray * distances.length; k <= distances.length; k++, i++) {
      const inside = k < distances.length && re[i] * re[i] + im[i] * im[i] >= density;
      // A change of sign shows a node, even if no sample fell in its gap.
      if (start >= 0 && (!inside || re[i] * re[i - 1] + im[i] * im[i - 1] < 0)) {
        middles.push(distances[(start + k - 1) >> 1]);
        start = -1;
      }
      if (inside && start < 0) start = k;
    }
    return middles;
  });
}
