import { expect, test } from "vitest";
import { subshellText, valenceShell, valenceSubshells } from "../../src/atoms/configuration.js";
import { configurationText, parseConfiguration } from "../../src/atoms/configuration-text.js";
import { parseElement, parseElements } from "../../src/atoms/parse-element.js";
import { speciesName } from "../../src/atoms/species.js";
import { ATOM_ROWS } from "../support/atoms.js";

test("every atom has the reference's symbol and ground configuration", () => {
  const ours = parseElements("all").flatMap((atom) =>
    atom.configuration.map((one) => `${speciesName(atom)} ${subshellText(one)} ${one.electrons}`),
  );
  expect(ours).toEqual(ATOM_ROWS.map((row) => `${row.symbol} ${row.subshell} ${row.electrons}`));
});

test.each([
  ["Cu+", "[Ar] 3d10"],
  ["Fe3+", "[Ar] 3d5"],
  ["Pd2+", "[Kr] 4d8"],
  ["Sn2+", "[Kr] 4d10 5s2"],
  ["Pb4+", "[Xe] 4f14 5d10"],
  ["Gd3+", "[Xe] 4f7"],
  ["U4+", "[Rn] 5f2"],
  ["Na2+", "[He] 2s2 2p5"],
  ["U91+", "1s1"],
  ["C0.1+", "[He] 2s2 2p1.9"],
  ["I-", "[Kr] 4d10 5s2 5p6"],
  ["Au-", "[Xe] 4f14 5d10 6s2"],
])("%s is %s", (name, text) => {
  expect(configurationText(parseElement(name).configuration)).toBe(text);
});

test.each([
  ["[Ar] 3d⁶4s¹4p¹", "[Ar] 3d6 4s1 4p1"],
  [" [ar]4P1, 4s^1  3D6 ", "[Ar] 3d6 4s1 4p1"],
  ["[Ar]3d104s2", "[Ar] 3d10 4s2"],
  ["1s22s22p63s1", "[Ne] 3s1"],
  ["[Ar] 3d6.54s1.5 4p0", "[Ar] 3d6.5 4s1.5"],
  ["1s2s", "1s1 2s1"],
  ["[Ne] 12s1", "[Ne] 12s1"],
  ["[Ne]", "[He] 2s2 2p6"],
  ["1s1 2s2 2p6 3p1", "1s1 2s2 2p6 3p1"],
])("%j reads as %s", (typed, text) => {
  expect(configurationText(parseConfiguration(typed))).toBe(text);
});

test("what is printed reads back, in both notations", () => {
  expect(configurationText(parseElement("Cu").configuration, "superscript")).toBe("[Ar] 3d¹⁰ 4s¹");
  for (const { configuration } of parseElements("all,Fe0.25+"))
    for (const notation of ["plain", "superscript"])
      expect(parseConfiguration(configurationText(configuration, notation))).toEqual(configuration);
});

test.each([
  ["[Ar] 3d11", "3d holds at most 10 electrons, not 11"],
  ["[He] 2d1", "there is no 2d subshell: the first of its kind is 3d"],
  ["[Ar] 3p1", "[Ar] already holds 3p"],
  ["1s1 1s1", "has 1s twice"],
  ["[Fe] 4p1", '"[Fe]" is not a noble-gas core: use [He], [Ne], [Ar], [Kr], [Xe] or [Rn]'],
  ["[Ar 3d6", 'cannot read "[Ar"'],
  ["1s-1", 'cannot read "1s-1"'],
  ["1s1,5", 'cannot read "5"'],
  ["9j1", 'cannot read "9j1"'],
  ["13s1", "up to n = 12"],
  ["1s0", "no electrons"],
  ["", "no electrons"],
])("%j is refused", (typed, message) => {
  expect(() => parseConfiguration(typed)).toThrow(message);
});

test.each([
  ["H", "1s"],
  ["Ar", "3s 3p"],
  ["Zn", "3d 4s"],
  ["Ga", "4s 4p"],
  ["Pd", "4d"],
  ["Yb", "4f 6s"],
  ["Pt", "5d 6s"],
  ["Pb", "6s 6p"],
  ["U", "5f 6d 7s"],
  ["Na+", "2s 2p"],
  ["Fe2+", "3d"],
])("the valence subshells of %s are %s", (name, subshells) => {
  const { configuration } = parseElement(name);
  expect(valenceSubshells(configuration).map(subshellText).join(" ")).toBe(subshells);
});

test.each([
  ["Si", [3, 3, 3, 4]],
  ["Be", [2, 2, 3, 4]],
  ["Fe2+", [4, 4, 3, 4]],
  ["Br", [4, 4, 4, 4]],
  ["Pt", [6, 6, 5, 5]],
])("for %s, s, p, d and f without n mean the shells %j", (name, shells) => {
  const { configuration } = parseElement(name);
  expect([0, 1, 2, 3].map((l) => valenceShell(configuration, l))).toEqual(shells);
});
