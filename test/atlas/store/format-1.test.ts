// If these fail, release 1.0 can no longer open what is written for options that it has too.
import { expect, test } from "vitest";
import { ATLAS_OPTIONS } from "../../../src/atlas/options.js";
import { planOrder } from "../../../src/atlas/order.js";
import { manifestText } from "../../../src/atlas/store/manifest.js";
import { readOptions } from "../../../src/options/option.js";
import { manifestIn } from "../../support/atlas.js";

const kinds = "cross,3d-real,surface,radial";

const planned = async (options) =>
  (await planOrder(["1s"], readOptions(ATLAS_OPTIONS, { kinds, ...options }))).pictures;

const manifestOf = (pictures) => JSON.parse(manifestText({ pictures }));

test("the default recipes have the very options that release 1.0 wrote", async () => {
  const optionsIn = ({ recipes }) => Object.values(recipes).map(({ options }) => options);
  const manifest = manifestOf(await planned({ size: "32x24" }));
  expect(manifest.formatVersion).toBe(1);
  expect(optionsIn(manifestIn("test/fixtures/atlas-v1"))).toEqual(
    expect.arrayContaining(optionsIn(manifest)),
  );
});

test.each([
  { theme: "light", title: "He⁺", charge: 2, unit: "pm", format: "webp", compress: "best" },
  { theme: "dark", transparent: true },
  { transparent: true, bare: true },
  { plane: "1,1,0", offset: 2, quantity: "real", scale: 0.5, colormap: "puor", contours: true },
  { plane: "all", quantity: "all", kinds: "cross" },
  { extent: 5, grid: 24, nodes: true, camera: "40,20", cutaway: "half", levels: "0.25,0.5" },
  { color: "phase", style: "points", seed: 2, axisColors: "rgb", enclose: 0.5 },
  { log: true, from: 1, to: 5, ylim: "0.1,1" },
])("an atlas with %j is of format 1", async (options) => {
  expect(manifestOf(await planned(options)).formatVersion).toBe(1);
});

test.each([
  ["an option", (options) => ({ ...options, novelty: 1 })],
  ["a value", (options) => ({ ...options, offset: [0, 1] })],
  ["a look", (options) => ({ ...options, look: { ...options.look, novelty: 1 } })],
])("%s that release 1.0 lacks makes format 2", async (_, change) => {
  const [picture] = await planned({});
  const recipe = { ...picture.recipe, options: change(picture.recipe.options) };
  expect(manifestOf([{ ...picture, recipe }]).formatVersion).toBe(2);
});
