import { describe, expect, test } from "vitest";
import { models } from "../../../src/index.js";
import { overBall } from "../../support/integrate.js";
import { bendOf, expectNear, ruleOver, slopeOf } from "../../support/models.js";

const partsOf = (value) => (typeof value === "number" ? [value, 0] : [value.re, value.im]);

const dot = (a, b) => {
  const [[p, q], [r, s]] = [partsOf(a), partsOf(b)];
  return p * r + q * s;
};

function overSides(sides, panels) {
  const rules = sides.map(([from, to]) => ruleOver(from, to, panels));
  const from = (head, f) =>
    head.length === rules.length
      ? f(head)
      : rules[head.length].integral((x) => from([...head, x], f));
  return (f) => from([], f);
}

const inBall = (radius) => (f) => overBall((...at) => f(at), { radius, degree: 4 });

const CENTRAL_STATES = (first) => [
  { n: first(0), l: 0 },
  { n: first(0) + 1, l: 0 },
  { n: first(1), l: 1, m: 1 },
  { n: first(1), l: 1, m: -1 },
  { n: first(2), l: 2, m: 1 },
];

/** The last entry is the power of r in V, for the virial theorem. */
describe.each([
  [
    "oscillator2d",
    models.oscillator2d({ k: 3, mass: 2 }),
    [
      [0, 0],
      [2, 3],
      [3, 2],
    ],
    overSides(
      [
        [-5, 5],
        [-5, 5],
      ],
      8,
    ),
    2,
  ],
  [
    "box3d",
    models.box3d({ ly: 2, lz: 2.5, mass: 2 }),
    [
      [1, 1, 1],
      [2, 1, 3],
      [1, 2, 3],
    ],
    overSides(
      [
        [0, 1],
        [0, 2],
        [0, 2.5],
      ],
      2,
    ),
    0,
  ],
  [
    "spherical-oscillator",
    models.sphericalOscillator({ k: 3, mass: 2 }),
    CENTRAL_STATES(() => 0),
    inBall(6),
    2,
  ],
  [
    "hydrogen",
    models.hydrogen({ charge: 1.5, mass: 2 }),
    CENTRAL_STATES((l) => l + 1),
    inBall(22),
    -1,
  ],
])("%s", (name, model, states, integral, power) => {
  const waves = states.map((state) => model.wavefunction(state));

  test("has orthonormal states", () => {
    for (const [i, a] of waves.entries())
      for (const [j, b] of waves.slice(0, i + 1).entries())
        expect(integral((at) => dot(a(at), b(at)))).toBeCloseTo(+(i === j), 8);
  });

  test("satisfies Hψ = Eψ", () => {
    const at = [0.3, 0.55, 0.7].slice(0, name === "oscillator2d" ? 2 : 3);
    for (const [i, wave] of waves.entries()) {
      for (const part of [0, 1]) {
        const psi = (place) => partsOf(wave(place))[part];
        const laplacian = at.reduce(
          (sum, x, axis) => sum + bendOf((to) => psi(at.with(axis, to)), x),
          0,
        );
        expect(-laplacian / 4 + model.potential(at) * psi(at)).toBeCloseTo(
          model.energy(states[i]) * psi(at),
          7,
        );
      }
    }
  });

  test.skipIf(power === 0)("obeys the virial theorem", () => {
    for (const [i, wave] of waves.entries()) {
      const meanPotential = integral((at) => dot(wave(at), wave(at)) * model.potential(at));
      expectNear(2 * (model.energy(states[i]) - meanPotential), power * meanPotential, 1e-8);
    }
  });
});

const signChanges = (values) =>
  values.filter((value, i) => i > 0 && value * values[i - 1] < 0).length;

test("a separable state has each quantum number's nodes along its own axis", () => {
  const psi = models.oscillator2d().wavefunction([2, 3]);
  const { places } = ruleOver(-4, 4, 10);
  expect(signChanges(places.map((x) => psi([x, 0.3])))).toBe(2);
  expect(signChanges(places.map((y) => psi([0.3, y])))).toBe(3);
  const inBox = models.box3d({ lz: 2 }).wavefunction([1, 2, 4]);
  expect(signChanges(ruleOver(0, 2, 10).places.map((z) => inBox([0.3, 0.3, z])))).toBe(3);
});

describe("rotor", () => {
  const rotor = models.rotor({ inertia: 1.7 });
  const states = [
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 1],
    [3, -2],
    [4, -2],
  ].map(([l, m]) => ({ l, m }));
  const overSphere = overSides(
    [
      [0, Math.PI],
      [0, 2 * Math.PI],
    ],
    3,
  );
  const element = (a, b, f) => {
    const [first, second] = [rotor.wavefunction(a), rotor.wavefunction(b)];
    return overSphere((at) => dot(first(at), second(at)) * f(at[0]) * Math.sin(at[0]));
  };

  test("has orthonormal states, and the dipole elements of plain quadrature", () => {
    for (const a of states) {
      for (const b of states) {
        expect(element(a, b, () => 1)).toBeCloseTo(+(a === b), 9);
        expect(rotor.dipole(a, b)).toBeCloseTo(element(a, b, Math.cos), 9);
      }
    }
  });

  test("satisfies Hψ = Eψ, with l − |m| nodes from pole to pole", () => {
    for (const state of states) {
      const psi = (theta, phi = 0.4) => rotor.wavefunction(state)([theta, phi]).re;
      const around = bendOf((phi) => psi(1.1, phi), 0.4) / Math.sin(1.1) ** 2;
      const laplacian = bendOf(psi, 1.1) + slopeOf(psi, 1.1) / Math.tan(1.1) + around;
      expect(-laplacian / (2 * 1.7)).toBeCloseTo(rotor.energy(state) * psi(1.1), 7);
      expect(signChanges(ruleOver(0, Math.PI, 5).places.map((theta) => psi(theta)))).toBe(
        state.l - Math.abs(state.m),
      );
    }
  });
});

test("the Wigner function's sum over momenta is the density", () => {
  const model = models.oscillator({ k: 3, mass: 2 });
  const wigner = model.wigner(4);
  expectNear(
    ruleOver(-14, 14).integral((p) => wigner(0.45, p)),
    model.wavefunction(4)(0.45) ** 2,
    1e-10,
  );
});
