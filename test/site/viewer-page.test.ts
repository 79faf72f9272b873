import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SURFACE_OPTIONS } from "../../src/pictures/volume/options.js";
import { VIEWER_OPTIONS } from "../../src/site/viewer/input.js";
import { solidOf } from "../../src/site/viewer/solid/solid.js";
import { unpackSource } from "../../src/site/viewer/unpack.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { cubeText, MOLECULES } from "../support/molecules.js";

const WATER = `${MOLECULES}/psi4_water_pure.molden.gz`;

const pageOf = async (words) =>
  (await runOrbitals(`surface --size 80x60 ${words} --format html -o -`)).text;

/** What the page's own thread computes from the page's data. */
async function solidIn(words) {
  const [, json] = (await pageOf(words)).match(/id="exhibit"[^>]*>(.*?)<\/script>/s);
  const { source, others, name: _, ...options } = JSON.parse(json);
  const sources = await Promise.all([source, ...others].map(unpackSource));
  return solidOf(sources, { grid: 45, ...options, theme: "dark" }, () => {});
}

const triples = (numbers) =>
  Array.from({ length: numbers.length / 3 }, (_, i) => [...numbers.subarray(3 * i, 3 * i + 3)]);

function expectBall({ positions }, radius) {
  const radii = triples(positions).map((place) => Math.hypot(...place));
  expect(Math.min(...radii)).toBeCloseTo(radius, 1);
  expect(Math.max(...radii)).toBeCloseTo(radius, 1);
}

test("the viewer follows every option of a surface, but for the two that a page refuses", () => {
  expect([...VIEWER_OPTIONS, "columns", "fit"].sort()).toEqual(
    [...Object.keys(SURFACE_OPTIONS), "unit"].sort(),
  );
});

test.each([
  ["3d", /one state, not 5/],
  ["2s --columns 2", /no panels/],
  [`${WATER} --fit molecule`, /leave out --fit/],
  ["2s --theme print", /for a screen/],
  ["2s --font-size 9pt", /for a screen/],
  ["2s --dpi 200", /for a screen/],
])("surface %s is refused as a page", async (words, message) => {
  await expect(pageOf(words)).rejects.toThrow(message);
});

test("--isovalue gives the 1s ball on which e^(−r)/√π has that value, and the share inside it", async () => {
  const { surfaces, share } = await solidIn(`1s --isovalue ${Math.exp(-1) / Math.sqrt(Math.PI)}`);
  expectBall(surfaces[0], 1);
  expect(share).toBeCloseTo(1 - 5 * Math.exp(-2), 2);
});

test("--levels gives 1s balls of radius −ln(level), and the share inside the outermost", async () => {
  const { surfaces, shells, share } = await solidIn(`1s --levels ${Math.exp(-2)},${Math.exp(-1)}`);
  expectBall(surfaces[0], 1);
  expectBall(shells[0], 2);
  expect(share).toBeCloseTo(1 - 13 * Math.exp(-4), 2);
});

test("the node of 2s is the sphere r = 2, and those of 3dz2 are at the magic angle", async () => {
  expectBall((await solidIn("2s")).nodes.patch, 2);
  const rim = triples((await solidIn("3dz2")).nodes.patch.positions).filter(([, , z]) => z !== 0);
  const cosines = rim.map((place) => (place[2] / Math.hypot(...place)).toFixed(3));
  expect(new Set(cosines)).toEqual(new Set(["0.577", "-0.577"]));
});

test("a molecule and a sum on two centres have their nuclei, unless --atoms is none", async () => {
  expect((await solidIn(WATER)).atoms.map(({ radius }) => radius > 0)).toEqual([true, true, true]);
  const pair = "1s@(0,0,1)+1s@(0,0,-1)";
  const { atoms, skeleton } = await solidIn(pair);
  expect(atoms.map(({ place }) => place[2])).toEqual([1, -1]);
  // Only the bond passes through the middle.
  expect(triples(skeleton.positions).some(([, , z]) => Math.abs(z) < 0.01)).toBe(true);
  expect((await solidIn(`${pair} --atoms none`)).skeleton.indices).toHaveLength(0);
});

test.each([1, -1])("a surface is closed by the sides of its cube, of hand %d", async (hand) => {
  // The density is e^i in the first index, so it is above e^2.5 for 1.5 of the cube's 4 steps.
  const file = join(scratchFolder(), "ramp.cube");
  const axes = ["5 0.5 0 0", "5 0.2 0.5 0", `5 0 0.1 ${0.5 * hand}`];
  const values = Array.from({ length: 125 }, (_, i) => Math.exp(Math.floor(i / 25)).toFixed(5));
  writeFileSync(file, cubeText({ axes, values }));
  const { surfaces } = await solidIn(`${file} --cube-holds density --isovalue ${Math.exp(2.5)}`);
  const [places, normals] = [surfaces[0].positions, surfaces[0].normals].map(triples);
  let volume = 0;
  for (const corners of triples(surfaces[0].indices)) {
    const [a, b, c] = corners.map((vertex) => places[vertex]);
    const [u, v] = [b, c].map((place) => place.map((part, i) => part - a[i]));
    const area = [1, 2, 0].map((i) => (u[i] * v[(i + 1) % 3] - v[i] * u[(i + 1) % 3]) / 2);
    const along = (vector) => area.reduce((sum, part, i) => sum + part * vector[i], 0);
    volume += along(a) / 3;
    // Each triangle faces as its normals do.
    if (along(area) > 1e-8 && along(normals[corners[0]]) < 0.95 * Math.sqrt(along(area)))
      expect.fail(`the normal at ${a} is askew`);
  }
  expect(volume).toBeCloseTo(1.5 * 4 * 4 * 0.5 ** 3, 2);
});
