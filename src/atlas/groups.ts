import { KINDS, type Subject } from "./kinds.js";

/** Pictures of one density, which a thread draws back to back so that it samples it only once. */
export interface Group {
  readonly subjects: readonly Subject[];
  /** In units of the time to encode one picture. */
  readonly cost: number;
}

/** Shard `number` of `count`, from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

/** Complex orbitals of opposite m have one density, and for m = 0 it is the real orbital's too. */
function densityKey({ kind, orbital: { n, l, m, form } }: Subject): string {
  return `${KINDS[kind].view} ${n} ${l} ${form === "real" && m !== 0 ? `real ${m}` : Math.abs(m)}`;
}

/** Past this shell, grids grow with n. */
const LAST_SHELL_ON_DEFAULT_GRID = 7;

/** An estimate in plain arithmetic, so that every machine makes the same shards. */
function costOf(subjects: readonly Subject[]): number {
  const { kind, orbital } = subjects[0];
  const size = orbital.n / LAST_SHELL_ON_DEFAULT_GRID;
  const growth = KINDS[kind].form && size > 1 ? size * size : (1 + Math.min(size, 1)) / 2;
  return KINDS[kind].cost * growth + subjects.length;
}

/** The costliest first, so that no thread is left with a long one at the end. */
export function groupsOf(subjects: readonly Subject[]): Group[] {
  const alike = new Map<string, Subject[]>();
  for (const subject of subjects) {
    const key = densityKey(subject);
    alike.set(key, [...(alike.get(key) ?? []), subject]);
  }
  return [...alike.values()]
    .map((members) => ({ subjects: members, cost: costOf(members) }))
    .sort((a, b) => b.cost - a.cost);
}

/** Deals the groups out to `count` shards, forwards and backwards in turn, which evens their costs. */
export function shardsOf(subjects: readonly Subject[], count: number): Subject[][] {
  const shards = Array.from({ length: count }, (): Subject[] => []);
  groupsOf(subjects).forEach((group, i) => {
    const place = i % (2 * count);
    shards[Math.min(place, 2 * count - 1 - place)].push(...group.subjects);
  });
  return shards;
}
