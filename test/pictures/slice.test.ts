import { expect, test } from "vitest";
import { spansOf } from "../../renderers/figure/rich-text.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { DEFAULT_LOOK } from "../../src/pictures/look.js";
import { drawSlice } from "../../src/pictures/slice/draw.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { runOrbitals } from "../support/cli.js";
import { figureFrom, plainText, textsOf } from "../support/figure.js";
import { LOPSIDED, lopsided } from "../support/lopsided.js";
import { borderOf, humpsIn, pixelsOf, upTo } from "../support/pixels.js";
import { SLICE_DEFAULTS } from "../support/views.js";

const GREY = "--bare --colormap gray --scale linear".split(" ");
const H = Math.SQRT1_2;

const slice = (text, options = {}) =>
  drawSlice({
    view: "slice",
    ...SLICE_DEFAULTS,
    look: DEFAULT_LOOK,
    unit: "bohr",
    sources: [hydrogenSource(parseState(text))],
    ...options,
  });

/** The points of a slice's lines, in Bohr radii from its middle. */
function linePoints({ figure, extent }, which) {
  const { box } = figure.marks[0];
  return figure.marks
    .filter((mark) => mark.type === "path" && which(mark))
    .flatMap((mark) => mark.lines.flat())
    .map(([x, y]) => [
      extent * ((2 * (x - box.x)) / box.width - 1),
      extent * (1 - (2 * (y - box.y)) / box.height),
    ]);
}

test.each([
  ["xz", 0.5, "120x120", (u, v) => [u, 0.5, v]],
  ["xy", -1, "200x100", (u, v) => [u, v, -1]],
  ["yz", 1, "100x160", (u, v) => [1, u, v]],
  ["1,1,0", 1, "120x120", (u, v) => [H * (1 - u), H * (1 + u), v]],
])(
  "bare linear grey is proportional to density on %s at %d, size %s",
  async (plane, offset, size, place) => {
    const flags = `--plane ${plane} --offset ${offset} --size ${size} --extent 8`.split(" ");
    const { width, height, at } = await pixelsOf(["slice", LOPSIDED.complex, ...GREY, ...flags]);
    const step = 16 / Math.min(width, height);
    const densities = upTo(width * height).map((i) => {
      const [u, v] = [(i % width) + 0.5 - width / 2, height / 2 - Math.floor(i / width) - 0.5];
      const { re, im } = lopsided("complex", ...place(u * step, v * step));
      return re * re + im * im;
    });
    const peak = Math.max(...densities);
    const errors = densities.map((density, i) =>
      Math.abs(at(i % width, Math.floor(i / width))[0] - (255 * density) / peak),
    );
    expect(Math.max(...errors)).toBeLessThan(1.5);
  },
);

test.each(["dark", "light"])(
  "the positive lobe of 2pz is on top, and blue, in the %s theme",
  async (theme) => {
    const { at } = await pixelsOf(
      `slice 2pz --quantity real --bare --size 100x100 --theme ${theme}`,
    );
    const [[topRed, , topBlue], [bottomRed, , bottomBlue]] = [at(50, 30), at(50, 70)];
    expect(topBlue).toBeGreaterThan(topRed + 80);
    expect(bottomRed).toBeGreaterThan(bottomBlue + 80);
  },
);

test("the imaginary part of (2,1,1) is negative towards +y", async () => {
  const { at } = await pixelsOf("slice 2,1,1 --quantity imag --plane xy --bare --size 100x100");
  expect(at(50, 30)[0]).toBeGreaterThan(at(50, 30)[2] + 80);
});

test.each([2, 7])("every shell of %ds can be seen beside the cusp", async (n) => {
  const { at } = await pixelsOf(`slice ${n}s --bare --colormap gray --size 1040x1040`);
  expect(
    humpsIn(
      upTo(520).map((x) => at(520 + x, 520)[0]),
      60,
    ),
  ).toBe(n);
});

test.each(["1s", "20s", "20,19,19", "sp3", "1s@(0,0,4)+2pz@(3,0,-4)"])(
  "the box fits %s: faded at the edge, bright not far inside it",
  async (state) => {
    const picture = await pixelsOf(`slice ${state} --bare --colormap gray --size 200x200`);
    const brightest = Math.max(...borderOf(picture).map(([grey]) => grey));
    expect(brightest).toBeLessThan(12);
    const radii = upTo(200 * 200)
      .filter((i) => picture.data[4 * i] > 25)
      .map((i) => Math.hypot((i % 200) - 100, Math.floor(i / 200) - 100));
    expect(Math.max(...radii)).toBeGreaterThan(65);
  },
);

test.each([
  ["2py --plane xz", "2py vanishes in this plane: try --plane xy"],
  ["3dx2-y2 --plane 1,1,0 --scale log", "3dx2-y2 vanishes in this plane: try --plane xz"],
  ["2px --quantity imag", "2px has no imaginary part: try --quantity real"],
  ["1s --offset 100", "1s does not reach this plane: try an --offset nearer to the nucleus"],
])("slice %s is blank, and says what would work", async (words, warning) => {
  const { data, warnings } = await pixelsOf(`slice ${words} --bare --size 64x64`);
  expect(new Set(new Uint32Array(new Uint8Array(data).buffer)).size).toBe(1);
  expect(warnings).toEqual([warning]);
});

test.each([
  ["2py --plane xz", "ψ = 0 here"],
  ["1s --offset 100", "ψ ≈ 0 here"],
  ["examples/pyridine.molden --mo 1 --plane xy", "ψ ≈ 0 here"],
])("the empty slice %s says %s", async (words, note) => {
  const figure = await figureFrom(`slice ${words} --size 320x240`);
  expect(textsOf(figure).map(plainText)).toContain(note);
});

test("a picture that is all past --vmax blames that, and not the box", async () => {
  const { warnings } = await pixelsOf("slice 1s --vmax 1e-9 --extent 2 --size 160x120");
  // |ψ|² at the nucleus is 1/π.
  expect(warnings).toEqual([expect.stringMatching(/reach 0.32: bring --vmax/)]);
});

test.each(["2py", "3dyz", "4fxyz", "5,4,-4 --real"])(
  "by default %s gets a plane that shows it",
  async (state) => {
    const { data, warnings } = await pixelsOf(`slice ${state} --bare --colormap gray --size 64x64`);
    expect(warnings).toEqual([]);
    expect(Math.max(...data.filter((_, i) => i % 4 === 0))).toBeGreaterThan(240);
  },
);

test("nodal lines lie at r = 2 for 2s, and at r = 6 and on the axis for (3,1,1)", () => {
  const nodesOf = (state) => linePoints(slice(state, { nodes: true }), (mark) => mark.dash);
  const ring = nodesOf("2s");
  expect(ring.length).toBeGreaterThan(100);
  for (const point of ring) expect(Math.hypot(...point)).toBeCloseTo(2, 2);
  const offRing = nodesOf("3,1,1").filter((point) => Math.abs(Math.hypot(...point) - 6) > 0.01);
  expect(offRing.map(([x]) => Math.abs(x))).toEqual([0, 0]);
});

test("a sum that is truly complex has no nodal lines, and says so", () => {
  expect(slice("2s + i*2pz", { nodes: true }).warnings[0]).toMatch(/nodes are points/);
  expect(slice("i*2s + i*2pz", { nodes: true }).warnings).toEqual([]);
});

test("the contours of 1s lie where its density has the values that the bar marks", () => {
  const drawing = slice("1s", { contours: true });
  const densities = linePoints(drawing, (mark) => mark.opacity).map((point) =>
    Number((Math.exp(-2 * Math.hypot(...point)) / Math.PI).toPrecision(2)),
  );
  expect([...new Set(densities)].sort()).toEqual([0.005, 0.01, 0.02, 0.05, 0.1, 0.2]);
});

test.each(["auto", "linear", "log", 0.5])(
  "on the %s scale, a tick has the colour of its density",
  (scale) => {
    const { figure, extent } = slice("1s", { scale, colormap: "gray" });
    const [map, bar] = figure.marks.filter((mark) => mark.type === "image");
    const ticks = figure.marks
      .filter(({ type, at }) => type === "text" && at[0] > bar.box.x + bar.box.width)
      .map(({ text, at }) => ({
        density: Number(
          spansOf(text)
            .map((span) => span.text)
            .join(""),
        ),
        row: Math.floor(at[1] - 0.36 * 20 - bar.box.y),
      }))
      .filter(({ density }) => density > 0 && density < 0.3);
    expect(ticks.length).toBeGreaterThan(2);
    const greyOf = ({ raster }, x, y) => raster.data[4 * (y * raster.width + x)];
    for (const { density, row } of ticks) {
      const column = Math.floor(520 * (1 - Math.log(Math.PI * density) / 2 / extent));
      expect(Math.abs(greyOf(map, column, 520) - greyOf(bar, 5, row))).toBeLessThan(3);
    }
  },
);

test("a transparent slice is clear at its corners and opaque in its lobes", async () => {
  const { at } = await pixelsOf("slice 2pz --bare --transparent --size 100x100");
  expect([at(0, 0)[3], at(50, 38)[3]]).toEqual([0, 255]);
});

test("the scale ends at the largest value in the box, even if a larger lies outside", async () => {
  const { at } = await pixelsOf(["slice", "2pz", "--extent", "1", "--size", "201x201", ...GREY]);
  const density = (z) => z * z * Math.exp(-z);
  for (const y of [0, 30, 60])
    expect(at(100, y)[0]).toBeCloseTo((255 * density((100 - y) / 100.5)) / density(1), -0.3);
});

test.each(["xz", "xy", "yz"])(
  "on %s the first axis is named below and the second beside",
  (plane) => {
    const titles = slice("1s", { plane })
      .figure.marks.filter(({ type }) => type === "text")
      .map(({ text, upright }) => [
        spansOf(text)
          .map((span) => span.text)
          .join(""),
        upright,
      ])
      .filter(([text]) => /^[xyz] \(/.test(text));
    expect(titles).toEqual([
      [`${plane[0]} (a0)`, false],
      [`${plane[1]} (a0)`, true],
    ]);
  },
);

const AUTO_GREY = "--bare --colormap gray --size 120x120";

test.each([
  ["2px", 10],
  ["1s", 5],
  ["3dz2", 25],
  ["4,2,1", 30],
])("%s in a box of ±%d has the tones of its default box", async (state, extent) => {
  const fitted = slice(state).extent;
  const [usual, boxed] = [
    await pixelsOf(`slice ${state} --bare --colormap gray --size 600x600`),
    await pixelsOf(`slice ${state} ${AUTO_GREY} --extent ${extent}`),
  ];
  const inUsual = (pixel) => Math.floor(300 + ((pixel + 0.5 - 60) * 5 * extent) / fitted);
  const places = upTo(120).filter((pixel) => inUsual(pixel) >= 0 && inUsual(pixel) < 600);
  const gaps = places.flatMap((x) =>
    places.map((y) => Math.abs(boxed.at(x, y)[0] - usual.at(inUsual(x), inUsual(y))[0])),
  );
  expect(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toBeLessThan(1);
});

test("a lobe that the plane only grazes does not wash out the others", async () => {
  // At y = 1.9 the core of 2s is nearly gone; its ring is the peak, and the least lift gives 2s/(1 + s).
  const { at } = await pixelsOf(`slice 2s ${AUTO_GREY} --offset 1.9 --extent 12`);
  const size = (r) => (r - 2) * Math.exp(-r / 2);
  const s = (size(Math.hypot(10.1, 1.9, 0.1)) / size(4)) ** 1.5;
  expect(at(110, 60)[0]).toBeCloseTo((255 * 2 * s) / (1 + s), -0.5);
});

test("nor does a panel whose plane only grazes its state", async () => {
  const words = "slice 2px 2py --plane xz --bare --colormap gray --extent 12 --size 200x100";
  const [on, beside] = [await pixelsOf(words), await pixelsOf(`${words} --offset 0.01`)];
  const gaps = on.data.map((grey, i) => Math.abs(grey - beside.data[i]));
  expect(gaps.reduce((most, gap) => Math.max(most, gap))).toBeLessThan(3);
});

test.each([
  ["2py --offset 0", ["2py vanishes in the xz plane here, so it is drawn with --plane xy"]],
  ["2py --offset 1", []],
  ["2py --plane xy", []],
])("slice %s notes a plane only if it was changed for the state", async (words, expected) => {
  expect((await runOrbitals(`slice ${words} --size 32x32 -o -`)).notes).toEqual(expected);
});

test("a scale that hides the outer shells gets a box that suits what is left", () => {
  // Near the nucleus this is 1s, whose density falls to 1/255 of its peak at r = 2.77.
  expect(slice("1s + 0.3*5s", { scale: "linear" }).extent).toBeCloseTo(2 * 2.77, 0);
  expect(slice("5s", { scale: "linear", nodes: true }).extent).toBe(slice("5s").extent);
});

test("with no background, lines have the theme's ink whatever the colour map", () => {
  const look = { ...DEFAULT_LOOK, width: 160, height: 120, transparent: true };
  const inkOf = (colormap) =>
    slice("2s", { look, colormap, nodes: true }).figure.marks.find(({ dash }) => dash).stroke;
  expect(inkOf("blues")).toBe(inkOf("magma"));
});

test.each([
  ["2s@(-3,4,1)-2pz@(0,0,5) --plane 1,2,3", 4.535],
  ["3dz2+i*3s --plane xy", 6.67],
  ["sp2:2 --plane 1,2,3", 1.712],
  ["1s+0.3*2s --plane xy", 2.057],
])("the tones of %s do not jump where a lobe melts into another", async (words, offset) => {
  const at = (where) => pixelsOf(`slice ${words} ${AUTO_GREY} --extent 15 --offset ${where}`);
  const [before, after] = [await at(offset), await at(offset + 0.004)];
  const gaps = before.data.map((grey, i) => Math.abs(grey - after.data[i]));
  expect(gaps.reduce((most, gap) => Math.max(most, gap))).toBeLessThan(5);
});

test("a wide shell shows even if it holds only a hundredth of the probability", async () => {
  // The outermost lobe of 4s is at r = 23.
  const { at } = await pixelsOf(`slice 1s+0.1*4s ${AUTO_GREY} --extent 60`);
  expect(at(60 + 23, 60)[0]).toBeGreaterThan(90);
});
