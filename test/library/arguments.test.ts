import { expect, test } from "vitest";
import * as library from "../../src/index.js";

const { grid, models, InputError } = library;
const box = models.box();
const wave = grid.sample(box.wavefunction(1), 0, 1, 20);
const same = (x) => x;

const CALLS = {
  wavefunction: [library.wavefunction("2pz"), 1, 0, 1],
  sphericalHarmonic: [library.sphericalHarmonic(1, 1), 1, 1],
  radialWavefunction: [library.radialWavefunction(2, 1), 1],
  hermite: [library.hermite, 2, 1],
  laguerre: [library.laguerre, 2, 1, 1],
  legendre: [library.legendre, 2, 1, 0.5],
  samplePoints: [library.samplePoints, "1s", [1, 2, 3]],
  "a line's ψ": [box.wavefunction(1), 0.5],
  "a line's potential": [box.potential, 0.5],
  "a central ψ": [models.hydrogen().wavefunction({ n: 1, l: 0 }), [1, 2, 3]],
  "a central energy": [models.hydrogen().energy, { n: 1, l: 0 }],
  "a rotor's ψ": [models.rotor().wavefunction({ l: 1 }), [1, 2]],
  "a string": [models.string().displacement(1), 0.5, 1],
  expectations: [library.expectations, box, 1],
  probability: [library.probability, box, 1, 0, 1],
  matrixElement: [library.matrixElement, box, 1, 2, same],
  superpose: [library.superpose, box, [1, 2]],
  solve: [library.solve, "x^2", { from: -3, to: 3 }],
  "grid.overlap": [grid.overlap, wave, wave],
  "grid.sample": [grid.sample, same, 0, 1, 20],
  "grid.evolve": [grid.evolve, [1], [1], 1],
};

test.each(Object.entries(CALLS))("%s refuses a bad argument in any place", (_, [run, ...good]) => {
  run(...good);
  for (const i of good.keys())
    for (const bad of [undefined, null, Number.NaN, "two", {}, [1, Number.NaN], [1, "two"]])
      expect(() => run(...good.with(i, bad)), `${i}: ${bad}`).toThrow(InputError);
});

test("a list is no coordinate, a NaN is no result, and a number as text is that number", () => {
  const psi = library.wavefunction("2pz");
  expect(() => psi([1, 2], 0, 0)).toThrow(InputError);
  expect(() => grid.sample(() => Number.NaN, 0, 1, 20)).toThrow(InputError);
  expect(psi(0, 0, "1").re).toBeCloseTo(0.0604927, 7);
});

test.each([library.fockState, library.fockStates])("%o refuses what is no position", (run) => {
  for (const bad of [undefined, null, "two", {}, [1, "two"], [1, undefined]])
    expect(() => run(2, bad), `${bad}`).toThrow(InputError);
});

test("what has the needed parts is taken, whatever its declared type", () => {
  const samples = library.samplePoints("1s", [0, 0, 0]);
  expect(grid.density(samples)[0]).toBeCloseTo(1 / Math.PI, 12);
  const alone = library.superpose(models.box3d(), [[1, 1, 1]]);
  expect(alone.wavefunction(0)([0.5, 0.5, 0.5]).re).toBeCloseTo(Math.sqrt(8), 12);
});

test("a picture lies in a plain ArrayBuffer, and bad options are refused", async () => {
  const bytes = await library.renderSlice("2s", { size: "32x24" });
  expect(bytes.buffer).toBeInstanceOf(ArrayBuffer);
  await expect(library.renderSlice("2s", null)).rejects.toThrow(InputError);
  await expect(library.renderSlice("2s", { onWarning: 1 })).rejects.toThrow(InputError);
});
