// Programs that are no part of this project read the exports. CI must have them; elsewhere they are optional.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validateBytes } from "gltf-validator";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { LOPSIDED, lopsided } from "../support/lopsided.js";

/** Debian's own Python, which sees python3-ase. */
const PYTHON = "/usr/bin/python3";
const ANGSTROMS_PER_BOHR = 0.529177210544;

const lacks = (program, ...words) => !process.env.CI && spawnSync(program, words).status !== 0;
const withPython = test.skipIf(lacks(PYTHON, "-c", "import ase"));
const withAdmesh = test.skipIf(lacks("admesh", "--version"));

async function exported(state, name, flags = "") {
  const path = join(scratchFolder(), name);
  await runOrbitals(["export", state, "-o", path, ...flags.split(" ").filter(Boolean)]);
  return path;
}

const python = (script, path) =>
  JSON.parse(execFileSync(PYTHON, ["-c", script, path], { encoding: "utf8", maxBuffer: 1 << 26 }));

/** Rows of x, y, z in ångström and the value, as ASE places them. */
const READ_CUBE = `
import json, sys, numpy
from ase.io.cube import read_cube
cube = read_cube(open(sys.argv[1]))
data, atoms = cube["data"], cube["atoms"]
places = cube["origin"] + (numpy.indices(data.shape).reshape(3, -1).T / data.shape) @ atoms.cell[:]
rows = numpy.column_stack([places, data.ravel()]).tolist()
print(json.dumps({"rows": rows, "symbols": list(atoms.symbols), "nuclei": atoms.positions.tolist()}))`;

withPython("ASE finds each value of a cube at its place, and the nucleus", async () => {
  const path = await exported(`(${LOPSIDED.real})@(1,-2,0.5)`, "a.cube", "--extent 5 --grid 11");
  const { rows, symbols, nuclei } = python(READ_CUBE, path);
  expect(symbols).toEqual(["H"]);
  expect(nuclei).toEqual([
    [1, -2, 0.5].map((bohrs) => expect.closeTo(bohrs * ANGSTROMS_PER_BOHR, 6)),
  ]);
  expect(rows).toHaveLength(11 ** 3);
  for (const row of rows) {
    const [x, y, z] = row.map((angstroms) => angstroms / ANGSTROMS_PER_BOHR);
    expect(row[3]).toBeCloseTo(lopsided("real", x - 1, y + 2, z - 0.5).re, 5);
  }
});

withPython("ASE finds the 2s node at 1.058 Å", async () => {
  const { rows } = python(
    READ_CUBE,
    await exported("2s", "2s.cube", "--unit angstrom --extent 1.5 --grid 31"),
  );
  const axis = rows.filter(([x, y, z]) => Math.hypot(x, y) < 1e-4 && z > 0);
  const past = axis.findIndex((row) => row[3] < 0);
  const [[, , near, above], [, , far, below]] = axis.slice(past - 1);
  expect(Math.abs(near + ((far - near) * above) / (above - below) - 1.058)).toBeLessThan(0.004);
});

const READ_NPY = `
import json, sys, numpy
psi = numpy.load(sys.argv[1])
rows = [[*index, value.real, value.imag] for index, value in numpy.ndenumerate(psi)]
print(json.dumps({"type": psi.dtype.name, "shape": psi.shape, "rows": rows}))`;

withPython.each([
  ["real", "float64"],
  ["complex", "complex128"],
])("NumPy finds each value of a %s state at its index, as %s", async (kind, dtype) => {
  const { type, shape, rows } = python(
    READ_NPY,
    await exported(LOPSIDED[kind], "a.npy", "--extent 3 --grid 7"),
  );
  expect([type, shape]).toEqual([dtype, [7, 7, 7]]);
  for (const [i, j, k, ...value] of rows) {
    const { re, im } = lopsided(kind, i - 3, j - 3, k - 3);
    expect(value).toEqual([expect.closeTo(re, 14), expect.closeTo(im, 14)]);
  }
});

withPython("NumPy reads a CSV by its column names", async () => {
  const script = `import json, sys, numpy
print(json.dumps(numpy.genfromtxt(sys.argv[1], delimiter=",", names=True)[["x", "y", "z", "im"]].tolist()))`;
  const rows = python(
    script,
    await exported(LOPSIDED.complex, "a.csv", "--plane 1,2,2 --offset 1 --grid 6"),
  );
  expect(rows).toHaveLength(36);
  for (const [x, y, z, im] of rows) {
    expect((x + 2 * y + 2 * z) / 3).toBeCloseTo(1, 12);
    expect(im).toBeCloseTo(lopsided("complex", x, y, z).im, 14);
  }
});

withPython("NumPy finds the corners of an STL on one level of the density", async () => {
  const script = `import json, sys, numpy
facets = numpy.fromfile(sys.argv[1], dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")], offset=84)
print(json.dumps(facets["corners"][::20, 0].tolist()))`;
  const corners = python(script, await exported(LOPSIDED.real, "a.stl"));
  const levels = corners
    .map((corner) => Math.abs(lopsided("real", ...corner).re))
    .sort((a, b) => a - b);
  expect(levels.length).toBeGreaterThan(1000);
  expect(levels.at(-1) / levels[0]).toBeLessThan(1.05);
});

const REPAIRS = [
  "Total disconnected facets",
  "Degenerate facets",
  "Edges fixed",
  "Facets removed",
  "Facets added",
  "Facets reversed",
  "Backwards edges",
  "Normals fixed",
];

withAdmesh.each([
  [LOPSIDED.real, "--join", 1],
  [LOPSIDED.complex, "--enclose 0.5", 1],
  ["4fxyz", "--scale-to 80mm", 8],
  ["sp3", "--join --scale-to 80mm", 1],
  ["3s", "", 5],
  ["2px@(0,0,3) + 3dxz@(1,0,-3)", "--unit nm --join", 1],
])("admesh has nothing to repair in %s %s", async (state, flags, parts) => {
  const report = execFileSync("admesh", [await exported(state, "a.stl", flags)], {
    encoding: "utf8",
  });
  const figure = (name) => Number(new RegExp(`${name} *: *(\\S+)`).exec(report)[1]);
  expect(
    REPAIRS.filter((name) => figure(name) !== 0),
    report,
  ).toEqual([]);
  expect(figure("Number of parts")).toBe(parts);
  expect(figure("Volume")).toBeGreaterThan(0);
});

test.each([
  [LOPSIDED.real, ""],
  [LOPSIDED.complex, "--scale-to 80mm"],
  ["4,3,2", ""],
  ["1s@(0,0,3) - 1s@(0,1,-3)", "--join"],
])("the Khronos validator has no errors or warnings for %s %s", async (state, flags) => {
  const { issues, info } = await validateBytes(
    new Uint8Array(readFileSync(await exported(state, "a.glb", flags))),
  );
  expect(issues.messages).toEqual([]);
  expect(info.totalTriangleCount).toBeGreaterThan(1000);
});
