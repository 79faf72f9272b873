import { existsSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "../support/cli.js";

async function columns(words) {
  const { text } = await runOrbitals(`radial ${words} --format csv -o -`);
  const [names, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.match(/"[^"]*"|[^,]+/g));
  return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => Number(row[i]))]));
}

const area = (r, values) => (r[1] - r[0]) * values.reduce((sum, value) => sum + value);

const TEXTBOOK = {
  "1s": (r) => 2 * Math.exp(-r),
  "2s": (r) => ((2 - r) * Math.exp(-r / 2)) / Math.sqrt(8),
  "3d": (r) => (4 * r * r * Math.exp(-r / 3)) / (81 * Math.sqrt(30)),
};

test.each([
  ["wavefunction", (_, radial) => radial],
  ["density", (_, radial) => radial ** 2],
  ["distribution", (r, radial) => (r * radial) ** 2],
])("the %s follows the textbook formulas, one column for each subshell", async (name, from) => {
  const { r, ...curves } = await columns(`1s 2s 3d 3dxy --quantity ${name} --to 3 --grid 11`);
  expect(r).toEqual([0, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3]);
  expect(Object.keys(curves)).toEqual(["1s", "2s", "3d"]);
  for (const [subshell, values] of Object.entries(curves)) {
    for (const [i, value] of values.entries())
      expect(value).toBeCloseTo(from(r[i], TEXTBOOK[subshell](r[i])), 13);
  }
});

test.each(["1s 12s", "3p -Z 3 --unit pm", "sp3 1s+2s+2pz --time 3"])(
  "by default the rows of %s hold all the probability",
  async (words) => {
    const { r, ...curves } = await columns(words);
    for (const values of Object.values(curves)) expect(area(r, values)).toBeCloseTo(1, 2);
  },
);

test("R comes in the unit asked for", async () => {
  const curves = await columns("1s --quantity wavefunction --unit angstrom --to 1 --grid 2");
  const bohr = 0.529177210544;
  expect(curves["1s"][1]).toBeCloseTo(TEXTBOOK["1s"](1 / bohr) / bohr ** 1.5, 10);
});

test("the shells of a sum interfere, and half a beat later with the other sign", async () => {
  const later = await columns(
    `1s+2s --quantity density --to 1 --grid 2 --time ${(8 * Math.PI) / 3}`,
  );
  expect(later["1s + 2s"][1]).toBeCloseTo((TEXTBOOK["1s"](1) - TEXTBOOK["2s"](1)) ** 2 / 2, 12);
});

test("the curve of 1s peaks at one Bohr radius, at 4/e²", async () => {
  const flags = "--to 4 --ylim 0,1 --bare --transparent --size 800x600 -o -";
  const { bytes } = await runOrbitals(`radial 1s ${flags}`);
  const alpha = await sharp(bytes).extractChannel("alpha").raw().toBuffer();
  const top = Math.floor(alpha.findIndex((value) => value > 200) / 800);
  const crest = [...Array(800).keys()].filter((x) => alpha[800 * top + x] > 200);
  const margin = 12;
  expect((crest[crest.length >> 1] - margin) / (800 - 2 * margin)).toBeCloseTo(1 / 4, 2);
  expect((600 - margin - top) / (600 - 2 * margin)).toBeCloseTo(4 / Math.E ** 2, 2);
});

test("a title stays text in an SVG, which another program can draw", async () => {
  const title = '</script><b>&"';
  const words = ["radial", "1s", "2p", "--size", "80x60", "--format", "svg", "-o", "-"];
  const { text, bytes } = await runOrbitals([...words, "--title", `${title}\u0001`]);
  const texts = [...text.matchAll(/<text [^>]*>([^<]*)<\/text>/g)].map(([, content]) =>
    content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
  expect(texts).toEqual(expect.arrayContaining([`${title}\ufffd`, "1s", "2p"]));
  expect(text).not.toMatch(/<\/script|<b>/);
  expect((await sharp(bytes).raw().toBuffer()).length).toBe(4 * 80 * 60);
});

test.each([
  ["--from 1e9", /zero.*--from/],
  ["--ylim 1,5", /--ylim/],
])("a plot left empty by %s gets a warning", async (flags, warning) => {
  const { warnings } = await runOrbitals(`radial 1s ${flags} --format svg -o -`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ["1s@(0,0,1)+1s@(0,0,-1)", /several centres/],
  ["sp3 --quantity wavefunction", /no single R/],
  ["1s --from -1", /never negative/],
  ["1s --from 2 --to 2", /--from below --to/],
  ["2s --quantity wavefunction --log", /changes sign/],
  ["1s --log --ylim 0,1", /no zero/],
  ["1s --grid 50", /\.csv/],
  ["501s", /500/],
])("radial %s is refused, and writes nothing", async (words, message) => {
  const file = join(scratchFolder(), "a.png");
  await expect(runOrbitals(`radial ${words} -o ${file}`)).rejects.toThrow(message);
  expect(existsSync(file)).toBe(false);
});

test("along a ray, all gives ψ, its square and 4πr² times that", async () => {
  const table = await columns("1s 2s --along 0,0,1 --quantity all --to 8 --grid 9");
  expect(
    [table["1s wavefunction"][0], table["2s wavefunction"][0]].map((psi) => psi.toFixed(3)),
  ).toEqual(["0.564", "0.199"]);
  for (const name of ["1s", "2s"]) {
    for (const [i, r] of table.r.entries()) {
      const psi = TEXTBOOK[name](r) / Math.sqrt(4 * Math.PI);
      expect(table[`${name} wavefunction`][i]).toBeCloseTo(psi, 13);
      expect(table[`${name} density`][i]).toBeCloseTo(psi ** 2, 13);
      expect(table[`${name} distribution`][i]).toBeCloseTo((r * TEXTBOOK[name](r)) ** 2, 13);
    }
  }
});

test("a ray keeps the sign of its lobe, starts at the nucleus, and needs no unit length", async () => {
  const [r, psi] = Object.values(await columns("2pz@(1,2,3) --along 0,3,-4 --to 4 --grid 3"));
  expect(psi).toEqual(
    r.map((at) => expect.closeTo((-0.8 * at * Math.exp(-at / 2)) / Math.sqrt(32 * Math.PI), 13)),
  );
});

test("a complex ψ has a column for each part", async () => {
  const { text } = await runOrbitals(
    "radial 2,1,1 --along 0,1,0 --to 2 --grid 2 --format csv -o -",
  );
  const [header, , last] = text.trim().split("\n");
  expect(header).toMatch(/ re"?,.* im"?$/);
  expect(last.split(",").map(Number)).toEqual([
    2,
    0,
    expect.closeTo(-1 / (4 * Math.E * Math.sqrt(Math.PI)), 13),
  ]);
});

test("a ray runs from the middle of two centres", async () => {
  const [, psi] = Object.values(
    await columns("1s@(0,0,1)+1s@(0,0,-1) --along 0,0,1 --to 1 --grid 2"),
  );
  const norm = Math.sqrt(2 * Math.PI * (1 + Math.exp(-2) * (1 + 2 + 4 / 3)));
  expect(psi).toEqual([2 / Math.E, 1 + Math.exp(-2)].map((sum) => expect.closeTo(sum / norm, 6)));
});

test("along a ray, a real atom's s orbital is its R over √4π", async () => {
  const [[, radial], [, psi]] = await Promise.all(
    ["--quantity wavefunction", "--along 1,1,0"].map(async (flags) =>
      Object.values(await columns(`2s --element C --to 3 --grid 7 ${flags}`)),
    ),
  );
  expect(psi).toEqual(radial.map((value) => expect.closeTo(value / Math.sqrt(4 * Math.PI), 12)));
});

test("a ray in a node is warned of, and its rounding is not drawn", async () => {
  const { warnings } = await runOrbitals("radial 3dz2 --along 1,1,1 --format svg -o -");
  expect(warnings).toEqual([expect.stringContaining("zero all along this ray")]);
});

test("all leaves out the R that a hybrid lacks", async () => {
  expect(
    Object.keys(await columns("sp3 --quantity all --grid 2")).map((name) => name.split(" ").at(-1)),
  ).toEqual(["r", "density", "distribution"]);
});

test.each([
  ["1s --along 0,0,0", /some length/],
  ["1s --quantity all --ylim 0,1", /leave out --ylim/],
  ["--element C --total --along 0,0,1", /leave out --along/],
])("radial %s is refused", (words, message) =>
  expect(runOrbitals(`radial ${words} -o -`)).rejects.toThrow(message),
);
