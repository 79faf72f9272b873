import { Matrix } from "ml-matrix";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { lowestEigenvector, orthonormaliser } from "../../math/eigen.js";
import { bisect } from "../../math/roots.js";
import {
  basisFunction,
  type Elements,
  elementsBetween,
  type Powers,
} from "./hylleraas-integrals.js";

/** 1, u, t², s, s², u², su, t²u, u³, t²u² */
// biome-ignore format: a table
const CLASSIC_TERMS: readonly Powers[] = [
  [0, 0, 0], [0, 0, 1], [0, 2, 0], [1, 0, 0], [2, 0, 0],
  [0, 0, 2], [1, 0, 1], [0, 2, 1], [0, 0, 3], [0, 2, 2],
];

/** The first `terms` of the ten classic ones, or all sᵃ t²ᵇ uᶜ with a + 2b + c up to `degree`. */
export type HylleraasBasis = { readonly terms: number } | { readonly degree: number };

/** ψ = e^(−ζs) Σ coefficient · sᵃ tᵇ uᶜ, where s = r₁ + r₂, t = r₁ − r₂ and u = r₁₂. */
export interface HylleraasState {
  readonly zeta: number;
  readonly energy: number;
  /** With the powers a, b and c. The first coefficient is 1, so ψ is not normalised. */
  readonly terms: readonly Readonly<Record<"s" | "t" | "u" | "coefficient", number>>[];
}

function powersOf(basis: HylleraasBasis): readonly Powers[] {
  const { terms, degree }: { terms?: number; degree?: number } = basis ?? {};
  const most = LIMITS.hylleraas;
  const within = (count: number | undefined, low: number, high: number): count is number =>
    Number.isInteger(count) && Number(count) >= low && Number(count) <= high;
  if (degree === undefined && within(terms, 1, most.terms)) return CLASSIC_TERMS.slice(0, terms);
  if (terms !== undefined || !within(degree, 0, most.degree)) {
    throw new InputError(
      `there is no such expansion: give either terms from 1 to ${most.terms}, or a degree from 0 to ${most.degree}`,
    );
  }
  const powers: Powers[] = [];
  for (let total = 0; total <= degree; total++) {
    for (let t = 0; t <= total; t += 2) {
      for (let u = 0; t + u <= total; u++) powers.push([total - t - u, t, u]);
    }
  }
  return powers;
}

/** Prepares the lowest state in a basis as a function of ζ. Without a ζ, it finds the best. */
export function hylleraas(
  basis: HylleraasBasis,
  charge: number,
  lambda: number,
): (zeta?: number) => HylleraasState {
  const powers = powersOf(basis);
  const functions = powers.map(basisFunction);
  const elements = functions.map((f) => functions.map((g) => elementsBetween(f, g)));
  const matrixOf = (pick: (elements: Elements) => number): Matrix =>
    new Matrix(elements.map((row, i) => row.map((_, j) => pick(i < j ? row[j] : elements[j][i]))));
  const overlaps = matrixOf(({ overlap }) => overlap);
  const kinetic = matrixOf((between) => between.kinetic);
  const potential = matrixOf(
    ({ attraction, repulsion }) => lambda * repulsion - charge * attraction,
  );
  const combine = orthonormaliser(overlaps);
  const [kineticThere, potentialThere] = [kinetic, potential].map((matrix) =>
    combine.transpose().mmul(matrix).mmul(combine),
  );

  // The integrals are those of ζ = ½. Shrinking lengths by k = 2ζ multiplies T by k² and V by k.
  const solve = (zeta: number): { vector: Matrix; meanT: number; meanV: number } => {
    const k = 2 * zeta;
    const vector = combine.mmul(lowestEigenvector(Matrix.mul(kineticThere, k).add(potentialThere)));
    // Means over the exact integrals give an upper bound, whatever rounding did to the vector.
    const [norm, t, v] = [overlaps, kinetic, potential].map((matrix) =>
      vector.dot(matrix.mmul(vector)),
    );
    return { vector, meanT: (k * k * t) / norm, meanV: (k * v) / norm };
  };
  // ζ dE/dζ = 2⟨T⟩ + ⟨V⟩, so the best ζ is where the virial theorem holds.
  const virial = (zeta: number): number => {
    const { meanT, meanV } = solve(zeta);
    return 2 * meanT + meanV;
  };
  return (zeta = bisect(virial, charge / 2, 2 * charge)) => {
    const { vector, meanT, meanV } = solve(zeta);
    const terms = powers.map(([s, t, u], i) => {
      const coefficient = ((2 * zeta) ** (s + t + u) * vector.get(i, 0)) / vector.get(0, 0);
      return { s, t, u, coefficient };
    });
    return { zeta, energy: meanT + meanV, terms };
  };
}
