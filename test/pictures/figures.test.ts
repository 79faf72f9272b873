// The flags for slides and journals, held to the closed forms of the states.
import { expect, test } from "vitest";
import { figureFrom, plainText, textsOf } from "../support/figure.js";
import { pixelsOf, upTo } from "../support/pixels.js";

const wordsIn = async (line) => textsOf(await figureFrom(`${line} --size 320x180`)).map(plainText);
const RED_BLUE = "--colors red,blue --bare --transparent --size 200x200";
const isRed = ([r, g, b, alpha]) => alpha > 250 && r > 2 * Math.max(g, b);
const isBlue = ([r, g, b, alpha]) => alpha > 250 && b > 2 * Math.max(r, g);
const isGrey = ([r, , b, alpha]) => alpha > 100 && Math.abs(r - b) < 60;

test.each([
  ["surface 2pz", true],
  ["surface 2pz --no-axes", false],
  ["cloud 2pz", false],
  ["cloud 2pz --axes", true],
  ["surface 1s@(0,0,1)+1s@(0,0,-1)", false],
])("%s has axes through its middle: %s", async (line, hasAxes) => {
  const { page, marks } = await figureFrom(`${line} --size 160x120`);
  const z = textsOf({ marks }).find((mark) => plainText(mark) === "z");
  // Otherwise small arrows stand in a corner.
  expect(Math.abs(z.at[0] / page.width - 0.5) < 0.1).toBe(hasAxes);
});

test("an axis shows in front of a lobe, and is hidden inside it", async () => {
  // From +x, z is upright; 2px lies in front of it, and 2py to both sides.
  const column = async (state, camera) => {
    const flags = `--axes --camera ${camera} --extent 12 ${RED_BLUE.replace("200x200", "601x601")}`;
    const { at } = await pixelsOf(`surface ${state} ${flags}`);
    return upTo(60).map((y) => at(300, 220 + y));
  };
  expect((await column("2px", "0,0")).some(isGrey)).toBe(false);
  expect((await column("2py", "0,0")).every(isGrey)).toBe(true);
});

test("--colors paints positive lobes in the first colour, and negative ones in the second", async () => {
  const { at } = await pixelsOf(`surface 2pz --camera 0,0 --extent 12 ${RED_BLUE}`);
  expect([isRed(at(120, 70)), isBlue(at(120, 140))]).toEqual([true, true]);
});

test("--isovalue puts the surface of 1s where exp(−r)/√π has that value", async () => {
  const isovalue = Math.exp(-2) / Math.sqrt(Math.PI);
  const { data } = await pixelsOf(`surface 1s --isovalue ${isovalue} --extent 4 ${RED_BLUE}`);
  const area = upTo(200 * 200).reduce((sum, i) => sum + data[4 * i + 3] / 255, 0);
  expect(Math.sqrt(area / Math.PI) / 25).toBeCloseTo(2, 1);
});

test("overlaid states each keep their own colour and place", async () => {
  const states = "1s@(0,-3,0) 1s@(0,3,0) --overlay --camera 0,0 --extent 5";
  const { at } = await pixelsOf(`surface ${states} ${RED_BLUE}`);
  expect([isRed(at(45, 110)), isBlue(at(165, 110))]).toEqual([true, true]);
});

test.each([
  ["sp2:all", ["red", "lime", "blue"]],
  ["sp3:all", ["red", "lime", "blue", "yellow"]],
])("every hybrid of %s shows a good part of itself", async (set, colours) => {
  const { at } = await pixelsOf(`surface ${set} --overlay --colors ${colours} --bare --size 80x80`);
  const hues = upTo(80 * 80)
    .map((i) => at(i % 80, Math.floor(i / 80)).slice(0, 3))
    .filter((pixel) => Math.max(...pixel) > 60)
    .map((pixel) => pixel.map((value) => Number(value > 0.5 * Math.max(...pixel))).join(""));
  const shares = ["100", "010", "001", "110"]
    .slice(0, colours.length)
    .map((hue) => hues.filter((each) => each === hue).length / hues.length);
  expect(Math.min(...shares)).toBeGreaterThan(0.4 / colours.length);
});

test.each([
  ["2p", ["2px", "2py", "2pz"]],
  ["3d", ["3dxy", "3dxz", "3dyz", "3dx2−y2", "3dz2"]],
])("the panels of %s come in a textbook's order", async (subshell, names) => {
  const words = await wordsIn(`surface ${subshell}`);
  expect(words.filter((word) => names.includes(word))).toEqual(names);
});

test("--labels and --columns caption the panels and lay them out", async () => {
  const figure = await figureFrom("surface 2p --labels a,b*,<c> --columns 2 --size 320x180");
  const [a, b, c] = ["a", "b*", "<c>"].map(
    (label) => textsOf(figure).find((mark) => plainText(mark) === label).at,
  );
  expect([a[1] === b[1], a[0] < b[0], c[1] > a[1]]).toEqual([true, true, true]);
});

test("with --vmax, a value has one colour in separate pictures", async () => {
  // In the plane z = h, 1s has at the distance ρ from the axis the value of r² = ρ² + h².
  const colourAt = async (offset, rho, flags) => {
    const box = "--plane xy --extent 2.01 --quantity magnitude --bare --size 201x201";
    const { at } = await pixelsOf(`slice 1s --offset ${offset} ${box}${flags}`);
    return at(100 + 50 * rho, 100);
  };
  const apart = async (flags) => {
    const [low, high] = [await colourAt(0, 1, flags), await colourAt(0.8, 0.6, flags)];
    return Math.max(...low.map((value, i) => Math.abs(value - high[i])));
  };
  expect(await apart(" --vmax 0.5")).toBeLessThanOrEqual(1);
  expect(await apart("")).toBeGreaterThan(20);
});

test("axes span a box that dwarfs the state", async () => {
  const { page, marks } = await figureFrom("surface 1s --extent 100 --size 160x120");
  const z = textsOf({ marks }).find((mark) => plainText(mark) === "z");
  expect(z.at[1] / page.height).toBeLessThan(0.25);
});

test("a panel's caption stands clear of the z axis above it", async () => {
  const line = "surface 3d --labels d,d,d,d,d --transparent --size 960x540";
  const [{ at }, figure] = [await pixelsOf(line), await figureFrom(line)];
  const { pixelsPerUnit } = figure.page;
  const captions = textsOf(figure).filter((mark) => plainText(mark) === "d");
  expect(captions).toHaveLength(5);
  for (const { at: place, size } of captions) {
    const [x, y, em] = [...place, size].map((length) => Math.round(length * pixelsPerUnit));
    // The letter is 0.7 of its size tall.
    const above = upTo(Math.round(0.25 * em)).flatMap((up) =>
      upTo(2 * em).map((across) => at(x - em + across, y - Math.ceil(0.8 * em) - up)[3]),
    );
    expect(Math.max(...above)).toBe(0);
  }
});

test.each(["2px+2py", "2px+2py+2pz"])("neither lobe of %s hides the other", async (state) => {
  const { at } = await pixelsOf(`surface ${state} ${RED_BLUE}`);
  const pixels = upTo(200).flatMap((x) => upTo(200).map((y) => at(x, y)));
  expect(pixels.filter(isBlue).length / pixels.filter(isRed).length).toBeGreaterThan(0.85);
});
