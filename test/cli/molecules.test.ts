import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";
import { cubeText, MOLECULES, referenceRows, referenceText } from "../support/molecules.js";

const PYRIDINE = "examples/pyridine.molden";
const PEROXIDE = `${MOLECULES}/psi4_peroxide_cation.molden.gz`;

const rowsOf = async (line) =>
  (await runOrbitals(line)).text
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));

function fileWith(contents, name = "job.molden") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

test("eval gives the reference values of orbitals and voxels", async () => {
  for (const row of [...referenceRows("values.csv"), ...referenceRows("cubes.csv")]) {
    const { file, spin, orbital, x, y, z, value } = row;
    const choice = spin ? ` --mo ${orbital} --spin ${spin}` : "";
    const [[, , , re]] = await rowsOf(`eval ${MOLECULES}/${file}.gz${choice} --at ${x},${y},${z}`);
    expect(Math.abs(re - value), file).toBeLessThan(Math.max(1e-9, 1e-6 * Math.abs(value)));
  }
});

test.each([
  ["alpha_9", "--mo 9"],
  ["beta_30", "--mo 30 --spin beta"],
  ["spin", "--density spin"],
  ["total", "--density total"],
])("an exported cube is Psi4's own: %s", async (name, choice) => {
  const numbersIn = (text, from, to) =>
    text.split("\n").slice(from, to).join(" ").trim().split(/\s+/).map(Number);
  const theirs = referenceText(`psi4_peroxide_${name}.cube`);
  const { text } = await runOrbitals(
    `export ${PEROXIDE} ${choice} --extent 2.5 --grid 11 --format cube -o -`,
  );
  expect(numbersIn(text, 2, 6)).toEqual(numbersIn(theirs, 2, 6));
  const values = numbersIn(text, 10);
  const errors = numbersIn(theirs, 10).map(
    (value, i) => Math.abs(values[i] - value) / Math.max(1, Math.abs(value)),
  );
  expect(errors).toHaveLength(11 ** 3);
  expect(Math.max(...errors)).toBeLessThan(1e-5);
});

test("info labels the 21 filled orbitals of pyridine's 42 electrons, and names the convention", async () => {
  const rows = await rowsOf(`info ${PYRIDINE} --mo homo-1..lumo`);
  expect(rows.map(([, number, label, , , filled]) => `${number} ${label} ${filled}`)).toEqual([
    "20 HOMO-1 2",
    "21 HOMO 2",
    "22 LUMO 0",
  ]);
  expect((await runOrbitals(`info ${PYRIDINE}`)).notes.join()).toMatch("convention standard");
});

test("a ray through a cube ends at its face, on the stored value", async () => {
  const cube = `${MOLECULES}/psi4_peroxide_alpha_9.cube.gz`;
  const [r, psi] = (await rowsOf(`radial ${cube} --along 0,0,1 --format csv -o -`)).at(-1);
  const stored = referenceText("psi4_peroxide_alpha_9.cube")
    .trim()
    .split(/\s+/)
    .slice(-(11 ** 3));
  expect(Number(r)).toBeCloseTo(2.5, 6);
  expect(Number(psi)).toBeCloseTo(Number(stored[(5 * 11 + 5) * 11 + 10]), 7);
});

test.each([
  [`surface ${PYRIDINE} --mo 500`, "the file has 1 to 94"],
  [`surface ${PYRIDINE} --spin beta`, "restricted"],
  [`surface ${PYRIDINE} --density spin`, "closed shell"],
  [`surface ${PYRIDINE} --density total --mo 1`, "leave out --mo"],
  [`surface ${PYRIDINE} --cube-holds density`, "is for cubes"],
  [`surface ${PYRIDINE} --color-by ${PYRIDINE}`, "is no cube"],
  [`surface ${PYRIDINE} --color-by ${MOLECULES}/psi4_peroxide_spin.cube.gz`, "outside the grid"],
  [`surface ${PYRIDINE} ${PEROXIDE} --overlay`, "one molecule"],
  [`surface ${PYRIDINE} 2pz`, "a state among files"],
  [`surface ${PYRIDINE} --time 1`, "is for states"],
  ["surface 2pz --mo homo", "not for states"],
  [`slice ${PYRIDINE} --plane atoms:1,2,99`, "no atom 99"],
  [`slice ${PYRIDINE} --plane atoms:1,6,11`, "on one line"],
])("%s is refused", async (line, reason) => {
  await expect(runOrbitals(`${line} --size 160x120 -o -`)).rejects.toThrow(reason);
});

describe("a bad file", () => {
  const text = readFileSync(PYRIDINE, "utf8");

  test.each([
    ["cut short", text.slice(0, 100_010), /line \d+: .*cut short/],
    ["without a basis", text.replace("[GTO]", "[Other]"), /no \[GTO\] section/],
    ["of Slater functions", text.replace("[GTO]", "[STO]"), /line \d+: .*Slater/],
    ["with NaN", text.replace(/\n +7 +\S+\n(?= +8 )/, "\n 7 NaN\n"), /line \d+: .*"NaN"/],
    [
      "that counts more than it holds",
      cubeText({ axes: ["500 1 0 0", "500 0 1 0", "500 0 0 1"] }),
      /line 6: .*more than the file can hold/,
    ],
  ])("%s gets one line and status 2", (_, contents, reason) => {
    const { status, stdout, stderr } = spawnOrbitals(["info", fileWith(contents)]);
    expect([status, stdout, stderr.trim().split("\n")]).toEqual([
      2,
      "",
      [expect.stringMatching(reason)],
    ]);
  });
});

test("a file's name stays text in an SVG", async () => {
  const path = fileWith(readFileSync(PYRIDINE), "<b>*x*&.molden");
  const { text } = await runOrbitals([
    "surface",
    path,
    ..."--size 640x480 --format svg -o -".split(" "),
  ]);
  expect(text).toContain("&#60;b&#62;*x*&#38;");
  expect(text).not.toContain("<b>");
});
