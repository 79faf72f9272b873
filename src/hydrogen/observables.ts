import { conjugate, times } from "../math/complex.js";
import { harmonic } from "../math/harmonics.js";
import { gaussLegendre } from "../math/quadrature.js";
import { bisect, rootsAlong } from "../math/roots.js";
import type { Orbital } from "./orbital.js";
import { angularOverlap } from "./overlap.js";
import { radialCutoff, radialFunction } from "./radial.js";
import { contractionOf, highestShell, type State, shellEnergy, termsNow } from "./state.js";

/** Σ Re(c_a* c_b ⟨Y_a|Y_b⟩) R_a R_b over the pairs of terms, gathered by their subshells. */
function subshellPairs(state: State): { a: Orbital; b: Orbital; weight: number }[] {
  const pairs = new Map<string, { a: Orbital; b: Orbital; weight: number }>();
  const terms = termsNow(state);
  for (const { orbital: a, coefficient: left } of terms) {
    for (const { orbital: b, coefficient: right } of terms) {
      const weight = times(times(conjugate(left), right), angularOverlap(a, b)).re;
      const key = `${a.n},${b.n},${a.l}`;
      if (weight !== 0) pairs.set(key, { a, b, weight: weight + (pairs.get(key)?.weight ?? 0) });
    }
  }
  return [...pairs.values()];
}

/** The probability of each shell n in a state on one centre. */
export function shellShares(state: State): Map<number, number> {
  const shares = new Map<number, number>();
  for (const { a, b, weight } of subshellPairs(state))
    if (a.n === b.n) shares.set(a.n, weight + (shares.get(a.n) ?? 0));
  return shares;
}

/** ⟨H⟩ of a state on one centre, in hartree. */
export function meanEnergy(state: State): number {
  return [...shellShares(state)].reduce(
    (sum, [n, share]) => sum + share * shellEnergy(n, state),
    0,
  );
}

/** ⟨r⟩, ⟨r²⟩ and ⟨1/r⟩, in Bohr radii. */
interface RadialMoments {
  readonly mean: number;
  readonly meanSquare: number;
  readonly meanInverse: number;
}

/** How the distance of a state on one centre from its nucleus is distributed. Lengths are in Bohr radii. */
export interface RadialSpread extends RadialMoments {
  readonly mostProbable: number;
  /** The radius of the ball that holds `share` of the probability. */
  holding(share: number): number;
}

/** The probability per unit of radius: r² ∫|ψ|² dΩ. */
function radialDistribution(state: State): (r: number) => number {
  const pairs = subshellPairs(state);
  const subshells = pairs.filter(({ a, b }) => a.n === b.n).map(({ a }) => a);
  const radials = subshells.map(({ n, l }) => radialFunction(n, l, contractionOf(state)));
  const placeOf = ({ n, l }: Orbital): number =>
    subshells.findIndex((other) => other.n === n && other.l === l);
  const places = pairs
    .map(({ a, b, weight }) => ({ i: placeOf(a), j: placeOf(b), weight }))
    .filter(({ i, j }) => i >= 0 && j >= 0);
  return (r) => {
    const values = radials.map((radial) => r * radial(r));
    return places.reduce((sum, { i, j, weight }) => sum + weight * values[i] * values[j], 0);
  };
}

function closedMoments({ n, l }: Orbital, contraction: number): RadialMoments {
  return {
    mean: (3 * n * n - l * (l + 1)) / (2 * contraction),
    meanSquare: (n * n * (5 * n * n + 1 - 3 * l * (l + 1))) / (2 * contraction ** 2),
    meanInverse: contraction / (n * n),
  };
}

export function radialSpread(state: State): RadialSpread {
  const [n, contraction] = [highestShell(state), contractionOf(state)];
  const density = radialDistribution(state);
  const rule = gaussLegendre(12, 0, 1);
  // Panels evenly spaced in √r, as the nodes are, with at least two to a lobe.
  const count = 30 + 3 * n;
  const edges = Array.from(
    { length: count + 1 },
    (_, i) => (1.3 * radialCutoff(n, contraction) * i * i) / count ** 2,
  );
  const samplesOf = (from: number, to: number) =>
    Array.from(rule.nodes, (node, k) => {
      const r = from + node * (to - from);
      const height = density(r);
      return { r, height, mass: height * rule.weights[k] * (to - from) };
    });
  const massOf = (samples: readonly { mass: number }[]): number =>
    samples.reduce((sum, { mass }) => sum + mass, 0);
  const panels = edges.slice(1).map((to, i) => samplesOf(edges[i], to));
  const samples = panels.flat();
  const moment = (power: number): number =>
    samples.reduce((sum, { r, mass }) => sum + mass * r ** power, 0);
  const top = samples.reduce(
    (best, { height }, i) => (height > samples[best].height ? i : best),
    0,
  );
  const peak = bisect(
    (r) => density(r * (1 + 1e-6)) - density(r * (1 - 1e-6)),
    samples[top - 1].r,
    samples[top + 1].r,
  );
  const [{ orbital: first }] = state.terms;
  const oneSubshell = state.terms.every(
    ({ orbital }) => orbital.n === first.n && orbital.l === first.l,
  );
  return {
    ...(oneSubshell
      ? closedMoments(first, contraction)
      : { mean: moment(1), meanSquare: moment(2), meanInverse: moment(-1) }),
    // A maximum is flat, so only its first digits can be found.
    mostProbable: Number(peak.toPrecision(9)),
    holding(share) {
      let [panel, left] = [0, share];
      while (left > massOf(panels[panel])) left -= massOf(panels[panel++]);
      return bisect(
        (r) => massOf(samplesOf(edges[panel], r)) - left,
        edges[panel],
        edges[panel + 1],
      );
    },
  };
}

/** The polar angles of an orbital's nodal cones, rising, in radians. π/2 is the xy plane. */
export function nodalCones({ l, m }: Orbital): number[] {
  const angular = harmonic(l, Math.abs(m), "real");
  const count = 4 * (l + 1);
  const stops = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  return rootsAlong((theta) => angular(Math.sin(theta), 0, Math.cos(theta)).re, stops);
}

/** The azimuths of the nodal planes through the z axis, from 0 up to π. Only real orbitals have them. */
export function nodalPlanes({ m, form }: Orbital): number[] {
  const length = form === "real" ? Math.abs(m) : 0;
  return Array.from({ length }, (_, k) => (Math.PI * (k + (m > 0 ? 0.5 : 0))) / length);
}
