import { expect, test } from "vitest";
import { renderModel } from "../../src/index.js";
import { runOrbitals } from "../support/cli.js";

test.each([
  [
    "box",
    { length: "1nm", levels: [1, 2], panels: true },
    "model box --length 1nm -n 1,2 --panels",
  ],
  [
    "poschlTeller",
    { lambda: 3, show: "probability", between: [0, Infinity] },
    "model poschl-teller --lambda 3 --show probability --between 0,inf",
  ],
  [
    "rotor",
    { superpose: [{ l: 0 }, { l: 1, m: 1 }], weights: [1, { re: 0, im: 2 }], component: "x" },
    "model rotor --superpose 0,1:1 --weights 1,2i --component x",
  ],
  ["solve", { potential: "x^4", from: -5, to: 5 }, "solve x^4 --from -5 --to 5"],
  ["spectrum", { series: "balmer", to: 700 }, "spectrum --series balmer --to 700"],
])("%s with values draws what its command draws from text", async (name, options, line) => {
  const bytes = await renderModel(name, { ...options, format: "svg" });
  expect(Buffer.from(bytes).equals((await runOrbitals(`${line} --format svg -o -`)).bytes)).toBe(
    true,
  );
});

test("the default is a PNG, and a table can be had too", async () => {
  expect(Buffer.from(await renderModel("box", { size: [200, 150] })).toString("latin1", 1, 4)).toBe(
    "PNG",
  );
  const bytes = await renderModel("box", {
    levels: 1,
    at: new Float64Array([0.25, 0.5]),
    format: "json",
  });
  const densities = JSON.parse(new TextDecoder().decode(bytes)).map(({ density }) => density);
  expect(densities).toEqual([expect.closeTo(1, 14), expect.closeTo(2, 14)]);
});

test.each([
  ["boxx", {}, /^there is no model "boxx"/],
  ["box", { output: "a.png" }, /^there is no option output/],
  ["box", { lengthUnit: "mile" }, /^lengthUnit "mile": use/],
  ["box", { length: Number.NaN }, /^length NaN: use a positive number/],
  ["box", { superpose: [1, 2], levels: 1 }, /^superpose and levels do not go together/],
  ["box", { show: "expectation" }, /^show expectation is a table: [^-]*$/],
])("%s with %j is refused in the words of options", (name, options, message) =>
  expect(renderModel(name, options)).rejects.toThrow(message),
);

test("warnings name options by their keys", async () => {
  const warnings = [];
  const options = { k: "500N/m", masses: [1, 35], format: "csv" };
  await renderModel("oscillator", { ...options, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/^masses has no unit/)]);
});

test("an animation reports its frames, and stops when it is aborted", async () => {
  const options = {
    superpose: [1, 2],
    format: "gif",
    frames: 3,
    size: [64, 48],
    bare: true,
    jobs: 1,
  };
  const seen = [];
  const bytes = await renderModel("box", { ...options, onProgress: ({ done }) => seen.push(done) });
  expect([Buffer.from(bytes).toString("latin1", 0, 3), seen]).toEqual(["GIF", [1, 2, 3]]);
  const stop = new AbortController();
  await expect(
    renderModel("box", { ...options, signal: stop.signal, onProgress: () => stop.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
});
