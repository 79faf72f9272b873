import fc from "fast-check";
import { expect, test } from "vitest";
import { pageFor } from "../../renderers/figure/figure.js";
import { cameraAt } from "../../renderers/volume/camera.js";
import { axisArrows } from "../../renderers/volume/guides.js";
import { InputError } from "../../src/base/errors.js";
import { commandLines } from "../support/command-lines.js";
import { figureFrom, panelFaults, plainText, textFaults, textsOf } from "../support/figure.js";

const wordsIn = async (line) => textsOf(await figureFrom(line)).map(plainText);
const largestImage = ({ marks }) =>
  marks
    .filter((mark) => mark.type === "image")
    .map(({ box }) => box)
    .sort((a, b) => b.width * b.height - a.width * a.height)[0];

test("the checks on text notice each kind of fault", () => {
  const word = (x, y) => ({ type: "text", text: "word", at: [x, y], size: 20 });
  const image = (x) => ({ type: "image", box: { x, y: 0, width: 200, height: 200 } });
  const figure = (...marks) => ({ page: pageFor(1600, 1200), marks });
  expect(textFaults(figure(image(0), word(50, 50), word(50, 80)))).toEqual([]);
  expect(textFaults(figure(word(1580, 50)))[0]).toMatch("leaves the page");
  expect(textFaults(figure(word(50, 50), word(80, 58)))[0]).toMatch("meets");
  expect(textFaults(figure(word(50, 50), image(0)))[0]).toMatch("painted over");
  expect(textFaults(figure(image(0), image(200), word(180, 50)))[0]).toMatch("two panels");
  expect(panelFaults(figure(image(0), word(180, 50)))[0]).toMatch("edge");
});

test.each([
  ["slice", 0.5],
  ["surface", 0.4],
  ["cloud", 0.15],
  ["radial", 1],
])("every text of a %s is whole and clear, whatever the flags", async (view, share) => {
  const property = fc.asyncProperty(commandLines(view), async (words) => {
    const figure = await figureFrom(words).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    fc.pre(figure !== undefined);
    expect([...textFaults(figure), ...(view === "slice" ? panelFaults(figure) : [])]).toEqual([]);
  });
  const numRuns = Math.ceil(share * fc.readConfigureGlobal().numRuns);
  await fc.assert(property, { numRuns, unbiased: true, endOnFailure: true });
});

test.each([
  "surface 2px@(0,0,3)+2px@(0,0,-3) 2px@(0,0,3)-2px@(0,0,-3) 1s 2s --size 320x180",
  "surface 1s 2s 2px@(0,0,3)+2px@(0,0,-3) 2px@(0,0,3)-2px@(0,0,-3) --size 320x180",
])("the nuclei of each panel keep their labels: %s", async (line) => {
  const figure = await figureFrom(line);
  expect(textFaults(figure)).toEqual([]);
  expect(textsOf(figure).filter((mark) => plainText(mark) === "2px")).toHaveLength(4);
});

test.each([
  "surface 2pz --camera 135,0",
  "surface 2s@(8,0,-4)+3dxz@(-2,3,0) --size 72x24 --camera 45,45 --levels 0.3",
  "surface 3d --camera -90,53",
  "slice 3d --plane all --quantity real --size 40x160",
  "slice 2s 2pz 3s 3pz --plane all --quantity all",
])("the text of %s is whole and clear", async (line) => {
  const sized = line.includes("--size") ? line : `${line} --size 160x120`;
  expect(textFaults(await figureFrom(sized))).toEqual([]);
});

test("a long title breaks into lines, and keeps every word", async () => {
  const title = Array.from({ length: 30 }, (_, i) => `word${i}`).join(" ");
  const figure = await figureFrom(["slice", "1s", "--size", "160x120", "--title", title]);
  const lines = textsOf(figure).filter((mark) => plainText(mark).startsWith("word"));
  expect(lines.map(plainText).join(" ")).toBe(title);
  expect(lines[0].size).toBeGreaterThan(25);
});

test("an upright picture has its text above and below a map of nearly full width", async () => {
  const figure = await figureFrom("slice 4,2,1 --size 120x180");
  const map = largestImage(figure);
  const baselineOf = (start) =>
    textsOf(figure).find((mark) => plainText(mark).startsWith(start)).at[1];
  expect(map.width / figure.page.width).toBeGreaterThan(0.8);
  expect(baselineOf("Hydrogen")).toBeLessThan(map.y);
  expect(baselineOf("Colour scale")).toBeGreaterThan(map.y + map.height);
});

test("a body fills the width of an upright picture", async () => {
  const figure = await figureFrom("surface 1s --size 400x600");
  expect(largestImage(figure).width / figure.page.width).toBeGreaterThan(0.85);
});

test.each([
  ["3dxy", "n = 3,  l = 2,  |m| = 2", "Real orbital"],
  ["3,2,-2", "n = 3,  l = 2,  m = −2", "Complex orbital"],
  ["3,2,0", "n = 3,  l = 2,  m = 0", "Real orbital"],
])("%s is headed %s: %s", async (state, numbers, form) => {
  const words = await wordsIn(`surface ${state} --size 64x48`);
  expect(words).toEqual(expect.arrayContaining([numbers, form]));
});

test.each([
  ["20,10,5 --real", "(20, 10, cos 5φ)"],
  ["20,10,-1 --real", "(20, 10, sin φ)"],
  ["20,10,5", "(20, 10, 5)"],
  ["5,4,3 --real", "5gcos 3φ"],
])("the title of %s is %s", async (state, title) => {
  expect(await wordsIn(`slice ${state} --size 64x48`)).toContain(title);
});

test("the letters of the axes stay apart from every camera", () => {
  for (let azimuth = 0; azimuth < 360; azimuth += 15)
    for (let elevation = -90; elevation <= 90; elevation += 10)
      for (const length of [54, 88]) {
        const marks = axisArrows(cameraAt({ azimuth, elevation }), [200, 200], length, []);
        expect(textFaults({ page: pageFor(1600, 1200), marks })).toEqual([]);
      }
});

test("a heading counts states whose names are too long to list", async () => {
  const sum = "(0.25+0.75i)*2px+0.123*3dxz-sqrt(2)*2s";
  expect(await wordsIn(`slice ${sum} ${sum}+1s ${sum}-1s --size 64x48`)).toContain("3 states");
});

test("a heading parts names that hold commas with semicolons", async () => {
  expect(await wordsIn("slice 2,1,1 3,2,2 --size 64x48")).toContain("2p, m = 1;  3d, m = 2");
});

test("numbers at the very ends of neighbouring panels' axes are kept, and apart", async () => {
  const figure = await figureFrom("slice 3s 3pz --extent 20 --size 160x120");
  expect(textFaults(figure)).toEqual([]);
  // Under each of two panels, and beside the first.
  expect(textsOf(figure).filter((mark) => plainText(mark) === "−20")).toHaveLength(3);
});
