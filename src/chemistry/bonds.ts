import { BOHRS_PER } from "../base/units.js";
import { ELEMENTS } from "./elements.js";
import type { Atom } from "./model.js";

/** Indices into the atoms, the lower first. */
export type Bond = readonly [number, number];

const SHORTEST = 0.4 * BOHRS_PER.angstrom;
const SLACK = 0.4 * BOHRS_PER.angstrom;

/** Pairs nearer than their covalent radii and 0.4 Å, in order, by a cell list. Ghosts have none. */
export function findBonds(atoms: readonly Atom[]): Bond[] {
  const radii = atoms.map(({ element }) => ELEMENTS[element].covalentRadius);
  const side = 2 * Math.max(0, ...radii) + SLACK;
  // Far cells may share a key, which costs only a few more distances.
  const keyOf = (i: number, j: number, k: number): number => (i * 1024 + j) * 1024 + k;
  const cells = new Map<number, number[]>();
  const bonds: Bond[] = [];
  atoms.forEach(({ ghost, position }, second) => {
    if (ghost) return;
    const [i, j, k] = position.map((coordinate) => Math.floor(coordinate / side));
    for (let near = 0; near < 27; near++) {
      const key = keyOf(
        i + (near % 3) - 1,
        j + (Math.floor(near / 3) % 3) - 1,
        k + Math.floor(near / 9) - 1,
      );
      for (const first of cells.get(key) ?? []) {
        const distance = Math.sqrt(squaredDistance(atoms[first], atoms[second]));
        if (distance > SHORTEST && distance < radii[first] + radii[second] + SLACK)
          bonds.push([first, second]);
      }
    }
    const own = cells.get(keyOf(i, j, k));
    if (own) own.push(second);
    else cells.set(keyOf(i, j, k), [second]);
  });
  return bonds.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export const squaredDistance = ({ position: a }: Atom, { position: b }: Atom): number =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
