import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { HarmonicForm } from "../math/harmonics.js";

declare const checked: unique symbol;

/** Quantum numbers that are known to be valid. Only `orbital` makes one. */
export interface Orbital {
  readonly n: number;
  readonly l: number;
  readonly m: number;
  readonly form: HarmonicForm;
  readonly [checked]: true;
}

export function orbital(n: number, l: number, m: number, form: HarmonicForm = "complex"): Orbital {
  const within = (value: number, low: number, high: number): boolean =>
    Number.isInteger(value) && value >= low && value <= high;
  if (!within(n, 1, LIMITS.n.values)) {
    throw new InputError(
      `n = ${n} is not allowed: use a whole number from 1 to ${LIMITS.n.values}`,
    );
  }
  if (!within(l, 0, n - 1)) {
    throw new InputError(`l = ${l} is not allowed for n = ${n}: use ${span(0, n - 1)}`);
  }
  if (!within(m, -l, l)) {
    throw new InputError(`m = ${m} is not allowed for l = ${l}: use ${span(-l, l)}`);
  }
  return { n, l, m: m || 0, form } as Orbital;
}

function span(low: number, high: number): string {
  return low === high ? `${high}` : `a whole number from ${low} to ${high}`;
}

/** The stem of an orbital's file name: 3_2_-1. */
export const orbitalKey = ({ n, l, m }: Orbital): string => `${n}_${l}_${m}`;

/** The real orbitals of a subshell, from m = −l up. */
export function subshellOrbitals(n: number, l: number): Orbital[] {
  return Array.from({ length: 2 * l + 1 }, (_, i) => orbital(n, l, i - l, "real"));
}

/** The m of px, py and pz, and of dxy, dxz, dyz, dx²−y² and dz². */
const TEXTBOOK_ORDERS = [[0], [1, -1, 0], [-2, 1, -1, 2, 0]];

/** A subshell's orbitals as books show them. Past d, books do not agree. */
export const inTextbookOrder = (subshell: readonly Orbital[]): readonly Orbital[] =>
  TEXTBOOK_ORDERS[subshell[0].l]?.map((m) => subshell[m + subshell[0].l]) ?? subshell;

/** What a reader is told that an orbital is. With m = 0 the two forms are one real function. */
export const apparentForm = ({ m, form }: Orbital): Orbital["form"] => (m === 0 ? "real" : form);
