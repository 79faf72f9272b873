import fc from "fast-check";
import { expect, test } from "vitest";
import { bondsOf } from "../../src/sources/orbitals/bonds.js";
import { figureFrom } from "../support/figure.js";
import { pixelsOf } from "../support/pixels.js";

const HEXAGON = [
  [2.6, 0, 0],
  [1.3, 2.25, 0],
  [-1.3, 2.25, 0],
  [-2.6, 0, 0],
  [-1.3, -2.25, 0],
  [1.3, -2.25, 0],
];

test("a ring has lines along its sides, in whatever order it is typed", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), (order) => {
      const bonds = bondsOf(order.map((corner) => HEXAGON[corner]));
      const sides = bonds
        .map((pair) =>
          pair
            .map((i) => order[i])
            .sort()
            .join(""),
        )
        .sort();
      expect(sides).toEqual(["01", "05", "12", "23", "34", "45"]);
    }),
  );
});

test.each([
  ["a bent molecule", "1.43,0,1.11 -1.43,0,1.11 0,0,0", "0,2 1,2"],
  ["a triangle", "0,0,0 2,0,0 1,1.73,0", "0,1 0,2 1,2"],
  ["two pairs far apart", "0,0,0 0,0,20 0,0,1.4 0,0,21.4", "0,2 1,3"],
])("%s has lines between near neighbours only", (_, centres, bonds) => {
  const places = centres.split(" ").map((centre) => centre.split(",").map(Number));
  expect(bondsOf(places).join(" ")).toBe(bonds);
});

const PAIR = "1s@(0,0,10)+1s@(0,0,-10) --bare";

test("what an opaque body hides of a bond is dashed", async () => {
  // Each ball, where e⁻ʳ/√(2π) is the isovalue, has a radius of 2.66, and they are 20 apart.
  const { marks } = await figureFrom(`cloud ${PAIR} --isovalue 0.0279 --size 64x48`);
  const { lines } = marks.find(({ dash }) => dash);
  const heights = lines.flat().map(([, y]) => y);
  const hidden = lines.reduce((sum, [a, b]) => sum + Math.abs(a[1] - b[1]), 0);
  expect(hidden / (Math.max(...heights) - Math.min(...heights))).toBeCloseTo(0.266, 1);
});

test("a stick joins two centres, unless --atoms none", async () => {
  const middleOf = async (atoms) =>
    (await pixelsOf(`surface ${PAIR} --atoms ${atoms} --transparent --size 201x201`)).at(100, 100);
  expect((await middleOf("ball-and-stick"))[3]).toBe(255);
  expect((await middleOf("none"))[3]).toBe(0);
});

test("nuclei outside the box are not drawn on other panels", async () => {
  const { marks } = await figureFrom(
    "surface 1s@(0,0,9)+1s@(0,0,-9) 2s --extent 4 --bare --size 48x96",
  );
  expect(marks.filter((mark) => mark.type === "circle")).toEqual([]);
});
