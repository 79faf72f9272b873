import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { altText, quantumNumbers } from "../../src/site/orbitals/labels.js";

test.each([
  ["real", -2, "|m| = 2", "real orbital"],
  ["complex", -2, "m = −2", "complex orbital"],
  ["complex", 0, "m = 0", "real orbital"],
])("the %s form with m = %i is given as %s, a %s", (form, m, number, subject) => {
  const plate = { kind: `3d-${form}`, orbital: orbital(3, 2, m, form) };
  expect(quantumNumbers(plate)).toBe(`n = 3, l = 2, ${number}`);
  expect(altText(plate)).toContain(subject);
});
