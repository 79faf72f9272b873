import fc from "fast-check";
import { expect, test } from "vitest";
import { hydrogen } from "../../src/atlas/collections/hydrogen/index.js";
import { itemsOf, orbitalOf } from "../../src/atlas/collections/hydrogen/selection.js";
import { errandsOf, groupsOf, shardsOf } from "../../src/atlas/groups.js";
import { InputError } from "../../src/base/errors.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { range } from "../../src/options/types.js";
import { runOrbitals } from "../support/cli.js";

async function selected(flags) {
  const { text } = await runOrbitals(`render --dry-run -o none ${flags}`.trim());
  return text
    .replaceAll(/none\/|\.png/g, "")
    .trim()
    .split("\n");
}

const atlas = (nmax) =>
  itemsOf({ names: Array.from({ length: nmax }, (_, i) => ({ n: i + 1 })) }, hydrogen.defaultKinds);

test("without a selection, the atlas has 140 pictures of each of three kinds", async () => {
  const kinds = (await selected("")).map((path) => path.split("/")[0]);
  expect(kinds).toEqual(
    ["cross", "3d-real", "3d-complex"].flatMap((kind) => Array(140).fill(kind)),
  );
});

test.each([
  ["-n 1..4 -l 2 -m -1 --kinds cross", "cross/3_2_-1 cross/4_2_-1"],
  ["-n 3 -l s,p -m 0..5 --kinds cross", "cross/3_0_0 cross/3_1_0 cross/3_1_1"],
  ["1s", "cross/1_0_0 3d-real/1_0_0 3d-complex/1_0_0"],
  ["2px", "3d-real/2_1_1"],
  ["3,2,-1", "cross/3_2_-1 3d-real/3_2_-1 3d-complex/3_2_-1"],
  ["2p 2py 1 --kinds surface", "surface/1_0_0 surface/2_1_-1 surface/2_1_0 surface/2_1_1"],
  ["2 3dxy --kinds radial", "radial/2_0 radial/2_1 radial/3_2"],
  ["4 5 -l d -m 2 --kinds cross,cross", "cross/4_2_2 cross/5_2_2"],
])("render %s selects %s", async (flags, paths) => {
  expect(await selected(flags)).toEqual(paths.split(" "));
});

test.each([
  ["-n 0", /-n "0".*from 1 to 500/],
  ["-n 2 -l 2", /l = 2 with n up to 2.*from 0 to 1/],
  ["-n 2 -m 2", /m = 2 with l up to 1.*from -1 to 1/],
  ["--nmax abc", /--nmax "abc".*whole number/],
  ["-n 7..3", /3\.\.7/],
  ["--size 0x0", /WIDTHxHEIGHT/],
  ["3 2 -1", /-1 is not a shell.*3,2,-1/],
  ["2px --kinds cross", /real orbital.*--kinds 3d-real/],
  ["sp3", /single orbitals/],
  ["5 --nmax 3", /no shell in common/],
  ["--kinds cros", /did you mean cross/],
  ["-n 51", /limit for 3D pictures.*50/],
  ["-n 101 --kinds cross", /limit for slices.*100/],
  ["--nmax 500", /200,000 pictures/],
  ["--grid 513", /512/],
  ["--shard 0/2", /i from 1 to N/],
  ["--shard 3/2", /i from 1 to N/],
  ["--jobs 0", /from 1 to/],
  ["--format svg", /only radial/],
  ["--format jpeg --transparent", /JPEG/],
  ["--quantity wavefunction", /for radial pictures/],
  ["--kinds radial --from 5 --to 2", /--from below --to/],
  ["-m --force", /-m needs a value/],
  ["-o -", /name a folder/],
  ["-o package.json/atlas", /package.json is a file/],
])("render %s is refused in one line", async (flags, message) => {
  const error = await selected(flags).catch((refusal) => refusal);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
});

test("an option that none of the kinds takes gets a warning", async () => {
  const warnings = async (flags) => (await runOrbitals(`render 1s --dry-run ${flags}`)).warnings;
  expect(await warnings("--levels 0.5 --nodes --style fog --theme light")).toEqual([
    "--levels has no effect without surface in --kinds",
  ]);
  expect(await warnings("--kinds radial --log")).toEqual([]);
});

test("errands hold each picture once, in one format, and are as many as the threads need", () => {
  const planned = atlas(7).map((item) => ({
    ...item,
    recipe: { encoding: { format: item.kind === "cross" ? "webp" : "png" } },
  }));
  const groups = groupsOf(hydrogen, planned);
  for (const fewest of [8, 100, 280, 1000]) {
    const errands = errandsOf(groups, fewest);
    const all = errands.flatMap(({ items }) => items);
    expect([all.length, new Set(all).size]).toEqual([420, 420]);
    expect(errands.length).toBeGreaterThanOrEqual(Math.min(fewest, 280));
    for (const { items } of errands)
      expect(new Set(items.map(({ recipe }) => recipe.encoding.format)).size).toBe(1);
  }
  expect(errandsOf(groups, 8)).toHaveLength(70);
});

test("the 420 pictures fall into 280 groups, each of one density, the costliest first", () => {
  const groups = groupsOf(hydrogen, atlas(7));
  expect(groups).toHaveLength(280);
  expect(groups.map(({ cost }) => cost)).toEqual(
    groups.map(({ cost }) => cost).sort((a, b) => b - a),
  );
  for (const { items } of groups) {
    const densities = items.map(({ state }) => {
      const { re, im } = wavefunction(orbitalState(orbitalOf(state)))(1.1, 2.3, 0.7);
      return re * re + im * im;
    });
    expect(densities.at(-1) / densities[0]).toBeCloseTo(1, 10);
  }
});

test.each([2, 3, 8])(
  "%i shards hold each picture once and cost the same within 3 percent",
  (count) => {
    const subjects = atlas(10);
    const shards = shardsOf(groupsOf(hydrogen, subjects), count);
    expect(shards.flat()).toHaveLength(subjects.length);
    expect(new Set(shards.flat()).size).toBe(subjects.length);
    const costs = shards.map((shard) =>
      groupsOf(hydrogen, shard).reduce((sum, { cost }) => sum + cost, 0),
    );
    expect(Math.max(...costs) / Math.min(...costs)).toBeLessThan(1.03);
  },
);

test("a range is read as rising whole numbers within its bounds, or refused", () => {
  const unit = fc.constantFrom(..."0123456789-−+,., ", "..", "e", "s", "d", "1e309", "NaN");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      let values: number[];
      try {
        values = range(-20, 20, "spdf")(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(values.length).toBeGreaterThan(0);
      expect(
        values.every((v, i) => Number.isInteger(v) && v > (values[i - 1] ?? -21) && v <= 20),
      ).toBe(true);
    }),
  );
});

test("a list of ranges holds just the numbers between their ends", () => {
  const bound = fc.integer({ min: -20, max: 20 });
  const span = fc.tuple(bound, bound).map((ends) => ends.sort((a, b) => a - b));
  fc.assert(
    fc.property(fc.array(span, { minLength: 1 }), bound, (spans, probe) => {
      const values = range(-20, 20)(spans.map((ends) => ends.join("..")).join());
      expect(values.includes(probe)).toBe(spans.some(([from, to]) => from <= probe && probe <= to));
    }),
  );
});
