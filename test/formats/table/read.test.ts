import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { decodeText, readTextFile } from "../../../src/formats/files/text-file.js";
import { readPoints } from "../../../src/formats/table/points.js";
import { readNumberTable } from "../../../src/formats/table/read.js";
import { scratchFolder } from "../../support/cli.js";

const file = (contents) => decodeText("t.csv", Buffer.from(contents));
const points = (contents, unit = "bohr") => [...readPoints(file(contents), unit).points];

const PLAIN = "x,y,z\n1.5,-2,0.25\n0,3e-2,4\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["commas", PLAIN],
  ["commas and spaces", "x, y, z\n1.5, -2, 0.25\n0, 3e-2, 4"],
  ["semicolons and decimal commas", "x;y;z\n1,5;-2;0,25\n0;0,03;4\n"],
  ["tabs", "x\ty\tz\n1.5\t-2\t0.25\n0\t0.03\t4\n"],
  ["doubled tabs", "1.5\t\t-2\t0.25\n0\t0.03\t\t4\n"],
  ["spaces", "  1.5   -2  0.25\n  0   3.0D-02   4\n"],
  ["spaces and decimal commas", "1,5 −2 0,25\n0 0,03 4\n"],
  ["quoted decimal commas", '"x","y","z"\n"1,5",-2,"0,25"\n0,"0,03",4\n'],
  ["no header", "1.5,-2,0.25\n0,0.03,4\n"],
  ["a header in another case and order", "Z,X,y\n0.25,1.5,-2\n4,0,0.03\n"],
  ["a header in a comment", "# z y x\n0.25 -2 1.5\n4 0.03 0\n"],
  [
    "units and further columns",
    'name,x (bohr),y [a0],z/au,note\nA,1.5,-2,0.25,"a, b"\nB,0,0.03,4,\n',
  ],
  ["a title", `Points of run 2, 2024\nsep=,\n${PLAIN}`],
  ["a title that mentions the columns", "Points in x y z order\n1.5 -2 0.25\n0 0.03 4\n"],
  ["a title and no header", "My three points\n1.5 -2 0.25\n0 0.03 4\n"],
  [
    "comments and blank lines",
    "% made today\n\nx,y,z\n,,\n1.5,-2,0.25 # first\n\n# more\n0,0.03,4\n\n",
  ],
  ["an empty first column", ";1,5;-2;0,25;\n;0;0,03;4;\n"],
  ["a row of dashes for units", PLAIN.replace("\n", "\n-,-,-\n")],
  ["a Markdown fence", `\`\`\`csv\n${PLAIN}\`\`\`\n`],
  ["CRLF", PLAIN.replaceAll("\n", "\r\n")],
  ["CR", PLAIN.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${PLAIN}`],
  ["UTF-16LE", utf16(`\ufeff${PLAIN}`)],
  ["UTF-16BE", utf16(`\ufeff${PLAIN}`).swap16()],
  ["UTF-16 without a mark", utf16(PLAIN)],
  ["a legacy code page", Buffer.from(`Mesures d'été\n${PLAIN}`, "latin1")],
])("a table with %s gives the same points", (_, contents) => {
  expect(points(contents)).toEqual([
    [1.5, -2, 0.25],
    [0, 0.03, 4],
  ]);
});

test("spherical points have θ from +z and φ from +x, in radians or marked degrees", () => {
  const alongY = [[0, 2, 0].map((part) => expect.closeTo(part, 14))];
  expect(points(`phi,r,theta\n${Math.PI / 2},2,${Math.PI / 2}`)).toEqual(alongY);
  expect(points("r;θ (°);φ (deg)\n2;90;90")).toEqual(alongY);
  expect(points("R Theta Phi\n2 0 1")).toEqual([[0, 0, 2]]);
});

test.each([
  ["x,y,z\n1,2,3\n1,oops,3", 'line 3: y is "oops"'],
  ["1,2,oops\n1,2,3", 'line 1: z is "oops"'],
  ["1 2 oops\n1 2 3", 'line 1: z is "oops"'],
  ["# x y z\n1 2 oops\n1 2 3", 'line 2: z is "oops"'],
  ["1,2\n", "line 1: z is missing"],
  ["x,y,z\n1,,3", "line 2: y is missing"],
  ["x,y,z\n1,2,3\n#N/A,2,3", 'line 3: x is "#N/A"'],
  ["x,y,z\n1,2,1e999", "line 2: z is"],
  ["x,y,z\n1,5,2,5,3,5", "line 2: expected 3 columns but found 6"],
  ["1 2 3 4", "line 1: expected 3 columns but found 4"],
  ["x\ty\tz\n1\t2\t3\n1,234\t2\t3", "line 3: 1,234 is ambiguous"],
  ["1,5;2;3\n1.234;2;3", "line 2: 1.234 and 1,5 (line 1)"],
  ["rho,phi,z\n1,2,3", "line 1: cannot tell which columns"],
  ["x,y,z,X\n1,2,3,4", "line 1: two columns are called x"],
  ["r,theta,phi\n1,90,0", "line 2: theta runs from 0 to π"],
  ["r,theta,phi\n-1,0,0", "line 2: r is -1"],
  ["x (nm),y (nm),z (nm)\n1,2,3", "add --unit nm"],
  ["x,y,z\n", "no rows of numbers"],
  ["", "no rows of numbers"],
  ["PK\x03\x04\x14\0\x06\0 a spreadsheet, zipped", "not plain text"],
])("%j is refused: %s", (contents, message) => {
  expect(() => points(contents)).toThrow(message);
});

test("two columns may go by any names, but are never swapped silently", () => {
  const read = (text) =>
    readNumberTable(file(text), {
      layouts: [["x", "v"]],
      anyNames: true,
      measure: () => ({ dimension: "length", usualUnit: "bohr" }),
    });
  expect(read("Position (nm);Energy (eV)\n1,5;2,5")).toMatchObject({
    columns: [[1.5], [2.5]],
    units: ["nm", "ev"],
  });
  expect(read("V(x),x\n1,2").columns).toEqual([[2], [1]]);
  expect(() => read("energy,x\n1,2")).toThrow("line 1: cannot tell");
});

test("any text gives finite points or a one-line refusal", () => {
  const piece = fc.constantFrom(
    ...'1 2 3 1,2,3 x,y,z r theta phi , ; . - e " # ( )'.split(" "),
    " ",
    "\t",
    "\n",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 16 }), (pieces) => {
      let read = [];
      try {
        read = points(pieces.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^t\.csv.*$/);
      }
      expect(read.flat().every(Number.isFinite)).toBe(true);
    }),
  );
});

test("a missing file, a folder and a file past the limit are refused", async () => {
  const folder = scratchFolder();
  const huge = join(folder, "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 256 * 2 ** 20 + 1);
  await expect(readTextFile(join(folder, "none"))).rejects.toThrow("no such file");
  await expect(readTextFile(folder)).rejects.toThrow("it is a folder");
  await expect(readTextFile(huge)).rejects.toThrow("limit of 256 MB");
});
