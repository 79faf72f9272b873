// The fixtures were written by release 1.1, and every later release must open them. Never remake them.
import { expect, test } from "vitest";
import { pictureOf, readManifest } from "../../../src/atlas/store/read-atlas.js";
import { prepare } from "../../../src/sources/source.js";
import { checksumsIn, manifestIn } from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";
import { referenceRows } from "../../support/molecules.js";

const [HYDROGEN, MOLECULES] = ["test/fixtures/hydrogen-v2", "test/fixtures/molecules-v2"];

test.each([
  [HYDROGEN, ["cross", "3d-real", "surface", "radial"]],
  [MOLECULES, ["cross", "3d-real", "surface"]],
])("%s verifies, merges and makes sheets", async (atlas, kinds) => {
  expect(manifestIn(atlas).formatVersion).toBe(2);
  await runOrbitals(`verify ${atlas} -j 1`);
  const merged = scratchFolder();
  await runOrbitals(`merge ${atlas} -o ${merged}`);
  expect(checksumsIn(merged)).toEqual(checksumsIn(atlas));
  for (const kind of kinds) {
    const { text } = await runOrbitals(
      `sheet ${atlas} --kind ${kind} --cell 32 -j 1 --format svg -o -`,
    );
    expect(text).toContain(kind === "radial" ? "<path" : "<image");
  }
});

test("the options that release 1.0 lacks come back from a recipe", async () => {
  const { pictures } = await readManifest(HYDROGEN);
  const drawn = (path) =>
    pictureOf(
      HYDROGEN,
      pictures.find((entry) => entry.path === path),
    );
  expect(await drawn("surface/1_0_0.png")).toMatchObject({
    isovalue: 0.05,
    look: { print: true, dpi: 72 },
  });
  expect(await drawn("surface/2_1_1.png")).toMatchObject({ axes: true, opacity: 0.7 });
  expect(await drawn("cross/3_2_1.png")).toMatchObject({ offset: [0, 2], vmax: 0.01 });
});

async function keptValues(path) {
  const { pictures } = await readManifest(MOLECULES);
  const { sources } = await pictureOf(
    MOLECULES,
    pictures.find((entry) => entry.path === path),
  );
  const wavefunction = prepare(sources[0]).wavefunction();
  return ({ x, y, z }) => wavefunction(Number(x), Number(y), Number(z)).re;
}

test.each([
  ["surface/xtb_hsoh_007.png", "values.csv", "xtb_hsoh.molden", "7"],
  ["surface/psi4_water_cation_cart_005.png", "values.csv", "psi4_water_cation_cart.fchk", "5"],
  ["surface/qe_silicon_density_001.png", "cubes.csv", "qe_silicon_density.cube", ""],
])("the sources of %s give the values in %s", async (path, table, file, orbital) => {
  const valueAt = await keptValues(path);
  const rows = referenceRows(table).filter((row) => row.file === file && row.orbital === orbital);
  expect(rows.length).toBeGreaterThan(1);
  for (const row of rows) expect(valueAt(row) / Number(row.value)).toBeCloseTo(1, 5);
});
