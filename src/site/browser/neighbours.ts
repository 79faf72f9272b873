import type { CatalogueItem } from "../catalogue.js";

/** The plate most like `like`: by shell first, then by subshell, then by m. */
export function nearest(
  plates: readonly CatalogueItem[],
  like: CatalogueItem,
): CatalogueItem | undefined {
  const gap = ({ orbital: { n, l, m } }: CatalogueItem): number =>
    Math.abs(n - like.orbital.n) * 1e6 +
    Math.abs(l - like.orbital.l) * 1e3 +
    Math.abs(m - like.orbital.m);
  return plates.toSorted((a, b) => gap(a) - gap(b))[0];
}

/** Where a key leads among plates in order: sideways along the table, up and down between shells. */
export function neighbour(
  plates: readonly CatalogueItem[],
  from: CatalogueItem,
  key: string,
): CatalogueItem | undefined {
  const inShells = (side: number): CatalogueItem[] =>
    plates.filter(({ orbital }) => Math.sign(orbital.n - from.orbital.n) === side);
  switch (key) {
    case "ArrowLeft":
      return plates[plates.indexOf(from) - 1];
    case "ArrowRight":
      return plates[plates.indexOf(from) + 1];
    case "ArrowUp":
      return nearest(inShells(-1), from);
    case "ArrowDown":
      return nearest(inShells(1), from);
    case "Home":
      return plates[0];
    case "End":
      return plates.at(-1);
    default:
      return undefined;
  }
}
