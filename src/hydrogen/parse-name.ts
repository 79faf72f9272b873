import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import type { HarmonicForm } from "../math/harmonics.js";
import { HYBRID_SETS, type Hybrid } from "./hybrids.js";
import { CARTESIAN_NAMES, orbitalName, realSuffix, SUBSHELL_LETTERS } from "./names.js";
import { type Orbital, orbital, subshellOrbitals } from "./orbital.js";
import type { Scanner } from "./scanner.js";

/** What TeX and plain text put inside a name. It means nothing here. */
const DECORATION = /[_^{}]/g;

const TRIPLE = /(\d+)(?:\s*,\s*|_)([+-]?\d+)(?:\s*,\s*|_)([+-]?\d+)(?![\w.])/y;
const HYBRID = /([_^{}]*sp[\w^{}]*)(?:\s*:\s*(\d*))?/y;

/** A shell, a letter, and a suffix whose dashes and brackets are those of x2-y2 and z(x2-y2). */
const NAME =
  /(\d+)[_^{}]*([a-z])((?:[_^{}]+ (?=[_^{}xyz])|(?<=x[_^{}]*2[_^{}]*) ?- ?(?=[_^{}]*y)|\([^()]*y[_^{}]*2[_^{}]*\)|[\w^{}])*)/y;

/** Reads a triple, an orbital's name or a hybrid, if one comes next. */
export function readKet(scanner: Scanner, form: HarmonicForm): Orbital | Hybrid | undefined {
  const start = scanner.place();
  if (scanner.take(/real\s*\(/y)) {
    const real = readTriple(scanner, "real") ?? scanner.fail("give n,l,m, as in real(3,2,-1)");
    scanner.expect(")");
    return real;
  }
  const hybrid = scanner.take(HYBRID);
  if (hybrid) return scanner.blaming(start, () => namedHybrid(hybrid[1], hybrid[2]));
  const triple = readTriple(scanner, form);
  if (triple) return triple;
  const name = scanner.take(NAME);
  return name && scanner.blaming(start, () => namedOrbital(Number(name[1]), name[2], name[3]));
}

function readTriple(scanner: Scanner, form: HarmonicForm): Orbital | undefined {
  const start = scanner.place();
  const [n, l, m] = scanner.take(TRIPLE)?.slice(1).map(Number) ?? [];
  return n === undefined ? undefined : scanner.blaming(start, () => orbital(n, l, m, form));
}

/** The real orbitals of a subshell such as 3d, if that is all the text holds. */
export function readSubshell(scanner: Scanner): Orbital[] | undefined {
  const start = scanner.place();
  const name = scanner.take(/(\d+)[_^{}]*([a-z])[_^{}\s]*$/y);
  return name && scanner.blaming(start, () => namedSubshell(Number(name[1]), name[2]));
}

function namedSubshell(n: number, letter: string): Orbital[] {
  const l = SUBSHELL_LETTERS.indexOf(letter);
  if (l < 0)
    throw new InputError(
      `no subshell has the letter ${letter}: use s, p, d, f, g, h, i, k and so on`,
    );
  if (n >= 1 && l >= n)
    throw new InputError(`there is no ${n}${letter} subshell: the first is ${l + 1}${letter}`);
  return subshellOrbitals(n, l);
}

function namedOrbital(n: number, letter: string, decorated: string): Orbital {
  const orbitals = namedSubshell(n, letter);
  const suffix = decorated.replace(DECORATION, "").replace(/\s/g, "");
  const found = orbitals.find((candidate) => realSuffix(candidate) === suffix);
  if (found) return found;
  const names = listed(orbitals.map(orbitalName), "or");
  if (suffix === "")
    throw new InputError(`${n}${letter} is a subshell: use one of its orbitals, ${names}`);
  const { l } = orbitals[0];
  const numbered = l < CARTESIAN_NAMES.length && /^\d/.test(suffix);
  const hint = numbered ? `, or a triple such as ${n},${l},${l} for a complex orbital` : "";
  throw new InputError(`${n}${letter} has no such orbital: use ${names}${hint}`);
}

function namedHybrid(decorated: string, digits: string | undefined): Hybrid {
  const sets = Object.keys(HYBRID_SETS) as Hybrid["set"][];
  const set = sets.find((name) => name === decorated.replace(DECORATION, ""));
  if (!set) throw new InputError(`there is no such hybrid: use ${listed(sets, "or")}`);
  if (digits === undefined) return { set };
  const [lobe, count] = [Number(digits), HYBRID_SETS[set].lobes.length];
  if (lobe < 1 || lobe > count)
    throw new InputError(`${set} has ${count} lobes: use ${set}:1 to ${set}:${count}`);
  return { set, lobe };
}
