import { expect, test } from "vitest";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { spansOf } from "../../renderers/figure/rich-text.js";
import { cameraAt, cameraTurned } from "../../renderers/volume/camera.js";
import { spinAnimation } from "../../src/animation/spin.js";
import { sweepAnimation } from "../../src/animation/sweep.js";
import { timeAnimation } from "../../src/animation/time.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { wavefunction } from "../../src/hydrogen/state.js";
import { DEFAULT_LOOK } from "../../src/pictures/look.js";
import { steadyNumber } from "../../src/pictures/page/steady-number.js";
import { drawPicture } from "../../src/pictures/picture.js";
import { spanOf } from "../../src/pictures/slice/scale.js";
import { sectionsOf } from "../../src/pictures/slice/sections.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { CLOUD_DEFAULTS, SLICE_DEFAULTS, SURFACE_DEFAULTS } from "../support/views.js";

const DEFAULTS = { cloud: CLOUD_DEFAULTS, slice: SLICE_DEFAULTS, surface: SURFACE_DEFAULTS };

const USUAL = { form: "complex", charge: 1, reducedMass: 1, time: 0, unit: "bohr" };

const still = (text, view = "cloud", options = {}, settings = {}) => ({
  view,
  look: { ...DEFAULT_LOOK, width: 64, height: 48 },
  sources: [hydrogenSource(parseState(text, { ...USUAL, ...settings }))],
  unit: "bohr",
  grid: 24,
  ...DEFAULTS[view],
  ...options,
});

const timeAt = (film, share) => film.at(share).sources[0].state.time;

test.each([
  ["1s + 2pz", {}, (2 * Math.PI) / (3 / 8)],
  ["1s + 2pz", { charge: 2, reducedMass: 0.5, time: 3 }, (2 * Math.PI) / (3 / 4)],
  ["2px + (2,1,1) - 0.5i*3dxy", {}, (2 * Math.PI) / (5 / 72)],
  ["1s + 2pz + 3dz2", {}, 2 * Math.PI * 72],
  ["3,2,1", {}, 2 * Math.PI * 18],
])("%s %o runs for one period, and ends as it began, phase and all", (text, settings, period) => {
  const film = timeAnimation(still(text, "surface", {}, settings), 256);
  expect(timeAt(film, 0)).toBe(settings.time ?? 0);
  expect(timeAt(film, 1) - timeAt(film, 0)).toBeCloseTo(period, 9);
  const [first, middle, last] = [0, 0.5, 1].map((at) =>
    wavefunction(film.at(at).sources[0].state)(1, 2, 3),
  );
  const gap = ({ re, im }) => Math.hypot(re - first.re, im - first.im);
  expect(gap(last)).toBeLessThan(1e-12);
  expect(gap(middle)).toBeGreaterThan(1e-3);
  expect(film.warnings).toEqual([]);
});

test("with too few frames for the whole period, the loop is the best short one", () => {
  // The beats are as 27 to 32, which is nearly 5 to 6.
  const film = timeAnimation(still("1s + 2pz + 3dz2"), 60);
  expect(timeAt(film, 1)).toBeCloseTo((5 * 2 * Math.PI) / (3 / 8), 9);
  expect(film.warnings).toEqual([expect.stringMatching(/will jump.*10\.9 fs.*--frames 256/)]);
});

test.each([
  [still("2s + 2pz"), /same energy.*--color phase/],
  [still("sp3", "slice"), /same energy.*--quantity phase/],
  [still("1s + 2pz", "slice", { plane: "xy" }), /does not change.*--plane xz/],
  [still("1s + 4fxyz", "slice"), /does not change.*--offset/],
])("a picture that would stand still gets a warning with a way out (%#)", (picture, warning) => {
  expect(timeAnimation(picture, 60).warnings).toEqual([expect.stringMatching(warning)]);
});

test("frames too far apart for the beat get a warning", () => {
  expect(timeAnimation(still("1s + 2pz"), 60, 1000).warnings).toEqual([
    expect.stringMatching(/too far/),
  ]);
});

test("an automatic plane is one that shows the motion from the first frame", () => {
  expect(timeAnimation(still("1s + 2py", "slice"), 60).at(0).plane).toBe("yz");
  expect(sweepAnimation(still("2py", "slice"), {}).at(0).plane).toBe("xy");
});

test("a sweep goes from the middle to each end and back at an even pace", () => {
  const film = sweepAnimation(still("1s", "slice"), { from: -1, to: 3 });
  const offsets = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((frame) => film.at(frame / 8).offset);
  expect(offsets).toEqual([1, 2, 3, 2, 1, 0, -1, 0, 1]);
  expect(film.warnings).toEqual([]);
});

test("a sweep that mostly misses the state gets a warning", () => {
  const { warnings } = sweepAnimation(still("1s", "slice"), { to: 100 });
  expect(warnings).toEqual([expect.stringMatching(/empty.*--to/)]);
});

test("a sweep's scale reaches the peak that lies between its even steps", () => {
  const picture = sweepAnimation(still("3dz2", "slice", { plane: "xy" }), { from: -36, to: 36 }).at(
    0,
  );
  const peak = (2 * 6 ** 2 * Math.exp(-2)) / (81 * Math.sqrt(6 * Math.PI));
  expect(spanOf(sectionsOf(picture)[0].probes, true).peak / peak).toBeCloseTo(1, 2);
});

async function frameFacts(film, share) {
  const { figure, extent } = await drawPicture(film.at(share));
  const texts = figure.marks
    .filter(({ type }) => type === "text")
    .map(({ text }) => spansOf(text).reduce((all, span) => all + span.text, ""));
  const moving = (text) => /^(t|at y) = /.test(text);
  return { extent, fixed: texts.filter((text) => !moving(text)).sort(), label: texts.find(moving) };
}

test.each([
  ["a beating cloud", () => timeAnimation(still("1s + 2pz"), 60), "t = 0.101 fs"],
  ["a cut surface", () => timeAnimation(still("2s + 3s", "surface"), 60), "t = 0.55 fs"],
  ["a beating slice", () => timeAnimation(still("1s + 2s", "slice"), 60), "t = 0.101 fs"],
  ["a sweep", () => sweepAnimation(still("3dz2", "slice"), { from: -9, to: 9 }), "at y = +9.0 a0"],
  ["a turntable", () => spinAnimation(still("1s@(3,0,0) + 2pz", "surface")), undefined],
])("%s keeps its box, scale and levels", async (_, filmOf, label) => {
  const film = filmOf();
  const [first, later] = [await frameFacts(film, 0), await frameFacts(film, 0.25)];
  expect(later.extent).toBeCloseTo(first.extent, 9);
  expect(later.fixed).toEqual(first.fixed);
  expect(later.label).toBe(label);
});

test("a frame is the same whether or not it is the first that a thread draws", async () => {
  const film = spinAnimation(still("1s@(1,0,0) + 1s@(-1,0,0)"));
  const pixelsAt = async (share) =>
    Buffer.from(rasterise((await drawPicture(film.at(share))).figure).data);
  const [first, other, again] = [await pixelsAt(0), await pixelsAt(0.2), await pixelsAt(0)];
  expect([other.equals(first), again.equals(first)]).toEqual([false, true]);
});

test("a running number keeps its width, and shows small steps of a large value", () => {
  const shown = [-12, -1e-9, 3].map((value) => steadyNumber(value, [-12, 12]));
  expect(shown).toEqual(["−12.0", "\u2007+0.0", "\u2007+3.0"]);
  expect(steadyNumber(1000.1, [1000, 1000.4])).toBe("1000.100");
});

/** The share of the pixels that differ clearly between two frames, with no text or arrows to move. */
async function movedShare(film, share) {
  const frameAt = async (at) => {
    const picture = film.at(at);
    const { figure } = await drawPicture({ ...picture, look: { ...picture.look, bare: true } });
    return Buffer.from(rasterise(figure).data);
  };
  const [first, later] = [await frameAt(0), await frameAt(share)];
  return first.filter((value, i) => Math.abs(value - later[i]) > 30).length / first.length;
}

test.each([
  ["3dz2", "surface", {}],
  ["2pz", "surface", { camera: { azimuth: 0, elevation: 0 } }],
  ["sp", "cloud", { color: "phase" }],
  ["3,2,2", "cloud", { color: "density" }],
  ["1s@(0,0,2) + 1s@(0,0,-2)", "surface", {}],
  ["2s", "surface", {}],
])("the spin of %s as a %s shows, and comes round", async (text, view, options) => {
  const film = spinAnimation(still(text, view, options));
  expect(await movedShare(film, 0.25)).toBeGreaterThan(0.02);
  expect(await movedShare(film, 1)).toBe(0);
  expect(film.warnings).toEqual([]);
});

test("a leaning spin starts from the camera that was asked for, and keeps z on a cone", () => {
  const view = { azimuth: 40, elevation: 10 };
  const parts = ({ right, up, towards }) => [...right, ...up, ...towards];
  const closeTo = (camera) => parts(camera).map((part) => expect.closeTo(part, 12));
  expect(parts(cameraTurned(view, 0, 25))).toEqual(closeTo(cameraAt(view)));
  // Half way round, z has tipped by twice the lean, and the camera is behind.
  expect(parts(cameraTurned(view, 180, 25))).toEqual(
    closeTo(cameraAt({ azimuth: 220, elevation: -40 })),
  );
});

test("a ball cannot be seen to spin, and gets a warning with a way out", () => {
  expect(spinAnimation(still("1s", "surface")).warnings).toEqual([
    expect.stringMatching(/--cutaway/),
  ]);
  expect(spinAnimation(still("1s", "surface", { cutaway: "wedge" })).warnings).toEqual([]);
});
