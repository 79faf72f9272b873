import fc from "fast-check";
import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { linkTo, routeOf } from "../../src/site/browser/route.js";
import { search } from "../../src/site/hydrogen/search.js";

const plates = [];
for (let n = 1; n <= 5; n++)
  for (let l = 0; l < n; l++)
    for (let m = -l; m <= l; m++)
      plates.push({
        id: `3d-real_${n}_${l}_${m}`,
        section: "hydrogen",
        kind: "3d-real",
        orbital: orbital(n, l, m, "real"),
      });

const found = (query) => search(plates, query).map((plate) => plate.id.slice(8));

test.each([
  ["3dxy", ["3_2_-2"]],
  ["3D_{Z^2}", ["3_2_0"]],
  ["3dx²−y²", ["3_2_2"]],
  ["4fz(x2-y2)", ["4_3_2"]],
  ["(3, 2, −1)", ["3_2_-1"]],
  ["3_2_-1", ["3_2_-1"]],
  ["n=3 l=2 m=-1", ["3_2_-1"]],
  ["2p", ["2_1_-1", "2_1_0", "2_1_1"]],
  ["dz2", ["3_2_0", "4_2_0", "5_2_0"]],
  ["carbon", ["2_1_-1", "2_1_0", "2_1_1"]],
  ["Iron", ["3_2_-2", "3_2_-1", "3_2_0", "3_2_1", "3_2_2"]],
  ["Fe", ["3_2_-2", "3_2_-1", "3_2_0", "3_2_1", "3_2_2"]],
  ["26", ["3_2_-2", "3_2_-1", "3_2_0", "3_2_1", "3_2_2"]],
  ["aluminum", ["3_1_-1", "3_1_0", "3_1_1"]],
  ["sulphur", ["3_1_-1", "3_1_0", "3_1_1"]],
  ["s orbitals", ["1_0_0", "2_0_0", "3_0_0", "4_0_0", "5_0_0"]],
  ["d orbitals", [3, 4, 5].flatMap((n) => [-2, -1, 0, 1, 2].map((m) => `${n}_2_${m}`))],
  ["1p", []],
])("a search for %s", (query, expected) => expect(found(query)).toEqual(expected));

test("a whole name comes before the names that start with it", () => {
  expect(found("4fxz2")[0]).toBe("4_3_1");
  expect(found("z")[0]).toBe("2_1_0");
});

test("every plate's link leads back to it, also with a tracker's parameters", () => {
  for (const plate of plates) {
    const link = linkTo({ section: "hydrogen", kind: plate.kind, plate });
    for (const query of [link, `${link}=&utm_source=mail`])
      expect(routeOf(query, plates).plate).toBe(plate);
  }
});

test("any text is a search, and any link leads to a kind that the atlas has", () => {
  const pieces = fc.constantFrom(
    ..."0123459spdfxyznlm_,-−²^(){}=&%? ",
    "3d-real",
    "radial",
    "constructor",
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces })), (typed) => {
      const finds = search(plates, typed);
      expect(new Set(finds).size).toBe(finds.length);
      expect(routeOf(`?${typed}`, plates).kind).toBe("3d-real");
    }),
  );
});
