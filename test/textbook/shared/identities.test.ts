import { describe, expect, test } from "vitest";
import { models } from "../../../src/index.js";
import { expectations, probability } from "../../../src/textbook/shared/numerics/observables.js";
import { numericLevel } from "../../../src/textbook/solver/compare.js";
import { solve } from "../../../src/textbook/solver/solve.js";
import { bendOf, expectNear, ruleOver, slopeOf } from "../../support/models.js";

const hydrogen = models.hydrogen({ charge: 2, mass: 0.9 });
const spherical = models.sphericalOscillator({ k: 3, mass: 2 });

/** Each model, with a stretch that holds its levels. */
const CASES = [
  ["box", models.box({ length: 2.5, mass: 1.5 }), [1, 2, 3, 8], [0, 2.5]],
  ["oscillator", models.oscillator({ k: 3, mass: 2 }), [0, 1, 2, 15], [-8, 8]],
  ["morse", models.morse({ depth: 4, k: 12, r0: 2, mass: 4.5 }), [0, 1, 3, 4], [0, 40]],
  ["poschl-teller", models.poschlTeller({ lambda: 3.6 }), [0, 1, 2, 3], [-25, 25]],
  ["delta", models.delta({ alpha: 1.3, mass: 2 }), [0], [-8, 8]],
  ["spherical-oscillator, l = 0", spherical.radialMotion(0), [0, 1, 4], [0, 7]],
  ["spherical-oscillator, l = 3", spherical.radialMotion(3), [0, 1, 4], [0, 7]],
  ["hydrogen, l = 0", hydrogen.radialMotion(0), [1, 2, 4], [0, 70]],
  ["hydrogen, l = 2", hydrogen.radialMotion(2), [3, 4, 5], [0, 90]],
  ["solve, symmetric", solve("(x^2 - 4)^2/4", { from: -6, to: 6 }), [0, 1, 2, 7], [-6, 6]],
  ["solve, lopsided", solve("x^4 + 2x", { from: -4, to: 4.5, mass: 2 }), [0, 1, 2, 7], [-4, 4.5]],
];

describe.each(CASES)("%s", (name, model, levels, [from, to]) => {
  const { places, integral } = ruleOver(from, to, 120);
  const sampled = (n) => places.map((x) => model.wavefunction(n)(x));
  const values = new Map(levels.map((n) => [n, sampled(n)]));
  const meanOf = (n, f) => integral((x, i) => values.get(n)[i] ** 2 * f(x));

  test("has orthonormal states", () => {
    for (const a of levels)
      for (const b of levels)
        expect(integral((_, i) => values.get(a)[i] * values.get(b)[i])).toBeCloseTo(+(a === b), 9);
  });

  test("satisfies Hψ = Eψ", () => {
    for (const n of levels) {
      const psi = model.wavefunction(n);
      for (const x of places.filter((x, i) => i % 41 === 20 && Math.abs(x) > 0.01)) {
        const applied = -bendOf(psi, x, 2e-3) / (2 * model.mass) + model.potential(x) * psi(x);
        expect(applied).toBeCloseTo(model.energy(n) * psi(x), 5);
      }
    }
  });

  test("gains a node with each level", () => {
    for (const n of levels) {
      const signs = values
        .get(n)
        .filter((value) => Math.abs(value) > 1e-9)
        .map(Math.sign);
      const nodes = signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
      expect(nodes).toBe(n - model.levels[0]);
    }
  });

  test("has the expectation values and probabilities of plain quadrature", () => {
    for (const n of levels) {
      const { meanX, meanX2, uncertainty } = expectations(model, n);
      expect(meanX).toBeCloseTo(
        meanOf(n, (x) => x),
        8,
      );
      expectNear(
        meanX2,
        meanOf(n, (x) => x * x),
        1e-8,
      );
      expect(uncertainty).toBeGreaterThan(0.5 - 1e-12);
      const cut = from + (to - from) * 0.45;
      expect(probability(model, n, -Infinity, cut)).toBeCloseTo(
        meanOf(n, (x) => +(x < cut)),
        9,
      );
      expect(probability(model, n, cut, Infinity)).toBeCloseTo(
        meanOf(n, (x) => +(x > cut)),
        9,
      );
    }
  });

  // A box's walls push with a force that V′ does not hold.
  test.skipIf(name === "box")("obeys the virial theorem, 2⟨T⟩ = ⟨xV′⟩", () => {
    for (const n of levels) {
      const step = (x) => 1e-3 * Math.min(1, x - model.walls[0], model.walls[1] - x);
      const virial = meanOf(n, (x) => x * slopeOf(model.potential, x, step(x)));
      // x δ′(x) = −δ(x)
      const ofSpike = (model.spike ?? 0) * model.wavefunction(n)(0) ** 2;
      expectNear(2 * expectations(model, n).meanKinetic, virial + ofSpike, 1e-7);
    }
  });

  test.skipIf(name.startsWith("solve"))("has the levels that the solver finds", () => {
    for (const n of levels) expectNear(numericLevel(model, n).energy, model.energy(n), 1e-8);
  });
});

test("the delta well's state has the kink that its strength demands", () => {
  const psi = models.delta({ alpha: 1.3, mass: 2 }).wavefunction(0);
  expectNear(slopeOf(psi, 1e-6, 1e-7) - slopeOf(psi, -1e-6, 1e-7), -2 * 2 * 1.3 * psi(0), 1e-5);
});
