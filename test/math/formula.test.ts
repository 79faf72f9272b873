import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { parseFormula } from "../../src/math/formula.js";

test.each([
  ["-x^2", -9],
  ["2^x^2", 512],
  ["2^-1", 0.5],
  ["x**2/2", 4.5],
  ["V(x) = 0.5 x²", 4.5],
  ["1 − 2·x", -5],
  ["12/x/2", 2],
  ["1 - x - 2", -4],
  ["2(x + 1)(x - 1)", 16],
  ["|1 - x| + 1", 3],
  ["1e-1x", 0.1 * 3],
  ["2 < x < 4", 1],
  ["0 < x <= 2", 0],
  ["x > 5 ? 1 : x > 2 ? 7 : 9", 7],
  ["max(x, 4) + SQRT(r + 1)", 6],
  ["cos(pi) + ln(e)", 0],
  ["sech(x)^2", (1 / Math.cosh(3)) ** 2],
])("%s is %d at x = 3", (text, value) => {
  expect(parseFormula(text)(3)).toBe(value);
});

test.each([
  ["sine(x)", /"sine" is unknown \(did you mean sin\?\): use x, pi, e and abs, sqrt/],
  ["k*x^2", /"k" is unknown/],
  ["constructor(x)", /unknown/],
  ["process.exit(1)", /unknown/],
  ["0,5*x", /decimals take a point/],
  ["(x", /ends where it needs "\)"/],
  ["x^", /ends where it needs a number/],
  ["1 2", /needs an operator/],
  ["", /ends where it needs a number/],
  [`${"(".repeat(65)}x${")".repeat(65)}`, /at most 64 deep/],
  [`${"-".repeat(5000)}x`, /at most 64 deep/],
  [`${"x+".repeat(5000)}x`, /at most 10000 characters/],
])("a bad formula is refused: %#", (text, message) => {
  expect(() => parseFormula(text)).toThrow(message);
});

// From Python's math module.
test.each([
  ["erf(x)", 1e-9, 1.1283791670955127e-9],
  ["erf(x)", 0.5, 0.5204998778130465],
  ["erf(x)", 1.49, 0.9648978648432042],
  ["erf(x)", -1.5, -0.9661051464753108],
  ["erf(x)", Number.POSITIVE_INFINITY, 1],
  ["erfc(x)", -2, 1.9953222650189528],
  ["erfc(x)", 1.5, 0.033894853524689274],
  ["erfc(x)", 10, 2.088487583762545e-45],
])("%s at %d is %d", (text, x, value) => {
  expect(parseFormula(text)(x) / value).toBeCloseTo(1, 13);
});

test.each([
  ["x/5nm", 0.06],
  ["x/5 nm^2", 0.006],
  ["x^2 eV", 18],
  ["x^-1eV", 2 / 3],
  ["10^2eV", 200],
  ["-4eV nm/x", -80 / 3],
  ["5/nm", 0.5],
  ["2cm-1-1", 13],
])("a unit clings to its number, but not to an exponent: %s", (text, value) => {
  const units = new Map(Object.entries({ nm: 10, ev: 2, "cm-1": 7 }));
  expect(parseFormula(text, units)(3)).toBeCloseTo(value, 13);
});

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};
const RANKS = { "+": 0, "-": 0, "*": 1, "/": 1, "^": 2 };

/** Random formulas with their value at x = 1.5, and only the brackets that precedence needs. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5 },
    fc.constant({ text: "x", value: 1.5, rank: 3 }),
    fc.integer({ min: 1, max: 9 }).map((value) => ({ text: `${value}`, value, rank: 3 })),
    tie("tree").map(({ text, value }) => ({
      text: `sin(${text})`,
      value: Math.sin(value),
      rank: 3,
    })),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie("tree"), fc.constantFrom(..."+-*/^"), tie("tree"))
        .map(([a, sign, b]) => {
          const rank = RANKS[sign];
          const held = (part, least) => (part.rank < least ? `(${part.text})` : part.text);
          const text = `${held(a, sign === "^" ? 3 : rank)}${sign}${held(b, rank + 1)}`;
          return { text, value: OPERATIONS[sign](a.value, b.value), rank };
        }),
    },
  ),
}));

test("a random formula has the value of its tree", () => {
  fc.assert(
    fc.property(tree, ({ text, value }) => {
      expect(parseFormula(text)(1.5) + 0).toBe(value + 0);
    }),
  );
});

test("any text is read or refused in one line", () => {
  const piece = fc.constantFrom(..."x12.e+-*/^()|<>=?:, ²π\n", "sin", "max", "**", "V(x)=");
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 20 }));
  fc.assert(
    fc.property(texts, (text) => {
      let value = 0;
      try {
        value = parseFormula(text)(0.3);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toContain("\n");
      }
      expect(value).toBeTypeOf("number");
    }),
  );
});
