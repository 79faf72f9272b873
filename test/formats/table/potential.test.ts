import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { readPotential } from "../../../src/formats/table/potential.js";
import { cubicThrough } from "../../../src/math/interpolate.js";
import { scratchFolder } from "../../support/cli.js";
import { expectNear, rowsOf } from "../../support/models.js";

function levelsIn(contents, ...flags) {
  const path = join(scratchFolder(), "my wëll.csv");
  writeFileSync(path, contents);
  return rowsOf(["solve", "--potential", path, "-n", "0..2", ...flags]);
}

const POINTS = Array.from({ length: 65 }, (_, i) => [i / 4 - 8, (i / 4 - 8) ** 2 / 2]);
const table = (line, points = POINTS) => points.map(([x, v]) => line(x, v)).join("\n");
const plain = table((x, v) => `${x},${v}`);

test.each([
  ["a header", `x,V\n${plain}\n`],
  ["no header", plain],
  ["a title, comments and other names", `My well\n# fitted\n\nPosition,Energy\n${plain}`],
  ["headings of its own", `Abstand,Potenzial\n${plain}`],
  ["V(x) as a heading", `x,V(x)\n${plain}`],
  ["the columns swapped", `V\tx\n${table((x, v) => `${v}\t${x}`)}`],
  ["semicolons and decimal commas", `x;V\n${table((x, v) => `${x};${v}`.replaceAll(".", ","))}`],
  [
    "UTF-16 and Windows line ends",
    Buffer.from(`\ufeffx,V\n${plain}`.replaceAll("\n", "\r\n"), "utf16le"),
  ],
  [
    "its rows shuffled and repeated",
    table((x, v) => `${x} ${v}`, [...POINTS.toSorted((a, b) => a[1] - b[1]), POINTS[3]]),
  ],
  ["units", `r (Å),V [eV]\n${table((x, v) => `${x * 0.529177210544},${v * 27.211386245981}`)}`],
  [
    "units after a slash",
    `r / pm,E / cm-1\n${table((x, v) => `${x * 52.9177210544},${v * 219474.6313632}`)}`,
  ],
  ["a unit after V(r)", `r,V(r) (kJ/mol)\n${table((x, v) => `${x},${v * 2625.4996394799}`)}`],
  [
    "units after a space",
    `Distance in bohr,Total energy eV\n${table((x, v) => `${x},${v * 27.211386245981}`)}`,
  ],
  ["full-width brackets", `x,V（eV）\n${table((x, v) => `${x},${v * 27.211386245981}`)}`],
])("an oscillator in a file with %s has its levels", async (_, contents) => {
  const rows = await levelsIn(contents);
  expect(rows).toHaveLength(3);
  for (const { n, energy } of rows) expectNear(energy, n + 0.5, 1e-9);
});

test("a coarse table of a Morse curve has its levels to 1e-3", async () => {
  const places = Array.from({ length: 40 }, (_, i) => i / 5 - 1.45);
  const lines = places.map((x) => `${x},${10 * (1 - Math.exp(-x)) ** 2}`);
  for (const { n, energy } of await levelsIn(lines.join("\n"), "--mass", "20"))
    expectNear(energy, n + 0.5 - (n + 0.5) ** 2 / 40, 1e-3);
});

test("the curve does not ring beside a step or a corner", () => {
  const x = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const step = cubicThrough(
    x,
    x.map((at) => +(at > 4)),
  );
  const corner = cubicThrough(
    x,
    x.map((at) => Math.abs(at - 4)),
  );
  expect([2.5, 3.5, 5.5, 6.5].map(step)).toEqual([0, 0, 1, 1]);
  expect([1.5, 2.5, 5.5].map(corner)).toEqual([2.5, 1.5, 1.5]);
});

test("an x given twice is a jump, whichever way the table runs", async () => {
  const steps = ["-6,10", "-1,10", "-1,0", "1,0", "1,10", "6,10"];
  for (const lines of [steps, steps.toReversed()]) {
    const [{ energy }] = await levelsIn(lines.join("\n"));
    expectNear(Math.tan(Math.sqrt(2 * energy)), Math.sqrt(10 / energy - 1), 1e-8);
  }
});

test.each([
  ["x,V\n0,1\n1,NaN\n2,1", /line 3: v is "NaN"/],
  ["x,V\n0,1\n1,inf\n2,1", /line 3/],
  ["Höhe,Distance\n1,0\n2,1", /cannot tell which columns to use: call them x,v or r,v$/],
  ["x,V\n0,1", /at least two rows/],
  ["x (ft),V\n0,1\n1,2", /is in "ft": use bohr/],
  ["x,V (MeV)\n0,1\n1,2", /is in "MeV"/],
  ["0,1\n1,2\n2,3\n1,5", /lines 2 and 4: one x has two values/],
  ["", /no rows of numbers|empty/],
])("a bad table is refused: %j", async (contents, message) => {
  await expect(levelsIn(contents)).rejects.toThrow(message);
});

test("ends outside the table are refused", async () => {
  await expect(levelsIn(plain, "--to", "9")).rejects.toThrow(/runs from -8 to 8 bohr/);
});

test("any table is a finite potential over rising places, or refused in one line", () => {
  const heading = fc.constantFrom(
    "",
    "x,V",
    "V,r",
    "x (pm),V (eV)",
    "x/nm,E/cm-1",
    "x,V(x)",
    "x (ft),V",
  );
  const cell = fc.oneof(
    { arbitrary: fc.integer({ min: -4, max: 4 }), weight: 12 },
    { arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }), weight: 3 },
    fc.constantFrom("", "NaN", "1e309", "#N/A"),
  );
  const rows = fc.array(fc.tuple(cell, cell), { maxLength: 7 });
  fc.assert(
    fc.property(heading, rows, (first, cells) => {
      const text = [first, ...cells].join("\n");
      let read = { knots: [0, 1], potential: Math.abs };
      try {
        read = readPotential({ name: "t.csv", text, guessed: false });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^t\.csv.*$/);
      }
      const { knots, potential } = read;
      expect(knots).toEqual(knots.toSorted((a, b) => a - b));
      const middles = knots.slice(1).map((x, i) => (x + knots[i]) / 2);
      expect([...knots, ...middles.map(potential)].every(Number.isFinite)).toBe(true);
    }),
  );
});

test.each([
  ["0,0\n1,1e300\n2,0", /line 2: keep x within .* and v within/],
  ["0,0\n1e-300,1\n2,0", /line 2: x is within 1e-30 bohr of another/],
])("a table whose slopes would overflow is refused with its line: %j", (text, message) => {
  expect(() => readPotential({ name: "t.csv", text, guessed: false })).toThrow(message);
});
