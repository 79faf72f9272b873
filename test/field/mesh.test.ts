import fc from "fast-check";
import { expect, test } from "vitest";
import { sampleGrid } from "../../src/field/mesh/grid.js";
import { march } from "../../src/field/mesh/marching-cubes.js";
import { pieceCount, shellVolumes } from "../../src/field/mesh/measure.js";
import { meshAtDensity, meshOf } from "../../src/field/mesh/mesh.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { wavefunction } from "../../src/hydrogen/state.js";
import { bisect } from "../../src/math/roots.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { prepare } from "../../src/sources/source.js";
import { meshFaults, SOUND } from "../support/mesh.js";
import { drawableOf } from "../support/views.js";

/** The volume of the ball that holds 90 % of 1s. */
const BALL =
  (4 / 3) * Math.PI * bisect((r) => Math.exp(-2 * r) * (1 + 2 * r + 2 * r * r) - 0.1, 0, 10) ** 3;

test("the 1s mesh has its sphere's volume to 0.5 %", () => {
  const volumes = shellVolumes(meshOf(drawableOf("1s"), 0.9));
  expect(volumes).toHaveLength(1);
  expect(Math.abs(volumes[0] / BALL - 1)).toBeLessThan(0.005);
});

test("atoms that are far apart keep their size and shape", () => {
  const mesh = meshOf(drawableOf("1s@(0,900,3000) + 1s@(0,0,-3000)"), 0.9);
  expect(meshFaults(mesh)).toEqual(SOUND);
  const shares = shellVolumes(mesh).map((volume) => volume / BALL);
  expect(shares).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
});

test("marching cubes closes the surface around any set of grid points", () => {
  const stops = [0, 1, 2].map(() => Float32Array.from({ length: 8 }, (_, i) => i));
  fc.assert(
    fc.property(fc.infiniteStream(fc.noBias(fc.boolean())), (inside) => {
      const values = sampleGrid(({ x }) => x.map(() => (inside.next().value ? 2 : 0)), stops);
      const crossings = { ends: [], triangles: [] };
      march(values, stops, 1, crossings);
      const positions = Float32Array.from({ length: 1.5 * crossings.ends.length }, (_, i) => i);
      expect(meshFaults({ positions, indices: crossings.triangles })).toEqual(SOUND);
    }),
  );
});

test.each([
  ["2pz", 0.9, 2],
  ["3dx2-y2", 0.9, 4],
  ["4px", 0.9, 6],
  ["7s", 0.99, 7],
  ["4,1,1", 0.9, 3],
  ["sp3", 0.9, 2],
  ["1s@(0,0,3) - 1s@(0,1,-3)", 0.5, 2],
  ["1s + i*2pz + (2,1,1)", 0.9, 1],
])("%s at %d is closed, in %i pieces: no inner shell is lost", (text, share, pieces) => {
  const mesh = meshOf(drawableOf(text), share, { grid: 61 });
  expect(meshFaults(mesh)).toEqual(SOUND);
  expect(pieceCount(mesh)).toBe(pieces);
});

test("vertices lie on the level, with outward normals and the phase of ψ", () => {
  const state = parseState("(3,1,1)@(1,2,3)");
  const psi = wavefunction(state);
  const { origin, positions, normals, phases } = meshAtDensity(
    prepare(hydrogenSource(state)),
    2e-5,
    { grid: 61 },
  );
  expect(phases.length).toBeGreaterThan(5000);
  for (let v = 0; v < phases.length; v += 97) {
    const at = (step) =>
      psi(...origin.map((place, i) => place + positions[3 * v + i] + step * normals[3 * v + i]));
    const [inner, here, outer] = [-0.03, 0, 0.03].map(at);
    expect(inner.re ** 2 + inner.im ** 2).toBeGreaterThan(2e-5);
    expect(outer.re ** 2 + outer.im ** 2).toBeLessThan(2e-5);
    expect(Math.cos(2 * Math.PI * phases[v] - Math.atan2(here.im, here.re))).toBeCloseTo(1, 6);
  }
});

test.each(["4fxyz", "3s", "4,3,3", "2px@(0,0,9) + 1s@(4,0,-9)"])(
  "joined, %s is one solid with no hollow",
  (text) => {
    const mesh = meshOf(drawableOf(text), 0.5, { join: true, grid: 49 });
    expect(meshFaults(mesh)).toEqual(SOUND);
    expect(shellVolumes(mesh).map(Math.sign)).toEqual([1]);
  },
);
