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

interface BallPoints extends Points {
  /** What each stands for, r^(5/2). */
  readonly volumes: Float32Array;
}

/** Points in the unit ball, uniform in direction and in √r, as shells are: from three numbers in 0..1 each. */
export function ballPoints(
  count: number,
  uniform: (index: number, axis: number) => number,
): BallPoints {
  const points = { ...newPoints(count), volumes: new Float32Array(count) };
  for (let i = 0; i < count; i++) {
    const r = uniform(i, 0) ** 2;
    const z = 2 * uniform(i, 1) - 1;
    const angle = 2 * Math.PI * uniform(i, 2);
    const ring = r * Math.sqrt(1 - z * z);
    points.x[i] = ring * Math.cos(angle);
    points.y[i] = ring * Math.sin(angle);
    points.z[i] = r * z;
    points.volumes[i] = r * r * Math.sqrt(r);
  }
  return points;
}

/** Steps of Roberts' R3 sequence, which fills a cube evenly: 1/g, 1/g², 1/g³ with g⁴ = g + 1. */
const EVEN_STEPS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

export const evenPoints = memoize(2, (count: number) =>
  ballPoints(count, (i, axis) => (0.5 + i * EVEN_STEPS[axis]) % 1),
);

/** Spreads `ballPoints` over the balls in equal runs, weighted by multiple importance sampling. */
export function scatter(field: Field, balls: readonly Ball[], unit: BallPoints): WeightedPoints {
  const count = unit.x.length;
  const points = newPoints(count);
  balls.forEach(({ centre, radius }, ball) => {
    const [start, end] = [ball, ball + 1].map((run) => Math.floor((count * run) / balls.length));
    for (const [axis, name] of (["x", "y", "z"] as const).entries())
      stretch(unit[name].subarray(start, end), radius, centre[axis], points[name].subarray(start));
  });
  const { re, im } = samplePoints(field, points);
  weigh(re, im, balls.length === 1 ? unit.volumes : volumesAmong(balls, points));
  return { points, densities: re, weights: im };
}

function stretch(from: Float32Array, factor: number, shift: number, to: Float32Array): void {
  for (let i = 0; i < from.length; i++) to[i] = shift + factor * from[i];
}

/** In place: `re` becomes the densities, and `im` the weights. */
function weigh(re: Float32Array, im: Float32Array, volumes: Float32Array): void {
  for (let i = 0; i < re.length; i++) {
    re[i] = re[i] * re[i] + im[i] * im[i];
    im[i] = re[i] * volumes[i];
  }
}

/** Each ball's points crowd as r^(−5/2) / √radius; a point stands for less where they crowd more. */
function volumesAmong(balls: readonly Ball[], { x, y, z }: Points): Float32Array {
  const crowding = new Float32Array(x.length);
  for (const { centre, radius } of balls) {
    const [centreX, centreY, centreZ] = centre;
    for (let i = 0; i < x.length; i++) {
      const r = Math.sqrt((x[i] - centreX) ** 2 + (y[i] - centreY) ** 2 + (z[i] - centreZ) ** 2);
      if (r <= radius) crowding[i] += 1 / (r * r * Math.sqrt(r * radius));
    }
  }
  return crowding.map((each) => (each > 0 ? 1 / each : 0));
}
