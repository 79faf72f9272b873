import { expect, test } from "vitest";
import { runOrbitals } from "../support/cli.js";
import { figureFrom, panelFaults, plainText, textFaults, textsOf } from "../support/figure.js";
import { pixelsOf } from "../support/pixels.js";

/** WCAG 2's relative luminance. */
const luminance = (hex) =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
    const value = Number.parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);

const greyAt = ({ width, height, data }, across, down) =>
  data[4 * (Math.round(down * height) * width + Math.round(across * width)) + 1];

test.each([
  "slice 3dx2-y2 --quantity real --contours --nodes",
  "slice 2p --quantity real",
  "slice 4,2,1 --quantity phase --plane xy --offset 3 --size 85x120mm",
  "slice 4,2,1 --plane 1,1,0 --quantity all --size 170mm",
  "surface 3dx2-y2",
  "surface 2p",
  "cloud 4,2,1 --color phase",
  "radial 1s 2s 2p 3s 3p 3d",
  "model oscillator",
  "model h2",
  "spectrum --size 120x120mm",
])("in a journal's column, every text of %s is whole and clear", async (line) => {
  const [command, ...words] = line.split(" ");
  const size = words.includes("--size") ? [] : ["--size", "85mm"];
  const figure = await figureFrom([command, ...words, ...size, "--dpi", "72", "--theme", "print"]);
  expect(textsOf(figure).length).toBeGreaterThan(5);
  expect(textFaults(figure)).toEqual([]);
});

test.each(["slice 2pz --quantity real", "surface 2pz --camera 0,0"])(
  "in one ink, %s is grey, with its plus darker than its minus",
  async (line) => {
    const picture = await pixelsOf(`${line} --theme print --bare --size 100x100`);
    const { data } = picture;
    const tints = data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 2);
    expect(tints).toHaveLength(0);
    expect(greyAt(picture, 0.5, 0.62) - greyAt(picture, 0.5, 0.38)).toBeGreaterThan(40);
  },
);

test("in one ink, the contours of the negative lobe are dashed and the others are not", async () => {
  const { marks } = await figureFrom(
    "slice 2pz --quantity real --contours --theme print --size 400x300",
  );
  const { box } = marks.find(({ type }) => type === "image");
  const contours = marks.filter(({ lines }) => lines?.flat().length > 20);
  const isBelow = ({ lines }) => lines.flat().every(([, y]) => y > box.y + box.height / 2);
  expect(contours.filter(isBelow).length).toBeGreaterThan(1);
  expect(contours.map(({ dash }) => dash !== undefined)).toEqual(contours.map(isBelow));
});

test("in one ink, six curves have six patterns, and each name is beside its own curve or leads to it", async () => {
  const names = ["1s", "2s", "2p", "3s", "3p", "3d"];
  const figure = await figureFrom(`radial ${names.join(" ")} --theme print --size 85mm`);
  const curves = figure.marks.filter(({ lines }) => lines?.flat().length > 100);
  expect(new Set(curves.map(({ dash }) => `${dash}`)).size).toBe(6);
  const named = names.map((name) => {
    const i = figure.marks.findIndex((mark) => mark.type === "text" && plainText(mark) === name);
    const { at, size } = figure.marks[i];
    const [x, y] = figure.marks[i + 1]?.lines?.[0][0] ?? [at[0], at[1] - size / 3];
    const distances = curves.map(({ lines }) =>
      Math.min(...lines.flat().map((point) => Math.hypot(point[0] - x, point[1] - y))),
    );
    return names[distances.indexOf(Math.min(...distances))];
  });
  expect(named).toEqual(names);
});

test.each(["navy", "ivory", "gray", "#777777", "red", "#2a6f97"])(
  "all text has a contrast of 4.5 with the background %s",
  async (colour) => {
    const figure = await figureFrom(`radial 2s --background ${colour}`);
    const contrasts = textsOf(figure).map(({ colour }) => {
      const ratio = (luminance(colour) + 0.05) / (luminance(figure.background) + 0.05);
      return Math.max(ratio, 1 / ratio);
    });
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5);
  },
);

test("a theme holds against its background", async () => {
  const figure = await figureFrom("radial 2s --background navy --theme light");
  expect(figure.background).toBe("#000080");
  expect(luminance(textsOf(figure)[0].colour)).toBeLessThan(0.1);
});

test.each([
  ["--background navy --theme light", 1],
  ["--background black --theme print", 1],
  ["--background ivory --theme dark", 1],
  ["--background ivory --theme light", 0],
  ["--background navy", 0],
  ["--background navy --theme light --bare", 0],
])("%s warns of text that cannot be read %d times", async (flags, count) => {
  const { warnings } = await runOrbitals(`radial 2s --size 32x32 ${flags} -o -`);
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/hard to read/)));
});

test.each(["--theme print", "--colors gray,white"])(
  "with %s, lobes of the phases 0 and π are as grey as their key",
  async (flags) => {
    // The faint second term makes the state complex, and hardly turns its phases.
    const { data } = await pixelsOf(
      `surface 2pz+0.001i*2px ${flags} --background white --bare --size 64x64`,
    );
    const tints = data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 1]) > 3);
    expect(tints).toHaveLength(0);
  },
);

test.each(["solid", "fog"])("in one ink, a %s cloud shows its density in grey", async (style) => {
  const { data } = await pixelsOf(
    `cloud 3s --color density --style ${style} --theme print --bare --size 64x64`,
  );
  expect(Math.min(...data)).toBeLessThan(160);
  expect(data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 8)).toHaveLength(0);
});

test.each([
  ["oscillator2d --size 85mm", 21],
  ["oscillator2d --size 1600x1200", 21],
  ["box3d --size 180x100mm --font-size 11pt", 16],
])("in model %s, no level strikes through a name, and %d are named", async (words, count) => {
  const figure = await figureFrom(`model ${words}`);
  const names = textsOf(figure).filter((mark) => /^\(\d/.test(plainText(mark)));
  expect(names).toHaveLength(count);
  const rungs = figure.marks.flatMap(({ clip, dash, lines }) => (clip && !dash ? lines : []));
  expect(rungs.length).toBeGreaterThanOrEqual(count);
  for (const { at, size } of names) {
    const struck = rungs.filter(
      ([[left, y], [right]]) =>
        left < at[0] + size && at[0] < right && y < at[1] + 0.2 * size && y > at[1] - 0.75 * size,
    );
    expect(struck).toEqual([]);
  }
});

test("a panel too narrow to say that ψ vanishes shows a zero", async () => {
  const figure = await figureFrom("slice 3d --plane yz --columns 5 --size 110x50mm --dpi 40");
  expect(textsOf(figure).map(plainText).join()).not.toMatch("here");
  expect(panelFaults(figure)).toEqual([]);
});

test("a plot's long title breaks into lines, and stays legible", async () => {
  const title = Array.from({ length: 30 }, (_, i) => `word${i}`).join(" ");
  const figure = await figureFrom(["radial", "1s", "--title", title]);
  const lines = textsOf(figure).filter((mark) => plainText(mark).startsWith("word"));
  expect(lines.map(plainText).join(" ")).toBe(title);
  expect(lines[0].size).toBeGreaterThan(25);
  expect(textFaults(figure)).toEqual([]);
});

test("a bare slice fades into its background", async () => {
  const { data } = await pixelsOf("slice 2pz --bare --background #2255aa --size 32x32");
  expect([...data.subarray(0, 4)]).toEqual([0x22, 0x55, 0xaa, 255]);
});

test.each([
  ["", [expect.stringMatching(/text is white.*--theme light/)]],
  [" --theme dark", []],
  [" --bare", []],
])("--transparent%s names its ink only where that was left to chance", async (flags, notes) => {
  expect((await runOrbitals(`slice 1s --size 32x32 --transparent${flags} -o -`)).notes).toEqual(
    notes,
  );
});

test("an SVG has its size on paper, its images inside, and its title as text", async () => {
  const words = [
    "slice",
    "1s",
    "--size",
    "4x3in",
    "--dpi",
    "50",
    "--title",
    "<b>&",
    "--format",
    "svg",
  ];
  const { text } = await runOrbitals([...words, "-o", "-"]);
  expect(text).toMatch(/^<svg [^>]*width="101.6mm" height="76.2mm"/);
  expect(text.match(/<image [^>]*"data:image\/png;base64,/g)).toHaveLength(2);
  expect(text).toContain("&#60;b&#62;&#38;");
});
