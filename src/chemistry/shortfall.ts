// A Molden file that is cut between two orbitals is well formed, and so is one that lists only some
// on purpose. What is in it is right; its HOMO and its densities may not be.
import { counted } from "../base/wording.js";
import type { WrittenOrbital } from "./detection.js";
import type { Basis, Shortfall } from "./model.js";

type Level = Pick<WrittenOrbital, "spin" | "energy" | "occupation">;

/** The closed shells that a core potential may stand for. */
const CORES = [0, 2, 10, 18, 28, 36, 46, 54, 68, 78, 86];
/** In Z². The tightest exponent is above this even in STO-3G, and below it without a 1s shell. */
const CORE_EXPONENT = 1.5;
/** Of the basis, what is left at least when a program drops near-dependent functions. */
const INDEPENDENT_SHARE = 0.9;
/** Of occupations and their sum, as programs print them. */
const ROUNDING = 2e-3;

/** Why orbitals seem to be missing, if they do. They are in the file's order. */
export function shortfallOf(basis: Basis, orbitals: readonly Level[]): Shortfall | undefined {
  // Cartesian shells often give only the orbitals of pure ones.
  const whole = basis.shells.reduce((sum, { l }) => sum + 2 * l + 1, 0);
  const [alpha, beta] = ["alpha", "beta"].map((name) =>
    orbitals.filter(({ spin }) => spin === name),
  );
  const last = orbitals.at(-1)?.spin === "beta" ? beta : alpha;
  if (last.length >= whole) return undefined;
  const grouped = isGrouped(last);
  const pastHomo = hasEmpty(last) && !grouped;
  if (last === beta && beta.length < alpha.length && !pastHomo)
    if (alpha.length >= whole || (hasEmpty(alpha) && !hasEmpty(beta)))
      return {
        reason: `it lists ${counted(alpha.length, "alpha orbital")} but only ${beta.length} beta`,
        spoils: ["homo", "density"],
      };

  const electrons = orbitals.reduce((sum, { occupation }) => sum + occupation, 0);
  // A cut keeps the lowest orbitals, so a list of empty ones was chosen.
  if (electrons === 0) return undefined;
  const lacking = (needed: number): Pick<Shortfall, "reason"> => ({
    reason: `it lists ${last.length} of ${counted(whole, "orbital")}, with only ${Math.round(electrons)} of the neutral molecule's ${counted(Math.round(needed), "electron")}`,
  });
  const fewest = fewestElectrons(basis);
  // A list that rises past the HOMO is a cation's, unless it is just the first symmetry's.
  const isCation =
    pastHomo && (electrons > fewest - 1.5 || last.length > INDEPENDENT_SHARE * whole);
  if (electrons < fewest - 0.5 && !isCation)
    return { ...lacking(fewest), spoils: ["homo", "density"] };
  // How many electrons a core potential took is a guess, so this is only a warning.
  const protons = basis.atoms.reduce((sum, { charge }) => sum + charge, 0);
  if (!hasEmpty(last) && electrons < protons - 1.5) return { ...lacking(protons), spoils: [] };
  if (Math.abs(electrons - Math.round(electrons)) > ROUNDING)
    return {
      reason: `it lists ${last.length} of ${whole} orbitals, whose occupations add up to ${electrons.toFixed(3)}`,
      spoils: ["density"],
    };
  if (grouped)
    return { reason: `it lists ${last.length} of ${whole} orbitals, out of order`, spoils: [] };
  return undefined;
}

const hasEmpty = (levels: readonly Level[]): boolean =>
  levels.some(({ occupation }) => occupation < 1e-6);

/** By symmetry, so that occupied orbitals may follow empty ones. */
const isGrouped = (levels: readonly Level[]): boolean =>
  levels.some(({ occupation }, i) => i > 0 && occupation > levels[i - 1].occupation + ROUNDING);

/** Of the neutral molecule, with the largest core potentials that the basis allows. */
function fewestElectrons({ atoms, shells }: Basis): number {
  const tightest = atoms.map(() => 0);
  for (const { atom, exponents } of shells) tightest[atom] = Math.max(tightest[atom], ...exponents);
  return atoms.reduce((sum, { element, charge }, i) => {
    const isTold = charge < element || tightest[i] > CORE_EXPONENT * element ** 2;
    return sum + (isTold ? charge : charge - (CORES.findLast((core) => core < charge) ?? 0));
  }, 0);
}
