import { expect, test } from "vitest";
import { pageFor } from "../../../renderers/figure/figure.js";
import { THEMES } from "../../../renderers/figure/theme.js";
import { plotMarks } from "../../../renderers/plot/layout.js";
import { picturesOf } from "../../support/models.js";

const plotOf = async (line) => (await picturesOf(line))[0].plot;

/** The lowest and highest point of each level's wave, and its height. */
async function wavesOf(line) {
  const { layers } = await plotOf(line);
  return layers
    .filter(({ type, fillTo }) => type === "curve" && Number.isFinite(fillTo))
    .map(({ y, fillTo }) => {
      const [low, high] = [Math.min(...y), Math.max(...y)];
      return { low, high, height: Math.max(high - fillTo, fillTo - low) };
    });
}

test.each([
  "model hydrogen -l 1 --show wavefunction",
  "model hydrogen -l 0 -n 1..3 --show wavefunction",
  "model hydrogen -l 2 -n 3..8 --show density",
  "model box",
  "model morse --depth 4 --k 12 --r0 2 --mass 4.5 -n all",
])("the waves of %s stay apart", async (line) => {
  const waves = await wavesOf(line);
  expect(waves.length).toBeGreaterThan(2);
  for (const [i, { low }] of waves.slice(1).entries()) expect(low).toBeGreaterThan(waves[i].high);
});

test.each(["model box", "model box -n 1..12 --show density", "solve double-well"])(
  "the waves of %s are equally high",
  async (line) => {
    const [first, ...others] = await wavesOf(line);
    expect(others.length).toBeGreaterThan(2);
    for (const { height } of others) expect(height / first.height).toBeCloseTo(1, 6);
  },
);

test.each([
  [1600, 1200, 4],
  [900, 1400, 3],
  [1920, 800, 4],
])("at %d × %d at least the %d strongest visible lines are named", async (width, height, least) => {
  const plot = await plotOf("spectrum --series lyman..paschen");
  const named = plotMarks(plot, pageFor(width, height), THEMES.dark, false)
    .map(({ text }) => text)
    .filter((text) => /^\d{3}\.\d$/.test(text));
  // 1/λ = R∞ (1/4 − 1/n²), from n = 3.
  const balmer = (n) => (1e9 / 10973731.568 / (1 / 4 - 1 / n ** 2)).toFixed(1);
  expect(named.length).toBeGreaterThanOrEqual(least);
  expect(named).toEqual(named.map((_, i) => balmer(i + 3)));
});
