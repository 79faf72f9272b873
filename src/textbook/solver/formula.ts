import { InputError } from "../../base/errors.js";
import { type Quantity, UNITS } from "../../base/quantities.js";
import { type Formula, parseFormula, tokensOf } from "../../math/formula.js";
import { evenlySpaced } from "../../math/numbers.js";
import type { Interval } from "../shared/numerics/model.js";

interface FormulaUnit extends Quantity {
  readonly unit: string;
  /** Its powers of length and of energy. */
  readonly powers: readonly [number, number];
}

/** In a formula m and J would be taken for a mass and a rotation, so they are no units there. */
const BY_NAME = (
  [
    [UNITS.length, [1, 0]],
    [UNITS.energy, [0, 1]],
    [{ "N/m": UNITS.stiffness["N/m"] }, [-2, 1]],
  ] as const
)
  .flatMap(([units, powers]) =>
    Object.entries(units).map(([unit, value]): FormulaUnit => ({ unit, value, powers })),
  )
  .filter(({ unit }) => unit.length > 1);

const OTHER_SPELLINGS: Record<string, string[]> = {
  angstrom: ["å", "angstroms"],
  "cm-1": ["cm^-1"],
};

const BY_SPELLING = new Map(
  BY_NAME.flatMap((known) =>
    [known.unit.toLowerCase(), ...(OTHER_SPELLINGS[known.unit] ?? [])].map(
      (spelling) => [spelling, known] as const,
    ),
  ),
);

/** The formula where a bohr counts as `length`, and a hartree as `energy`. */
function measuredIn(text: string, length: number, energy: number): Formula {
  const sizes = [...BY_SPELLING].map(
    ([spelling, { value, powers }]) =>
      [spelling, value * length ** powers[0] * energy ** powers[1]] as const,
  );
  return parseFormula(text, new Map(sizes));
}

/** V(x) in atomic units, from a formula whose numbers may carry units: 0.24eV*(abs(x) > 5nm). */
export function parsePotential(text: string): Formula {
  if (text.includes("MeV"))
    throw new InputError("a formula has no unit MeV: write 1e6eV, or meV for a thousandth");
  return measuredIn(text, 1, 1);
}

/** One of each laboratory unit that a formula names. */
export const unitsInFormula = (text: string): Quantity[] =>
  tokensOf(text, [...BY_SPELLING.keys()])
    .flatMap((token) => BY_SPELLING.get(token) ?? [])
    .filter(({ value }) => value !== 1);

/**
 * Whether some number in a formula stands for a length or an energy without saying so. If none
 * does, V comes out the same in any system of units. Powers of two change no rounding.
 */
export function leansOnAtomicUnits(text: string, [from, to]: Interval): boolean {
  const [length, energy] = [2 ** 12, 2 ** 5];
  const [plain, rescaled] = [measuredIn(text, 1, 1), measuredIn(text, length, energy)];
  return evenlySpaced(from, to, 2001).some(
    (x) => Math.abs(rescaled(x * length) / energy - plain(x)) > 1e-9 * Math.abs(plain(x)),
  );
}
