// Gaussian's cube file.

import { BOHRS_PER } from "../../base/units.js";
import { counted } from "../../base/wording.js";
import { squaredDistance } from "../../chemistry/bonds.js";
import { guessQuantity } from "../../chemistry/cube-quantity.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import {
  type Atom,
  type Cube,
  type CubeQuantity,
  type Lattice,
  MOLECULE_LIMITS,
} from "../../chemistry/model.js";
import { voxelVolume } from "../../chemistry/voxels.js";
import type { Reading } from "../../chemistry/wavefunction.js";
import { length, scale, type Vector } from "../../math/vector.js";
import { checkLimit, checkPosition, type Fail, shortened } from "./checks.js";
import { parseNumber, type Scanner, wordsOf } from "./scanner.js";

const PERIODIC = /quickstep|pwscf|fft grid|cpmd|vasp|castep|abinit|siesta|(?<!non-?)\bperiodic/i;
/** Orbital numbers to this are exact among the values, which are floats. */
const HIGHEST_NUMBER = 2 ** 24;

/** After two comments comes a count with a vector, and then another, unless the file ends. */
export function isCube(start: string): boolean {
  const [third = [], fourth = []] = start
    .split("\n")
    .slice(2)
    .filter((line) => line.trim() !== "")
    .slice(0, 2)
    .map((line) => wordsOf(line.trim()));
  const isRow = (words: string[]): boolean => words.length >= 4 && /^[-+]?\d+$/.test(words[0]);
  return isRow(third) && third.length <= 5 && (fourth.length < 4 || isRow(fourth));
}

interface Header extends Lattice {
  readonly comments: readonly string[];
  readonly atoms: readonly Atom[];
  /** The atom count was negative. */
  readonly promisesList: boolean;
  readonly valuesPerVoxel: number;
}

export async function readCube(
  scanner: Scanner,
  reading: Reading,
  mostBytes: number,
  holds?: CubeQuantity,
): Promise<Cube> {
  const header = await readHeader(scanner, reading, mostBytes);
  const { comments, atoms, origin, steps, counts } = header;
  const { values, sets, listed } = await readValues(scanner, reading, header, mostBytes);
  const text = comments.join("\n");
  const fields = Array.from({ length: sets }, (_, set) => {
    const own = sets === 1 ? values : everyNth(values, set, sets);
    const grid = { origin, steps, counts, periodic: PERIODIC.test(text), values: own };
    // Further values of a voxel are the first one's derivatives.
    const guess = (): CubeQuantity => (set > 0 ? "signed" : guessQuantity(text, grid));
    return {
      number: listed?.[set] ?? set + 1,
      holds: holds ?? (listed ? "orbital" : guess()),
      grid,
    };
  });
  return { kind: "cube", title: shortened(comments.join(" "), 200), atoms, fields };
}

function everyNth(values: Float32Array, first: number, step: number): Float32Array {
  const own = new Float32Array(values.length / step);
  for (let i = 0; i < own.length; i++) own[i] = values[first + i * step];
  return own;
}

async function readHeader(scanner: Scanner, { warn }: Reading, mostBytes: number): Promise<Header> {
  const fail: Fail = (reason) => scanner.fail(reason);
  const comments = [(await scanner.nextLine()) ?? "", (await scanner.nextLine()) ?? ""];
  const nextRow = async (): Promise<string[]> =>
    (await scanner.nextWord()) ? wordsOf(scanner.restOfLine()) : scanner.failAtEnd("in its header");
  const whole = (word: string | undefined, what: string): number => {
    const value = scanner.parse(word, what);
    return Number.isInteger(value) ? value : fail(`${what} is ${value}: write a whole number`);
  };
  const vector = (words: string[], from: number): Vector =>
    checkPosition(
      [0, 1, 2].map((axis) => scanner.parse(words[from + axis], "a coordinate")),
      fail,
    );

  const first = await nextRow();
  const atomCount = whole(first[0], "the number of atoms");
  checkLimit(Math.abs(atomCount), MOLECULE_LIMITS.atoms, "atom", fail);
  const origin = vector(first, 1);
  const valuesPerVoxel = Math.max(1, whole(first[4] ?? "1", "the number of values per voxel"));
  const [signedCounts, steps]: [number[], Vector[]] = [[], []];
  while (steps.length < 3) {
    const words = await nextRow();
    signedCounts.push(whole(words[0], "the number of voxels"));
    if (signedCounts.includes(0)) fail("an axis has no voxels: write the file again");
    steps.push(vector(words, 1));
  }
  const [nx, ny, nz] = signedCounts.map(Math.abs);
  checkLimit(nx * ny * nz, MOLECULE_LIMITS.voxels, "voxel", fail);
  checkRoom(nx * ny * nz * valuesPerVoxel, mostBytes, fail);
  checkLimit(valuesPerVoxel, MOLECULE_LIMITS.basisFunctions, "set", fail);
  const [a, b, c] = steps;
  const volume = Math.abs(voxelVolume({ steps: [a, b, c] }));
  if (!(volume > 1e-6 * length(a) * length(b) * length(c) && volume > 1e-30))
    fail("the three steps span no volume: write the file again");

  const atoms: Atom[] = [];
  while (atoms.length < Math.abs(atomCount)) {
    const words = await nextRow();
    const element = whole(words[0], "an atomic number") + 0;
    if (!ELEMENTS[element]) fail(`no element has the number ${element}: write the file again`);
    // The charge may be 0 for every atom, or left out.
    const charge = words.length === 4 ? 0 : scanner.parse(words[1], "an atom's charge");
    const position = vector(words, words.length === 4 ? 1 : 2);
    atoms.push({ element, charge: charge > 0 ? charge : element, ghost: element === 0, position });
  }

  const inAngstroms = signedCounts[0] < 0 && !bondsAreInBohr(atoms);
  if (signedCounts[0] < 0 && !inAngstroms)
    warn(
      "its negative voxel count means ångströms, but its bond lengths are in bohr, so bohr were assumed",
    );
  const inBohr = (written: Vector): Vector =>
    checkPosition(scale(written, inAngstroms ? BOHRS_PER.angstrom : 1), fail);
  return {
    comments,
    atoms: atoms.map((atom) => ({ ...atom, position: inBohr(atom.position) })),
    origin: inBohr(origin),
    steps: [inBohr(a), inBohr(b), inBohr(c)],
    counts: [nx, ny, nz],
    promisesList: atomCount < 0,
    valuesPerVoxel,
  };
}

function checkRoom(count: number, mostBytes: number, fail: Fail): void {
  checkLimit(count, MOLECULE_LIMITS.values, "value", fail);
  if (2 * count > mostBytes)
    fail(
      `the header counts ${counted(count, "value")}, more than the file can hold: it is cut short or damaged; write it again`,
    );
}

/** Whether most atoms have a neighbour at about the sum of the covalent radii, read as bohr. */
function bondsAreInBohr(atoms: readonly Atom[]): boolean {
  const nuclei = atoms.filter(({ ghost }) => !ghost);
  const radius = ({ element }: Atom): number => ELEMENTS[element].covalentRadius;
  const stretches = nuclei.map((atom) =>
    nuclei.reduce((least, other) => {
      const stretch = Math.sqrt(squaredDistance(atom, other)) / (radius(atom) + radius(other));
      return other === atom ? least : Math.min(least, stretch);
    }, Infinity),
  );
  // In ångströms the stretch would be 0.53, and this is midway by ratio.
  return stretches.filter((stretch) => stretch > 0.73 && stretch < 1.25).length > nuclei.length / 2;
}

/** A list of orbitals may come first, promised or not: the count of all the numbers tells. */
async function readValues(
  scanner: Scanner,
  { warn }: Reading,
  { counts, promisesList, valuesPerVoxel }: Header,
  mostBytes: number,
): Promise<{ values: Float32Array; sets: number; listed?: number[] }> {
  const voxels = counts[0] * counts[1] * counts[2];
  if (!(await scanner.nextWord())) scanner.failAtEnd("before its values");
  const firstLine = scanner.line;
  const fail: Fail = (reason) => scanner.fail(reason, firstLine);
  const sets = /^[1-9]\d*$/.test(scanner.word()) ? Number(scanner.word()) : 0;
  const [plain, withList] = [voxels * valuesPerVoxel, 1 + sets + voxels * sets];
  const mustList = promisesList && sets > 0;
  if (mustList) checkRoom(withList, mostBytes, fail);
  const mayList = sets > 0 && withList <= MOLECULE_LIMITS.values;
  const most = mustList ? withList : Math.max(plain, mayList ? withList : 0);
  let infinities = 0;
  const numbers = await scanner.numbers(Float32Array, most, (word) => {
    if (!/^[-+]?inf(inity)?$/i.test(word) && Number.isNaN(parseNumber(word))) return undefined;
    infinities++;
    return word.startsWith("-") ? -Infinity : Infinity;
  });
  if (await scanner.nextWord()) {
    if (numbers.length < most) scanner.failAtWord("a value");
    scanner.fail(
      `the file goes on after the ${counted(voxels, "voxel")} of its header: split it, or write it again`,
      scanner.line,
    );
  }
  if (infinities > 0) warn(`it has ${counted(infinities, "infinite value")}, which pictures clamp`);
  if (!mustList && numbers.length === plain) return { values: numbers, sets: valuesPerVoxel };
  if (!mayList || numbers.length < withList)
    scanner.failAtEnd(
      `after ${numbers.length} of its ${numbers.length > plain || mustList ? withList : plain} numbers`,
    );
  checkLimit(sets, MOLECULE_LIMITS.basisFunctions, "orbital", fail);
  const listed = [...numbers.subarray(1, 1 + sets)];
  if (!listed.every((number) => Number.isInteger(number) && number >= 0 && number < HIGHEST_NUMBER))
    fail("the list of orbitals holds something other than their numbers: write the file again");
  // ORCA counts from 0, and alpha and beta may share a number; neither could be chosen.
  const usable = !listed.includes(0) && new Set(listed).size === sets;
  if (!usable) warn("its orbitals' numbers repeat or include 0, so they are counted from 1");
  return {
    values: numbers.subarray(1 + sets),
    sets,
    listed: usable ? listed : listed.map((_, i) => i + 1),
  };
}
