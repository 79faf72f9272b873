import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import type { HarmonicForm } from "../math/harmonics.js";
import { HYBRID_SETS, type Hybrid } from "./hybrids.js";
import { orbitalName, realSuffix, SUBSHELL_LETTERS } from "./names.js";
import { type Orbital, orbital, subshellOrbitals } from "./orbital.js";
import { readCompactTriple, readTriple } from "./parse-triple.js";
import type { Scanner } from "./scanner.js";
import { usualSuffix } from "./spellings.js";

/** An element's shell for a name that gives none, such as dz2 or sp3. Hydrogen's is the lowest. */
export type ValenceShell = (l: number) => number;

/** What TeX and plain text put inside a name. It means nothing here. */
const DECORATION = /[_^{}\s]/g;

const HYBRID = /[_^{}]*([1-9]?)([_^{}]*(?:d[_^{}\d]*)?sp[\w^{}]*)(?:\s*:\s*(\d*))?/y;
const ALL_LOBES = /all\s*$/y;

/** A shell and a letter. Without a shell, other letters and longer words are no orbitals. */
const SUBSHELL = /[_{]*(?:(\d+)[_^{}]*([a-z])|([spdfgh])(?![a-w]))/y;
const LONE_SUBSHELL = new RegExp(String.raw`${SUBSHELL.source}[_^{}\s]*$`, "y");

const SUFFIX_PIECES = [
  "[_^{}]+ (?=[_^{}xyz])",
  " (?=[xyz])",
  // The dash of x2-y2, 3z2-r2 or x3-3xy2: no orbital starts as what follows it does.
  String.raw`(?<=[\dxyz][_^{}]*) ?- ?(?=[_^{}]*\d?(?!real)[xyzr])`,
  String.raw`\([^(),]*\)`,
  String.raw`[\w^{}]`,
];
/** In a subscript a sign is safe. Elsewhere it could start a sum, so the state must end there. */
const SIGNED_M = String.raw`[_^{}]*[_{][+-]\d+\}*(?![\w.])|\}*[+-]\d+(?=\s*(?:$|[)>@}]))`;
const NAME = new RegExp(
  `${SUBSHELL.source}((?<!s)(?:${SIGNED_M})|(?:${SUFFIX_PIECES.join("|")})*)`,
  "y",
);

type Ket = Orbital | Hybrid;

/** Reads a triple, an orbital's name or a hybrid, if one comes next: bare, in |…>, or after ψ. */
export function readKet(
  scanner: Scanner,
  form: HarmonicForm,
  valence?: ValenceShell,
): Ket | undefined {
  const inner = (): Ket =>
    readCompactTriple(scanner, form) ??
    readBareKet(scanner, form, valence) ??
    scanner.fail("give a name, or n,l,m with commas between them");
  const closedBy = (sign: string): Ket => {
    const ket = inner();
    scanner.expect(sign);
    return ket;
  };
  if (scanner.take(/\|(?:\s*(?:psi|ψ)[_{]*)?/y)) {
    const ket = inner();
    if (!scanner.take(/\}*\s*>/y)) scanner.expect(">");
    return ket;
  }
  if (scanner.take(/\[/y)) return closedBy("]");
  if (!scanner.take(/(?:psi|ψ)[_{]*/y)) return readBareKet(scanner, form, valence);
  const ket = scanner.take(/\(/y) ? closedBy(")") : inner();
  scanner.take(/\}*/y);
  return ket;
}

function readBareKet(
  scanner: Scanner,
  form: HarmonicForm,
  valence?: ValenceShell,
): Ket | undefined {
  const start = scanner.place();
  if (scanner.take(/real\s*\(/y)) {
    const real = readTriple(scanner, "real") ?? scanner.fail("give n,l,m, as in real(3,2,-1)");
    scanner.expect(")");
    return real;
  }
  const hybrid = scanner.take(HYBRID);
  if (hybrid?.[3] === "" && scanner.peek(/all/y))
    scanner.fail(
      ":all is several states, where one is needed: number the lobe, as in sp3:1",
      start,
    );
  if (hybrid) return scanner.blaming(start, () => namedHybrid(hybrid, valence));
  return readTriple(scanner, form) ?? readName(scanner, form, valence);
}

/** The real orbitals of a subshell such as 3d, if that is all the text holds. */
export function readSubshell(scanner: Scanner, valence?: ValenceShell): Orbital[] | undefined {
  const start = scanner.place();
  const name = scanner.take(LONE_SUBSHELL);
  return name && scanner.blaming(start, () => namedSubshell(name, valence));
}

/** The name of every hybrid of a set, if sp3:all or its like is all the text holds. */
export function readHybridSet(scanner: Scanner, valence?: ValenceShell): string[] | undefined {
  const start = scanner.place();
  const name = scanner.take(HYBRID);
  if (name?.[3] !== "" || !scanner.take(ALL_LOBES)) return undefined;
  const { set } = scanner.blaming(start, () => namedHybrid(name.slice(0, 3), valence));
  return HYBRID_SETS[set].lobes.map((_, i) => `${name[1]}${set}:${i + 1}`);
}

function namedSubshell(
  [, shell, afterShell, alone]: RegExpExecArray,
  valence?: ValenceShell,
): Orbital[] {
  const letter = afterShell ?? alone;
  const l = SUBSHELL_LETTERS.indexOf(letter);
  if (l < 0)
    throw new InputError(
      `no subshell has the letter ${letter}: use s, p, d, f, g, h, i, k and so on`,
    );
  const n = shell === undefined ? (valence?.(l) ?? l + 1) : Number(shell);
  if (n >= 1 && l >= n)
    throw new InputError(`there is no ${n}${letter} subshell: the first is ${l + 1}${letter}`);
  return subshellOrbitals(n, l);
}

function readName(
  scanner: Scanner,
  form: HarmonicForm,
  valence?: ValenceShell,
): Orbital | undefined {
  const start = scanner.place();
  const name = scanner.take(NAME);
  if (!name) return undefined;
  const orbitals = scanner.blaming(start, () => namedSubshell(name, valence));
  const { n, l } = orbitals[0];
  const suffix = name[4].replace(DECORATION, "").replace(/^\(([^()]+)\)$/, "$1");
  const usual = usualSuffix(suffix);
  const found = orbitals.find((candidate) => realSuffix(candidate) === usual);
  if (found) return found;

  const refuse = (reason: string): never => scanner.fail(reason, start);
  const subshell = `${n}${SUBSHELL_LETTERS[l]}`;
  const names = listed(orbitals.map(orbitalName), "or");
  if (/^[+-]?\d+$/.test(suffix)) {
    if (/[\^¹²³⁰⁴-⁹]|<sup>/i.test(scanner.typedSince(start)))
      refuse(`a raised number counts electrons, and a state holds one: use ${names}`);
    if (Number(suffix) % 2 === 1 && scanner.peek(/\/2(?![\d.])/y))
      refuse(`${suffix}/2 is a value of j, and these orbitals have no spin: use ${names}`);
    return scanner.blaming(start, () => orbital(n, l, Number(suffix), form));
  }
  if (suffix !== "") refuse(`${subshell} has no such orbital: use ${names}`);
  const [m] = scanner.peek(/[+-]\d+(?=\s*[+-])/y) ?? [];
  if (m && Math.abs(Number(m)) <= l)
    refuse(
      `${subshell}${m} could be the start of a sum: write ${subshell}_${m} or (${n},${l},${m})`,
    );
  return refuse(`${subshell} is a subshell: use one of its orbitals, ${names}`);
}

/** Inner-shell d orbitals are written first; the shapes are the same. */
const D_FIRST: Readonly<Record<string, string>> = { dsp3: "sp3d", d2sp3: "sp3d2" };

function namedHybrid(
  [, shell, decorated, digits]: readonly string[],
  valence?: ValenceShell,
): Hybrid {
  const sets = Object.keys(HYBRID_SETS) as Hybrid["set"][];
  const typed = decorated.replace(DECORATION, "");
  const set = sets.find((name) => name === (D_FIRST[typed] ?? typed));
  if (!set) throw new InputError(`there is no such hybrid: the sets are ${listed(sets, "and")}`);
  const { lobes } = HYBRID_SETS[set];
  const shells = valence && [0, 1, 2].map(valence);
  const n = shells?.[0] ?? HYBRID_SETS[set].n;
  const hybrid = shells ? { set, shells } : { set };
  if (shell && Number(shell) !== n)
    throw new InputError(
      `${set} is made of shell ${n}: write a sum of the orbitals of shell ${shell}`,
    );
  if (digits === undefined) return hybrid;
  const [lobe, count] = [Number(digits), lobes.length];
  if (lobe < 1 || lobe > count)
    throw new InputError(`${set} has ${count} lobes: use ${set}:1 to ${set}:${count}`);
  return { ...hybrid, lobe };
}
