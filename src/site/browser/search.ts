import { realSuffix, SUBSHELL_LETTERS } from "../../hydrogen/names.js";
import type { Plate } from "../catalogue.js";

/** Spells a name in one way: 3D_{Z^2} and 3dz² both become 3dz2. */
const folded = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("−", "-")
    .replace(/[\s_^{}()]/g, "");

/** 2 for a plate's whole name or all its numbers, 1 for a part, 0 for no match. */
function scorer(query: string): (plate: Plate) => number {
  const plain = query.replaceAll("−", "-");
  if (/^[\s\d,_()+-]*$/.test(plain)) {
    const numbers = plain.match(/-?\d+/g)?.map(Number) ?? [];
    return ({ kind, orbital: { n, l, m } }) =>
      Number(numbers.every((value, i) => value === [n, l, m][i] || (i === 2 && kind === "radial")));
  }
  const typed = folded(query);
  return ({ orbital }) => {
    const suffix = folded(realSuffix(orbital));
    const shape = `${SUBSHELL_LETTERS[orbital.l] ?? ""}${suffix}`;
    const names = [`${orbital.n}${shape}`, shape];
    if (names.includes(typed) || suffix === typed) return 2;
    return Number(names.some((name) => name.startsWith(typed)));
  };
}

/** The plates that answer to 3dxy, 4f, dz2, 3 or 3,2,-1, best first; all of them for no query. */
export function search(plates: readonly Plate[], query: string): Plate[] {
  const score = scorer(query);
  return plates.filter(score).sort((a, b) => score(b) - score(a));
}
