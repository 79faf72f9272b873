import { expect, test } from "vitest";
import { levelsPlot } from "../../src/atoms/levels-plot.js";
import { solve } from "../support/atoms.js";
import { figureFrom, plainText, textFaults, textsOf } from "../support/figure.js";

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

const arrowHeadsOf = ({ marks }) =>
  marks.filter(({ fill, lines }) => fill && lines?.[0].length === 3);

test.each([
  ["C", "85mm", 6],
  ["Fe", "85mm", 26],
  ["U", "85mm", 92],
  ["U", "120mm", 92],
  ["Gd3+", "900x1200", 61],
])(
  "%s at %s keeps its text clear, and an arrow with a shaft for each electron",
  async (element, size, electrons) => {
    const figure = await figureFrom(`info --element ${element} --size ${size}`);
    expect(textFaults(figure)).toEqual([]);
    const heads = arrowHeadsOf(figure);
    expect(heads).toHaveLength(electrons);
    for (const head of heads) {
      const [[[, tail], [, neck]]] = figure.marks[figure.marks.indexOf(head) - 1].lines;
      expect(Math.abs(tail - neck)).toBeGreaterThan(Math.abs(head.lines[0][0][1] - neck));
    }
  },
);

test("at the usual size, even uranium's levels have their energies written", async () => {
  const texts = textsOf(await figureFrom("info --element U")).map(plainText);
  // Eighteen occupied subshells, and the empty 7p.
  expect(texts.filter((text) => /^−[\d.]+ k?eV$/.test(text))).toHaveLength(19);
});
