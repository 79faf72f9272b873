import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { animationWork, resolveAnimationOutput } from "../../src/animation/plan.js";
import { processContext } from "../../src/cli/context.js";
import { DEFAULT_LOOK } from "../../src/pictures/look.js";
import { drawPlot } from "../../src/pictures/plot/draw.js";
import { scratchFolder } from "../support/cli.js";

const [WIDTH, HEIGHT] = [161, 121];

/** A bar that moves one step to the right in each frame. */
const barAt = (frame, look = {}) => ({
  view: "plot",
  look: { ...DEFAULT_LOOK, width: WIDTH, height: HEIGHT, bare: true, ...look },
  plot: {
    title: "",
    x: { from: 0, to: 10 },
    y: {},
    layers: [{ type: "band", x: [frame, frame + 1], ink: "#ffffff", opacity: 1 }],
  },
});

function plan(output, frames, { fps = 30, look, pictureAt = (i) => barAt(i, look) } = {}) {
  const resolved = resolveAnimationOutput({ output }, "bar");
  return animationWork({ frames, fps, jobs: 1, output: resolved, pictureAt });
}

const run = (work) => work({ ...processContext(true), warn: () => {} });

test.each([
  ["gif", false],
  ["gif", true],
  ["webp", false],
  ["webp", true],
])(
  "a %s (transparent: %s) holds its frames in order, at the asked rate",
  async (format, transparent) => {
    const file = join(scratchFolder(), `bar.${format}`);
    await run(plan(file, 9, { look: { transparent } }));
    const image = sharp(readFileSync(file), { animated: true });
    const { pages, width, pageHeight, delay, loop } = await image.metadata();
    expect([pages, width, pageHeight, loop]).toEqual([9, WIDTH, HEIGHT, 0]);
    expect(delay.reduce((a, b) => a + b)).toBe(300);
    const data = await image.ensureAlpha().raw().toBuffer();
    for (let frame = 0; frame < 9; frame++) {
      const expected = rasterise(drawPlot(barAt(frame, { transparent })).figure).data;
      const channel = transparent ? 3 : 1;
      let error = 0;
      for (let i = channel; i < expected.length; i += 4)
        error += Math.abs(data[frame * expected.length + i] - expected[i]);
      // A bar in the wrong place would cost 40.
      expect(error / (WIDTH * HEIGHT)).toBeLessThan(2);
    }
  },
);

test("a shorter run into a folder replaces all our frames, and nothing else", async () => {
  const folder = scratchFolder();
  for (const name of ["frame-0001.png", "frame-0007.png", "notes.png"])
    writeFileSync(join(folder, name), "old");
  await run(plan(folder, 2));
  expect(readdirSync(folder)).toEqual(["frame-0000.png", "frame-0001.png", "notes.png"]);
  expect((await sharp(join(folder, "frame-0001.png")).metadata()).width).toBe(WIDTH);
});

test("a run that fails leaves the earlier frames as they were", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "frame-0000.png"), "old");
  const pictureAt = (frame) => {
    if (frame === 5) throw new Error("no such frame");
    return barAt(frame);
  };
  await expect(run(plan(folder, 6, { pictureAt }))).rejects.toThrow("no such frame");
  expect(readdirSync(folder)).toEqual(["frame-0000.png"]);
  expect(readFileSync(join(folder, "frame-0000.png"), "utf8")).toBe("old");
});

test("what a file cannot hold is refused before any work, with the way out", () => {
  const folder = join(scratchFolder(), "new");
  const look = { width: 1600, height: 1200 };
  expect(() => plan(join(folder, "a.webp"), 140, { look })).toThrow(
    /268 million.*folder of frames/,
  );
  expect(() => plan(join(folder, "a.webp"), 139, { look })).not.toThrow();
  expect(() => plan(folder, 10_000, { look })).not.toThrow();
  expect(() => plan(join(folder, "a.gif"), 2, { fps: 60 })).toThrow(/at most 50/);
  expect(() => plan(join(folder, "a.avi"), 2)).toThrow(/\.gif.*\.mp4/);
  expect(() => resolveAnimationOutput({ output: "-", format: "png" }, "a")).toThrow(/folder/);
  expect(existsSync(folder)).toBe(false);
});
