import { type Field, newPoints, type Points, samplePoints } from "../../kernels/field.js";
import { memoize } from "../../renderers/memoize.js";
import type { Vector } from "../math/vector.js";

export interface Ball {
  readonly centre: Vector;
  readonly radius: number;
}

/** Points in space, each with |ψ|² there and the probability that it stands for (up to a common factor). */
export interface WeightedPoints extends WeightedDensities {
  readonly points: Points;
}

export interface WeightedDensities {
  readonly densities: Float32Array;
  readonly weights: Float32Array;
}

/** Points in the unit ball, uniform in direction and in √r, as shells are: from three numbers in 0..1 each. */
export function ballPoints(
  count: number,
  uniform: (index: number, axis: number) => number,
): Points {
  const points = newPoints(count);
  for (let i = 0; i < count; i++) {
    const r = uniform(i, 0) ** 2;
    const z = 2 * uniform(i, 1) - 1;
    const angle = 2 * Math.PI * uniform(i, 2);
    const ring = r * Math.sqrt(1 - z * z);
    points.x[i] = ring * Math.cos(angle);
    points.y[i] = ring * Math.sin(angle);
    points.z[i] = r * z;
  }
  return points;
}

/** Steps of Roberts' R3 sequence, which fills a cube evenly: 1/g, 1/g², 1/g³ with g⁴ = g + 1. */
const EVEN_STEPS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

export const evenPoints = memoize(2, (count: number) =>
  ballPoints(count, (i, axis) => (0.5 + i * EVEN_STEPS[axis]) % 1),
);

/** Spreads `ballPoints` over the balls in equal runs, weighted by multiple importance sampling. */
export function scatter(field: Field, balls: readonly Ball[], unit: Points): WeightedPoints {
  const count = unit.x.length;
  const points = newPoints(count);
  const { x, y, z } = points;
  balls.forEach(({ centre, radius }, ball) => {
    const end = Math.floor((count * (ball + 1)) / balls.length);
    for (let i = Math.floor((count * ball) / balls.length); i < end; i++) {
      x[i] = centre[0] + radius * unit.x[i];
      y[i] = centre[1] + radius * unit.y[i];
      z[i] = centre[2] + radius * unit.z[i];
    }
  });
  // Each ball's points crowd as r^(−5/2) / √radius; a point stands for less where they crowd more.
  const weights = new Float32Array(count);
  for (const { centre, radius } of balls) {
    const [centreX, centreY, centreZ] = centre;
    for (let i = 0; i < count; i++) {
      const r = Math.sqrt((x[i] - centreX) ** 2 + (y[i] - centreY) ** 2 + (z[i] - centreZ) ** 2);
      if (r <= radius) weights[i] += 1 / (r * r * Math.sqrt(r * radius));
    }
  }
  const { re: densities, im } = samplePoints(field, points);
  for (let i = 0; i < count; i++) {
    densities[i] = densities[i] * densities[i] + im[i] * im[i];
    weights[i] = weights[i] > 0 ? densities[i] / weights[i] : 0;
  }
  return { points, densities, weights };
}
