import fc from "fast-check";
import { expect, test } from "vitest";
import { pageFor } from "../../renderers/figure/figure.js";
import { textWidth } from "../../renderers/figure/fonts.js";
import { THEMES } from "../../renderers/figure/theme.js";
import { plotMarks } from "../../renderers/plot/layout.js";
import { fittedAxes } from "../../renderers/plot/limits.js";
import { spread } from "../../renderers/plot/spread.js";
import "../support/seed.js";

const PAGE = pageFor(1600, 1200);
const curve = (x, y, more = {}) => ({ type: "curve", x, y, ink: "#123456", ...more });
const marksOf = (plot, page = PAGE) =>
  plotMarks({ title: "Title", x: {}, y: {}, ...plot }, page, THEMES.dark, false);

/** The runs of the plot's one curve, as shares of the frame from its bottom left. */
function runsIn(plot) {
  const { lines, clip } = marksOf(plot).find(({ stroke }) => stroke === "#123456");
  const round = (share) => Number(share.toFixed(9));
  return lines.map((run) =>
    run.map(([x, y]) => [round((x - clip.x) / clip.width), round(1 - (y - clip.y) / clip.height)]),
  );
}

test("x runs right and y up, and a logarithmic axis spaces decades evenly", () => {
  const axes = { x: { from: -1, to: 3 }, y: { from: 1, to: 1e4, log: true } };
  const [run] = runsIn({ ...axes, layers: [curve([-1, 0, 3], [1, 100, 1000])] });
  expect(run.join(" ")).toBe("0,0 0.25,0.5 1,0.75");
});

test("NaN breaks a curve, and infinity leaves the frame at a finite place", () => {
  const runs = runsIn({ layers: [curve([0, 1, 2, 3, 4], [1, 2, Number.NaN, 2, Infinity])] });
  expect(runs.map((run) => run.length)).toEqual([2, 2]);
  expect(runs[1][1][1]).toBeGreaterThan(1);
  expect(runs.flat(2).every(Number.isFinite)).toBe(true);
});

test("the height fits what is in view, and what is never negative stands on the frame", () => {
  const wall = curve([0, 1], [50, 50], { unfitted: true });
  const { y } = fittedAxes({ x: { to: 1 }, y: {}, layers: [curve([0, 1, 2], [0, 1, 99]), wall] });
  expect([y.from, y.to]).toEqual([0, 1.05]);
});

test("fitted axes rise and hold all the data, however flat or small it is", () => {
  const values = fc.array(fc.double({ min: -1e30, max: 1e30, noNaN: true }), { maxLength: 5 });
  fc.assert(
    fc.property(values, (ys) => {
      const { y } = fittedAxes({ x: {}, y: {}, layers: [curve([...ys.keys()], ys)] });
      expect(y.to).toBeGreaterThan(y.from);
      expect(ys.every((value) => value >= y.from && value <= y.to)).toBe(true);
    }),
  );
});

test("spread labels keep their order, their distance and their bounds", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 1 }), (places) => {
      const labels = places.map((wanted) => ({ wanted }));
      const placed = spread(labels, 30, 0, 200);
      expect(placed.map(({ wanted }) => wanted)).toContain(places[0]);
      expect(placed.every(({ place }) => place >= 0 && place < 200.001)).toBe(true);
      for (let i = 1; i < placed.length; i++) {
        expect(placed[i].place - placed[i - 1].place).toBeGreaterThan(29.999);
        expect(placed[i].wanted).toBeGreaterThanOrEqual(placed[i - 1].wanted);
      }
    }),
  );
});

function boxOf({ text, at: [x, y], size, align }) {
  const width = textWidth(text, size);
  const left = x - width * ({ centre: 0.5, right: 1 }[align] ?? 0);
  return { text, left, right: left + width, top: y - 0.75 * size, bottom: y + 0.2 * size };
}

test.each([
  [1600, 1200],
  [600, 1200],
  [2400, 600],
])("in a crowded plot of %d × %d no text collides or leaves the page", (width, height) => {
  const page = pageFor(width, height);
  const layers = Array.from({ length: 90 }, (_, i) => [
    curve([0, 1], [0, -i / 90], { label: `curve number ${i}` }),
    { type: "level", y: -1 / (i + 1) ** 2, label: `n = ${i + 1}` },
    { type: "rule", x: i / 90, label: `rule ${i}` },
  ]).flat();
  const words = { title: "A long title ".repeat(9), stamp: "t = 1.0 fs", notes: ["Small print"] };
  const boxes = marksOf({ ...words, subtitle: "Below", layers }, page)
    .filter(({ type }) => type === "text")
    .map(boxOf);
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const outside = ({ left, right, top, bottom }) =>
    left < 0 || top < 0 || right > page.width || bottom > page.height;
  expect(boxes.filter((a) => outside(a) || boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
  const keys = boxes.filter(({ text }) => /^curve/.test(text));
  expect(boxes.map(({ text }) => text)).toContain(`and ${90 - keys.length} more`);
});
