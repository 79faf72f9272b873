import { type Field, newPoints, type Points, samplePoints } from "../../kernels/field.js";
import type { Vector } from "../math/vector.js";

/** A ball that holds all of the field's terms on one centre. */
interface Ball {
  readonly centre: Vector;
  readonly radius: number;
}

/** Points in space, each with |ψ|² there and the probability that it stands for (up to a common factor). */
export interface Scatter {
  readonly points: Points;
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

function ballsOf(field: Field): Ball[] {
  const balls = new Map<string, Ball>();
  for (const { centre, radial } of field) {
    const radius = Math.max(radial.radius, balls.get(centre.join())?.radius ?? 0);
    balls.set(centre.join(), { centre, radius });
  }
  return [...balls.values()];
}

/** Spreads `ballPoints` over the field, dealing them to its centres in equal runs. */
export function scatter(field: Field, unit: Points): Scatter {
  const balls = ballsOf(field);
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
