import { group, range, sum } from "d3-array";
import type { Collection, Item, Planned } from "./collections/collection.js";

/** Pictures that a thread draws back to back, so that it works out once what they share. */
export interface Group<Member> {
  readonly items: readonly Member[];
  /** In units of the time to encode one picture. */
  readonly cost: number;
}

/** The costliest first, so that no thread is left with a long one at the end. */
export function groupsOf<Member extends Item>(
  collection: Collection,
  items: readonly Member[],
): Group<Member>[] {
  const alike = new Map<string, Member[]>();
  for (const item of items) {
    const key = collection.group(item);
    if (!alike.get(key)?.push(item)) alike.set(key, [item]);
  }
  return [...alike.values()]
    .map((members) => ({ items: members, cost: collection.cost(members) + members.length }))
    .sort((a, b) => b.cost - a.cost);
}

/** Each errand wakes the main thread, which costs it more than the pictures in it do. */
const MOST_GROUPS_PER_ERRAND = 4;

/** Joins neighbouring groups of one format, as long as that leaves at least `fewest` errands. */
export function errandsOf(groups: readonly Group<Planned>[], fewest: number): Group<Planned>[] {
  const size = Math.max(1, Math.min(MOST_GROUPS_PER_ERRAND, Math.floor(groups.length / fewest)));
  const byEncoding = group(groups, ({ items }) => JSON.stringify(items[0].recipe.encoding));
  return [...byEncoding.values()].flatMap((alike) =>
    range(0, alike.length, size).map((start) => {
      const joined = alike.slice(start, start + size);
      return { items: joined.flatMap(({ items }) => items), cost: sum(joined, ({ cost }) => cost) };
    }),
  );
}

/** Deals the groups out to `count` shards, forwards and backwards in turn, which evens their costs. */
export function shardsOf<Member>(groups: readonly Group<Member>[], count: number): Member[][] {
  const shards = Array.from({ length: count }, (): Member[] => []);
  groups.forEach((group, i) => {
    const place = i % (2 * count);
    shards[Math.min(place, 2 * count - 1 - place)].push(...group.items);
  });
  return shards;
}
