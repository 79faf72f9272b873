// Gaussian's formatted checkpoint file.

import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import type { WrittenOrbital, WrittenWavefunction } from "../../chemistry/detection.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import { type Atom, MOLECULE_LIMITS, type Shell, type Spin } from "../../chemistry/model.js";
import { basisSize } from "../../chemistry/shells.js";
import {
  checkAngularMomentum,
  checkContraction,
  checkExponent,
  checkLimit,
  checkPosition,
  checkPrimitiveCount,
  type Fail,
  shortened,
} from "./checks.js";
import { type Scanner, wordsOf } from "./scanner.js";

const HEADING = /^([a-z].{0,39}?) +([IRCLH]) +(N= *)?(\S+)$/i;

export const isFchk = (start: string): boolean =>
  /^ ?(Number of (atoms|electrons|basis functions)|Atomic numbers)[ \t]+I[ \t]/im.test(start);

const { atoms: ATOMS, basisFunctions: FUNCTIONS } = MOLECULE_LIMITS;

/** The entries that are read: what each counts, and the limit of that. */
const ENTRIES = {
  "Number of atoms": ["atom", ATOMS],
  "Number of basis functions": ["basis function", FUNCTIONS],
  "Number of alpha electrons": ["electron", FUNCTIONS],
  "Number of beta electrons": ["electron", FUNCTIONS],
  "Atomic numbers": ["atom", ATOMS],
  "Nuclear charges": ["atom", ATOMS],
  "Current cartesian coordinates": ["coordinate", 3 * ATOMS],
  "Shell types": ["shell", FUNCTIONS],
  "Number of primitives per shell": ["shell", FUNCTIONS],
  "Shell to atom map": ["shell", FUNCTIONS],
  "Primitive exponents": ["primitive", FUNCTIONS * MOLECULE_LIMITS.primitives],
  "Contraction coefficients": ["primitive", FUNCTIONS * MOLECULE_LIMITS.primitives],
  "P(S=P) Contraction coefficients": ["primitive", FUNCTIONS * MOLECULE_LIMITS.primitives],
  "Alpha Orbital Energies": ["orbital", FUNCTIONS],
  "Beta Orbital Energies": ["orbital", FUNCTIONS],
  "Alpha MO coefficients": ["coefficient", MOLECULE_LIMITS.values],
  "Beta MO coefficients": ["coefficient", MOLECULE_LIMITS.values],
} as const;

type EntryName = keyof typeof ENTRIES;
const NAMES = new Map(Object.keys(ENTRIES).map((name) => [name.toLowerCase(), name as EntryName]));

interface Entry {
  readonly values: Float64Array;
  /** Names the entry's line. */
  readonly fail: Fail;
}

/** Refuses an entry that is missing, or of another length. */
type Lookup = (name: EntryName, length?: number) => Entry;

export async function readFchk(scanner: Scanner, mostBytes: number): Promise<WrittenWavefunction> {
  const { title, method, entries, lastName } = await readEntries(scanner, mostBytes);
  const entry: Lookup = (name, length) => {
    const found = entries.get(name);
    if (!found)
      throw new InputError(
        `${scanner.name}: there is no "${name}" section; the file may be cut short, or from a job without orbitals`,
      );
    if (length !== undefined && found.values.length !== length)
      found.fail(
        `"${name}" has ${counted(found.values.length, "value")}, where ${length} belong: write the file again`,
      );
    return found;
  };
  const atoms = atomsOf(entry, entries.has("Nuclear charges"));
  const shells = shellsOf(entry, atoms.length);
  const size = basisSize(shells);
  checkLimit(size, FUNCTIONS, "basis function", entry("Shell types").fail);
  // A file that was cut off between the spins would pass for ROHF.
  const unrestricted =
    entries.has("Beta MO coefficients") ||
    entries.has("Beta Orbital Energies") ||
    (/^\S+ +U/.test(method) && lastName === "Alpha MO coefficients");
  const spins: Spin[] = unrestricted ? ["alpha", "beta"] : ["alpha"];
  const orbitals = spins.flatMap((spin) => orbitalsOf(entry, spin, size, unrestricted));
  return { format: "fchk", title, atoms, shells, orbitals };
}

async function readEntries(scanner: Scanner, mostBytes: number) {
  const entries = new Map<EntryName, Entry>();
  const preamble: string[] = [];
  let lastName = "";
  for (let text = await scanner.nextLine(); text !== undefined; text = await scanner.nextLine()) {
    const line = scanner.lineRead;
    const fail: Fail = (reason) => scanner.fail(reason, line);
    const [, written, type, isArray, word] = HEADING.exec(text) ?? [];
    const name = NAMES.get(written?.toLowerCase());
    if (written === undefined || (!name && line <= 2)) {
      if (line <= 2) preamble.push(text);
      else if (scanner.endedMidLine && /^(alpha|beta|total)/i.test(text))
        scanner.failAtEnd("within a line");
      continue;
    }
    lastName = name ?? written;
    if (!name) {
      if (!isArray || !/[IR]/.test(type)) continue;
      // Six integers or five reals to a line.
      const lines = await scanner.skipToHeading();
      if (lines < Number(word) / 6 && !(await scanner.nextWord()))
        scanner.failAtEnd("within a section");
      continue;
    }
    const count = scanner.parse(word, `the count of "${name}"`);
    if (!Number.isInteger(count) || count < 0)
      fail(`"${name}" has the count ${count}: write the file again`);
    checkLimit(count, ENTRIES[name][1], ENTRIES[name][0], fail);
    if (isArray && 2 * count > mostBytes)
      fail(
        `"${name}" counts ${counted(count, "value")}, more than the file can hold: it is cut short or damaged; write it again`,
      );
    const values = isArray ? await readArray(scanner, name, count) : Float64Array.of(count);
    if (!entries.has(name)) entries.set(name, { values, fail });
  }
  const [title = "", method = ""] = preamble;
  return { title: shortened(title, 200), method: wordsOf(method).join(" "), entries, lastName };
}

async function readArray(scanner: Scanner, name: string, count: number): Promise<Float64Array> {
  const values = await scanner.numbers(Float64Array, count);
  if (values.length === count) return values;
  const progress = `${values.length} of the ${count} values of "${name}"`;
  if (!(await scanner.nextWord())) scanner.failAtEnd(`after ${progress}`);
  if (/^(?!nan|inf)[a-z]/i.test(scanner.word()))
    scanner.fail(`text comes after only ${progress}: write the file again`, scanner.line);
  scanner.failAtWord(`a value of "${name}"`);
}

function atomsOf(entry: Lookup, hasCharges: boolean): Atom[] {
  const { values: elements, fail } = entry("Atomic numbers");
  const coordinates = entry("Current cartesian coordinates", 3 * elements.length);
  const charges = hasCharges ? entry("Nuclear charges", elements.length).values : elements;
  return Array.from(elements, (element, i) => {
    if (!ELEMENTS[element]) fail(`no element has the number ${element}: write the file again`);
    const position = checkPosition(coordinates.values.subarray(3 * i), coordinates.fail);
    const charge = charges[i] + 0;
    return { element: element + 0, charge, ghost: charge === 0 || element === 0, position };
  });
}

/** A type is 0 for s, 1 for p, −1 for SP, l for a Cartesian shell and −l for a pure one. */
function shellsOf(entry: Lookup, atomCount: number): Shell[] {
  const types = entry("Shell types");
  const counts = entry("Number of primitives per shell", types.values.length);
  const owners = entry("Shell to atom map", types.values.length);
  if (types.values.length === 0) types.fail("there are no shells: write the file again");
  for (const count of counts.values) checkPrimitiveCount(count, counts.fail);
  const total = counts.values.reduce((sum, count) => sum + count, 0);
  const primitives = entry("Primitive exponents", total);
  for (const exponent of primitives.values) checkExponent(exponent, primitives.fail);
  let end = 0;
  return [...types.values].flatMap((type, s) => {
    if (!Number.isInteger(type)) types.fail(`${type} is no type of shell: write the file again`);
    checkAngularMomentum(Math.abs(type), types.fail);
    const atom = owners.values[s] - 1;
    if (!Number.isInteger(atom) || atom < 0 || atom >= atomCount)
      owners.fail(`a shell is on atom ${atom + 1} of ${atomCount}: write the file again`);
    const start = end;
    end += counts.values[s];
    const exponents = [...primitives.values.subarray(start, end)];
    return (type === -1 ? [0, 1] : [Math.abs(type)]).map((l) => {
      const isSecond = type === -1 && l === 1;
      const { values, fail } = entry(`${isSecond ? "P(S=P) " : ""}Contraction coefficients`, total);
      const shell = { atom, l, pure: type < -1, exponents, weights: [...values.slice(start, end)] };
      checkContraction(shell, fail);
      return shell;
    });
  });
}

function orbitalsOf(
  entry: Lookup,
  spin: Spin,
  size: number,
  unrestricted: boolean,
): WrittenOrbital[] {
  const prefix = spin === "alpha" ? "Alpha" : "Beta";
  const { values, fail } = entry(`${prefix} MO coefficients`);
  const count = values.length / size;
  if (!Number.isInteger(count) || count === 0)
    fail(
      `${counted(values.length, "coefficient")} make no whole orbitals of ${counted(size, "basis function")}: write the file again`,
    );
  const energies = entry(`${prefix} Orbital Energies`);
  if (energies.values.length < count)
    energies.fail(
      `there are ${counted(count, "orbital")} but ${energies.values.length} energies, as in a complex or generalised wavefunction, which cannot be read: write a cube instead`,
    );
  const electrons = (unrestricted ? [spin] : (["alpha", "beta"] as const)).map(
    (own) => entry(`Number of ${own} electrons`, 1).values[0],
  );
  const natural = areOccupations(energies.values.subarray(0, count), electrons);
  return Array.from({ length: count }, (_, i) => ({
    spin,
    energy: natural ? null : energies.values[i] + 0,
    occupation: natural ? energies.values[i] + 0 : electrons.filter((held) => i < held).length,
    symmetry: "",
    // A copy, so that one orbital can go to a worker without all the others.
    coefficients: values.slice(i * size, (i + 1) * size),
  }));
}

/** Saved natural orbitals have their occupations in place of energies. */
function areOccupations(energies: Float64Array, electrons: readonly number[]): boolean {
  const total = electrons.reduce((sum, count) => sum + count, 0);
  const inRange = energies.every((value) => value > -0.1 && value < 2.1);
  return inRange && total > 0 && Math.abs(energies.reduce((a, b) => a + b, 0) - total) < 0.01;
}
