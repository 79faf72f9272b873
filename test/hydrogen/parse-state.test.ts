import fc from "fast-check";
import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { parseState, parseStates, STATE_DEFAULTS } from "../../src/hydrogen/parse-state.js";
import { StateSyntaxError } from "../../src/hydrogen/scanner.js";
import { soleOrbital } from "../../src/hydrogen/state.js";
import { stateStem, stateText } from "../../src/hydrogen/state-text.js";

const coefficients = (text) =>
  parseState(text).terms.flatMap(({ coefficient: { re, im } }) => [re, im]);
const near = (values) => values.map((value) => expect.closeTo(value, 14));

test.each([
  [["3,2,-1", "3_2_-1", "(3,2,-1)", " ( 3, 2, −1 ) "], orbital(3, 2, -1)],
  [["3dz2", "3d_{z^2}", "3Dz²", "3d_z2"], orbital(3, 2, 0, "real")],
  [["3dx2-y2", "3d_{x^2 - y^2}", "3Dx²−y²", "3d_{x^{2}-y^{2}}"], orbital(3, 2, 2, "real")],
  [["4fy(3x2-y2)", "4f_{y(3x^2-y^2)}"], orbital(4, 3, -3, "real")],
  [["4fxyz"], orbital(4, 3, -2, "real")],
  [["1s", "1S"], orbital(1, 0, 0, "real")],
  [["5g3cos", "5g_{3cos}", "real(5,4,3)"], orbital(5, 4, 3, "real")],
  [["7i2sin"], orbital(7, 6, -2, "real")],
  [["7i0"], orbital(7, 6, 0, "real")],
])("%s name one orbital", (spellings, expected) => {
  for (const text of spellings) expect(soleOrbital(parseState(text)), text).toEqual(expected);
});

test("a triple is complex unless the real form is asked for", () => {
  const state = parseState("2,1,1", { ...STATE_DEFAULTS, form: "real" });
  expect(stateText(state)).toBe("2px");
  expect(stateText(parseState("2,1,1"))).toBe("(2,1,1)");
});

test("a subshell stands for its real orbitals, and is refused with their names where one is needed", () => {
  expect(parseStates("3D").map((state) => stateText(state))).toEqual([
    "3dxy",
    "3dyz",
    "3dz2",
    "3dxz",
    "3dx2-y2",
  ]);
  expect(parseStates("7i")).toHaveLength(13);
  expect(() => parseState("2p")).toThrow("2py, 2pz or 2px");
  expect(() => parseState("1s + 7i")).toThrow("7i is a subshell");
});

test("coefficients are worked out and normalised", () => {
  expect(coefficients("0.6*1s - 0.8i*(2,1,1)")).toEqual(near([0.6, 0, 0, -0.8]));
  expect(coefficients("1s + sqrt(2)*2s")).toEqual(near([3 ** -0.5, 0, (2 / 3) ** 0.5, 0]));
  expect(coefficients("7i*1s + 24*2s")).toEqual(near([0, 0.28, 0.96, 0]));
  expect(coefficients("(1s + exp(i*pi/2)*2s)/√2")).toEqual(near([0.5 ** 0.5, 0, 0, 0.5 ** 0.5]));
  expect(coefficients("3e200*1s+4e200*3dx2-y2")).toEqual(near([0.6, 0, 0.8, 0]));
  expect(coefficients("1s + 1s + 0*2s")).toEqual(near([1, 0]));
  expect(coefficients("sqrt(-4)*1s")).toEqual(near([0, 1]));
});

test("centres are read in the chosen unit, and a bracket moves all that it holds", () => {
  const { terms } = parseState("(1s + 2s@(1,0,0))@(0,0,0.529177210544)", {
    ...STATE_DEFAULTS,
    unit: "angstrom",
  });
  expect(terms.map(({ centre }) => centre)).toEqual([
    near([0, 0, 1]),
    near([1 / 0.529177210544, 0, 1]),
  ]);
});

test.each([
  "2px - 2px",
  "0*1s",
  "2pz - (2,1,0)",
  "(2,1,1) - (2,1,-1) + sqrt(2)*2px",
  "sp:1 + sp:2 + sqrt(2)*2s",
  "1s@(0,0,1e-9) - 1s",
])("%s cancels to nothing, and the error says so", (text) => {
  expect(() => parseState(text)).toThrow("cancels to nothing");
});

test("a time is refused for several centres", () => {
  expect(() => parseState("1s + 1s@(0,0,1)", { ...STATE_DEFAULTS, time: 1 })).toThrow(
    "not eigenstates",
  );
});

test.each([
  ["2s + 2pw", 5, "use 2py, 2pz or 2px"],
  ["2s +", 4, "expected an orbital"],
  ["1s + 2d", 5, "the first is 3d"],
  ["1s + (2,1,2)", 6, "m = 2 is not allowed"],
  ["0,6*1s", 1, "a fraction has a point"],
  ["(1s + 2s", 8, "still open"],
  ["1s*2s", 2, "cannot be multiplied"],
  ["1s/0", 2, "other than zero"],
  ["1e309*1s", 0, "too large"],
  ["sp3:5", 0, "sp3:1 to sp3:4"],
  ["1s@(0,0)", 7, "three real numbers"],
  ["501s", 0, "from 1 to 500"],
  ["7", 0, "a number is not a state"],
  [`${"(".repeat(65)}1s${")".repeat(65)}`, 64, "64 deep"],
  [`${"1s+".repeat(4000)}1s`, 10_000, "10000 characters"],
])("%.20s is refused at position %i", (text, position, reason) => {
  expect(() => parseState(text)).toThrow(
    expect.objectContaining({ position, message: expect.stringContaining(reason) }),
  );
});

test("a syntax error shows the expression with a mark under the place", () => {
  expect(() => parseState("2s + $2pz")).toThrow(/\n {2}2s \+ \$2pz\n {7}\^$/);
});

const PIECES =
  "1s 2p x y z 2 3d 7i i , _ ^ { } ( ) + - * / @ @(0,0,1) 2,1,1 sp 3 : . e 1e308 sqrt √ exp pi real ² − 0".split(
    " ",
  );

test("any string is either read or refused with a position", () => {
  const soup = fc
    .array(fc.constantFrom(...PIECES, " "), { maxLength: 9 })
    .map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(fc.oneof(soup, soup, fc.string({ unit: "binary" })), (text) => {
      let states = [];
      try {
        states = parseStates(text);
      } catch (error) {
        expect(error).toBeInstanceOf(StateSyntaxError);
        expect(error.position).toBeLessThanOrEqual(text.length);
        expect(error.message.split("\n")).toHaveLength(3);
      }
      expect(JSON.stringify(states)).not.toContain("null");
    }),
  );
});

test("the parser reads back what the printer prints", () => {
  const number = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.double({ min: -9, max: 9, noNaN: true }),
  );
  const triple = (most) =>
    fc.tuple(fc.nat(most), fc.nat(), fc.nat(), fc.boolean()).map(([k, a, b, real]) => {
      const l = a % (k + 1);
      return `${real ? "real" : ""}(${k + 1},${l},${(b % (2 * l + 1)) - l})`;
    });
  const ket = (most) =>
    fc.oneof(triple(most), triple(most), fc.constantFrom("sp", "sp2:3", "sp3d2:1"));
  const sum = (summand) =>
    fc
      .array(fc.tuple(number, number, summand), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.map(([re, im, text]) => `(${re} + ${im}*i)*${text}`).join(" + "));
  const placed = fc.tuple(ket(2), number, number).map(([text, x, z]) => `${text}@(${x},0,${z})`);
  fc.assert(
    fc.property(fc.oneof(sum(ket(4)), sum(ket(40)), sum(placed)), (text) => {
      let state = {};
      try {
        state = parseState(text);
      } catch (error) {
        fc.pre(!error.message.includes("cancels"));
        throw error;
      }
      expect(JSON.stringify(parseState(stateText(state)))).toBe(JSON.stringify(state));
    }),
  );
});

test("file names are made from the state", () => {
  const stems = ["3,2,-1", "3Dx²−y²", "sp3:2", "-2pz", "0.6*1s - 0.8i*2pz"].map((text) =>
    stateStem([parseState(text)]),
  );
  expect(stems).toEqual(["3_2_-1", "3dx2-y2", "sp3_2", "minus-2pz", "0.6_1s-0.8i_2pz"]);
});
