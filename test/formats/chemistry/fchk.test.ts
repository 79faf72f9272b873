import { expect, test } from "vitest";
import {
  fchkEntry,
  fchkText,
  madeUpWavefunction,
  moleculeOf,
  readBytes,
} from "../../support/molecules.js";

const MADE_UP = madeUpWavefunction(1, true, 4);
const TEXT = fchkText(MADE_UP);
const BETA = MADE_UP.orbitals.map((orbital) => ({ ...orbital, spin: "beta" }));
const UNRESTRICTED = fchkText(
  { ...MADE_UP, orbitals: [...MADE_UP.orbitals, ...BETA] },
  "standard",
  [3, 2],
);
const occupations = async (text) => (await moleculeOf(text)).orbitals.map((o) => o.occupation);
const withEntry = (text, name, type, value) =>
  text.replace(new RegExp(`^${name}.*\\n( .*\\n)*`, "m"), fchkEntry(name, type, value));

test("occupations come from the counts of electrons: closed shell, ROHF and unrestricted", async () => {
  expect(await occupations(TEXT)).toEqual([2, 2, 2, 0]);
  expect(await occupations(fchkText(MADE_UP, "standard", [3, 1]))).toEqual([2, 1, 1, 0]);
  expect(await occupations(UNRESTRICTED)).toEqual([1, 1, 1, 0, 1, 1, 0, 0]);
});

test("energies that add up to the electrons are natural occupations", async () => {
  const natural = [2, 1.98, 1.9, 0.12];
  expect(await occupations(withEntry(TEXT, "Alpha Orbital Energies", "R", natural))).toEqual(
    natural,
  );
});

test("nuclear charges tell core potentials and ghosts", async () => {
  const { atoms } = await moleculeOf(withEntry(TEXT, "Nuclear charges", "R", [6, 0]));
  expect(atoms).toMatchObject([
    { element: 8, charge: 6, ghost: false },
    { element: 1, ghost: true },
  ]);
});

test("SP shells read as an s and a p shell", async () => {
  const weights = (l) => MADE_UP.shells.filter((shell) => shell.l === l).flatMap(() => [1, 1]);
  const entries = [
    ["Shell types", "I", [-1, -1]],
    ["Number of primitives per shell", "I", [2, 2]],
    ["Shell to atom map", "I", [1, 2]],
    ["Primitive exponents", "R", [2.5, 0.6, 3.5, 0.6]],
    ["Contraction coefficients", "R", weights(0)],
  ];
  const text = entries.reduce((all, entry) => withEntry(all, ...entry), TEXT);
  const { shells } = await moleculeOf(
    text + fchkEntry("P(S=P) Contraction coefficients", "R", weights(1)),
  );
  expect(shells).toEqual(
    MADE_UP.shells.map((shell) => ({
      ...shell,
      weights: shell.weights.map((w) => expect.closeTo(w, 10)),
    })),
  );
});

const withCount = (name, count) => TEXT.replace(new RegExp(`^(${name}.*N=).*`, "m"), `$1 ${count}`);

test.each([
  ["a count past the limit", withCount("Atomic numbers", 2001), /line 6: 2,001 atoms are past/],
  ["a count past its size", withCount("Alpha MO", 2e8), /line 30: .* more than the file can hold/],
  [
    "a count past its values",
    withCount("Shell types", 5),
    /line 15: text comes after only 4 of the 5/,
  ],
  ["NaN", TEXT.replace(/\S+\n$/, "NaN\n"), /line 37: .* is "NaN"/],
  ["a missing section", TEXT.replace("Shell to", "Smell to"), /no "Shell to atom map" section/],
  ["an i shell", withEntry(TEXT, "Shell types", "I", [0, 1, 0, -6]), /l = 6/],
  ["a shell on no atom", withEntry(TEXT, "Shell to atom map", "I", [1, 1, 2, 3]), /atom 3 of 2/],
  [
    "part of an orbital",
    withEntry(TEXT, "Alpha MO coefficients", "R", [1, 2, 3]),
    /no whole orbitals/,
  ],
])("a file with %s is refused", async (_, text, message) => {
  await expect(readBytes(text)).rejects.toThrow(message);
});

test("a file that is cut off anywhere is refused, even between the spins", async () => {
  const between = UNRESTRICTED.indexOf("Beta Orbital");
  for (let length = 100; length < UNRESTRICTED.length - 1; length++)
    if (length % 7 === 0 || Math.abs(length - between) < 70 || length > UNRESTRICTED.length - 40)
      await expect(readBytes(UNRESTRICTED.slice(0, length)), `${length}`).rejects.toThrow(
        /cut short/,
      );
});
