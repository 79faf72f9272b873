import { expect, test } from "vitest";
import { expectNear, picturesOf } from "../support/models.js";

const curvesOf = ({ layers }) =>
  layers.filter(({ type, unfitted }) => type === "curve" && !unfitted);

/** The trapezoid rule over a drawn curve, in the units of its axes. */
const areaUnder = ({ x, y }) =>
  x.reduce((sum, at, i) => (i > 0 ? sum + ((at - x[i - 1]) * (y[i] + y[i - 1])) / 2 : 0), 0);

function volumeUnder({ grid, x, y }) {
  const cell = ((x.to - x.from) / (grid.columns - 1)) * ((y.to - y.from) / (grid.rows - 1));
  return cell * grid.re.reduce((sum, value) => sum + value);
}

test("each state stands on its energy, in the units of the axes", async () => {
  const [{ plot }] = await picturesOf("model box --length 1nm -n 1..3");
  for (const [i, { x, y, fillTo }] of curvesOf(plot).entries()) {
    // h²/(8 mₑ L²) in eV
    expectNear(fillTo, 0.37603016 * (i + 1) ** 2, 1e-7);
    expectNear(x.at(-1), 1, 1e-12);
    const height = Math.max(...y) - fillTo;
    expect((y[99] - fillTo) / height).toBeCloseTo(Math.sin((i + 1) * Math.PI * x[99]), 3);
  }
  expect(curvesOf(plot)).toHaveLength(3);
});

test.each(["--to -1", "--from -1e9 --to 1e9"])(
  "%s moves a window, and keeps the heights",
  async (flags) => {
    const [[whole], [window]] = await Promise.all(
      ["", ` ${flags}`].map((more) => picturesOf(`model poschl-teller${more}`)),
    );
    expect(window.plot.y.from).toBe(whole.plot.y.from);
    expect(window.plot.y.to).toBe(whole.plot.y.to);
    const [{ x, y }] = curvesOf(window.plot);
    const peak = Math.max(...curvesOf(whole.plot)[0].y) + 0.5;
    const i = x.findIndex((place) => place > -1.1);
    expectNear(y[i] + 0.5, peak / Math.cosh(x[i]), 1e-3);
  },
);

test("snapshots are normalised in laboratory units, and swing from left to right", async () => {
  const [{ plot }] = await picturesOf("model box --length 300pm --superpose 1,2");
  const curves = curvesOf(plot);
  for (const curve of curves) expectNear(areaUnder(curve), 1, 1e-5);
  const peaks = curves.map(({ x, y }) => x[y.indexOf(Math.max(...y))]);
  expect(peaks[0]).toBeLessThan(100);
  expect(peaks.at(-1)).toBeGreaterThan(200);
});

test("a faint transmitted packet is drawn again, by the factor that its label gives", async () => {
  const [{ plot }] = await picturesOf(
    "model barrier --height 2 --width 1.5 --energy 0.5 --show packet --time 70",
  );
  const [density, magnified] = curvesOf(plot);
  const i = density.x.findIndex((x) => x > 35);
  expect(magnified.label.map(({ text }) => text).join("")).toMatch(/× 50$/);
  expectNear(magnified.y[i], 50 * density.y[i], 1e-12);
});

test("the Wigner function holds a probability of one, in any units", async () => {
  const [picture] = await picturesOf("model oscillator --k 500N/m --mass 1u -n 5 --show wigner");
  expectNear(volumeUnder(picture), 1, 2e-3);
  expectNear(picture.grid.re[picture.grid.re.length >> 1], -1 / Math.PI, 1e-6);
});

test("a plane's picture has x to the right and y up, and a normalised density", async () => {
  const [{ grid }] = await picturesOf("model oscillator2d --nx 0 --ny 1");
  const at = (across, down) =>
    grid.re[Math.round(down * grid.rows) * grid.columns + Math.round(across * grid.columns)];
  expect([at(0.4, 0.3), at(0.6, 0.3), at(0.4, 0.7)].map(Math.sign)).toEqual([1, 1, -1]);
  const [density] = await picturesOf(
    "model oscillator2d --nx 2 --ny 3 --show density-surface --lab",
  );
  expect(density.view).toBe("relief");
  expectNear(volumeUnder(density), 1, 1e-3);
});
