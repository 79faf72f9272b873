import { expect, test } from "vitest";
import { sampleOnBox, sampleOnPoints } from "../../kernels/gaussians.js";

/** (1 + 2y − xz) exp(−αr²) */
const field = (centre, exponent, squares) => ({
  primitives: [{ centre, exponent, degree: 2 }],
  cutoff: 1e-7,
  squares,
  addPolynomials: (_sum, into) => into.set([1, 0, 2, 0, 0, 0, -1]),
});
function exact(centre, exponent, point) {
  const [x, y, z] = point.map((coordinate, axis) => coordinate - centre[axis]);
  return (1 + 2 * y - x * z) * Math.exp(-exponent * (x * x + y * y + z * z));
}
function worstOnBox(values, counts, spacing, expected, every = 1) {
  const [, ny, nz] = counts;
  let worst = 0;
  for (let n = 0; n < values.length; n += every) {
    const point = [Math.floor(n / ny / nz), Math.floor(n / nz) % ny, n % nz].map(
      (i) => i * spacing,
    );
    worst = Math.max(worst, Math.abs(values[n] - expected(point)));
  }
  return worst;
}

test.each([[[5, 4, 7]], [[3, 9, 1]], [[1, 1, 2]]])(
  "a Gaussian that overhangs a box of %j leaks into no other row",
  (counts) => {
    for (const centre of [
      [0.4, 0.3, 2],
      [-1, 0.5, -0.7],
      [90, 0, 0],
    ]) {
      const values = sampleOnBox(field(centre, 0.8), counts, [0.3, 0.3, 0.3]);
      expect(worstOnBox(values, counts, 0.3, (point) => exact(centre, 0.8, point))).toBeLessThan(
        1e-6,
      );
    }
  },
);

test("a tight Gaussian far from the origin keeps its digits", () => {
  const centre = [0, 0, 300.001];
  const values = sampleOnBox(field(centre, 5e5), [1, 1, 1001], [0.3, 0.3, 0.3]);
  expect(values[1000]).toBeCloseTo(Math.exp(-0.5), 6);
});

test("squares are added up across the slabs of a large box", () => {
  const [centre, counts] = [
    [12.5, 6, 6],
    [140, 128, 128],
  ];
  const values = sampleOnBox(field(centre, 0.3, [2, -0.5]), counts, [0.1, 0.1, 0.1]);
  const expected = (point) => 1.5 * exact(centre, 0.3, point) ** 2;
  expect(worstOnBox(values, counts, 0.1, expected, 101)).toBeLessThan(1e-5);
});

test.each([0, 1, 1027])("%i points are each evaluated", (count) => {
  const points = Array.from({ length: count }, (_, i) => [
    10 + Math.sin(i),
    Math.cos(2 * i),
    i / 300,
  ]);
  const values = sampleOnPoints(field([0.2, 0, 1], 0.8), points.flat(), [10, 0, 0]);
  expect([...values]).toEqual(
    points.map((point) => expect.closeTo(exact([10.2, 0, 1], 0.8, point), 5)),
  );
});
