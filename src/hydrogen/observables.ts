import { conjugate, times } from "../math/complex.js";
import { toDigits } from "../math/numbers.js";
import { gaussLegendre } from "../math/quadrature.js";
import { bisect } from "../math/roots.js";
import type { Orbital } from "./orbital.js";
import { angularOverlap } from "./overlap.js";
import { meanRadius, radialCutoff } from "./radial.js";
import { radialDensity, soleSubshell } from "./radial-profile.js";
import { highestShell, radialScaleOf, type State, shellEnergy } from "./state.js";

/** The probability of each shell n in a state on one centre, or in some of its terms. */
export function shellShares({ terms }: Pick<State, "terms">): Map<number, number> {
  const shares = new Map<number, number>();
  for (const { orbital: a, coefficient: left } of terms) {
    for (const { orbital: b, coefficient: right } of terms) {
      if (a.n !== b.n) continue;
      const share = times(times(conjugate(left), right), angularOverlap(a, b)).re;
      shares.set(a.n, share + (shares.get(a.n) ?? 0));
    }
  }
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

function closedMoments({ n, l }: Pick<Orbital, "n" | "l">, radialScale: number): RadialMoments {
  return {
    mean: meanRadius(n, l, radialScale),
    meanSquare: (n * n * (5 * n * n + 1 - 3 * l * (l + 1))) / (2 * radialScale ** 2),
    meanInverse: radialScale / (n * n),
  };
}

export function radialSpread(state: State): RadialSpread {
  const [n, radialScale] = [highestShell(state), radialScaleOf(state)];
  const spread = spreadOf(radialDensity(state), 1.3 * radialCutoff(n, radialScale), 30 + 3 * n);
  const subshell = soleSubshell(state);
  return subshell ? { ...spread, ...closedMoments(subshell, radialScale) } : spread;
}

/** Integrates ∫|ψ|² dΩ up to `reach`, in `count` panels: there should be at least two to a lobe. */
export function spreadOf(
  overSphere: (r: number) => number,
  reach: number,
  count: number,
): RadialSpread {
  const density = (r: number): number => r * r * overSphere(r);
  const rule = gaussLegendre(12, 0, 1);
  // Panels evenly spaced in √r, as the nodes are.
  const edges = Array.from({ length: count + 1 }, (_, i) => (reach * i * i) / count ** 2);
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
  return {
    mean: moment(1),
    meanSquare: moment(2),
    meanInverse: moment(-1),
    // A maximum is flat, so only its first digits can be found.
    mostProbable: toDigits(peak, 9),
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
