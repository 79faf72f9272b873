import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { gifAnimation } from "../../../src/formats/animation/gif.js";

const SIDE = 256;

/** A flat strip over a gradient of far more than 256 colours. A spot moves along the bottom. */
function frameAt(step) {
  const data = new Uint8Array(4 * SIDE * SIDE);
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const spot = y >= 240 && x >> 4 === step;
      const colour = y < 16 ? [11, 13, 20] : spot ? [255, 255, 255] : [x, y, 128];
      data.set([...colour, 255], 4 * (y * SIDE + x));
    }
  }
  return { width: SIDE, height: SIDE, data };
}

const frames = [0, 1, 0].map(frameAt);
let decoded = [];

beforeAll(async () => {
  const pieces = [];
  for await (const piece of gifAnimation(frames, frames, false, 20)) pieces.push(piece);
  const all = await sharp(Buffer.concat(pieces), { animated: true }).ensureAlpha().raw().toBuffer();
  decoded = frames.map(({ data }, i) => all.subarray(i * data.length, (i + 1) * data.length));
});

test("what stands still does not flicker, and what the spot uncovers is as it was", () => {
  const still = 4 * SIDE * 240;
  expect(decoded[1].subarray(0, still).equals(decoded[0].subarray(0, still))).toBe(true);
  expect(decoded[1].equals(decoded[0])).toBe(false);
  expect(decoded[2].equals(decoded[0])).toBe(true);
});

test("a flat background keeps its exact colour", () => {
  const strip = 4 * SIDE * 16;
  expect(decoded[0].subarray(0, strip).equals(frames[0].data.subarray(0, strip))).toBe(true);
});

test("a gradient does not band: each small block keeps its mean colour", () => {
  const errors = [];
  for (let top = 48; top < 208; top += 4) {
    for (let left = 48; left < 208; left += 4) {
      let error = 0;
      for (let i = 0; i < 16; i++) {
        const red = 4 * ((top + (i >> 2)) * SIDE + left + (i & 3));
        error += decoded[0][red] - frames[0].data[red];
      }
      errors.push(Math.abs(error) / 16);
    }
  }
  // The palette's colours are about 16 levels apart, so the nearest one alone is off by 4.
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(1.5);
});
