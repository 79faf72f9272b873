import { isInputError } from "../../base/errors.js";
import { isHybrid } from "../../hydrogen/hybrids.js";
import { realSuffix, SUBSHELL_LETTERS } from "../../hydrogen/names.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { readKet } from "../../hydrogen/parse-name.js";
import { Scanner } from "../../hydrogen/scanner.js";
import type { OrbitalPlate } from "./labels.js";

/** Spells a name in one way: 3D_{Z^2} and 3dz² both become 3dz2. */
const folded = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("−", "-")
    .replace(/[\s_^{}()]/g, "");

/** "-1" or "m = -1". A sign at the very end is a number that is still being typed. */
const QUANTUM_NUMBER = /(?:([nlm])\s*=\s*)?([+-]?\d+)(?:[\s,_]+[+-]$)?/g;

/** The orbital that the command line would take a text for. */
function orbitalNamed(text: string): Orbital | undefined {
  const scanner = new Scanner(text);
  try {
    const ket = readKet(scanner, "complex");
    return ket && !isHybrid(ket) && scanner.peek(/$/y) ? ket : undefined;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Whether a plate shows the orbital named. Numbers go for both forms, and dzx for every shell. */
function namedBy(query: string): (plate: OrbitalPlate) => boolean {
  const byShell = new Map<number, Orbital | undefined>();
  return ({ kind, orbital: { n, l, m, form } }) => {
    if (!byShell.has(n))
      byShell.set(
        n,
        orbitalNamed(query.replace(/^[\s$]*(?=[a-z])/i, `$&${n}`)) ?? orbitalNamed(query),
      );
    const named = byShell.get(n);
    if (named?.n !== n || named.l !== l) return false;
    return named.form === "real"
      ? form === "real" && named.m === m
      : kind === "radial" || named.m === m;
  };
}

/** 2 for a plate's whole name or all its numbers, 1 for a part, 0 for no match. */
function scorer(query: string): (plate: OrbitalPlate) => number {
  const plain = query.replaceAll("−", "-");
  if (/^[\s,_()]*$/.test(plain.replace(QUANTUM_NUMBER, ""))) {
    const wanted = [...plain.matchAll(QUANTUM_NUMBER)].map(([, name, value], place) => ({
      name: (name ?? "nlm"[place]) as "n" | "l" | "m",
      value: Number(value),
    }));
    return ({ kind, orbital }) =>
      Number(
        wanted.every(
          ({ name, value }) => value === orbital[name] || (name === "m" && kind === "radial"),
        ),
      );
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

/** Leaves the d of "d orbitals", "the d-block" or "d subshell". */
export const withoutFillers = (query: string): string =>
  query.replace(/\bthe\s|-?(?:orbitals?|(?:sub)?shells?|block)\b/gi, " ").trim();

/** The plates that answer to 3dxy, 4f, dz2 or 3,2,-1, best first; all of them for no query. */
export function searchOrbitals<Own extends OrbitalPlate>(
  plates: readonly Own[],
  query: string,
): Own[] {
  const [isNamed, partly] = [namedBy(query), scorer(query)];
  const score = (plate: Own): number => (isNamed(plate) ? 2 : partly(plate));
  return plates.filter(score).sort((a, b) => score(b) - score(a));
}
