// Holds the look. After a change that is meant to show: UPDATE_SNAPSHOTS=1 npm test, then look at them.
import { readFileSync, writeFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { pixelsOf } from "../support/pixels.js";

/** At most this share of the pixels may differ, by pixelmatch's measure with this threshold. */
const [MOST_CHANGED, THRESHOLD] = [0.002, 0.04];

test.each([
  ["cross", "slice 5,3,1"],
  ["real", "cloud 5,3,1 --real"],
  ["complex-light", "cloud 5,3,1 --theme light"],
  ["four-panels", "slice 4,2,1 --plane 1,1,0 --quantity all --contours --theme light"],
  ["fog", "cloud 4,1,0 --style fog"],
  ["nodes", "surface 3pz 3dz2 --nodes"],
  ["levels", "surface 2px@(0,0,3)+3dxz@(0,0,-3) --levels 0.25,0.5,0.75"],
  ["molecule", "surface examples/pyridine.molden --mo lumo --theme light"],
  ["crystal", "surface test/reference/molecules/qe_silicon_density.cube.gz"],
])("%s looks as it did", async (name, words) => {
  const path = `test/pictures/snapshots/${name}.png`;
  const { width, height, data, bytes } = await pixelsOf(`${words} --size 480x360`);
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(path, bytes);
  const expected = PNG.sync.read(readFileSync(path)).data;
  const changed = pixelmatch(data, expected, undefined, width, height, { threshold: THRESHOLD });
  expect(changed / (width * height)).toBeLessThan(MOST_CHANGED);
});
