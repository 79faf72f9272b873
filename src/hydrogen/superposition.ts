import { InputError } from "../base/errors.js";
import {
  type Complex,
  complex,
  conjugate,
  modulus,
  plus,
  scaled,
  squaredModulus,
  times,
} from "../math/complex.js";
import { scale, subtract, type Vector } from "../math/vector.js";
import { hybridParts, isHybrid } from "./hybrids.js";
import type { Orbital } from "./orbital.js";
import { overlap, overlapCost } from "./overlap.js";
import {
  centresOf,
  type HydrogenicSystem,
  radialScaleOf,
  type State,
  type Summand,
  type Term,
} from "./state.js";

/** With less than this share of its probability left, a sum is mostly rounding error. */
const LEAST_SHARE_LEFT = 1e-8;

/** A few seconds' work. */
const MOST_OVERLAP_COST = 4e9;

/** How the orbitals of one kind of atom overlap. */
export interface Overlaps {
  /** ⟨a|b⟩, where b's nucleus lies at `offset` from a's, in Bohr radii. */
  between(a: Orbital, b: Orbital, offset: Vector): Complex;
  /** About how many recurrence steps that takes. */
  cost(a: Orbital, b: Orbital): number;
}

const hydrogenOverlaps = (atom: HydrogenicSystem): Overlaps => ({
  between: (a, b, offset) => overlap(a, b, scale(offset, radialScaleOf(atom))),
  cost: overlapCost,
});

/** The normalised state that a sum stands for. `time` is in atomic units. */
export function superposition(
  summands: readonly Summand[],
  atom: HydrogenicSystem,
  time = 0,
  overlaps = hydrogenOverlaps(atom),
): State {
  const written = summands.filter(({ coefficient }) => modulus(coefficient) > 0);
  // Scaled first, so that no square leaves the range of a double.
  const largest = Math.max(...written.map(({ coefficient }) => modulus(coefficient)));
  const parts = written.flatMap(({ ket, coefficient: { re, im }, centre }) =>
    (isHybrid(ket) ? hybridParts(ket) : [{ orbital: ket, weight: 1 }]).map(
      ({ orbital, weight }) => ({
        orbital,
        coefficient: scaled(complex(re / largest, im / largest), weight),
        centre,
      }),
    ),
  );
  const { charge, reducedMass } = atom;
  const raw: State = { terms: likeTermsJoined(parts), written, charge, reducedMass, time };
  if (time !== 0 && centresOf(raw).length > 1) {
    throw new InputError(
      "orbitals on several centres are not eigenstates, so they have no simple motion in time: leave the time out",
    );
  }
  const total = squaredNorm(raw, overlaps);
  if (!(total > LEAST_SHARE_LEFT))
    throw new InputError("this sum cancels to nothing: change a sign or a coefficient");
  const terms = raw.terms.map((term) => ({
    ...term,
    coefficient: scaled(term.coefficient, 1 / Math.sqrt(total)),
  }));
  return { ...raw, terms };
}

function likeTermsJoined(terms: readonly Term[]): Term[] {
  const joined = new Map<string, Term>();
  for (const term of terms) {
    const { n, l, m, form } = term.orbital;
    const key = [n, l, m, m === 0 || form, term.centre].join();
    const like = joined.get(key);
    joined.set(
      key,
      like ? { ...like, coefficient: plus(like.coefficient, term.coefficient) } : term,
    );
  }
  return [...joined.values()].filter(({ coefficient }) => modulus(coefficient) > 1e-14);
}

function squaredNorm(state: State, overlaps: Overlaps): number {
  const pairs = state.terms.flatMap((a, i) =>
    state.terms.slice(0, i).map((b) => ({ a, b, offset: subtract(b.centre, a.centre) })),
  );
  let cost = 0;
  for (const { a, b, offset } of pairs)
    if (offset.some((part) => part !== 0)) cost += overlaps.cost(a.orbital, b.orbital);
  if (cost > MOST_OVERLAP_COST) {
    throw new InputError(
      "the overlaps between these centres are past the limit (that of two orbitals with n = 100): use fewer centres, or lower n and l",
    );
  }
  let total = state.terms.reduce((sum, { coefficient }) => sum + squaredModulus(coefficient), 0);
  for (const { a, b, offset } of pairs) {
    const shared = overlaps.between(a.orbital, b.orbital, offset);
    total += 2 * times(times(conjugate(a.coefficient), b.coefficient), shared).re;
  }
  return total;
}
