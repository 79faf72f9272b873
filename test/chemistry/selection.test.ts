import { expect, test } from "vitest";
import { rankOrbitals } from "../../src/chemistry/orbitals.js";
import { selectFields, selectOrbitals } from "../../src/chemistry/selection.js";

const levels = (spin, energies, occupations) =>
  energies.map((energy, i) => ({ spin, number: i + 1, energy, occupation: occupations[i] }));
const wavefunction = (unrestricted, ...spins) => ({
  unrestricted,
  orbitals: rankOrbitals(spins.flat(), unrestricted),
});

// By energy: 1 4 2 | 5 3 6
const RESTRICTED = wavefunction(
  false,
  levels("alpha", [-9, -1, 2, -2, 1, 3], [2, 1.7, 0, 2, 0.3, 0]),
);
const RADICAL = wavefunction(
  true,
  levels("alpha", [-1, 1], [1, 0]),
  levels("beta", [0.5, 2], [0, 0]),
);
const chosen = (from, text, spin = "both") =>
  selectOrbitals(from, text, spin)
    .map((o) => `${o.number}${o.spin === "beta" ? "b" : ""}`)
    .join(" ");

test.each([
  ["homo", "2"],
  ["LUMO+1", "3"],
  ["homo-1..lumo", "4 2 5"],
  ["homo - 9 .. lumo + 9", "1 4 2 5 3 6"],
  ["lumo..homo", "2 5"],
  ["2..4", "4 2 3"],
  ["5..99", "5 6"],
  ["4..lumo", "4 2 5"],
  ["lumo+1..99", "3 6"],
  ["6, homo,2", "2 6"],
  ["occupied", "1 4 2"],
  ["active", "2 5"],
  ["all", "1 4 2 5 3 6"],
])("%s chooses %s", (text, numbers) => {
  expect(chosen(RESTRICTED, text)).toBe(numbers);
});

test("each spin has its own gap, and a spin that lacks the orbital is passed over", () => {
  expect(chosen(RADICAL, "lumo")).toBe("1b 2");
  expect(chosen(RADICAL, "homo")).toBe("1");
  expect(chosen(RADICAL, "all", "beta")).toBe("1b 2b");
});

test.each([
  ["7", /no orbital 7: the file has 1 to 6, or HOMO-2 to LUMO\+2/],
  ["homo,lumo+3", /no orbital lumo\+3/],
  ["0", /"0" names no orbital/],
  ["hommo", /did you mean homo/],
  ["3-5", /did you mean 3\.\.5/],
  ["1..2..3", /names no orbital/],
  ["", /names no orbital/],
])("%j is refused", (text, message) => {
  expect(() => chosen(RESTRICTED, text)).toThrow(message);
});

test("beta orbitals of a restricted file, and active ones of a plain one, are refused", () => {
  expect(() => chosen(RESTRICTED, "homo", "beta")).toThrow(/restricted/);
  expect(() => chosen(RADICAL, "active")).toThrow(/no active orbitals/);
});

test("a cube's fields are chosen by their listed numbers", () => {
  const cube = { fields: [{ number: 5 }, { number: 6 }, { number: 9 }] };
  expect(selectFields(cube, "9,1..5")).toEqual([{ number: 5 }, { number: 9 }]);
  expect(selectFields(cube, "all")).toEqual(cube.fields);
  expect(() => selectFields(cube, "1")).toThrow(/the cube has 5, 6, 9/);
  expect(() => selectFields(cube, "homo")).toThrow(/no occupations/);
});
