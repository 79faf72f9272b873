import sharp from "sharp";
import { expect, test } from "vitest";
import { inPixels, size } from "../../src/pictures/size.js";
import { runOrbitals } from "../support/cli.js";

test.each([
  ["85x64mm", undefined, 1004, 756],
  ["8.5cm x 64mm", undefined, 1004, 756],
  ["4in", undefined, 1200, 900],
  ["7×5in", 600, 4200, 3000],
  ["2000", undefined, 2000, 1500],
  [2000, 600, 2000, 1500],
  [[640, 480], undefined, 640, 480],
  ["A4", undefined, 3508, 2480],
  ["a1-portrait", undefined, 7016, 9933],
])("the size %j at %s dpi is %i by %i pixels", (given, dpi, width, height) => {
  expect(inPixels(size(given), dpi)).toMatchObject({ width, height });
});

test("a sheet of paper turns to suit what it shows, unless its way is named", () => {
  expect(inPixels(size("A4"), 300, 0.7).paper).toBe("210x297mm");
  expect(inPixels(size("A4-landscape"), 300, 0.7).paper).toBe("297x210mm");
});

test.each(["85.5x64", "85pxx64mm", "85ft", "A9", "-3mm", "", [85, "64mm"]])(
  "the size %j is refused with examples",
  (given) => {
    expect(() => size(given)).toThrow("85x64mm");
  },
);

test.each([
  ["--size 0mm", /0x0 pixels/],
  ["--size A0 --dpi 600", /28087x19866 pixels.*--dpi/],
  ["--size 25mm", /^25x18.75mm leaves no room .* at 8pt/],
  ["--font-size 200pt", /^1600x1200 leaves no room .* at 200pt/],
  ["--font-size 2em", /such as 8pt/],
  ["--font-size 9 --bare", /no text/],
  ["--background red --transparent", /do not go together/],
])("slice 2s %s is refused in one line", async (flags, message) => {
  await expect(runOrbitals(`slice 2s ${flags} -o -`)).rejects.toThrow(message);
});

test.each(["png", "jpeg"])("the resolution is written into a %s", async (format) => {
  const { bytes } = await runOrbitals(
    `slice 1s --size 1in --dpi 150 --bare --format ${format} -o -`,
  );
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 150, density: 150 });
});
