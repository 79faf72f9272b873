// The order of molecular orbitals, their labels, and the densities that they add up to.
import { InputError } from "../base/errors.js";
import type { MolecularOrbital, Wavefunction } from "./model.js";

type Level = Pick<MolecularOrbital, "spin" | "number" | "energy" | "occupation">;

const fullness = ({ occupation }: Level, unrestricted: boolean): number =>
  unrestricted ? occupation : occupation / 2;

/** At least half full, give or take the digits printed. */
export const isOccupied = (orbital: Level, unrestricted: boolean): boolean =>
  fullness(orbital, unrestricted) >= 0.5 - 1e-6;

/** From 1 % to 99 % full. */
export const isActive = (orbital: Level, unrestricted: boolean): boolean =>
  fullness(orbital, unrestricted) >= 0.01 && fullness(orbital, unrestricted) <= 0.99;

/** By rising energy, or by falling occupation where there is none; then alpha first, and by number. */
export function compareOrbitals(a: Level, b: Level): number {
  const order =
    a.energy === null || b.energy === null ? b.occupation - a.occupation : a.energy - b.energy;
  return order || Number(a.spin === "beta") - Number(b.spin === "beta") || a.number - b.number;
}

/**
 * Whether the energies mean nothing. Fractions alone don't tell: thermal smearing gives them too,
 * but there the occupations fall as the energies rise.
 */
export function areNatural(orbitals: readonly Level[], unrestricted: boolean): boolean {
  if (orbitals.some(({ energy }) => energy === null)) return true;
  const echoes = ({ energy, occupation }: Level): boolean =>
    energy === 0 || Math.abs(Math.abs(energy ?? 0) - Math.abs(occupation)) < 1e-4;
  if (orbitals.every(echoes)) return true;
  const fractional = orbitals.filter(
    ({ occupation }) => Math.abs(occupation - Math.round(occupation)) > 1e-4,
  );
  if (fractional.some(({ energy }) => energy === 0)) return true;
  if (fractional.length === 0) return false;
  return ["alpha", "beta"].some((spin) =>
    orbitals
      .filter((orbital) => orbital.spin === spin)
      .sort((a, b) => (a.energy ?? 0) - (b.energy ?? 0) || b.occupation - a.occupation)
      .map((orbital) => fullness(orbital, unrestricted))
      .some((share, i, shares) => i > 0 && share > shares[i - 1] + 1e-3),
  );
}

/** Counts down from the HOMO through the occupied orbitals, and up through the others. */
export function rankOrbitals<T extends Level>(
  orbitals: readonly T[],
  unrestricted: boolean,
): (T & { aboveHomo: number })[] {
  return ["alpha", "beta"].flatMap((spin) => {
    const own = orbitals.filter((orbital) => orbital.spin === spin).sort(compareOrbitals);
    const occupied = own.filter((orbital) => isOccupied(orbital, unrestricted));
    return [...occupied, ...own.filter((orbital) => !isOccupied(orbital, unrestricted))]
      .map((orbital, i) => ({ ...orbital, aboveHomo: i + 1 - occupied.length }))
      .sort((a, b) => a.number - b.number);
  });
}

/** HOMO-1, HOMO, LUMO, LUMO+1 */
export function orbitalLabel({ aboveHomo }: Pick<MolecularOrbital, "aboveHomo">): string {
  if (aboveHomo <= 0) return `HOMO${aboveHomo || ""}`;
  return aboveHomo === 1 ? "LUMO" : `LUMO+${aboveHomo - 1}`;
}

export const DENSITY_KINDS = ["total", "spin"] as const;
export type DensityKind = (typeof DENSITY_KINDS)[number];

/** A density is Σ weight · ψ² over these. */
export interface DensityTerm {
  readonly weight: number;
  readonly orbital: MolecularOrbital;
}

/** The spin density is alpha less beta. In ROHF, that is the singly occupied orbitals. */
export function densityTerms(
  { orbitals, unrestricted }: Wavefunction,
  kind: DensityKind,
): DensityTerm[] {
  const weightOf = ({ spin, occupation }: MolecularOrbital): number => {
    if (kind === "total") return occupation;
    if (unrestricted) return spin === "alpha" ? occupation : -occupation;
    if (Math.abs(occupation - Math.round(occupation)) > 1e-3)
      throw new InputError(
        "fractional occupations without spins give no spin density: use --density total, or a file with alpha and beta orbitals",
      );
    return Math.round(occupation) === 1 ? 1 : 0;
  };
  const terms = orbitals
    .map((orbital) => ({ weight: weightOf(orbital), orbital }))
    .filter(({ weight }) => weight !== 0);
  if (terms.length > 0) return terms;
  throw new InputError(
    orbitals.some(({ occupation }) => occupation !== 0)
      ? "a closed shell has no spin density: use --density total"
      : "no orbital is occupied, so there is no density: choose orbitals with --mo",
  );
}
