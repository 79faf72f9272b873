import { expect, test } from "vitest";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { wavefunction } from "../../src/hydrogen/state.js";
import { normalise } from "../../src/math/vector.js";
import { overBall } from "../support/integrate.js";

const TRIGONAL = [0, 120, 240]
  .map((degrees) => (degrees * Math.PI) / 180)
  .map((phi) => [Math.cos(phi), Math.sin(phi), 0]);
const POLES = [
  [0, 0, 1],
  [0, 0, -1],
];
const BALL = { radius: 90, shells: 50, degree: 5 };

test.each([
  ["sp", POLES],
  ["sp2", TRIGONAL],
  [
    "sp3",
    [
      [1, 1, 1],
      [1, -1, -1],
      [-1, 1, -1],
      [-1, -1, 1],
    ],
  ],
  ["sp3d", [...TRIGONAL, ...POLES]],
  ["sp3d2", [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], ...POLES]],
])("the %s hybrids are orthonormal and point the right way", (set, directions) => {
  const hybrids = directions.map((_, i) => wavefunction(parseState(`${set}:${i + 1}`)));
  hybrids.forEach((a, i) => {
    hybrids.forEach((b, j) => {
      expect(overBall((...at) => a(...at).re * b(...at).re, BALL)).toBeCloseTo(i === j ? 1 : 0, 10);
    });
    const centroid = [0, 1, 2].map((axis) =>
      overBall((...at) => at[axis] * a(...at).re ** 2, BALL),
    );
    const expected = normalise(directions[i]);
    expect(normalise(centroid)).toEqual(expected.map((part) => expect.closeTo(part, 10)));
    expect(a(...expected.map((part) => 12 * part)).re).toBeGreaterThan(0);
  });
});

test("the plain sum 2s + 2pz points backwards, with ⟨z⟩ = −3", () => {
  const psi = wavefunction(parseState("2s + 2pz"));
  expect(overBall((x, y, z) => z * psi(x, y, z).re ** 2, BALL)).toBeCloseTo(-3, 10);
});
