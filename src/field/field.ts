import { type Field, type RadialTable, tabulateRadial } from "../../kernels/field.js";
import { memoize } from "../../renderers/memoize.js";
import { radialCutoff, radialFunction } from "../hydrogen/radial.js";
import { centresOf, radialScaleOf, type State, termsNow } from "../hydrogen/state.js";
import { complex, times } from "../math/complex.js";
import { azimuthalWeights, polarRecurrence } from "../math/harmonics.js";
import { ORIGIN, subtract, type Vector } from "../math/vector.js";

/** One table serves all the orbitals of a subshell. This many knots keep it within 1e-6 of R. */
export const radialTable = memoize(
  64,
  (n: number, l: number, radialScale: number): RadialTable =>
    tabulateRadial(radialFunction(n, l, radialScale), radialCutoff(n, radialScale), 160 + 40 * n),
);

/**
 * A state in the form that the SIMD kernel samples (`samplePoints`, `sampleLattice`), to 1e-5 of its
 * peak. Its coordinates are measured from `origin`, which keeps their digits where the state is.
 */
export function fieldOf(state: State, origin: Vector = ORIGIN): Field {
  return termsNow(state).map(({ orbital: { n, l, m, form }, coefficient, centre }) => {
    const { first, rise, fall } = polarRecurrence(l, Math.abs(m));
    const { cosine, sine } = azimuthalWeights(m, form);
    return {
      centre: subtract(centre, origin),
      radial: radialTable(n, l, radialScaleOf(state)),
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
