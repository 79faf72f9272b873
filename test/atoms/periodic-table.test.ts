import { expect, test } from "vitest";
import { findSubshell, subshellText, valenceSubshells } from "../../src/atoms/configuration.js";
import { parseElement, parseElements } from "../../src/atoms/parse-element.js";
import { tablePlace } from "../../src/atoms/periodic-table.js";
import { speciesName } from "../../src/atoms/species.js";

test("the elements stand in the familiar table", () => {
  const rows = Array.from({ length: 9 }, () => new Array(18).fill("."));
  for (const atom of parseElements("all")) {
    const { row, column } = tablePlace(atom.atomicNumber);
    rows[row - 1][column - 1] = speciesName(atom);
  }
  expect(rows.map((row) => row.join(" "))).toEqual([
    "H . . . . . . . . . . . . . . . . He",
    "Li Be . . . . . . . . . . B C N O F Ne",
    "Na Mg . . . . . . . . . . Al Si P S Cl Ar",
    "K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr",
    "Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe",
    "Cs Ba Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn",
    "Fr Ra . . . . . . . . . . . . . . . .",
    ". . La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb . .",
    ". . Ac Th Pa U . . . . . . . . . . . .",
  ]);
});

test.each([
  ["He", 1, 18, "s", "1s"],
  ["Pd", 5, 10, "d", "4d"],
  ["La", 6, undefined, "f", "5d"],
  ["Ce", 6, undefined, "f", "4f"],
  ["Lu", 6, 3, "d", "5d"],
  ["Bi", 6, 15, "p", "6p"],
  ["Th", 7, undefined, "f", "6d"],
])(
  "%s is in period %i, group %s and block %s, and shows %s",
  (name, period, group, block, shown) => {
    const place = tablePlace(parseElement(name).atomicNumber);
    expect(place).toMatchObject({ period, group, block });
    expect(subshellText(place.subshell)).toBe(shown);
  },
);

test("every tile shows an occupied valence subshell", () => {
  for (const { atomicNumber, configuration } of parseElements("all"))
    expect(
      findSubshell(valenceSubshells(configuration), tablePlace(atomicNumber).subshell),
    ).toBeDefined();
});
