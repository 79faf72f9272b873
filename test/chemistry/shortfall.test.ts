import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { sourcesOf } from "../../src/sources/molecule/choice.js";
import { MOLECULES, readBytes } from "../support/molecules.js";

/** A real file's head and its orbitals, each with its own lines. */
function partsOf(name) {
  const text = gunzipSync(readFileSync(`${MOLECULES}/${name}.molden.gz`)).toString();
  const [head, ...orbitals] = text.split(/^(?= *Sym=)/m);
  return { head, orbitals };
}

const WATER = partsOf("psi4_water_pure");
const PEROXIDE = partsOf("psi4_peroxide_cation");
const XTB = partsOf("xtb_hsoh");
const ofSpin = (spin) => PEROXIDE.orbitals.filter((text) => text.includes(spin));
const [ALPHA, BETA] = [ofSpin("Alpha"), ofSpin("Beta")];
const filled = (text, occupation) => text.replace(/Occup=.*/, `Occup= ${occupation}`);
const water = (...numbers) => numbers.map((number) => WATER.orbitals[number - 1]);

async function outcome({ head }, orbitals, options = {}) {
  const { molecule, warnings } = await readBytes(head + orbitals.join(""), options);
  const choices = { homo: {}, density: { density: "total" }, number: { mo: "1" } };
  const refused = Object.keys(choices).filter((key) => {
    try {
      return sourcesOf({ molecule, name: "job", id: "" }, choices[key]).length === 0;
    } catch (error) {
      expect(error.message).toMatch(/may be cut short.*--convention \w+$/);
      return true;
    }
  });
  return { refused, warning: warnings.join() };
}

test.each([
  ["before its HOMO", WATER, water(1, 2, 3, 4), /only 8 of the neutral molecule's 10 electrons/],
  ["after its first symmetry", WATER, water(1, 2, 4, 6), /only 6 of/],
  ["within a later symmetry", WATER, water(1, 2, 4, 6, 3, 7), /only 8 of/],
  ["before a valence HOMO", XTB, XTB.orbitals.slice(0, 6), /only 12 of .* 14 electrons/],
  ["before its beta HOMO", PEROXIDE, [...ALPHA, ...BETA.slice(0, 7)], /38 alpha .* only 7 beta/],
])("a file cut %s has no HOMO and no density", async (_, file, orbitals, warning) => {
  expect(await outcome(file, orbitals)).toEqual({
    refused: ["homo", "density"],
    warning: expect.stringMatching(warning),
  });
});

test.each([
  ["before its beta orbitals", PEROXIDE, ALPHA, /none is beta.*cut short/],
  [
    "among its natural orbitals",
    WATER,
    water(1, 2, 3, 4, 5, 6).map((text, i) => filled(text, [2, 2, 2, 1.98, 1.96, 0.03][i])),
    /add up to 9.970/,
  ],
])("a file cut %s has no density", async (_, file, orbitals, warning) => {
  expect(await outcome(file, orbitals)).toEqual({
    refused: ["density"],
    warning: expect.stringMatching(warning),
  });
});

test.each([
  ["the occupied orbitals alone", WATER, water(1, 2, 3, 4, 5)],
  ["a few empty orbitals", WATER, WATER.orbitals.slice(0, 7)],
  ["a few empty orbitals of a cation", PEROXIDE, [...ALPHA.slice(0, 12), ...BETA.slice(0, 11)]],
  ["valence electrons alone", XTB, XTB.orbitals.slice(0, 9)],
  ["all orbitals of a cation", PEROXIDE, PEROXIDE.orbitals],
])("a file with %s raises no doubt", async (_, file, orbitals) => {
  expect(await outcome(file, orbitals)).toEqual({ refused: [], warning: "" });
});

test("a list by symmetry that may lack its LUMO gets a warning", async () => {
  expect(await outcome(WATER, water(1, 2, 4, 7, 3, 5))).toEqual({
    refused: [],
    warning: expect.stringMatching(/6 of 115 orbitals, out of order/),
  });
});

test("a named convention vouches for a file", async () => {
  const { refused, warning } = await outcome(WATER, water(1, 2, 3, 4), { convention: "standard" });
  expect([refused, warning]).toEqual([[], expect.stringMatching(/only 8 of/)]);
});
