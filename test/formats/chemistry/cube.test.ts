import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cubeText, moleculeOf, readBytes, referenceMolecule } from "../../support/molecules.js";

const counting = (length) => Array.from({ length }, (_, i) => `${i}.0`);
const summary = async (options) =>
  (await moleculeOf(cubeText(options))).fields.map(
    (f) => `${f.number} ${f.holds} ${f.grid.values[1]}`,
  );

test("Quantum ESPRESSO's cube is a periodic density of eight electrons", async () => {
  const { atoms, fields } = await referenceMolecule("qe_silicon_density.cube");
  expect(fields).toMatchObject([
    { holds: "density", grid: { periodic: true, counts: [20, 20, 20] } },
  ]);
  expect(atoms.map(({ element }) => element)).toEqual([14, 14]);
  expect(fields[0].grid.values.reduce((a, b) => a + b) * 2 * 0.255 ** 3).toBeCloseTo(8, 2);
});

test.each(["-2 0 0 0", "2 0 0 0"])(
  "after %j, a list over two lines names the orbitals",
  async (third) => {
    const fields = await summary({ third, list: ["2 5", "9"], values: counting(48) });
    expect(fields).toEqual(["5 orbital 2", "9 orbital 3"]);
  },
);

test("whole values are not taken for a list", async () => {
  expect(await summary({ values: Array(24).fill(1) })).toEqual(["1 density 1"]);
});

test("a fifth number on line 3 counts the values of a voxel", async () => {
  const fields = await summary({ third: "2 0 0 0 2", values: counting(48) });
  expect(fields).toEqual(["1 density 2", "2 signed 3"]);
});

test("the guess of what it holds can be overridden", async () => {
  expect((await moleculeOf(cubeText(), { cubeHolds: "orbital" })).fields[0].holds).toBe("orbital");
});

test("a negative voxel count means ångströms, unless the bonds are in bohr", async () => {
  const axes = ["-2 0.5 0 0", "3 0 0.5 0", "4 0 0 0.5"];
  const { atoms, fields } = await moleculeOf(
    cubeText({ axes, atoms: ["1 1 0 0 0", "1 1 0 0 0.74"] }),
  );
  expect(atoms[1].position[2]).toBeCloseTo(1.3984, 4);
  expect(fields[0].grid.steps[1][1]).toBeCloseTo(0.94486, 5);
  expect(fields[0].grid.origin[0]).toBeCloseTo(-1.88973, 5);
  const { molecule, warnings } = await readBytes(cubeText({ axes }));
  expect(molecule.fields[0].grid.steps[1][1]).toBe(0.5);
  expect(warnings.join()).toMatch(/bohr/);
});

test("Fortran's forms are read, and Inf with a warning", async () => {
  const words = ["1.0E-013", "-Inf", "1.0-103", "2.5D+1-.5", "Infinity", ...counting(18)];
  const { molecule, warnings } = await readBytes(cubeText({ values: words }));
  const values = [...molecule.fields[0].grid.values.slice(0, 6)];
  expect(values).toEqual([Math.fround(1e-13), -Infinity, 0, 25, -0.5, Infinity]);
  expect(warnings.join()).toMatch(/2 infinite values/);
});

test("values may all stand on one line of megabytes", async () => {
  const axes = ["64 1 0 0", "64 0 1 0", "64 0 0 1"];
  const text = cubeText({ axes, values: [counting(64 ** 3).join(" ")] });
  const { values } = (await moleculeOf(text)).fields[0].grid;
  expect(values.every((value, i) => value === i)).toBe(true);
  expect(values).toHaveLength(64 ** 3);
});

const cubed = (count) => [`${count} 1 0 0`, `${count} 0 1 0`, `${count} 0 0 1`];

test.each([
  [{ values: ["1.0", "NaN"] }, /line 9: a value is "NaN"/],
  [{ values: counting(23) }, /line 12: the file ends after 23 of its 24 numbers/],
  [{ values: counting(25) }, /line 13: the file goes on/],
  [{ third: "2001 0 0 0" }, /line 3: 2,001 atoms are past the limit/],
  [{ axes: cubed(513) }, /line 6: 135,005,697 voxels are past the limit/],
  [{ axes: cubed(512) }, /line 6: .* more than the file can hold/],
  [{ third: "-2 0 0 0", list: ["1000000 1"] }, /line 9: .* more than the file can hold/],
  [{ axes: ["2 1 0 0", "3 2 0 0", "4 0 0 1"] }, /line 6: the three steps span no volume/],
  [{ atoms: ["1 1 0 0 0", "200 1 0 0 0"] }, /line 8: no element has the number 200/],
])("a faulty cube is refused at its line (%#)", async (options, message) => {
  await expect(readBytes(cubeText(options))).rejects.toThrow(message);
});

test("a gzipped file that claims a huge grid is refused too", async () => {
  await expect(readBytes(gzipSync(cubeText({ axes: cubed(512) })))).rejects.toThrow(/can hold/);
});

test("a file that is cut off anywhere is refused, even within its last number", async () => {
  const text = cubeText();
  for (let length = text.indexOf("\n2 0.5"); length < text.length - 1; length++)
    await expect(readBytes(text.slice(0, length)), `${length}`).rejects.toThrow(/cut short/);
});
