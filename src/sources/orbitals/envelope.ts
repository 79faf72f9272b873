import { memoize } from "../../../renderers/memoize.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { centresOf, type State } from "../../hydrogen/state.js";
import { squaredModulus } from "../../math/complex.js";
import { harmonic } from "../../math/harmonics.js";
import { length, subtract } from "../../math/vector.js";
import type { CentralField } from "./central-field.js";
import { centreOf, termsOn } from "./field.js";

/** The heights of the humps of a sampled curve that is mirrored at both ends. */
function localMaxima(sizes: readonly number[]): number[] {
  const highest = Math.max(...sizes);
  // The floor leaves out the ripples of rounding in a tail.
  return sizes.filter(
    (size, i) =>
      size > 1e-9 * highest && size >= (sizes[i - 1] ?? 0) && size >= (sizes[i + 1] ?? 0),
  );
}

/** The peak of |Y| in each band of latitude. */
const angularMaxima = memoize(64, ({ l, m, form }: Orbital): number[] => {
  const at = harmonic(l, Math.abs(m), form);
  const count = 40 * (l + 1);
  return localMaxima(
    Array.from({ length: count + 1 }, (_, i) => {
      const theta = (Math.PI / 2) * (i / count);
      return Math.sqrt(squaredModulus(at(Math.sin(theta), 0, Math.cos(theta))));
    }),
  );
});

/** The peak density of a single orbital's faintest lobe. */
export function weakestLobe(orbital: Orbital, atom: CentralField): number {
  const { cubics } = atom.table(orbital.n, orbital.l);
  const radialMaxima = localMaxima(
    Array.from({ length: cubics.length / 4 }, (_, k) => Math.abs(cubics[4 * k])),
  );
  return (Math.min(...radialMaxima) * Math.min(...angularMaxima(orbital))) ** 2;
}

/**
 * A radius about `centreOf(state)` outside which |ψ| is below `value`, at all times. It is
 * the least such radius for a single orbital.
 */
export function boundingRadius(state: State, atom: CentralField, value: number): number {
  const centres = centresOf(state);
  const share = value / centres.length;
  const reaches = centres.map((centre) => {
    const parts = termsOn(state, centre).map(({ orbital, coefficient }) => ({
      ...atom.table(orbital.n, orbital.l),
      weight: Math.sqrt(squaredModulus(coefficient)) * Math.max(...angularMaxima(orbital)),
    }));
    const bound = (r: number): number =>
      parts.reduce((sum, { cubics, radius, weight }) => {
        const place = Math.min(1, Math.sqrt(r / radius)) * (cubics.length / 4 - 1);
        const [at, t] = [4 * Math.round(place), place - Math.round(place)];
        return sum + weight * Math.abs(cubics[at] + t * (cubics[at + 1] + t * cubics[at + 2]));
      }, 0);
    const farthest = Math.max(...parts.map(({ radius }) => radius));
    let r = farthest;
    while (r > 1e-7 * farthest && bound(r / 1.004) < share) r /= 1.004;
    return r + length(subtract(centre, centreOf(state)));
  });
  return Math.max(...reaches);
}
