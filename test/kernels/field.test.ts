import { describe, expect, it } from "vitest";
import { sampleLattice, samplePoints, tabulateRadial } from "../../kernels/field.js";
import { gridOf, OBLIQUE } from "../support/scenes.js";

const at = (field, places) =>
  samplePoints(field, {
    x: Float32Array.from(places, (place) => place[0]),
    y: Float32Array.from(places, (place) => place[1]),
    z: Float32Array.from(places, (place) => place[2]),
  }).re;

const scattered = (radius) =>
  Array.from({ length: 1000 }, (_, i) =>
    [1.1, 2.3, 3.7].map((rate) => radius * Math.sin(rate * i)),
  );

const worstError = (field, exact, places) =>
  Math.max(...at(field, places).map((value, i) => Math.abs(value - exact(...places[i]))));

const lobes = (x, y, z) => (x + 0.5 * z) * Math.exp(-(x * x + y * y + z * z) / 2);

describe("a grid field", () => {
  it("passes through its values, on its faces too", () => {
    const grid = gridOf((x, y, z) => Math.sin(40 * x + 7 * y * z), OBLIQUE);
    const { re } = sampleLattice(grid, grid);
    expect(Math.max(...re.map((value, i) => Math.abs(value - grid.values[i])))).toBeLessThan(1e-4);
  });

  it("follows a smooth function between the points of an oblique lattice", () => {
    expect(worstError(gridOf(lobes, OBLIQUE), lobes, scattered(2))).toBeLessThan(1e-4);
  });

  it("is zero outside", () => {
    const grid = gridOf(() => 1, OBLIQUE);
    expect([
      ...at(grid, [
        [0, 0, 9],
        [-50, 0, 0],
        [1e30, 0, 0],
      ]),
    ]).toEqual([0, 0, 0]);
  });

  it("closes a periodic cell with the values of its near faces", () => {
    const wave = (x, y, z) => Math.cos(Math.PI * x) * Math.sin(Math.PI * (y + z));
    const steps = [
      [0.125, 0, 0],
      [0, 0.125, 0],
      [0, 0, 0.125],
    ];
    const grid = {
      ...gridOf(wave, { origin: [-1, -1, -1], steps, counts: [16, 16, 16] }),
      periodic: true,
    };
    expect(worstError(grid, wave, scattered(1))).toBeLessThan(2e-4);
  });

  it("does not ring beside a cusp when it is interpolated by its logarithm", () => {
    const density = (x, y, z) => 300 * Math.exp(-14 * Math.hypot(x, y, z));
    const places = scattered(0.5).filter((place) => Math.hypot(...place) > 0.3);
    const [plain, logarithmic] = [undefined, 1e-4].map((logAbove) => {
      const values = at({ ...gridOf(density, OBLIQUE), logAbove }, places);
      return Math.max(...values.map((value, i) => Math.abs(value / density(...places[i]) - 1)));
    });
    expect(plain).toBeGreaterThan(1);
    expect(logarithmic).toBeLessThan(0.15);
  });

  it("stays finite around an infinite voxel", () => {
    const grid = gridOf(lobes, OBLIQUE);
    grid.values[5] = Infinity;
    expect(worstError(grid, lobes, scattered(1))).toBeLessThan(1e-4);
  });

  it("keeps its own values when two grids take turns", () => {
    const [one, two] = [1, 2].map((value) => gridOf(() => value, OBLIQUE));
    for (const [grid, value] of [
      [one, 1],
      [two, 2],
      [two, 2],
      [one, 1],
    ])
      expect(at(grid, [[0.1, 0.2, 0.3]])[0]).toBeCloseTo(value, 5);
  });
});

describe("a radial table", () => {
  it("holds a heavy atom's tight core beside its wide valence shell", () => {
    const radial = (r) => Math.exp(-92 * r) - 0.01 * r * Math.exp(-r / 2);
    const table = tabulateRadial(radial, 50, 2000);
    const field = [
      { centre: [0, 0, 0], radial: table, recurrence: [], order: 0, weights: [1, 0, 0, 0] },
    ];
    const places = [...scattered(0.02), ...scattered(10)];
    expect(worstError(field, (...place) => radial(Math.hypot(...place)), places)).toBeLessThan(
      1e-5,
    );
  });
});
