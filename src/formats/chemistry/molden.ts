import { InputError } from "../../base/errors.js";
import { BOHRS_PER } from "../../base/units.js";
import type { WrittenWavefunction } from "../../chemistry/detection.js";
import { ELEMENTS, findElement } from "../../chemistry/elements.js";
import { type Atom, MOLECULE_LIMITS, type Shell } from "../../chemistry/model.js";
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
import { completeOrbitals, type ListedOrbital, readOrbitals } from "./molden-orbitals.js";
import { CUT_SHORT, parseNumber, quoted, type Scanner, wordsOf } from "./scanner.js";

const HEADING = /^\[([^\]]{1,40})\]\s*(.*)$/;
const SHELL_LETTERS = "spdfghiklm";

export const isMolden = (start: string): boolean =>
  /^[ \t\ufeff]*\[(molden format|atoms|gto|mo)\]/im.test(start);

/** A shell whose purity the flags have yet to tell. */
interface ListedShell {
  readonly shell: Shell;
  readonly line: number;
}

/** Sections come in any order. Molpro repeats them all for the beta orbitals. */
export async function readMolden(scanner: Scanner): Promise<WrittenWavefunction> {
  let atoms: Atom[] | undefined;
  let listed: ListedShell[] | undefined;
  let title = "";
  let hint: string | undefined;
  const orbitals: ListedOrbital[] = [];
  const cores: CoreRow[] = [];
  const headings = new Set<string>();
  const sameAgain = async (first: unknown, second: unknown, line: number): Promise<void> => {
    if (first === undefined) return;
    if (!(await scanner.nextWord())) scanner.failAtEnd("before its second list of orbitals");
    if (JSON.stringify(first) !== JSON.stringify(second))
      scanner.fail("a second molecule or basis starts here: split the file", line);
  };
  let section = "";
  for (let line = await scanner.nextLine(); line !== undefined; line = await scanner.nextLine()) {
    const [, heading, rest = line] = HEADING.exec(line) ?? [];
    section = heading?.trim().toLowerCase() ?? section;
    const start = scanner.lineRead;
    if (["", "molden format", "title", "program"].includes(section)) {
      if (/orca_2mkl/i.test(rest) || (section === "program" && /orca/i.test(rest))) hint = "orca";
      else if (section === "program") hint ??= /crystal|nbo/.exec(rest.toLowerCase())?.[0];
      if (section === "title") title ||= shortened(rest, 200);
    }
    if (heading === undefined) {
      if (/^(core|pseudo|nval)$/.test(section) && cores.length < 2 * MOLECULE_LIMITS.atoms)
        cores.push({ section, words: line.split(/[\s:]+/, 3) });
      continue;
    }
    if (/^(\d+[dfgh])+$|^mo$/.test(section) && headings.size < 100) headings.add(section);
    if (section === "atoms") {
      const read = await readAtoms(scanner, rest);
      await sameAgain(atoms, read, start);
      atoms = read;
    } else if (section === "gto") {
      const read = await readShells(scanner);
      await sameAgain(
        listed?.map(({ shell }) => shell),
        read.map(({ shell }) => shell),
        start,
      );
      listed = read;
    } else if (section === "mo") await readOrbitals(scanner, orbitals);
    else if (section === "sto")
      scanner.fail(
        "[STO] holds Slater functions, and only Gaussians are read: write a cube instead",
      );
  }
  const missing = (name: string, fix: string): never => {
    const empty = name === "MO" && headings.has("mo");
    throw new InputError(
      `${scanner.name}: ${empty ? "[MO] holds no orbitals" : `there is no [${name}] section with ${fix}`}; the file may be cut short, or of a geometry or vibrations alone`,
    );
  };
  if (!atoms?.length) return missing("Atoms", "the nuclei");
  if (!listed?.length) return missing("GTO", "the basis");
  if (orbitals.length === 0) return missing("MO", "orbitals");
  for (const { shell, line } of listed)
    if (shell.atom >= atoms.length)
      scanner.fail(
        `this shell is on atom ${shell.atom + 1}, but [Atoms] lists ${atoms.length}: write the file again`,
        line,
      );
  const shells = withPurity(listed, [...headings].join(" "), orbitals);
  checkLimit(basisSize(shells), MOLECULE_LIMITS.basisFunctions, "basis function", (reason) =>
    scanner.fail(reason, listed.at(-1)?.line),
  );
  const basis = { atoms: withCores(atoms, cores), shells };
  return { format: "molden", title, hint, ...basis, ...completeOrbitals(scanner, orbitals, basis) };
}

/** The words of the section's next line that has any. */
async function nextRow(scanner: Scanner): Promise<string[] | undefined> {
  while (await scanner.nextWord()) {
    if (/^\[/.test(scanner.word())) break;
    const words = wordsOf(scanner.restOfLine());
    if (words.length > 0) return words;
  }
  return undefined;
}

async function readAtoms(scanner: Scanner, unit: string): Promise<Atom[]> {
  const fail: Fail = (reason) => scanner.fail(reason);
  const inAngstroms = /ang|å/i.test(unit);
  if (!inAngstroms && !/^$|a\.?u|bohr/i.test(unit))
    fail(`[Atoms] has the unit ${quoted(unit)}: write AU or Angs`);
  const bohrs = inAngstroms ? BOHRS_PER.angstrom : 1;
  const atoms: Atom[] = [];
  for (let words = await nextRow(scanner); words; words = await nextRow(scanner)) {
    checkLimit(atoms.length + 1, MOLECULE_LIMITS.atoms, "atom", fail);
    const [label, , third, x, y, z] = words;
    const charge = scanner.parse(third, "an atom's charge");
    const coordinates = [x, y, z].map((word) => bohrs * scanner.parse(word, "a coordinate"));
    if (charge < 0 || charge >= ELEMENTS.length)
      fail(`no element has the charge ${charge}: write the file again`);
    const letters = /^[a-z]*/i.exec(label)?.[0] ?? "";
    const element = findElement(letters)?.number ?? Math.round(charge);
    const position = checkPosition(coordinates, fail);
    atoms.push({ element, charge: charge + 0, ghost: charge === 0 || element === 0, position });
  }
  return atoms;
}

async function readShells(scanner: Scanner): Promise<ListedShell[]> {
  const fail: Fail = (reason) => scanner.fail(reason);
  const listed: ListedShell[] = [];
  let atom = -1;
  let fewestFunctions = 0;
  for (let words = await nextRow(scanner); words; words = await nextRow(scanner)) {
    const line = scanner.lineRead;
    const letters = words[0].toLowerCase();
    if (/^0*[1-9]\d{0,8}$/.test(letters)) {
      atom = Number(letters) - 1;
      continue;
    }
    const ls = letters === "sp" ? [0, 1] : [[...SHELL_LETTERS].indexOf(letters)];
    if (ls[0] < 0 || atom < 0)
      fail(
        `${quoted(words[0])} stands where ${atom < 0 ? "an atom's number" : "a shell's letter"} belongs: write the file again`,
      );
    checkAngularMomentum(ls[0], fail);
    const count = scanner.parse(words[1], "the number of primitives");
    checkPrimitiveCount(count, fail);
    // Gaussian's scale factor, which some writers leave out or give as 0.
    const stretch = (parseNumber(words[2] ?? "") || 1) ** 2;
    const exponents: number[] = [];
    const columns = ls.map((): number[] => []);
    while (exponents.length < count) {
      const row = await nextRow(scanner);
      if (!row) return fail(`the shell lacks some of its ${count} primitives: ${CUT_SHORT}`);
      exponents.push(stretch * scanner.parse(row[0], "an exponent"));
      checkExponent(exponents[exponents.length - 1], fail);
      for (const [i, column] of columns.entries())
        column.push(scanner.parse(row[i + 1], "a primitive's weight"));
    }
    for (const [i, l] of ls.entries()) {
      const shell = { atom, l, pure: false, exponents, weights: columns[i] };
      checkContraction(shell, (reason) => scanner.fail(reason, line));
      listed.push({ shell, line });
      fewestFunctions += 2 * l + 1;
    }
    checkLimit(fewestFunctions, MOLECULE_LIMITS.basisFunctions, "basis function", fail);
  }
  return listed;
}

/** By the flags, unless every orbital's length shows that a flag is missing or wrong. */
function withPurity(
  listed: readonly ListedShell[],
  flags: string,
  orbitals: readonly ListedOrbital[],
): Shell[] {
  const has = (flag: string): boolean => flags.includes(flag);
  const f = has("7f") || (has("5d") && !has("10f"));
  const flagged = [has("5d"), f, has("9g") || (f && !has("15g"))];
  const choices = [flagged, [flagged[0], f, false], [true, true, true], [false, false, false]].map(
    (pure) =>
      listed.map(({ shell }) => ({
        ...shell,
        pure: shell.l > 1 && pure[Math.min(shell.l, 4) - 2],
      })),
  );
  const fits = (shells: Shell[]): boolean => {
    const size = basisSize(shells);
    return orbitals.every(({ listed }) => listed === size);
  };
  return choices.find(fits) ?? choices[0];
}

interface CoreRow {
  readonly section: string;
  readonly words: readonly string[];
}

/** [Core] has "atom : core electrons", [Nval] "element valence", [Pseudo] "element atom valence". */
function withCores(atoms: readonly Atom[], rows: readonly CoreRow[]): Atom[] {
  const changed = [...atoms];
  for (const { section, words } of rows) {
    const [target, count] = section === "pseudo" ? words.slice(1) : words;
    const named = findElement(target ?? "")?.number;
    atoms.forEach((atom, i) => {
      const charge = section === "core" ? atom.element - Number(count) : Number(count);
      const meant = atom.element === named || i + 1 === Number(target);
      if (meant && !atom.ghost && charge > 0 && charge <= atom.element)
        changed[i] = { ...atom, charge };
    });
  }
  return changed;
}
