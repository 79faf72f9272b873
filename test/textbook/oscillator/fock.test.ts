import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fockStateDigits } from "../../../src/textbook/oscillator/fock-digits.js";
import { fockState, fockStates } from "../../../src/textbook/oscillator/fock-states.js";
import { referenceRows } from "../../support/reference.js";

const rows = referenceRows("models.csv")
  .filter(({ model, parameters }) => model === "oscillator" && parameters === "k=1 mass=1")
  .map((row) => ({
    ...row,
    at: Object.fromEntries(
      row.argument.split(" ").map((pair) => [pair.split("=")[0], Number(pair.split("=")[1])]),
    ),
  }));
const rowsOf = (pattern) => rows.filter(({ quantity }) => pattern.test(quantity));
const relativeError = (value, expected) => Math.abs(value / expected - 1);

describe("reference values", () => {
  test.each(rowsOf(/^psi$/))("every route gives ψ at $argument", ({ at: { n, x }, value }) => {
    const routes = [
      fockState(n, x),
      fockState(n, [x])[0],
      fockState(n, { re: x, im: 0 }).re,
      fockStates(n, x)[n],
      fockStates(n, [50, x, 0.1])[n][1],
      fockStateDigits(n, x, 17).re,
    ];
    for (const route of routes) expect(relativeError(route, value)).toBeLessThan(1e-10);
  });

  test.each(rowsOf(/^psi\./))("$quantity at $argument", ({ at, quantity, value }) => {
    const [n, x] = [at.n, { re: at["x.re"], im: at["x.im"] }];
    const routes = [
      fockState(n, x),
      fockState(n, [x])[0],
      fockStates(n + 2, x)[n],
      fockStates(n, [{ re: 0, im: 0 }, x])[n][1],
      fockStateDigits(n, x, 17),
    ];
    for (const route of routes)
      expect(relativeError(route[quantity.slice(4)], value)).toBeLessThan(1e-10);
  });

  test("all fifty digits are right", () => {
    const [{ at, value }] = rowsOf(/^psi_50_digits$/);
    expect(fockStateDigits(at.n, at.x, 50)).toEqual({ re: value, im: "0" });
  });

  test.each([
    [1000, 40, "0.17225052073279227"],
    [60, 7, "-0.18603400426660412"],
  ])("ψ at n = %i, x = %i neither underflows nor drowns in rounding", (n, x, value) => {
    expect(relativeError(fockState(n, x), value)).toBeLessThan(1e-12);
    expect(relativeError(fockState(n, [x])[0], value)).toBeLessThan(1e-12);
    expect(relativeError(fockStateDigits(n, x, 30).re, value)).toBeLessThan(2e-16);
  });
});

describe("many positions", () => {
  test("agree with one at a time, near and far", () => {
    const position = fc.oneof(
      ...[5, 60, 12_000].map((reach) => fc.double({ min: -reach, max: reach, noNaN: true })),
    );
    fc.assert(
      fc.property(fc.nat(1500), fc.array(position, { maxLength: 7 }), (n, xs) => {
        const all = fockStates(n, xs);
        expect(fockState(n, xs)).toEqual(all[n]);
        xs.forEach((x, i) => {
          const single = fockStates(n, x);
          const wrong = single.findIndex((value, k) => {
            const size = Math.hypot(value, single[k - 1] ?? 0);
            return !(Math.abs(all[k][i] - value) <= 1e-11 * size + 1e-300);
          });
          expect(wrong).toBe(-1);
        });
      }),
    );
  });

  test("are orthonormal, over several blocks of the kernel", () => {
    const x = Float64Array.from({ length: 3001 }, (_, i) => (i - 1500) * 0.04);
    const psi = fockStates(1000, x);
    const levels = [0, 1, 2, 99, 998, 999, 1000];
    for (const n of levels) {
      for (const m of levels) {
        const overlap = psi[n].reduce((sum, value, i) => sum + value * psi[m][i] * 0.04, 0);
        expect(overlap).toBeCloseTo(n === m ? 1 : 0, 11);
      }
    }
  });

  test("the highest level agrees with arbitrary precision at its turning point", () => {
    const { re } = fockStateDigits(100_000, 447, 15);
    expect(relativeError(fockState(100_000, [447])[0], re)).toBeLessThan(1e-9);
    expect(relativeError(fockState(100_000, 447), re)).toBeLessThan(1e-9);
  });

  test("ψ is zero at infinity, and a NaN stays in its own place", () => {
    const [left, missing, right, huge, origin] = fockState(2, [-Infinity, NaN, Infinity, 1e300, 0]);
    expect([left, missing, right, huge].map(Math.abs)).toEqual([0, NaN, 0, 0]);
    expect(origin).toBeCloseTo(-1 / Math.sqrt(2 * Math.sqrt(Math.PI)), 15);
  });

  test("a result can be overwritten by the next", () => {
    const first = fockStates(3, [1, 2]);
    expect(fockStates(3, [0.5, 40], first)).toBe(first);
    expect(first).toEqual(fockStates(3, [0.5, 40]));
    expect(() => fockStates(4, [1, 2], first)).toThrow("give 5 rows of 2");
  });
});

test("what cannot be worked out is refused, with what is allowed", () => {
  for (const n of [-1, 0.5, NaN, 100_001]) {
    for (const x of [1, [1], [], { re: 1, im: 1 }]) {
      expect(() => fockState(n, x)).toThrow("from 0 to 100000");
      expect(() => fockStates(n, x)).toThrow("from 0 to 100000");
    }
  }
  expect(() => fockState(1, "1")).toThrow("give a number");
  expect(() => fockState(0, { re: 0, im: 50 })).toThrow("past the range of a double");
  expect(() => fockStates(100_000, new Float64Array(10_000))).toThrow("fewer positions");
  expect(() => fockStateDigits(1, 1, 401)).toThrow("from 1 to 400");
  expect(() => fockStateDigits(1, "1,5", 10)).toThrow("use a decimal number");
});

test("digits come for each of an array of positions", () => {
  // π^(−1/4), and the same over √e.
  const expected = ["0.75112554446494248286", "0.45558067201133253483"].map((re) => ({
    re,
    im: "0",
  }));
  expect(fockStateDigits(0, [0, "1"], 20)).toEqual(expected);
  expect(fockStateDigits(0, new Float64Array([0, 1]), 20)).toEqual(expected);
  expect(() => fockStateDigits(0, [0, null], 20)).toThrow(/x = null is not allowed/);
});
