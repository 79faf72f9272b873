import { describe, expect, test } from "vitest";
import { models } from "../../../src/index.js";
import { wavePacket } from "../../../src/textbook/barrier/packet.js";
import { superpose } from "../../../src/textbook/shared/numerics/superposition.js";
import { bendOf, expectNear, ruleOver, slopeOf } from "../../support/models.js";

const densityOf = ({ re, im }) => re * re + im * im;

/** i ∂ψ/∂t = Hψ, at one place and time. */
function expectSchrodinger(wavefunction, potential, mass, x, time) {
  for (const [part, other, sign] of [
    ["re", "im", -1],
    ["im", "re", 1],
  ]) {
    const psi = (at) => wavefunction(time)(at)[part];
    const applied = -bendOf(psi, x) / (2 * mass) + potential(x) * psi(x);
    expect(sign * slopeOf((t) => wavefunction(t)(x)[other], time)).toBeCloseTo(applied, 7);
  }
}

test("a superposition solves the Schrödinger equation and returns after its period", () => {
  const model = models.box({ length: 2.5, mass: 1.5 });
  const state = superpose(model, [1, 2, 3], [1, { re: 0, im: 2 }, -0.5]);
  expectSchrodinger(state.wavefunction, model.potential, 1.5, 0.7, 1.3);
  expectNear(state.period, (2 * Math.PI) / model.energy(1), 1e-12);
  const { integral } = ruleOver(0, 2.5, 10);
  const density = (x) => densityOf(state.wavefunction(1.3)(x));
  expectNear(integral(density), 1, 1e-12);
  expectNear(
    state.mean((x) => x)(1.3),
    integral((x) => x * density(x)),
    1e-12,
  );
});

test("the driven oscillator's populations are its state's overlaps with the levels", () => {
  const model = models.drivenOscillator({ k: 4.5, mass: 2, force: 0.6, frequency: 1.5 });
  const { integral } = ruleOver(-8, 8, 30);
  const psi = model.wavefunction(9);
  for (const n of [0, 1, 4]) {
    const level = model.undriven.wavefunction(n);
    const [re, im] = ["re", "im"].map((part) => integral((x) => level(x) * psi(x)[part]));
    expectNear(model.population(n, 9), densityOf({ re, im }), 1e-10);
  }
  expectNear(model.means(9).meanP, 2 * slopeOf((t) => model.means(t).meanX, 9), 1e-9);
});

test.each([0.4, 1.5, 1.5 + 1e-9, 1.501, 4])(
  "the oscillator driven at %d solves the Schrödinger equation",
  (frequency) => {
    const model = models.drivenOscillator({ k: 4.5, mass: 2, force: 0.6, frequency });
    expectSchrodinger(model.wavefunction, (x) => model.potential(x, 7), 2, 0.3, 7);
    expect(model.wavefunction(0)(0.3).re).toBe(model.undriven.wavefunction(0)(0.3));
  },
);

test("a string's mode solves the wave equation at its frequency", () => {
  const string = models.string({ length: 2, speed: 3 });
  const y = string.displacement(3);
  expectNear(
    bendOf((t) => y(0.4, t), 0.1),
    9 * bendOf((x) => y(x, 0.1), 0.4),
    1e-7,
  );
  expect(string.frequency(3)).toBeCloseTo(9 / 4, 12);
  expect(y(2 / 3, 0.1)).toBeCloseTo(0, 12);
});

describe.each([
  ["under the top", { height: 2, width: 1.5, mass: 1 }, 0.5],
  ["at the top", { height: 2, width: 1.5, mass: 1.2 }, 2],
  ["over a well", { height: -3, width: 2, mass: 1 }, 1],
])("a barrier met %s", (_, shape, energy) => {
  const { height, width, mass } = shape;
  const barrier = models.barrier(shape);

  test("has a smooth stationary wave that conserves the flux", () => {
    expectNear(barrier.transmission(energy) + barrier.reflection(energy), 1, 1e-13);
    for (const part of ["re", "im"]) {
      const psi = (x) => barrier.wavefunction(energy)(x)[part];
      for (const x of [-1, 0.6, 3])
        expect(-bendOf(psi, x) / (2 * mass) + barrier.potential(x) * psi(x)).toBeCloseTo(
          energy * psi(x),
          7,
        );
      for (const edge of [0, width])
        expect(psi(edge + 1e-6) - psi(edge)).toBeCloseTo(psi(edge) - psi(edge - 1e-6), 10);
    }
  });

  const packet = wavePacket(barrier, energy);
  const k = Math.sqrt(2 * mass * energy);

  test("starts a Gaussian packet, which solves the Schrödinger equation", () => {
    const peak = 1 / (packet.spread * Math.sqrt(2 * Math.PI));
    const oneSpreadOut = densityOf(packet.wavefunction(0)(packet.start - packet.spread));
    expectNear(oneSpreadOut, peak * Math.exp(-0.5), 1e-6);
    for (const x of [-1, 0.6, 3])
      expectSchrodinger(packet.wavefunction, barrier.potential, mass, x, packet.passage / 2);
  });

  test("keeps the packet's norm to 1e-10", () => {
    for (const share of [0, 0.45, 1]) {
      const { before, inside, after } = packet.shares(share * packet.duration);
      expectNear(before + inside + after, 1, 1e-10);
    }
  });

  test("passes the textbook transmission, averaged over the packet's momenta, to 1 %", () => {
    const textbook = (e) => {
      const q = Math.sqrt(2 * mass * Math.abs(e - height));
      const swing = (e < height ? Math.sinh : Math.sin)(q * width);
      return 1 / (1 + (height * swing) ** 2 / (4 * e * Math.abs(e - height)));
    };
    const weight = (p) =>
      Math.sqrt(2 / Math.PI) * packet.spread * Math.exp(-2 * ((p - k) * packet.spread) ** 2);
    const mean = ruleOver(0, 2 * k, 20).integral((p) => weight(p) * textbook((p * p) / (2 * mass)));
    const late = packet.wavefunction(packet.duration);
    const reach = 2 * packet.speed * packet.duration;
    expectNear(
      ruleOver(width, reach).integral((x) => densityOf(late(x))),
      mean,
      0.01,
    );
    expectNear(packet.transmission, mean, 1e-8);
  });
});

test("a packet is followed until even a very faint part has left the barrier", () => {
  const packet = wavePacket(models.barrier({ height: 10, width: 5 }), 4);
  expect(packet.transmission).toBeLessThan(1e-9);
  expectNear(packet.shares(packet.duration).after, packet.transmission, 0.01);
});

test.each([1, 1e200, 1e-200])("weights of the size %d are normalised", (size) => {
  const { coefficients } = superpose(models.box(), [1, 2], [3 * size, { re: 0, im: 4 * size }]);
  expect(coefficients[0].re).toBeCloseTo(0.6, 14);
  expect(coefficients[1].im).toBeCloseTo(0.8, 14);
});
