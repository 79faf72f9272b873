// A Molden file's [MO] section.

import { counted } from "../../base/wording.js";
import type { WrittenOrbital, WrittenWavefunction } from "../../chemistry/detection.js";
import { type Basis, MOLECULE_LIMITS, type Shortfall, type Spin } from "../../chemistry/model.js";
import { basisSize } from "../../chemistry/shells.js";
import { shortfallOf } from "../../chemistry/shortfall.js";
import { checkLimit, type Fail, shortened } from "./checks.js";
import { CUT_SHORT, isDigit, LINE_FEED, quoted, type Scanner, SPACE } from "./scanner.js";

const ASTERISK = 42;
const KEYS = ["sym", "ene", "spin", "occup"];

/** The basis may not be known yet, so the coefficients stop at the highest index given. */
export interface ListedOrbital extends WrittenOrbital {
  /** How many coefficients were given: zeros may be left out. */
  readonly listed: number;
  readonly firstLine: number;
  readonly lastLine: number;
  /** The occupation as written. */
  readonly occupationText: string;
}

interface Column {
  readonly values: Float64Array;
  length: number;
  listed: number;
  lastLine: number;
}

/** Adds the section's orbitals, and stops before the next heading. */
export async function readOrbitals(scanner: Scanner, orbitals: ListedOrbital[]): Promise<void> {
  const fail: Fail = (reason) => scanner.fail(reason);
  const values = new Float64Array(MOLECULE_LIMITS.basisFunctions);
  const column: Column = { values, length: 0, listed: 0, lastLine: 0 };
  let total = orbitals.reduce((sum, { coefficients }) => sum + coefficients.length, 0);
  let keys = new Map<string, string>();
  let firstLine = 0;
  const finish = (): void => {
    const { length, listed, lastLine } = column;
    total += length;
    checkLimit(total, MOLECULE_LIMITS.values, "coefficient", fail);
    checkLimit(orbitals.length + 1, 2 * MOLECULE_LIMITS.basisFunctions, "orbital", fail);
    const occupationText =
      keys.get("occup") ??
      scanner.fail("this orbital has no Occup= line: write the file again", firstLine);
    const energy = keys.get("ene");
    orbitals.push({
      spin: (keys.get("spin") ?? "alpha") as Spin,
      energy: energy === undefined ? null : scanner.parse(energy, "the energy") + 0,
      occupation: scanner.parse(occupationText, "the occupation") + 0,
      symmetry: shortened(keys.get("sym") ?? "", 24),
      coefficients: values.slice(0, length),
      listed,
      firstLine,
      lastLine: listed ? lastLine : firstLine,
      occupationText,
    });
    values.fill(0, 0, length);
    column.length = column.listed = 0;
    keys = new Map();
  };
  while (scanner.skipBlanks() || (await scanner.nextWord())) {
    if (startsCoefficient(scanner)) {
      if (keys.size === 0)
        scanner.fail(
          "coefficients come before any Occup= line: write the file again",
          scanner.line,
        );
      readCoefficients(scanner, column);
      continue;
    }
    if (scanner.word().startsWith("[")) break;
    const line = scanner.restOfLine();
    if (line === "") continue;
    if (scanner.endedMidLine) scanner.failAtEnd("before an orbital's coefficients");
    const [, name, text] =
      /^([a-z]\w*)\s*=\s*(.*)$/i.exec(line) ??
      fail(`${quoted(line)} is neither a coefficient nor a line like Ene=: write the file again`);
    const key = name.toLowerCase();
    if (column.listed > 0 || keys.has(key)) finish();
    if (keys.size === 0) firstLine = scanner.lineRead;
    if (KEYS.includes(key)) keys.set(key, checkedValue(scanner, key, text));
  }
  if (keys.size > 0 && column.listed === 0 && !(await scanner.nextWord()))
    scanner.failAtEnd("before an orbital's coefficients");
  if (keys.size > 0) finish();
}

function checkedValue(scanner: Scanner, key: string, text: string): string {
  if (key === "sym") return text;
  const [word] = text.split(" ", 1);
  if (key === "spin") {
    if (/^(alpha|beta)$/i.test(word)) return word.toLowerCase();
    scanner.fail(`the spin is ${quoted(word)}: write Alpha or Beta`);
  }
  scanner.parse(word, key === "ene" ? "the energy" : "the occupation");
  return word;
}

const startsCoefficient = ({ bytes, at }: Scanner): boolean =>
  isDigit(bytes[at]) || bytes[at] === ASTERISK;

/** Lines of an index and a value, as far as the window has them. */
function readCoefficients(scanner: Scanner, column: Column): void {
  const { bytes, end } = scanner;
  const { values } = column;
  do {
    let { at } = scanner;
    let index = 0;
    for (; isDigit(bytes[at]); at++) index = index * 10 + (bytes[at] - 48);
    // An index too wide for Fortran's column is the next one.
    if (at === scanner.at) for (index = column.length + 1; bytes[at] === ASTERISK; ) at++;
    if (index < 1 || index > values.length || values[index - 1] !== 0) failAtIndex(scanner, index);
    while (at < end && bytes[at] <= SPACE && bytes[at] !== LINE_FEED) at++;
    if (bytes[at] === LINE_FEED) {
      scanner.restOfLine();
      scanner.parse(undefined, "a coefficient");
    }
    scanner.at = at;
    const value = scanner.number();
    if (!Number.isFinite(value)) {
      scanner.at = at;
      scanner.failAtWord("a coefficient");
    }
    values[index - 1] = value;
    column.listed++;
    column.lastLine = scanner.line;
    if (index > column.length) column.length = index;
  } while (scanner.skipBlanks() && startsCoefficient(scanner));
}

function failAtIndex(scanner: Scanner, index: number): never {
  const fail: Fail = (reason) => scanner.fail(reason, scanner.line);
  checkLimit(index, MOLECULE_LIMITS.basisFunctions, "basis function", fail);
  scanner.restOfLine();
  scanner.fail(
    index < 1
      ? "coefficients count from 1, not 0: write the file again"
      : `coefficient ${index} comes twice in one orbital: write the file again`,
  );
}

/** Checks the orbitals against the basis, and fills in the zeros that were left out. */
export function completeOrbitals(
  scanner: Scanner,
  orbitals: readonly ListedOrbital[],
  basis: Basis,
): Pick<WrittenWavefunction, "orbitals" | "shortfall"> {
  const size = basisSize(basis.shells);
  const last = orbitals[orbitals.length - 1];
  const full = orbitals[0].listed;
  const inFull = ({ listed, coefficients }: ListedOrbital): boolean =>
    listed === full && coefficients.length === full;
  const allButLast = (orbitals.length > 2 || full === size) && orbitals.slice(0, -1).every(inFull);
  // An orbital that leaves out zeros has gaps; one that was cut off has none.
  if (allButLast && last.listed < full && last.listed === last.coefficients.length)
    scanner.fail(
      `the last orbital has ${last.listed} of its ${full} coefficients: ${CUT_SHORT}`,
      last.lastLine,
    );
  const tooLong = orbitals.find(({ coefficients }) => coefficients.length > size);
  if (tooLong)
    scanner.fail(
      `this orbital has ${counted(tooLong.coefficients.length, "coefficient")}, but the basis has ${counted(size, "function")}: check [GTO] and flags such as [5D]`,
      tooLong.firstLine,
    );
  checkLimit(orbitals.length * size, MOLECULE_LIMITS.values, "coefficient", (reason) =>
    scanner.fail(reason, last.lastLine),
  );
  const protons = basis.atoms.reduce((sum, { charge }) => sum + charge, 0);
  const factor = isHalfCounted(orbitals, protons) ? 2 : 1;
  const written = orbitals.map(({ spin, energy, occupation, symmetry, coefficients }) => {
    const whole = coefficients.length === size ? coefficients : new Float64Array(size);
    if (whole !== coefficients) whole.set(coefficients);
    return { spin, energy, occupation: factor * occupation, symmetry, coefficients: whole };
  });
  const mayLackBeta = factor === 2 && orbitals[0].occupationText !== "1";
  const found = shortfallOf(basis, written);
  return { orbitals: written, shortfall: mayLackBeta && !found?.spoils.length ? NO_BETA : found };
}

/** The HOMO is the same whether these are a closed shell's orbitals or just the alpha ones. */
const NO_BETA: Shortfall = {
  reason: "no orbital holds more than 1 and none is beta, so a closed shell was assumed",
  spoils: ["density"],
};

/** Q-Chem's closed shell. Unlike a hydrogen atom or triplet H₂, it is nearer neutral when doubled. */
function isHalfCounted(orbitals: readonly ListedOrbital[], protons: number): boolean {
  if (orbitals.some(({ spin }) => spin === "beta")) return false;
  const filled = orbitals.filter(({ occupation }) => occupation !== 0);
  if (filled.length === 0 || filled.some(({ occupation }) => occupation !== 1)) return false;
  // H₂⁺ differs from Q-Chem's H₂ only in how the 1 is written.
  if (filled.length === 1 && filled[0].occupationText !== "1") return false;
  return Math.abs(2 * filled.length - protons) < Math.abs(filled.length - protons);
}
