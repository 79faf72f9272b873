// Finds a file's convention: the one in which its orbitals are orthonormal.
import {
  CONVENTIONS,
  type Convention,
  canonicalShell,
  conversion,
  type WavefunctionFormat,
  withPrimitiveNorms,
} from "./conventions.js";
import type { Basis, Shell, Shortfall, Spin } from "./model.js";
import { orbitalOverlaps } from "./overlap.js";
import { shellSize, squaredNorm } from "./shells.js";

/** Of max |CᵀSC − 1|. The digits that programs print leave up to 4e-5. */
export const ORTHONORMALITY_TOLERANCE = 1e-4;
/** Below this, a smaller error is luck. */
const ROUNDING = 1e-7;
/** Orbitals of a spin that are tested whatever they hold. */
const EVENLY_SPREAD = 8;

export interface WrittenOrbital {
  readonly spin: Spin;
  readonly energy: number | null;
  readonly occupation: number;
  readonly symmetry: string;
  readonly coefficients: Float64Array;
}

/** Weights and coefficients as the file has them. */
export interface WrittenWavefunction extends Basis {
  readonly format: WavefunctionFormat;
  readonly title: string;
  /** The convention that the file's text points to. It decides only between those that fit. */
  readonly hint?: string;
  readonly shortfall?: Shortfall;
  readonly orbitals: readonly WrittenOrbital[];
}

export interface Fit {
  readonly convention: Convention;
  /** max |CᵀSC − 1| over the sample. */
  readonly error: number;
  /** The same, without the file's last orbital: small when only that one was cut short. */
  readonly errorBeforeLast: number;
}

/** The best fit, which may be a bad one, and those that give other orbitals and fit as well. */
export function detectConvention(written: WrittenWavefunction): { best: Fit; rivals: Fit[] } {
  const sample = sampleOrbitals(written);
  const isHinted = ({ name }: Convention): number => Number(name === written.hint);
  const ordered = CONVENTIONS.toSorted((a, b) => isHinted(b) - isHinted(a));
  const rawFirst = ordered[0].raw === true || looksRaw(written.shells);
  const tried: Fit[] = [];
  // The overlaps depend on the primitives alone, so one pass serves each family.
  for (const raw of [rawFirst, !rawFirst]) {
    const family = ordered.filter((convention) => (convention.raw ?? false) === raw);
    const fits = fitsOf(written, sample, family);
    const least = Math.max(ROUNDING, Math.min(...fits.map(({ error }) => error)));
    const [best, ...rivals] = fits.filter(
      ({ error }) => error < ORTHONORMALITY_TOLERANCE && error < 10 * least,
    );
    if (best) return { best, rivals };
    tried.push(...fits);
  }
  const cutShort = tried.find(({ errorBeforeLast }) => errorBeforeLast < ORTHONORMALITY_TOLERANCE);
  const best = cutShort ?? tried.reduce((a, b) => (b.error < a.error ? b : a));
  return { best, rivals: [] };
}

export const fitOf = (written: WrittenWavefunction, convention: Convention): Fit =>
  fitsOf(written, sampleOrbitals(written), [convention])[0];

/** Most writers normalise their contractions, which shows whether the primitives' norms are in them. */
function looksRaw(shells: readonly Shell[]): boolean {
  const contracted = shells.find(({ l, exponents }) => l === 0 && exponents.length > 1);
  const isUnit = (shell: Shell): boolean => Math.abs(squaredNorm(shell) - 1) < 1e-3;
  return contracted !== undefined && isUnit(contracted) && !isUnit(withPrimitiveNorms(contracted));
}

/** The conventions must agree on the primitives. One that repeats an earlier one is left out. */
function fitsOf(
  { atoms, shells, format, orbitals }: WrittenWavefunction,
  sample: readonly WrittenOrbital[][],
  conventions: readonly Convention[],
): Fit[] {
  const distinct = conventions
    .map((convention) => ({ convention, ...conversion(shells, convention, format) }))
    .filter(({ key }, i, all) => all.findIndex((other) => other.key === key) === i);
  const overlaps = orbitalOverlaps(
    { atoms, shells: shells.map((shell) => canonicalShell(shell, conventions[0])) },
    distinct.flatMap(({ convert }) =>
      sample.map((group) => group.map(({ coefficients }) => convert(coefficients.slice()))),
    ),
  );
  const last = orbitals.at(-1);
  return distinct.map(({ convention }, c) => {
    const [all, beforeLast]: number[][] = [[], []];
    sample.forEach((group, g) => {
      for (let i = 0; i < group.length; i++)
        for (let j = 0; j <= i; j++) {
          const error = Math.abs(overlaps[c * sample.length + g][i][j] - Number(i === j));
          all.push(error);
          if (group[i] !== last && group[j] !== last) beforeLast.push(error);
        }
    });
    return { convention, error: largest(all), errorBeforeLast: largest(beforeLast) };
  });
}

function largest(errors: readonly number[]): number {
  const error = Math.max(...errors);
  return Number.isFinite(error) ? error : Infinity;
}

export const isZero = ({ coefficients }: WrittenOrbital): boolean =>
  coefficients.every((coefficient) => coefficient === 0);

/** For each spin: the first, the last, some between, and those that show a wrong convention most. */
function sampleOrbitals({ shells, orbitals }: WrittenWavefunction): WrittenOrbital[][] {
  // Conventions differ in the functions of each l from d up, and in the pure ones with |m| ≥ 3.
  const kinds = Uint8Array.from(
    shells.flatMap((shell) =>
      Array.from({ length: shellSize(shell) }, (_, i) =>
        shell.l < 2 ? 0 : 2 * shell.l + Number(shell.pure && i >= 5),
      ),
    ),
  );
  const telling = [...new Set(kinds)].filter((kind) => kind > 0);
  return ["alpha", "beta"].map((spin) => {
    const own = orbitals.filter((orbital) => orbital.spin === spin && !isZero(orbital));
    if (own.length <= 2 * EVENLY_SPREAD) return own;
    const chosen = new Set<number>();
    for (let i = 0; i < EVENLY_SPREAD; i++)
      chosen.add(Math.round((i * (own.length - 1)) / (EVENLY_SPREAD - 1)));
    const sums = telling.length
      ? own.map(({ coefficients }) => sumsByKind(coefficients, kinds))
      : [];
    for (const kind of telling) {
      const richest = own.map((_, i) => i).sort((a, b) => sums[b][kind] - sums[a][kind]);
      for (const i of richest.slice(0, 4)) chosen.add(i);
    }
    return [...chosen].map((i) => own[i]);
  });
}

function sumsByKind(coefficients: Float64Array, kinds: Uint8Array): Float64Array {
  const sums = new Float64Array(12);
  for (let i = 0; i < kinds.length; i++) sums[kinds[i]] += coefficients[i] * coefficients[i];
  return sums;
}
