import { NodeIO } from "@gltf-transform/core";
import { expect, test } from "vitest";
import { runOrbitals } from "../support/cli.js";
import { LOPSIDED, lopsided } from "../support/lopsided.js";
import { meshFaults, SOUND } from "../support/mesh.js";

const exported = (state, flags) =>
  runOrbitals(["export", state, "-o", "-", "--format", ...flags.split(" ")]);
const numbersIn = (text) => text.trim().split(/\s+/).map(Number);
const doublesOf = (npy) =>
  new Float64Array(new Uint8Array(npy.subarray(10 + npy.readUInt16LE(8))).buffer);

test("a cube is in bohr whatever the unit, so the 2s node lies at 2", async () => {
  const { text } = await exported(
    "2s",
    `cube --unit angstrom --extent ${4 * 0.529177210544} --grid 9`,
  );
  const lines = text.split("\n");
  expect(lines.slice(2, 6).map(numbersIn)).toEqual([
    [1, -4, -4, -4],
    [9, 1, 0, 0],
    [9, 0, 1, 0],
    [9, 0, 0, 1],
  ]);
  const alongZ = numbersIn(lines.slice(7).join(" ")).slice(4 * 81 + 4 * 9 + 4);
  expect(alongZ.slice(0, 4)).toEqual(
    [0, 1, 2, 3].map((r) =>
      expect.closeTo(((2 - r) * Math.exp(-r / 2)) / Math.sqrt(32 * Math.PI), 5),
    ),
  );
});

test("a cube has both comment lines filled, lists each nucleus, and keeps Fortran's columns", async () => {
  const lines = (await exported("1s@(0,0,0.7) + 2px@(1,0,-0.7)", "cube -Z 2 --grid 7")).text.split(
    "\n",
  );
  for (const comment of lines.slice(0, 2)) expect(comment).toMatch(/^\S.{0,79}$/);
  expect(numbersIn(lines[2])[0]).toBe(2);
  expect(lines.slice(6, 8)).toEqual([
    "    2    2.000000    0.000000    0.000000    0.700000",
    "    2    2.000000    1.000000    0.000000   -0.700000",
  ]);
  expect(
    lines
      .slice(8, -1)
      .map((line) => line.replace(/ [ -]\d\.\d{5}E[+-]\d\d/g, "v"))
      .join(),
  ).toBe(Array(49).fill("vvvvvv,v").join());
});

test("a cube of a complex state holds the density, and says so", async () => {
  const { text, notes } = await exported(LOPSIDED.complex, "cube --extent 3 --grid 3");
  const { re, im } = lopsided("complex", -3, -3, 0);
  expect(numbersIn(text.split("\n")[7])[1] / (re * re + im * im)).toBeCloseTo(1, 4);
  expect(notes[0]).toMatch(/^density/);
});

test("CSV runs over [x][y][z] with both ends included, and npy holds the same values", async () => {
  const flags = "--extent 3 --grid 3";
  const [header, ...lines] = (await exported(LOPSIDED.complex, `csv ${flags}`)).text
    .trimEnd()
    .split("\n");
  expect(header).toBe("x,y,z,re,im,density");
  const stops = [-3, 0, 3];
  const points = stops.flatMap((x) => stops.flatMap((y) => stops.map((z) => [x, y, z])));
  const values = points.map((at) =>
    Object.values(lopsided("complex", ...at)).map((part) => expect.closeTo(part, 14)),
  );
  expect(lines.map((line) => line.split(",").slice(0, 5).map(Number))).toEqual(
    points.map((at, i) => [...at, ...values[i]]),
  );
  expect([...doublesOf((await exported(LOPSIDED.complex, `npy ${flags}`)).bytes)]).toEqual(
    values.flat(),
  );
});

test("a plane is indexed by its first axis, then its second, and moves along the third", async () => {
  const { bytes } = await exported(LOPSIDED.real, "npy --plane xz --offset 1 --extent 2 --grid 2");
  expect([...doublesOf(bytes)]).toEqual(
    [-2, 2].flatMap((x) => [-2, 2].map((z) => expect.closeTo(lopsided("real", x, 1, z).re, 14))),
  );
});

test.each(["1s", "20s", "sp3", "1s@(5,0,0)"])(
  "the default box of %s holds its probability",
  async (state) => {
    const { bytes, notes } = await exported(state, "npy --quantity density --grid 50");
    const step = (2 * Number(/ to (\S+)/.exec(notes[0])[1])) / 49;
    expect(doublesOf(bytes).reduce((sum, value) => sum + value) * step ** 3).toBeCloseTo(1, 1);
  },
);

test("an STL is closed as stored in float32, and its longest side is that of --scale-to", async () => {
  const { bytes, notes } = await exported("3dxz@(1,2,3)", "stl --grid 31 --scale-to 8cm");
  const count = bytes.readUInt32LE(80);
  expect(bytes).toHaveLength(84 + 50 * count);
  const corners = Array.from({ length: 3 * count }, (_, i) =>
    [0, 4, 8].map((at) => bytes.readFloatLE(96 + 50 * Math.floor(i / 3) + 12 * (i % 3) + at)),
  );
  const vertices = new Map(corners.map((corner) => [`${corner}`, corner]));
  const indexOf = new Map([...vertices.keys()].map((key, i) => [key, i]));
  const indices = corners.map((corner) => indexOf.get(`${corner}`));
  expect(meshFaults({ positions: [...vertices.values()].flat(), indices })).toEqual(SOUND);
  const xs = corners.map(([x]) => x);
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(80, 3);
  expect(notes[0]).toMatch(/in 4 pieces; .*--join/);
});

test("in a glTF scene z points up, and the positive lobe is the blue one", async () => {
  const { bytes } = await exported("2pz", "glb --grid 21");
  const [node] = (await new NodeIO().readBinary(new Uint8Array(bytes))).getRoot().listNodes();
  const [primitive] = node.getMesh().listPrimitives();
  const [places, colours] = ["POSITION", "COLOR_0"].map((name) => primitive.getAttribute(name));
  expect(node.getWorldMatrix().slice(8, 11)).toEqual(
    [0, 1, 0].map((part) => expect.closeTo(part, 9)),
  );
  const looks = Array.from({ length: places.getCount() }, (_, i) => {
    const [red, , blue] = colours.getElement(i, []);
    return `${places.getElement(i, [])[2] > 0 ? "top" : "bottom"} ${blue > red ? "blue" : "red"}`;
  });
  expect(new Set(looks)).toEqual(new Set(["top blue", "bottom red"]));
});

test.each([
  ["cube --plane xz", "holds a volume"],
  ["npy --offset 1", "add --plane"],
  ["npy --join", "--join is for stl and glb"],
  ["stl --quantity real", "--quantity is for cube"],
])("--format %s is refused: %s", async (flags, reason) => {
  await expect(exported("2s", flags)).rejects.toThrow(reason);
});
