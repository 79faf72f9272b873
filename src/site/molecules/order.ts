import { least } from "d3-array";
import { familiesOf, fileKey } from "../../atlas/collections/molecules/families.js";
import type { MoleculePlate } from "./section.js";
import { isNatural } from "./words.js";

/** Far from every orbital's. */
const AFTER_ORBITALS = 1e5;

/** Its row in its file's level diagram, from the top: energies rise upwards, and so do occupations. */
export function rowOf({ state }: MoleculePlate): number {
  if (state.shows === "orbital") return isNatural(state) ? state.aboveHomo : -state.aboveHomo;
  return (
    AFTER_ORBITALS + (state.shows === "cube" ? state.number : Number(state.density === "spin"))
  );
}

export const isBeta = ({ state }: MoleculePlate): boolean =>
  state.shows === "orbital" && state.spin === "beta";

/** As the level diagrams read from the top, with alpha before beta. */
export const ordered = (plates: readonly MoleculePlate[]): MoleculePlate[] =>
  familiesOf(plates).flatMap(({ members, orbitals }) =>
    orbitals.length === 0
      ? members
      : members.toSorted((a, b) => rowOf(a) - rowOf(b) || Number(isBeta(a)) - Number(isBeta(b))),
  );

export const ofSameFile = (
  plates: readonly MoleculePlate[],
  like: MoleculePlate,
): MoleculePlate[] => plates.filter((plate) => fileKey(plate) === fileKey(like));

export const nearest = (plates: readonly MoleculePlate[], like: MoleculePlate) =>
  least(
    plates,
    (plate) =>
      Number(fileKey(plate) !== fileKey(like)) * 1e7 +
      Number(isBeta(plate) !== isBeta(like)) / 2 +
      Math.abs(rowOf(plate) - rowOf(like)),
  );

/** The next level of the same spin. */
export const vertical = (plates: readonly MoleculePlate[], from: MoleculePlate, side: number) =>
  nearest(
    ofSameFile(plates, from).filter(
      (plate) => isBeta(plate) === isBeta(from) && Math.sign(rowOf(plate) - rowOf(from)) === side,
    ),
    from,
  );
