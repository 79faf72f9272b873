import { type Complex, complex, conjugate, modulus, plus, scaled, times } from "../math/complex.js";
import { azimuthalWeights, type RealForm } from "../math/harmonics.js";
import { type State, type Term, termsNow } from "./state.js";

/** How a state splits into a phase and a real function, if it does. Only then has it nodal surfaces. */
export function realFormOf(state: State): RealForm | undefined {
  const terms = termsNow(state);
  const [{ orbital: first, centre: pivot }] = terms;
  const phase = sharedPhase(realWeights(terms));
  if (phase) return { phase, winding: 0, pivot };
  const coaxial = terms.every(
    ({ orbital: { m, form }, centre: [x, y] }) =>
      form === "complex" && m === first.m && x === pivot[0] && y === pivot[1],
  );
  const turning = coaxial && sharedPhase(terms.map(({ coefficient }) => coefficient));
  return turning ? { phase: turning, winding: first.m, pivot } : undefined;
}

const TOLERANCE = 1e-12;

/** The state's coefficients when it is written in real orbitals. */
function realWeights(terms: readonly Term[]): Complex[] {
  const weights = new Map<string, Complex>();
  for (const {
    orbital: { n, l, m, form },
    coefficient,
    centre,
  } of terms) {
    for (const [kind, weight] of Object.entries(azimuthalWeights(m, form))) {
      const key = [n, l, Math.abs(m), kind, centre].join();
      weights.set(key, plus(weights.get(key) ?? complex(0), times(coefficient, weight)));
    }
  }
  return [...weights.values()];
}

function sharedPhase(values: readonly Complex[]): Complex | undefined {
  const largest = values.reduce((a, b) => (modulus(b) > modulus(a) ? b : a));
  const phase = scaled(largest, 1 / modulus(largest));
  const strays = (value: Complex): boolean =>
    Math.abs(times(value, conjugate(phase)).im) > TOLERANCE * modulus(largest);
  return values.some(strays) ? undefined : phase;
}
