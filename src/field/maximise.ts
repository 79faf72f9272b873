import { type Field, sampleLattice } from "../../kernels/field.js";
import { add, ORIGIN, scale, type Vector } from "../math/vector.js";

const ROUNDS = 14;

/** A real quantity made from ψ at a point. */
export type Measure = (re: number, im: number) => number;

export const DENSITY: Measure = (re, im) => re * re + im * im;

/** The top of the hill of `measure` that `start` is on, searched along two or three `axes` from `step` down. */
export function maximise(
  field: Field,
  measure: Measure,
  start: Vector,
  axes: readonly Vector[],
  step: number,
): number {
  const counts = [axes.length > 2 ? 5 : 1, 5, 5] as const;
  let [place, best] = [start, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const [c, b, a = ORIGIN] = axes.map((axis) => scale(axis, step / 2 ** round));
    const origin = add(place, scale(add(add(a, b), c), -2));
    const { re, im } = sampleLattice(field, { origin, steps: [a, b, c], counts });
    for (let index = 0; index < re.length; index++) {
      const value = measure(re[index], im[index]);
      if (value <= best) continue;
      best = value;
      const [i, j, k] = [Math.floor(index / 25), Math.floor(index / 5) % 5, index % 5];
      place = add(add(origin, scale(a, i)), add(scale(b, j), scale(c, k)));
    }
  }
  return best;
}
