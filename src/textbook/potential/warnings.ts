import { listed } from "../../base/wording.js";
import { areMerged } from "../shared/numerics/superposition.js";
import type { Solution } from "../solver/solve.js";

/** An error is worth a warning above this: in hartree, or relative to a level that is far from 1. */
const PROMISED = 1e-7;

/** The share of a splitting that may be in doubt without a warning. */
const ROUGH_BEAT = 1e-4;

const roughly = (hartree: number): string => `about ${hartree.toExponential(0)} hartree`;

/** What a level's error is measured against. */
function sizeOf({ walls, mass, energy }: Solution, n: number): number {
  const lowestBoxLevel = (Math.PI / (walls[1] - walls[0])) ** 2 / (2 * mass);
  return Math.max(Math.min(Math.abs(energy(n)), 1), lowestBoxLevel);
}

/** Names the first level that the ends of the box disturb, if there is one. */
export function wallWarnings(model: Solution, levels: readonly number[]): string[] {
  for (const n of levels) {
    const size = sizeOf(model, n);
    const harmless = PROMISED * Math.min(10 * size, Math.max(size, 1));
    // An end where V is infinite, such as r = 0 under a Coulomb pull, is a wall of the problem itself.
    const shifts = model
      .wallShifts(n)
      .map((shift, side) => (Number.isFinite(model.potential(model.walls[side])) ? shift : 0));
    const sides = ["--from", "--to"].filter((_, side) => shifts[side] > harmless);
    if (sides.length === 0) continue;
    const shift = shifts[0] + shifts[1];
    const effect = shift < 0.1 * size ? `, which raises it by ${roughly(shift)}` : "";
    return [
      `the box is too small from level ${n} up: ψ presses against ${sides.length > 1 ? "both ends" : "an end"}${effect}; move ${listed(sides, "and")} out, unless you mean a hard wall there`,
    ];
  }
  return [];
}

/** Names the first level that does not hold, and the first two whose states may be mixed up. */
export function gridWarnings(
  model: Solution,
  levels: readonly number[],
  showsStates: boolean,
): string[] {
  const warnings: string[] = [];
  const unsure = levels.find(
    (n) => model.error(n) > PROMISED * Math.max(sizeOf(model, n), 1e-5 * Math.abs(model.energy(n))),
  );
  if (unsure !== undefined)
    warnings.push(
      `level ${unsure} holds only to ${roughly(model.error(unsure))}: the grid is too coarse for it, or rounding blurs the potential`,
    );
  // A state is in doubt even if its twin was not asked for, which may be two away, of its own parity.
  const twins = levels
    .flatMap((n) => [1, -1, 2, -2].map((step) => [n, n + step]))
    .filter(
      ([, other]) =>
        other >= 0 && other <= model.levels[1] && (showsStates || levels.includes(other)),
    )
    .find(([n, other]) => !model.areDistinct(n, other));
  if (twins)
    warnings.push(
      `levels ${Math.min(...twins)} and ${Math.max(...twins)} are too close to tell their states apart; the energies hold. If the potential is symmetric, put the ends symmetrically too`,
    );
  return warnings;
}

/** Names the first two levels of a superposition whose beat is unknown, or known only roughly. */
export function beatWarnings(model: Solution, levels: readonly number[]): string[] {
  const rising = levels.toSorted((a, b) => a - b);
  for (const [i, upper] of rising.slice(1).entries()) {
    const lower = rising[i];
    const gap = Math.abs(model.energy(upper) - model.energy(lower));
    const error = model.error(lower) + model.error(upper);
    const subject = `the splitting of levels ${lower} and ${upper}`;
    if (areMerged(model, lower, upper))
      return [
        `${subject} is too small to tell, at most ${roughly(gap + error)}: they are taken as equal, so no motion between them is shown`,
      ];
    if (error > ROUGH_BEAT * gap)
      return [
        `${subject} holds only to ${(error / gap).toExponential(0)} of itself, and so does the period of their motion`,
      ];
  }
  return [];
}
