import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { orbitalState } from "../../src/hydrogen/state.js";
import { DEFAULT_LOOK } from "../../src/pictures/look.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { inOrder, inParallel } from "../../src/work/in-order.js";
import { withPool } from "../../src/work/pool.js";
import { SLICE_DEFAULTS } from "../support/views.js";

const slice = (width) => ({
  view: "slice",
  ...SLICE_DEFAULTS,
  look: { ...DEFAULT_LOOK, width, height: 60 },
  sources: [hydrogenSource(orbitalState(orbital(2, 1, 0)))],
  unit: "bohr",
});

test("the pool's files and raw frames hold the same pixels", async () => {
  await withPool(1, async (pool) => {
    const files = await Promise.all(
      [80, 90].map((side) => pool.render(slice(side), { format: "png" })),
    );
    const images = files.map(({ bytes }) => PNG.sync.read(Buffer.from(bytes)));
    expect(images.map(({ width }) => width)).toEqual([80, 90]);
    const { raster } = await pool.frame(slice(90));
    expect(Buffer.from(raster.data).equals(images[1].data)).toBe(true);
  });
});

test.each([
  [32, 1, 1],
  [32, 3, 3],
  [2, 9, 2],
])(
  "a pool of up to %i threads, given %i tasks at once, starts %i",
  async (most, tasks, started) => {
    let threads = 0;
    const count = () => threads++;
    process.on("worker", count);
    onTestFinished(() => void process.off("worker", count));
    await withPool(most, async (pool) => {
      const widths = Array.from({ length: tasks }, (_, i) => 80 + i);
      const frames = await Promise.all(widths.map((width) => pool.frame(slice(width))));
      expect(frames.map(({ raster }) => raster.width)).toEqual(widths);
      await pool.frame(slice(80));
    });
    expect(threads).toBe(started);
  },
);

test("results come in the items' order, with no more under way than the limit", async () => {
  let [active, most] = [0, 0];
  const results = [];
  const slowly = async (delay) => {
    most = Math.max(most, ++active);
    await sleep(delay);
    active--;
    return delay;
  };
  for await (const delay of inOrder([9, 1, 5, 0, 3, 2], 3, slowly)) results.push(delay);
  expect(results).toEqual([9, 1, 5, 0, 3, 2]);
  expect(most).toBe(3);
});

test("after a failure nothing more starts, and what is under way ends first", async () => {
  const finished = [];
  const visit = async (item) => {
    if (item === 1) throw new Error("no");
    await sleep(5);
    finished.push(item);
  };
  await expect(inParallel([0, 1, 2, 3, 4], 2, visit)).rejects.toThrow("no");
  expect(finished).toEqual([0]);
});
