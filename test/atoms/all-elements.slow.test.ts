import { expect, test } from "vitest";
import { valenceShell } from "../../src/atoms/configuration.js";
import { solveKohnSham } from "../../src/atoms/kohn-sham.js";
import { parseElements } from "../../src/atoms/parse-element.js";
import { radialNodes } from "../../src/atoms/radial.js";
import { speciesName } from "../../src/atoms/species.js";
import { boundSubshell, solvedSubshell } from "../../src/atoms/subshell.js";
import { ATOM_ROWS, checkReferenceRows, solve, virialError } from "../support/atoms.js";

test("all 92 atoms converge, and every row of the reference holds", () => {
  const atoms = parseElements("all").map((species) => solveKohnSham(species));
  const checked = atoms.reduce((sum, atom) => sum + checkReferenceRows(atom), 0);
  expect(checked).toBe(ATOM_ROWS.filter(({ energy }) => energy).length);
  for (const atom of atoms) {
    expect(virialError(atom), speciesName(atom)).toBeLessThan(1e-6);
    for (const subshell of atom.subshells)
      expect(radialNodes(atom, subshell)).toHaveLength(subshell.n - subshell.l - 1);
  }
});

test("every cation up to 4+, and the common higher ones, converge and obey the virial theorem", () => {
  const higher = "P5+,V5+,As5+,Nb5+,Sb5+,Ta5+,Bi5+,Pa5+,S6+,Cr6+,Mo6+,W6+,U6+,Mn7+,Re7+,Os8+,U91+";
  for (const species of parseElements(`He+..U+,Li2+..U2+,Be3+..U3+,B4+..U4+,${higher}`))
    expect(virialError(solveKohnSham(species)), speciesName(species)).toBeLessThan(1e-6);
});

test("the configuration that is named for an unbound valence subshell binds it", () => {
  let named = 0;
  for (const atom of parseElements("all").map((species) => solveKohnSham(species)))
    for (const l of [0, 1, 2, 3]) {
      const subshell = { n: valenceShell(atom.configuration, l), l };
      if (boundSubshell(atom, subshell)) continue;
      let advice = "";
      try {
        solvedSubshell(atom, subshell);
      } catch (error) {
        advice = /--configuration "(.*)"/.exec(error.message)[1];
      }
      expect(solvedSubshell(solve(speciesName(atom), advice), subshell).electrons).toBe(1);
      named++;
    }
  expect(named).toBeGreaterThan(50);
});
