import { expect, test } from "vitest";
import { ELEMENTS, findElement } from "../../src/chemistry/elements.js";

test("the table runs to oganesson, with the noble gases in their places", () => {
  expect(ELEMENTS).toHaveLength(119);
  expect(new Set(ELEMENTS.map(({ symbol }) => symbol)).size).toBe(119);
  const gases = [2, 10, 18, 36, 54, 86, 118].map((z) => ELEMENTS[z].symbol);
  expect(gases).toEqual(["He", "Ne", "Ar", "Kr", "Xe", "Rn", "Og"]);
});

test("elements are found by symbol or name, in any case", () => {
  const found = ["HE", "o", "Iron", "Bq", "X", ""].map((text) => findElement(text)?.number);
  expect(found).toEqual([2, 8, 26, undefined, undefined, undefined]);
});

test("radii are in bohr, and every element has colours", () => {
  expect(ELEMENTS[6].covalentRadius).toBeCloseTo(0.76 / 0.529177, 5);
  for (const { covalentRadius, colour } of ELEMENTS.slice(1)) {
    expect(covalentRadius).toBeGreaterThan(0.5);
    expect(colour.light + colour.dark).toMatch(/^(#[0-9a-f]{6}){2}$/);
  }
});
