import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { figureFrom, plainText, textFaults, textsOf } from "../support/figure.js";
import { cubeText, MOLECULES } from "../support/molecules.js";
import { borderOf, pixelsOf, upTo } from "../support/pixels.js";

const PYRIDINE = "examples/pyridine.molden";
const PEROXIDE = `${MOLECULES}/psi4_peroxide_cation.molden.gz`;
const POTENTIAL = "--density total --color-by examples/pyridine-esp.cube.gz";

const wordsIn = async (line) =>
  textsOf(await figureFrom(`${line} --size 640x480`))
    .map(plainText)
    .join(" ");

test.each([
  `surface ${PYRIDINE} --atom-labels --atoms sticks`,
  `surface ${PYRIDINE} ${POTENTIAL} --theme print`,
  `surface ${PYRIDINE} --mo homo,homo-2 --overlay`,
  `surface ${PEROXIDE} ${PYRIDINE} --mo homo,lumo`,
  `cloud ${PEROXIDE} --density spin`,
  `slice ${PYRIDINE} --atom-labels --unit pm`,
])("every text of %s is whole and clear", async (line) => {
  expect(textFaults(await figureFrom(`${line} --size 400x300`))).toEqual([]);
});

test("panels of several files name them", async () => {
  for (const view of ["surface", "slice"])
    expect(await wordsIn(`${view} ${PYRIDINE} ${PEROXIDE}`)).toMatch("pyridine: HOMO");
  expect(await wordsIn(`surface ${PYRIDINE} --mo homo,lumo`)).not.toMatch("pyridine:");
});

test("a π orbital is sliced above its ring, but an offset counts from the atoms", async () => {
  expect(await wordsIn(`slice ${PYRIDINE} --unit pm`)).toMatch(/52.9\spm above\sthe\satoms/);
  // The ring lies in the yz plane.
  const [own, named] = [
    await pixelsOf(`slice ${PYRIDINE} --offset 2 --extent 6 --atoms none --bare --size 60x60`),
    await pixelsOf(
      `slice ${PYRIDINE} --offset 2 --extent 6 --atoms none --bare --size 60x60 --plane yz`,
    ),
  ];
  expect(Math.max(...own.data.map((value, i) => Math.abs(value - named.data[i])))).toBeLessThan(4);
});

test("the potential is red at the lone pair, and blue at the far hydrogen", async () => {
  // Seen along x, with the nitrogen on top.
  const { at } = await pixelsOf(
    `surface ${PYRIDINE} ${POTENTIAL} --camera 0,0 --bare --size 100x100 --transparent`,
  );
  const column = upTo(100)
    .map((y) => at(50, y))
    .filter(([, , , alpha]) => alpha > 200);
  const redness = ([red, , blue]) => red - blue;
  expect(redness(column[3])).toBeGreaterThan(40);
  expect(redness(column.at(-4))).toBeLessThan(-40);
});

test("the zeros of a nodal plane are not taken for the outside of a cube", async () => {
  const cube = join(scratchFolder(), "lumo.cube");
  await runOrbitals(`export ${PYRIDINE} --mo lumo --extent 9 --grid 37 -o ${cube}`);
  const picture = await pixelsOf(
    `surface ${PYRIDINE} --density total --color-by ${cube} --transparent --bare --size 80x60`,
  );
  expect(picture.at(40, 30)[3]).toBeGreaterThan(200);
  expect(borderOf(picture).filter(([, , , alpha]) => alpha > 0)).toEqual([]);
});

test("a wedge between a surface and a face of its cube has no holes, however thin", async () => {
  // All that is above the isovalue lies within 0.03 of a voxel of the face z = 0.
  const values = upTo(8 ** 3).map((i) => (1.003 - (i % 8) / 10).toFixed(3));
  const cube = join(scratchFolder(), "slab.cube");
  const axes = ["8 1 0 0", "8 0 1 0", "8 0 0 1"];
  writeFileSync(cube, cubeText({ third: "0 0 0 0", axes, atoms: [], values }));
  const { at } = await pixelsOf(
    `surface ${cube} --cube-holds orbital --isovalue 1 --camera 0,60 --extent 6 --bare --transparent --size 120x120`,
  );
  const filled = upTo(120).map((y) => Number(at(60, y)[3] > 128));
  expect(filled.join("")).toMatch(/^0+1{50,}0+$/);
});

test.each(["", " --enclose 0.5", " --levels 0.2,0.5"])(
  "a cube of zeros%s shows its atoms alone, and warns",
  async (flags) => {
    const cube = join(scratchFolder(), "job.cube");
    writeFileSync(cube, cubeText({ comment: "spin density", values: Array(24).fill("0.0") }));
    const { data, warnings } = await pixelsOf(`surface ${cube}${flags} --bare --size 80x60`);
    expect(warnings).toContainEqual(expect.stringContaining("every value of job is 0"));
    const tints = upTo(80 * 60).map((i) => Math.abs(data[4 * i] - data[4 * i + 2]));
    expect(Math.max(...tints)).toBeLessThan(30);
    expect(await wordsIn(`surface ${cube}${flags}`)).not.toMatch("NaN");
  },
);

test.each([
  [`${PYRIDINE} --isovalue 5`, "has no surface"],
  [`${PYRIDINE} --isovalue 1e-6`, "the rounding of its grid"],
  [`${PYRIDINE} --convention orca`, "not orthonormal"],
])("surface %s warns", async (words, warning) => {
  const { warnings } = await pixelsOf(`surface ${words} --size 160x120`);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test("a coarse grid digs no holes in the density beside a nucleus", async () => {
  const line = `slice ${PYRIDINE} --density total --atoms none --colormap gray --bare --size 160x160`;
  const [coarse, fine] = [await pixelsOf(`${line} --grid 48`), await pixelsOf(line)];
  expect(Math.max(...fine.data.map((grey, i) => Math.abs(grey - coarse.data[i])))).toBeLessThan(30);
});
