// How a sheet and a site group the pictures of molecules.
import { groups } from "d3-array";
import type { MoleculeState, OrbitalState } from "./state.js";

interface Stated {
  readonly state: MoleculeState;
}

/** The orbitals and densities of one file, or else the pictures of all the files that give no orbitals. */
export interface FamilyOf<Member> {
  readonly members: readonly Member[];
  readonly orbitals: readonly OrbitalState[];
}

export const orbitalsOf = (members: readonly Stated[]): OrbitalState[] =>
  members.flatMap(({ state }) => (state.shows === "orbital" ? [state] : []));

export const fileKey = ({ state }: Stated): string => `${state.digest} ${state.molecule}`;

export function familiesOf<Member extends Stated>(all: readonly Member[]): FamilyOf<Member>[] {
  const files = groups(all, fileKey).map(([, members]) => ({
    members,
    orbitals: orbitalsOf(members),
  }));
  const others = files.flatMap(({ members, orbitals }) => (orbitals.length > 0 ? [] : members));
  return [
    ...files.filter(({ orbitals }) => orbitals.length > 0),
    ...(others.length > 0 ? [{ members: others, orbitals: [] }] : []),
  ];
}

export const isPaired = ({ orbitals }: FamilyOf<unknown>): boolean =>
  new Set(orbitals.map(({ spin }) => spin)).size === 2;
