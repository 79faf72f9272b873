import { expect, test } from "vitest";
import { runOrbitals } from "../../support/cli.js";
import { figureFrom, textFaults } from "../../support/figure.js";
import { picturesOf } from "../../support/models.js";

/** The curves of each panel, row by row from the top. */
async function curvesOf(line) {
  const [{ plot }] = await picturesOf(line);
  return [plot, ...plot.below].map(({ layers }) => layers.filter(({ type }) => type === "curve"));
}

const farthest = ({ x, y }, f) => Math.max(...y.map((value, i) => Math.abs(value - f(x[i]))));

const boxState = (n, length) => (x) =>
  x > 0 && x < length ? Math.sqrt(2 / length) * Math.sin((n * Math.PI * x) / length) : 0;

test("each level has ψ beside its square, in the units of the axes, and the lowest is last", async () => {
  const panels = await curvesOf("model box --length 2nm -n 1..3 --show wavefunction --panels");
  expect(panels).toHaveLength(6);
  for (const [i, [curve]] of panels.entries()) {
    const psi = boxState(3 - Math.floor(i / 2), 2);
    expect(farthest(curve, (x) => psi(x) ** (1 + (i % 2)))).toBeLessThan(1e-12);
  }
});

test.each([
  ["model box -n 2", (x) => boxState(2, 1)(x) ** 2],
  ["model oscillator -n 1", (x) => (2 * x * x * Math.exp(-x * x)) / Math.sqrt(Math.PI)],
  ["model hydrogen -n 1", (r) => 4 * r * r * Math.exp(-2 * r)],
  ["model box3d --nz 3", (z) => boxState(3, 1)(z) ** 2],
])("%s --compare draws the solver's density over the exact one", async (line, density) => {
  const [[exact, numerical], [difference]] = await curvesOf(`${line} --compare`);
  expect(farthest(exact, density)).toBeLessThan(1e-13);
  expect(farthest(numerical, density)).toBeLessThan(1e-8);
  expect(numerical.y).not.toEqual(exact.y);
  expect(difference.y).toEqual(numerical.y.map((value, i) => value - exact.y[i]));
});

test.each([
  "model oscillator --k 516.3N/m --masses 1.007825u,34.968853u -n 0..6 --panels",
  "model oscillator -n 0..8 --panels --show density",
  "model box -n 1..12 --panels",
  "model hydrogen -l 1 --panels --size 900x1400",
  "model morse --depth 10 --compare --theme print",
])("the text of %s is whole and clear", async (line) => {
  expect(textFaults(await figureFrom(line))).toEqual([]);
});

test.each([
  ["model box -n 1..13 --panels", /at most 12 levels/],
  ["model box --panels --ylim 0,1", /leave out --ylim/],
  ["model box --panels --show levels", /do not go together/],
  ["model box --panels --compare", /do not go together/],
  ["model box --panels --superpose 1,2", /do not go together/],
])("%s is refused", (line, message) =>
  expect(runOrbitals(`${line} -o -`)).rejects.toThrow(message),
);
