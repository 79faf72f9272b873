import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import {
  hermite,
  hermiteCoefficients,
  laguerre,
  legendre,
  radialWavefunction,
  sphericalHarmonic,
} from "../../src/library/functions.js";
import { referenceRows } from "../support/reference.js";

const close = (value) => expect.closeTo(value, 11);
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

test("R times Y meets the reference values of ψ", () => {
  for (const row of referenceRows("hydrogen.csv")) {
    const [n, l, m, x, y, z, charge] = ["n", "l", "m", "x", "y", "z", "charge"].map(
      (key) => +row[key],
    );
    const size = radialWavefunction(n, l, { charge })(Math.hypot(x, y, z));
    const angles = [Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)];
    const { re, im } = sphericalHarmonic(l, m, { real: row.form === "real" })(...angles);
    expect(Math.hypot(size * re - row.re, size * im - row.im)).toBeLessThan(
      1e-10 * Math.hypot(row.re, row.im) + 1e-15,
    );
  }
});

test("R follows the unit", () => {
  const bohr = 52.9177210544;
  expect(radialWavefunction(1, 0, { unit: "pm" })(bohr)).toEqual(close(2 / Math.E / bohr ** 1.5));
});

test("the polynomials meet their closed forms", () => {
  fc.assert(
    fc.property(fc.double({ min: -1, max: 1, noNaN: true }), fc.nat(5), (x, a) => {
      const sine = Math.sqrt(1 - x * x);
      expect([hermite(0, x), hermite(5, x)]).toEqual([
        1,
        close(32 * x ** 5 - 160 * x ** 3 + 120 * x),
      ]);
      expect(laguerre(2, a / 2, x)).toEqual(
        close((x * x) / 2 - (a / 2 + 2) * x + ((a + 2) * (a + 4)) / 8),
      );
      expect(legendre(4, 0, 2 * x)).toEqual(close((560 * x ** 4 - 120 * x * x + 3) / 8));
      expect(legendre(3, 1, x)).toEqual(close(1.5 * (1 - 5 * x * x) * sine));
      expect(legendre(3, -2, x)).toEqual(close((x * sine * sine) / 8));
    }),
  );
});

test("the polynomials follow the conventions of R and Y", () => {
  for (let m = -9; m <= 9; m++) {
    const norm = Math.sqrt((19 * factorial(9 - m)) / (4 * Math.PI * factorial(9 + m)));
    expect(norm * legendre(9, m, Math.cos(0.7))).toEqual(close(sphericalHarmonic(9, m)(0.7, 0).re));
  }
  const norm = Math.sqrt((0.2 ** 3 * factorial(7)) / (20 * factorial(12)));
  expect(norm * Math.exp(-3) * 36 * laguerre(7, 5, 6)).toEqual(
    close(radialWavefunction(10, 2)(30)),
  );
});

test("a polynomial past the range of a double is infinite with its sign, never NaN", () => {
  expect([hermite(1000, 0), hermite(1002, 0), hermite(1001, 0) + 0]).toEqual([
    Infinity,
    -Infinity,
    0,
  ]);
  expect(laguerre(501, 0, 1e80)).toBe(-Infinity);
  expect(legendre(100_000, 0, 1)).toEqual(close(1));
  // Out of range at the start of its recurrence, and back in range at the end.
  const logOf = (from, to) =>
    Array.from({ length: to - from + 1 }, (_, i) => Math.log(from + i)).reduce((a, b) => a + b);
  const [l, m, x] = [3000, 60, 1 - 2 ** -52];
  const smallAngle = logOf(l - m + 1, l + m) - logOf(1, m) + (m / 2) * Math.log(2 ** -53);
  expect(Math.log(legendre(l, m, x))).toBeCloseTo(smallAngle, 6);
});

test.each([
  [() => hermite(1.5, 0), "n = 1.5"],
  [() => hermite(1e9, 0), "from 0 to 100000"],
  [() => laguerre(2, 0, Number.NaN), "x = NaN"],
  [() => legendre(2, 3, 0), "m = 3"],
  [() => legendre(2, 1, 2), "from -1 to 1"],
  [() => radialWavefunction(2, 2), "l = 2"],
  [() => radialWavefunction(2, 1)(-1), "r = -1"],
  [() => radialWavefunction(2, 1, { charge: 0 }), "charge 0"],
  [() => sphericalHarmonic(1, 2), "m = 2"],
])("bad arguments are refused: %#", (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test("Hermite's coefficients are those of the tables, and finite up to the highest degree", () => {
  expect(hermiteCoefficients(0)).toEqual([1]);
  expect(hermiteCoefficients(7)).toEqual([0, -1680, 0, 3360, 0, -1344, 0, 128]);
  // H₂ₖ(0) = (−1)ᵏ (2k)!/k!
  const atZero = Array.from({ length: 131 }, (_, i) => -BigInt(132 + i)).reduce((a, b) => a * b);
  expect(hermiteCoefficients(262)[0]).toBe(Number(atZero));
  expect(hermiteCoefficients(262).every(Number.isFinite)).toBe(true);
  expect(() => hermiteCoefficients(263)).toThrow(/262/);
});
