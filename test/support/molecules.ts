// Reference molecules, and writers of the three formats that share no code with the readers.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { orbitalOverlaps } from "../../src/chemistry/overlap.js";
import { readMoleculeStream } from "../../src/formats/chemistry/read.js";

export const MOLECULES = "test/reference/molecules";

export const referenceText = (name) =>
  gunzipSync(readFileSync(`${MOLECULES}/${name}.gz`)).toString();

export function referenceRows(name) {
  const [header, ...rows] = readFileSync(`${MOLECULES}/${name}`, "utf8").trim().split("\n");
  const keys = header.split(",");
  return rows.map((row) => Object.fromEntries(row.split(",").map((cell, i) => [keys[i], cell])));
}

/** Reads text or bytes as the file "job", in pieces of `chunk` bytes. */
export function readBytes(contents, { chunk = 1 << 16, ...options } = {}) {
  const bytes = Buffer.from(contents);
  const pieces = [];
  for (let at = 0; at < bytes.length; at += chunk) pieces.push(bytes.subarray(at, at + chunk));
  return readMoleculeStream("job", pieces, bytes.length, options);
}

export const moleculeOf = async (contents, options) =>
  (await readBytes(contents, options)).molecule;

export const referenceMolecule = (name) => moleculeOf(referenceText(name));

const odd = (n) => (n < 1 ? 1 : (2 * n - 1) * odd(n - 1));
const gaussianNorm = (a, l) => ((2 * a) / Math.PI) ** 0.75 * Math.sqrt((4 * a) ** l / odd(l));
const sizeOf = ({ l, pure }) => (pure ? 2 * l + 1 : ((l + 1) * (l + 2)) / 2);

/** Orthonormal orbitals, which mix every function from s to `top` on two atoms off the axes. */
export function madeUpWavefunction(top, pure, count = 6) {
  const atoms = [
    { element: 8, charge: 8, ghost: false, position: [0.1, -0.2, 0.3] },
    { element: 1, charge: 1, ghost: false, position: [1.1, 0.6, -0.5] },
  ];
  const shells = atoms.flatMap((_, atom) =>
    Array.from({ length: top + 1 }, (_, l) => {
      const exponents = [2.5 + atom, 0.6];
      const cross = ((2 * Math.sqrt(exponents[0] * 0.6)) / (exponents[0] + 0.6)) ** (l + 1.5);
      const weights = exponents.map((a) => gaussianNorm(a, l) / Math.sqrt(2 + 2 * cross));
      return { atom, l, pure: pure && l > 1, exponents, weights };
    }),
  );
  const length = shells.reduce((sum, shell) => sum + sizeOf(shell), 0);
  const vectors = [];
  for (let i = 0; i < count; i++) {
    const vector = Float64Array.from({ length }, (_, j) => Math.sin((i + 1.3) * (j + 1) ** 1.5));
    const overlap = (other) => orbitalOverlaps({ atoms, shells }, [[vector, other]])[0][0][1];
    for (const other of vectors) {
      const shared = overlap(other);
      vector.set(vector.map((value, j) => value - shared * other[j]));
    }
    const norm = Math.sqrt(overlap(vector));
    vectors.push(vector.map((value) => value / norm));
  }
  const orbitals = vectors.map((coefficients, i) => ({
    spin: "alpha",
    energy: i / 4 - 1.1,
    occupation: i < 3 ? 2 : 0,
    coefficients,
  }));
  return { atoms, shells, orbitals };
}

const MOLDEN_ORDER = [
  [""],
  ["x", "y", "z"],
  "xx yy zz xy xz yz".split(" "),
  "xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz".split(" "),
  "xxxx yyyy zzzz xxxy xxxz xyyy yyyz xzzz yzzz xxyy xxzz yyzz xxyz xyyz xyzz".split(" "),
];
const dictionary = (l) =>
  l === 0
    ? [""]
    : dictionary(l - 1).flatMap((word) =>
        [..."xyz"].filter((letter) => letter >= (word.at(-1) ?? "x")).map((last) => word + last),
      );

/** A shell's canonical coefficients as a program with this convention writes them. */
function writtenShell({ l, pure }, values, convention, format) {
  if (pure) {
    const negated = (i) =>
      convention.startsWith("orca") ? i >= 5 && i <= 8 : convention === "crystal" && l === 3;
    const order = convention === "nbo" && l === 2 ? [0, 2, 1, 3, 4] : values.keys();
    return [...order].map((i) => (negated(i) ? -values[i] : values[i]));
  }
  const asMolden = l < 4 || (l === 4 && (format === "molden" || convention === "molden-order"));
  return (asMolden ? MOLDEN_ORDER[l] : dictionary(l).reverse()).map((word) => {
    const own = [..."xyz"].reduce((all, axis) => all * odd(word.split(axis).length - 1), 1);
    const each = Math.sqrt(odd(l) / own);
    const factors = { axis: 1, cfour: Math.sqrt(odd(l)), turbomole: odd(l) / Math.sqrt(own) };
    return (values[dictionary(l).indexOf(word)] * each) / (factors[convention] ?? each);
  });
}

function writtenOrbital(shells, coefficients, convention, format) {
  const rest = [...coefficients];
  return shells.flatMap((shell) =>
    writtenShell(shell, rest.splice(0, sizeOf(shell)), convention, format),
  );
}

const writtenWeights = ({ l, exponents, weights }, convention) =>
  ["raw", "orca", "crystal", "nbo"].includes(convention)
    ? weights
    : weights.map((weight, i) => weight / gaussianNorm(exponents[i], l));

/** Eleven digits, and two in the exponent. */
const real = (value) => value.toExponential(10).replace(/e(.)(\d)$/, "e$10$2");

export function moldenText({ atoms, shells, orbitals }, convention = "standard", title = "") {
  const symbols = { 1: "H", 8: "O" };
  return `${[
    "[Molden Format]",
    "[Title]",
    title,
    "[Atoms] AU",
    ...atoms.map((a, i) => [symbols[a.element], i + 1, a.charge, ...a.position].join(" ")),
    "[GTO]",
    ...atoms.flatMap((_, atom) => [
      `${atom + 1} 0`,
      ...shells
        .filter((shell) => shell.atom === atom)
        .flatMap((shell) => [
          `${"spdfgh"[shell.l]} ${shell.exponents.length} 1.00`,
          ...writtenWeights(shell, convention).map((w, i) => `${shell.exponents[i]} ${real(w)}`),
        ]),
      "",
    ]),
    ...(shells.some(({ pure }) => pure) ? ["[5D]", "[9G]"] : []),
    "[MO]",
    ...orbitals.flatMap(({ spin, energy, occupation, coefficients }) => [
      " Sym= A",
      ` Ene= ${energy}`,
      ` Spin= ${spin}`,
      ` Occup= ${occupation.toFixed(6)}`,
      ...writtenOrbital(shells, coefficients, convention, "molden").map(
        (value, i) => `${i + 1} ${real(value)}`,
      ),
    ]),
  ].join("\n")}\n`;
}

/** A number, or an array. */
export function fchkEntry(name, type, value) {
  const heading = `${name.padEnd(43)}${type}`;
  if (!Array.isArray(value)) return `${heading}${`${value}`.padStart(17)}\n`;
  const across = type === "I" ? 6 : 5;
  const cells = value.map(
    (x, i) =>
      (type === "I" ? `${x}`.padStart(12) : real(x).padStart(18)) +
      (i % across === across - 1 || i === value.length - 1 ? "\n" : ""),
  );
  return `${heading}   N=${`${value.length}`.padStart(12)}\n${cells.join("")}`;
}

export function fchkText({ atoms, shells, orbitals }, convention = "standard", electrons = [3, 3]) {
  const spins = ["Alpha", "Beta"]
    .map((name) => [name, orbitals.filter(({ spin }) => spin === name.toLowerCase())])
    .filter(([, own]) => own.length > 0);
  const entries = [
    ["Number of atoms", "I", atoms.length],
    ["Number of alpha electrons", "I", electrons[0]],
    ["Number of beta electrons", "I", electrons[1]],
    ["Atomic numbers", "I", atoms.map(({ element }) => element)],
    ["Nuclear charges", "R", atoms.map(({ charge }) => charge)],
    ["Current cartesian coordinates", "R", atoms.flatMap(({ position }) => position)],
    ["Shell types", "I", shells.map(({ l, pure }) => (pure ? -l : l))],
    ["Number of primitives per shell", "I", shells.map(({ exponents }) => exponents.length)],
    ["Shell to atom map", "I", shells.map(({ atom }) => atom + 1)],
    ["Primitive exponents", "R", shells.flatMap(({ exponents }) => exponents)],
    ["Contraction coefficients", "R", shells.flatMap((shell) => writtenWeights(shell, convention))],
    ["Unread numbers", "R", [1, 2, 3, 4, 5, 6, 7]],
    ...spins.flatMap(([name, own]) => [
      [`${name} Orbital Energies`, "R", own.map(({ energy }) => energy)],
      [
        `${name} MO coefficients`,
        "R",
        own.flatMap(({ coefficients }) => writtenOrbital(shells, coefficients, convention, "fchk")),
      ],
    ]),
  ];
  const method = `SP        ${spins.length > 1 ? "UHF" : "RHF"}`;
  return `A title\n${method}\n${entries.map((entry) => fchkEntry(...entry)).join("")}`;
}

/** By default, two hydrogen atoms and 2 × 3 × 4 voxels of half a bohr, which count 0.5, 1.5, … */
export function cubeText({
  comment = "values",
  third = "2 -1.0 0.0 1.0",
  axes = ["2 0.5 0 0", "3 0 0.5 0", "4 0 0 0.5"],
  atoms = ["1 1.0 0 0 0", "1 0.0 0 0 1.4"],
  list = [],
  values = Array.from({ length: 24 }, (_, i) => real(i + 0.5)),
} = {}) {
  const body = values.map((value, i) => `${value}${i % 6 === 5 ? "\n" : " "}`).join("");
  return `${["title", comment, third, ...axes, ...atoms, ...list, body.trimEnd()].join("\n")}\n`;
}
