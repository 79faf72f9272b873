import { expect, test } from "vitest";
import { levelsPlot } from "../../src/atoms/levels-plot.js";
import { solve } from "../support/atoms.js";

/** How many arrows point up, and how many down. */
function spinsOf(...species) {
  const arrows = levelsPlot([solve(...species)]).layers.filter(({ type }) => type === "arrow");
  const up = arrows.filter(({ from, to }) => to[1] > from[1]).length;
  return [up, arrows.length - up];
}

test("there is an arrow for each electron, with as many unpaired as chemistry knows", () => {
  expect(spinsOf("Fe")).toEqual([15, 11]);
  expect(spinsOf("Cr")).toEqual([15, 9]);
  expect(spinsOf("Fe3+")).toEqual([14, 9]);
  expect(spinsOf("Ar")).toEqual([9, 9]);
});

test("a level stands where the axis has its energy", () => {
  const { layers, y } = levelsPlot([solve("He")]);
  const tick = y.ticks.find(({ label }) => label[0].text === "−10");
  // NIST's LDA table gives helium's 1s as −0.570425 hartree, or −15.522 eV.
  expect(10 * 10 ** (tick.value - layers[0].y)).toBeCloseTo(15.522, 2);
});

test("across the 3d series, 3d starts above 4s and ends below it", () => {
  const { layers } = levelsPlot(["Sc", "Zn"].map((symbol) => solve(symbol)));
  const curveOf = (name) =>
    layers
      .slice(
        0,
        layers.findIndex(({ label }) => label === name),
      )
      .findLast(({ type }) => type === "curve").y;
  const [d, s] = [curveOf("3d"), curveOf("4s")];
  expect([d[0] > s[0], d[1] > s[1]]).toEqual([true, false]);
});
