// test/reference/ions.csv, and the figures marked ld1.x, were computed with Quantum ESPRESSO's ld1.x.
import { expect, test } from "vitest";
import { configurationText } from "../../src/atoms/configuration-text.js";
import { radialMoment } from "../../src/atoms/radial.js";
import {
  checkReferenceRows,
  expectWithin,
  solve,
  subshellOf,
  virialError,
} from "../support/atoms.js";
import { referenceRows } from "../support/reference.js";

test.each(["H", "C", "Ar", "Fe", "Er", "U"])(
  "%s has the reference's energies and orbitals",
  (name) => {
    const atom = solve(name);
    expect(checkReferenceRows(atom)).toBe(atom.subshells.length);
    expect(virialError(atom)).toBeLessThan(1e-6);
  },
);

test.each(referenceRows("ions.csv"))("$element as $configuration agrees with ld1.x", (row) => {
  const atom = solve(row.element, row.ground === "yes" ? undefined : row.configuration);
  expect(configurationText(atom.configuration)).toBe(row.configuration);
  expectWithin(atom.totalEnergy, row.totalEnergy, 1e-5);
  expectWithin(radialMoment(atom, subshellOf(atom, row.subshell), 1) / row.meanRadius, 1, 1e-3);
});

test("fractional occupations agree with ld1.x", () => {
  expectWithin(solve("Fe", "[Ar] 3d6.5 4s1.5").totalEnergy, -1261.126896, 2e-6);
});

test("a level's energy is the total energy's slope in its occupation (Janak's theorem)", () => {
  const [fewer, half, more] = ["Ce0.51+", "Ce0.5+", "Ce0.49+"].map((name) => solve(name));
  expectWithin((more.totalEnergy - fewer.totalEnergy) / 0.02, subshellOf(half, "6s").energy, 2e-6);
});

test("bromide, which is only just bound, agrees with ld1.x", () => {
  const bromide = solve("Br-");
  expectWithin(bromide.totalEnergy, -2570.763043, 2e-6);
  expectWithin(subshellOf(bromide, "4p").energy, -0.00206, 1e-5);
});

test.each([
  ["H-", "the 1s subshell of H- (1s2) is not bound in this model (LDA), as in most anions"],
  ["Cl-", "the 3p subshell of Cl- ([Ne] 3s2 3p6) is not bound"],
  ["O2-", "the 2p subshell of O2- ([He] 2s2 2p6) is not bound"],
])("%s is refused as unbound", (name, message) => {
  expect(() => solve(name)).toThrow(message);
});

test("an atom whose configuration cannot be bound is refused", () => {
  expect(() => solve("Dy", "[Xe] 4f12")).toThrow(
    /Dy \(\[Xe\] 4f12\) is not bound.*--configuration/,
  );
});

test("a calculation that does not converge is refused", () => {
  expect(() => solve("Sm", "[Kr] 4d10 4f6 5p6 6s1 10s1 10d1 12n1")).toThrow(
    /^the calculation of Sm .* does not converge: try another --configuration$/,
  );
});

test("a solved atom crosses threads whole", () => {
  const atom = solve("Li");
  expect(structuredClone(atom)).toStrictEqual(atom);
});
