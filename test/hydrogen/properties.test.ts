import fc from "fast-check";
import { expect, test } from "vitest";
import { nodalCones, nodalPlanes } from "../../src/hydrogen/angular-nodes.js";
import { orbital } from "../../src/hydrogen/orbital.js";
import { radialFunction, radialNodes } from "../../src/hydrogen/radial.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { conjugate, squaredModulus, times } from "../../src/math/complex.js";
import { harmonic } from "../../src/math/harmonics.js";
import { overBall } from "../support/integrate.js";

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const form = fc.constantFrom("complex", "real");
const charge = between(1, 400).map((quarters) => quarters / 4);
const subshell = (nmax) =>
  between(1, nmax).chain((n) => fc.tuple(fc.constant(n), between(0, n - 1)));
const triple = (nmax) =>
  subshell(nmax).chain(([n, l]) => between(0, 2 * l).map((step) => [n, l, step - l]));

const direction = (theta, phi) => [
  Math.sin(theta) * Math.cos(phi),
  Math.sin(theta) * Math.sin(phi),
  Math.cos(theta),
];

/** Midpoints of equal steps from 0 to `end`. */
const stops = (count, end) => Array.from({ length: count }, (_, i) => (end * (i + 0.5)) / count);

function signChanges(values) {
  const signs = values.map(Math.sign).filter(Boolean);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** ∫ R_a R_b r² dr by the midpoint rule in u = √r, in which the waves are about equally long. */
function radialOverlap(a, b, l, Z) {
  const n = Math.max(a, b);
  const [count, end] = [400 + 8 * n, Math.sqrt((2.5 * n * n + 40 * n) / Z)];
  const [left, right] = [radialFunction(a, l, Z), radialFunction(b, l, Z)];
  const terms = stops(count, end).map((u) => 2 * u ** 5 * left(u * u) * right(u * u));
  return (terms.reduce((sum, term) => sum + term) * end) / count;
}

test("R is normalised, for any charge and up to n = 500", () => {
  fc.assert(
    fc.property(fc.oneof(subshell(10), subshell(60)), charge, ([n, l], Z) => {
      expect(radialOverlap(n, n, l, Z)).toBeCloseTo(1, 9);
    }),
    { examples: [0, 1, 250, 499].map((l) => [[500, l], 1]) },
  );
});

test("the radial functions of one l are orthogonal", () => {
  fc.assert(
    fc.property(subshell(40), between(1, 5), charge, ([n, l], gap, Z) => {
      expect(radialOverlap(n, n + gap, l, Z)).toBeCloseTo(0, 8);
    }),
    { examples: [[[499, 3], 1, 1]] },
  );
});

test("orbitals of one form are orthonormal over all space", () => {
  fc.assert(
    fc.property(triple(3), triple(3), form, (first, second, form) => {
      const [a, b] = [first, second].map((ket) =>
        wavefunction(orbitalState(orbital(...ket, form))),
      );
      const ball = { radius: 90, shells: 50, degree: 4 };
      const inner = (left, part) =>
        overBall((...at) => times(conjugate(left(...at)), b(...at))[part], ball);
      expect(inner(b, "re")).toBeCloseTo(1, 9);
      expect(inner(a, "re")).toBeCloseTo(`${first}` === `${second}` ? 1 : 0, 9);
      expect(inner(a, "im")).toBeCloseTo(0, 9);
    }),
  );
});

test("an orbital has n − l − 1 nodal spheres", () => {
  fc.assert(
    fc.property(subshell(60), charge, ([n, l], Z) => {
      const radii = stops(30 * n, Math.sqrt((4 * n * n) / Z)).map((u) => u * u);
      expect(signChanges(radii.map(radialFunction(n, l, Z)))).toBe(n - l - 1);
      expect(radialNodes(n, l, Z)).toHaveLength(n - l - 1);
    }),
    { examples: [[[500, 0], 1]] },
  );
});

test("a real orbital has l − |m| nodal cones and |m| nodal planes", () => {
  fc.assert(
    fc.property(triple(40), ([n, l, m]) => {
      const angular = (theta, phi) => harmonic(l, m, "real")(...direction(theta, phi)).re;
      const meridian = stops(4 * l + 4, Math.PI).map((theta) => angular(theta, 0.01));
      const halfTurn = stops(4 * l + 4, Math.PI).map((phi) => angular(1.3, phi + 1e-3));
      // Half a turn on, the function has changed by (−1)^m.
      halfTurn.push((-1) ** m * halfTurn[0]);
      const counts = [l - Math.abs(m), Math.abs(m)];
      expect([meridian, halfTurn].map(signChanges)).toEqual(counts);
      const real = orbital(n, l, m, "real");
      expect([nodalCones(real).length, nodalPlanes(real).length]).toEqual(counts);
    }),
  );
});

test("Unsöld's theorem: a full subshell is a sphere", () => {
  const angle = (max) => fc.double({ min: 0, max, noNaN: true });
  const spread = (max) =>
    fc.oneof(
      angle(max),
      between(0, 1000).map((i) => (max * i) / 1000),
    );
  fc.assert(
    fc.property(
      between(0, 60),
      form,
      spread(Math.PI),
      spread(2 * Math.PI),
      (l, form, theta, phi) => {
        let sum = 0;
        for (let m = -l; m <= l; m++)
          sum += squaredModulus(harmonic(l, m, form)(...direction(theta, phi)));
        expect((4 * Math.PI * sum) / (2 * l + 1)).toBeCloseTo(1, 10);
      },
    ),
    { examples: [[499, "complex", 0.3, 1]] },
  );
});
