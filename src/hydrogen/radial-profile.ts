import { complex, squaredModulus, times } from "../math/complex.js";
import { azimuthalWeights } from "../math/harmonics.js";
import { hydrogenRadial, type RadialOf, type State, termsNow } from "./state.js";

/** The subshell that all of a state's orbitals belong to, if there is one. */
export function soleSubshell({ terms }: State): { n: number; l: number } | undefined {
  const { n, l } = terms[0].orbital;
  return terms.every(({ orbital }) => orbital.n === n && orbital.l === l) ? { n, l } : undefined;
}

/** Prepares ∫|ψ|² dΩ as a function of r, for a state on one centre. For one orbital it is R². */
export function radialDensity(
  state: State,
  radialOf: RadialOf = hydrogenRadial(state),
): (r: number) => number {
  // Real harmonics are orthonormal, so only the terms that share one interfere.
  const channels = new Map<string, { term: number; re: number; im: number }[]>();
  const radials = termsNow(state).map(({ orbital: { n, l, m, form }, coefficient }, term) => {
    for (const [part, weight] of Object.entries(azimuthalWeights(m, form))) {
      const key = `${l} ${Math.abs(m)} ${part}`;
      const share = times(times(coefficient, weight), complex(m === 0 ? 1 : Math.SQRT1_2));
      channels.set(key, [...(channels.get(key) ?? []), { term, ...share }]);
    }
    return radialOf(n, l);
  });
  return (r) => {
    const values = radials.map((radial) => radial(r));
    let density = 0;
    for (const shares of channels.values()) {
      const amplitude = { re: 0, im: 0 };
      for (const { term, re, im } of shares) {
        amplitude.re += re * values[term];
        amplitude.im += im * values[term];
      }
      density += squaredModulus(amplitude);
    }
    return density;
  };
}
