import { expect, test } from "vitest";
import { histogramOf } from "../../src/field/density-histogram.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { wavefunction } from "../../src/hydrogen/state.js";
import { DEFAULT_LOOK } from "../../src/pictures/look.js";
import { isosurfaceOf } from "../../src/pictures/volume/isosurface.js";
import { stagesOf } from "../../src/pictures/volume/staging.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { prepare } from "../../src/sources/source.js";
import { spawnOrbitals } from "../support/cli.js";
import { overCube } from "../support/integrate.js";
import { borderOf, humpsIn, pixelsOf, upTo } from "../support/pixels.js";
import { CLOUD_DEFAULTS, drawableOf, SURFACE_DEFAULTS } from "../support/views.js";

const view = (text) => ({
  look: DEFAULT_LOOK,
  unit: "bohr",
  sources: [hydrogenSource(parseState(text))],
});
const CLEAR = "--bare --transparent";

/** The share of a picture that is covered. */
const coverOf = ({ data }) =>
  data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value : 0), 0) / 255 / (data.length / 4);

test.each([
  ["2pz", 16],
  ["3s", 34],
  ["4,3,2", 50],
  ["sp3", 17],
  ["2px@(0,0,3) + 3dxz@(0,0,-3)", 30],
])("the surface of %s that encloses 0.9 holds 90 ± 0.5 %", (text, extent) => {
  const picture = { view: "surface", ...SURFACE_DEFAULTS, ...view(text) };
  const level = isosurfaceOf(picture, picture.sources.map(prepare)).isovalue ** 2;
  const psi = wavefunction(picture.sources[0].state);
  const inside = (x, y, z) => {
    const { re, im } = psi(x, y, z);
    return re * re + im * im >= level ? re * re + im * im : 0;
  };
  expect(Math.abs(overCube(inside, 0.7 * extent, 90) - 0.9)).toBeLessThan(0.005);
});

// 1 − e^(−2r)(1 + 2r + 2r²) is 0.9 at r = 2.66116, and |ψ| is half its peak at r = ln 2.
test.each([
  ["--enclose 0.9 --extent 4", 2.66116 / 4],
  ["--levels 0.5 --extent 1", Math.LN2],
  ["--levels 0.99 --extent 0.02", -Math.log(0.99) / 0.02],
  ["-Z 2 --unit pm --extent 100", (2.66116 * 52.9177) / 2 / 100],
])("surface 1s %s is a disc of the right radius", async (words, radius) => {
  const picture = await pixelsOf(`surface 1s ${words} ${CLEAR} --size 300x300`);
  expect(Math.sqrt((4 * coverOf(picture)) / Math.PI) / radius).toBeCloseTo(1, 2);
});

test("half of a ball, cut away and seen from above, covers as much; its edge is smoothed", async () => {
  const words = `surface 1s --extent 4 --camera 0,90 ${CLEAR} --size 200x200`;
  const [whole, half] = [await pixelsOf(words), await pixelsOf(`${words} --cutaway half`)];
  expect(coverOf(half)).toBeCloseTo(coverOf(whole), 2);
  // The face glows white at the nucleus, where the ball is blue.
  expect(half.at(100, 100)[0]).toBeGreaterThan(whole.at(100, 100)[0] + 100);
  const soft = whole.data.filter((alpha, i) => i % 4 === 3 && alpha > 20 && alpha < 235);
  expect(soft.length).toBeGreaterThan(250);
});

test.each([
  ["2pz", "0,0", [50, 25], [50, 75]],
  ["2py", "0,0", [75, 50], [25, 50]],
  ["2px", "90,0", [25, 50], [75, 50]],
])("%s from camera %s is blue on its positive side", async (state, camera, plus, minus) => {
  const { at } = await pixelsOf(`surface ${state} --camera ${camera} --bare --size 100x100`);
  expect(at(...plus)[2]).toBeGreaterThan(at(...plus)[0] + 80);
  expect(at(...minus)[0]).toBeGreaterThan(at(...minus)[2] + 80);
});

test.each([
  ["rbg", "0,0", 0],
  ["rbg", "90,0", 2],
  ["rbg", "0,90", 1],
  ["gbr", "0,0", 1],
])(
  "with --axis-colors %s, the point facing camera %s is strongest in channel %d",
  async (order, camera, channel) => {
    const { at } = await pixelsOf(
      `cloud 1s --axis-colors ${order} --camera ${camera} --bare --size 100x100`,
    );
    const colour = at(50, 50).slice(0, 3);
    expect(colour.indexOf(Math.max(...colour))).toBe(channel);
  },
);

test("the phase of m = 1 and of m = −1 turn opposite ways", async () => {
  const words = "--color phase --camera 0,90 --bare --size 100x100";
  const [plus, minus] = [
    await pixelsOf(`cloud 2,1,1 ${words}`),
    await pixelsOf(`cloud 2,1,-1 ${words}`),
  ];
  // Towards +y, which is to the right, both are −i: violet. Towards +x they are −1 and +1.
  for (const { at } of [plus, minus]) expect(at(78, 50)[2]).toBeGreaterThan(at(78, 50)[1] + 60);
  expect(plus.at(50, 78)[0]).toBeGreaterThan(plus.at(50, 78)[2] + 60);
  expect(minus.at(50, 78)[2]).toBeGreaterThan(minus.at(50, 78)[0] + 60);
});

test.each([2, 7])("the cloud of %ds shows every shell", async (n) => {
  // Straight down the middle runs the edge where the wedge's faces meet.
  const { at } = await pixelsOf(`cloud ${n}s --cutaway wedge --bare`);
  const brightness = upTo(600).map((y) => Math.max(...at(801, 600 + y).slice(0, 3)));
  expect(humpsIn(brightness, 45)).toBe(n);
});

test.each([
  "cloud 1s",
  "cloud 20s",
  "cloud 7,6,6",
  "cloud 4,2,1 --real",
  "surface sp3",
  "surface 3dz2 --nodes",
])("%s fills the frame and is not clipped", async (words) => {
  const picture = await pixelsOf(`${words} ${CLEAR} --size 160x120`);
  expect(Math.max(...borderOf(picture).map((pixel) => pixel[3]))).toBeLessThan(3);
  const shown = upTo(160 * 120).filter((i) => picture.data[4 * i + 3] > 100);
  const span = (places) => Math.max(...places) - Math.min(...places);
  const [across, down] = [
    span(shown.map((i) => i % 160)),
    span(shown.map((i) => Math.floor(i / 160))),
  ];
  expect(Math.max(across / 160, down / 120)).toBeGreaterThan(0.7);
});

test("only a body that hides its inner shells is cut open", () => {
  const cutOf = (text) => stagesOf({ view: "cloud", ...CLOUD_DEFAULTS, ...view(text) })[0].cut;
  expect(["2s", "4,1,1", "1s + 3s"].map(cutOf)).toEqual(["octant", "wedge", "wedge"]);
  expect(["1s", "3dxy", "5fyz2", "sp3"].map(cutOf)).toEqual(["none", "none", "none", "none"]);
});

test("dots are the same for one seed, and differ for another", async () => {
  const dots = async (seed) =>
    (await pixelsOf(`cloud 2pz --style points --seed ${seed} --size 160x120`)).bytes;
  const [first, other, again] = [await dots(1), await dots(2), await dots(1)];
  expect([first.equals(again), first.equals(other)]).toEqual([true, false]);
});

test.each([
  ["surface 4s --extent 20 --cutaway none", true],
  ["surface 1s --extent 0.001", true],
  ["cloud 1s --extent 1", true],
  ["surface 4s --extent 20", false],
  ["surface 4s --extent 50 --cutaway none", false],
  ["cloud 1s --extent 1 --style fog", false],
])("%s warns that the box is inside the surface: %s", async (words, warns) => {
  const { warnings } = await pixelsOf(`${words} --size 64x48`);
  expect(warnings).toEqual(warns ? [expect.stringMatching(/box is inside the surface/)] : []);
});

test("on two centres of unequal size, each holds its own share of the probability", () => {
  // Far apart, each has half. The 4f never reaches this density, which the 1s has at r = 2.66116.
  const { shareAbove } = histogramOf(drawableOf("1s@(0,0,20) + 4fxyz@(0,0,-20)"));
  expect(shareAbove(Math.exp(-2 * 2.66116) / (2 * Math.PI))).toBeCloseTo(0.9 / 2, 2);
});

test("dots far smaller than a pixel still add up to their cloud", async () => {
  const { at } = await pixelsOf(`cloud 1s --style points --extent 20 ${CLEAR} --size 100x100`);
  expect(at(50, 50)[3]).toBeGreaterThan(150);
});

test("in a close view dots stay dots, with room between them", async () => {
  const { at } = await pixelsOf(`cloud 7,1,1 --style points --extent 6 ${CLEAR} --size 200x200`);
  const covered = upTo(100).flatMap((x) => upTo(100).filter((y) => at(50 + x, 50 + y)[3] > 128));
  expect(covered.length).toBeGreaterThan(100);
  expect(covered.length).toBeLessThan(5000);
});

test.each([
  ["slice 1s --extent 500", /mere speck at this --extent/],
  ["slice 1s@(0,0,400)+1s@(0,0,-400)", /mere speck in this picture/],
  ["surface 1s --extent 1e6", /at this --extent/],
])("%s warns that it shows no shape", async (words, warning) => {
  const { warnings } = await pixelsOf(`${words} --size 240x180`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("a ray that enters a see-through lobe beside a node comes out again", () => {
  const line = "surface 4,1,-1 --opacity 0.3 --time 0.2fs --size 360x360 -o -";
  // In a process of its own, since nothing else can stop a kernel that loops.
  const { status } = spawnOrbitals(line.split(" "), { timeout: 100_000, killSignal: "SIGKILL" });
  expect(status).toBe(0);
});
