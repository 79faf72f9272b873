import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { renderCloud, renderRadial, renderSlice, renderSurface } from "../../src/index.js";
import { runOrbitals } from "../support/cli.js";

test.each([
  [
    "slice 2p --plane 1,1,0 --offset 20 --unit pm --nodes",
    renderSlice,
    "2p",
    { plane: [1, 1, 0], offset: 20, unit: "pm", nodes: true },
  ],
  [
    "cloud 2,1,1 --real --camera 30,10 --axis-colors bgr --grid 24",
    renderCloud,
    parseState("2px"),
    { camera: [30, 10], axisColors: "bgr", grid: 24 },
  ],
  [
    "surface 2s -Z 2 --levels 0.1,0.5 --format webp --grid 24",
    renderSurface,
    "2s",
    { charge: 2, levels: [0.1, 0.5], format: "webp", grid: 24 },
  ],
  [
    "radial 1s 2p --log --ylim 0.01,1 --format svg",
    renderRadial,
    ["1s", "2p"],
    { log: true, ylim: [0.01, 1], format: "svg" },
  ],
])("the library draws the same bytes as %s", async (line, render, states, options) => {
  const { bytes } = await runOrbitals(`${line} --size 120x90 -o -`);
  expect(bytes.equals(await render(states, { ...options, size: "120x90" }))).toBe(true);
});

test("warnings go to onWarning, and name options rather than flags", async () => {
  const warnings = [];
  await renderRadial("1s", { from: 1e4, format: "svg", onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/is zero.* from\b/)]);
});

test.each([
  [renderSlice, [], {}, "at least one"],
  [renderSlice, "1s", { size: "0x0" }, 'size "0x0"'],
  [renderSlice, "1s", { format: "eps" }, "use png, webp"],
  [renderSlice, "1s", { format: "jpeg", transparent: true }, "cannot be transparent"],
  [renderCloud, "51s", {}, "n up to 50"],
  [renderCloud, "1s", { axisColors: "red" }, 'axisColors "red"'],
  [renderCloud, "1s", { enclose: 0.5 }, "no option enclose"],
  [renderSurface, "1s", { enclose: 0.5, levels: [0.5] }, /^enclose and levels both/],
  [renderRadial, "1s + 2s", { quantity: "wavefunction" }, "no single R(r)"],
])("bad input rejects: %#", async (render, states, options, reason) => {
  await expect(render(states, options)).rejects.toThrow(InputError);
  await expect(render(states, options)).rejects.toThrow(reason);
});

test("pictures that are asked for at once equal those asked for in turn", async () => {
  const jobs = ["2pz", "3dxy", "2pz"].flatMap((state) =>
    [renderSlice, renderCloud].map((render) => () => render(state, { size: "160x120" })),
  );
  const inTurn = [];
  for (const job of jobs) inTurn.push(await job());
  expect(await Promise.all(jobs.map((job) => job()))).toEqual(inTurn);
});

test("a refusal carries the key of its option, which each front end spells its own way", async () => {
  const refusal = {
    option: "axisColors",
    message: expect.stringMatching(/^axisColors 3: use rbg/),
  };
  await expect(renderCloud("1s", { axisColors: 3 })).rejects.toMatchObject(refusal);
  await expect(runOrbitals("cloud 1s --axis-colors 3")).rejects.toMatchObject({
    option: "axisColors",
    message: expect.stringMatching(/^--axis-colors "3": use rbg/),
  });
});

test("a title is text whatever it looks like, and nothing else is a title", async () => {
  const svg = await renderRadial("1s", { title: "--draft", format: "svg" });
  expect(new TextDecoder().decode(svg)).toContain(">--draft<");
  for (const title of [null, {}, ["a"], true])
    await expect(renderRadial("1s", { title })).rejects.toThrow(InputError);
});

test("a size may be a pair, and values may still be given as their flags' text", async () => {
  const asText = await renderSurface("2px", {
    size: "96x64",
    camera: "30,10",
    levels: "0.5",
    theme: "Light",
  });
  const asValues = await renderSurface("2px", {
    size: [96, 64],
    camera: [30, 10],
    levels: [0.5],
    theme: "light",
  });
  expect(asValues).toEqual(asText);
});
