import type { TermField } from "../../../kernels/field.js";
import { centresOf, type State, type Term, termsNow } from "../../hydrogen/state.js";
import { complex, times } from "../../math/complex.js";
import { azimuthalWeights, polarRecurrence } from "../../math/harmonics.js";
import { length, subtract, type Vector } from "../../math/vector.js";
import type { CentralField } from "./central-field.js";

/**
 * A state in the form that the SIMD kernel samples (`samplePoints`, `sampleLattice`), to 1e-5 of its
 * peak. Its coordinates are measured from `origin`, which keeps their digits where the state is.
 */
export function fieldOf(state: State, atom: CentralField, origin: Vector): TermField {
  return termsNow(state).map(({ orbital: { n, l, m, form }, coefficient, centre }) => {
    const { first, rise, fall } = polarRecurrence(l, Math.abs(m));
    const { cosine, sine } = azimuthalWeights(m, form);
    return {
      centre: subtract(centre, origin),
      radial: atom.table(n, l),
      recurrence: [...rise].flatMap((value, step) => [value, fall[step]]),
      order: Math.abs(m),
      weights: [cosine, sine].flatMap((weight) => {
        const { re, im } = times(times(weight, coefficient), complex(first));
        return [re, im];
      }),
    };
  });
}

/** The middle of the box around a state's nuclei. */
export function centreOf(state: State): Vector {
  const centres = centresOf(state);
  const along = (axis: number): number => {
    const places = centres.map((centre) => centre[axis]);
    return (Math.min(...places) + Math.max(...places)) / 2;
  };
  return [along(0), along(1), along(2)];
}

export const termsOn = ({ terms }: State, place: Vector): Term[] =>
  terms.filter(({ centre }) => length(subtract(centre, place)) === 0);
