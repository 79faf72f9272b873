import { AXES, add, cross, dot, ORIGIN, scale, subtract, type Vector } from "./vector.js";

export interface PrincipalAxes {
  readonly mean: Vector;
  /** Right-handed unit vectors, the direction of the widest spread first. */
  readonly axes: readonly [Vector, Vector, Vector];
  /** The root mean square of the points' distances from the mean, along each. */
  readonly spreads: Vector;
}

/** Three rotations a sweep; Jacobi's method converges quadratically. */
const SWEEPS = 8;

export function principalAxes(points: readonly Vector[]): PrincipalAxes {
  const count = Math.max(1, points.length);
  const mean = scale(points.reduce(add, ORIGIN), 1 / count);
  const offsets = points.map((point) => subtract(point, mean));
  const moment = (a: Vector, b: Vector): number =>
    offsets.reduce((sum, offset) => sum + dot(offset, a) * dot(offset, b), 0) / count;
  const axes = [...AXES];
  for (let turn = 0; turn < 3 * SWEEPS; turn++) {
    const [i, j] = [turn % 3, (turn + 1) % 3];
    const [a, b] = [axes[i], axes[j]];
    const [aa, bb, ab] = [moment(a, a), moment(b, b), moment(a, b)];
    if (Math.abs(ab) <= 1e-12 * (aa + bb)) continue;
    const angle = Math.atan((2 * ab) / (aa - bb)) / 2;
    axes[i] = add(scale(a, Math.cos(angle)), scale(b, Math.sin(angle)));
    axes[j] = add(scale(a, -Math.sin(angle)), scale(b, Math.cos(angle)));
  }
  const spreadOf = (axis: Vector): number => Math.sqrt(moment(axis, axis));
  const [u, v] = axes.sort((a, b) => spreadOf(b) - spreadOf(a));
  const w = cross(u, v);
  return { mean, axes: [u, v, w], spreads: [spreadOf(u), spreadOf(v), spreadOf(w)] };
}
