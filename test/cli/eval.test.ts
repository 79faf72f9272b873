import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const rows = async (line) => JSON.parse((await runOrbitals(`eval ${line} --json`)).text);
const close = (value) => expect.closeTo(value, 14);
const px = (x, y, z) => (x * Math.exp(-Math.hypot(x, y, z) / 2)) / Math.sqrt(32 * Math.PI);

test("rows are CSV with every digit, and the same as JSON", async () => {
  const line = "2px --at 1,0,0 --at -1,2,0.5";
  const [header, ...lines] = (await runOrbitals(`eval ${line}`)).text.trimEnd().split("\n");
  expect(header).toBe("x,y,z,re,im,density");
  const table = lines.map((row) => row.split(",").map(Number));
  expect(table).toEqual([
    [1, 0, 0, close(px(1, 0, 0)), 0, close(px(1, 0, 0) ** 2)],
    [-1, 2, 0.5, close(px(-1, 2, 0.5)), 0, close(px(-1, 2, 0.5) ** 2)],
  ]);
  expect((await rows(line)).map(Object.values)).toEqual(table);
});

test("three bare integers are one triple, and --real makes it the real form", async () => {
  expect(await rows("2 1 -1 --at 0,1,0")).toMatchObject([
    { re: 0, im: close(-px(1, 0, 0) / Math.SQRT2) },
  ]);
  expect(await rows("2 1 -1 --real --at 0,1,0")).toMatchObject([{ re: close(px(1, 0, 0)), im: 0 }]);
});

test("the charge, the reduced mass and the unit scale lengths and ψ together", async () => {
  const ground = (bohr, r) => close(Math.exp(-r / bohr) / Math.sqrt(Math.PI * bohr ** 3));
  expect(await rows("1s -Z 3 --at 0,0,1")).toMatchObject([{ re: ground(1 / 3, 1) }]);
  expect(await rows("1s --reduced-mass positronium --at 0,0,1")).toMatchObject([
    { re: ground(2, 1) },
  ]);
  expect(await rows("1s --unit angstrom --at 0,0,1")).toMatchObject([
    { z: 1, re: ground(0.529177210544, 1) },
  ]);
});

test("each term turns by e^(−iEt), with t in atomic units or femtoseconds", async () => {
  const peak = 1 / Math.sqrt(Math.PI);
  for (const time of [`${Math.PI}`, `${Math.PI * 0.024188843265864}fs`])
    expect(await rows(`1s --time ${time} --at 0,0,0`)).toMatchObject([
      { re: close(0), im: close(peak) },
    ]);
});

test("points come from a file, after those of --at, or from standard input", async () => {
  const file = join(scratchFolder(), "p.csv");
  writeFileSync(file, "Z;Y;X\r\n0,5;2;-1\r\n");
  expect(await rows(`2px --points ${file} --at 1,0,0`)).toMatchObject([
    { x: 1, re: close(px(1, 0, 0)) },
    { x: -1, y: 2, z: 0.5, re: close(px(-1, 2, 0.5)) },
  ]);
  const { stdout } = spawnOrbitals(["eval", "2px", "--points", "-", "--json"], {
    input: "1 0 0\n",
  });
  expect(JSON.parse(stdout)).toMatchObject([{ re: close(px(1, 0, 0)) }]);
});

test.each([
  ["1s", "no points are given"],
  ["-2px --at 0,0,0", "in brackets"],
  ["1s --at 1,2", "use 3 numbers"],
  ["3d --at 0,0,0", "3dxy, 3dyz, 3dz2, 3dxz or 3dx2-y2"],
  ["1s 2s --at 0,0,0", "one state, not 2"],
])("eval %s is refused: %s", async (line, reason) => {
  await expect(runOrbitals(`eval ${line}`)).rejects.toThrow(reason);
});
