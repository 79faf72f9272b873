import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { upTo } from "../support/pixels.js";
import { anyState, drawingOf, share, shotOf, VIEWS } from "../support/views.js";

const SIDE = 96;
const BLOCKS = 12;
const SMALL = `--bare --size ${SIDE}x${SIDE}`;
/** A picture costs far more than most cases do. */
const RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 12) };

/** The mean colours of blocks that cover ±`half` Bohr radii. Means forgive an edge that moves by a pixel. */
function blockColours({ width, height, data, extent }, half) {
  const pixelsPerBohr = Math.min(width, height) / 2 / extent;
  const edge = (block, size) => size / 2 + pixelsPerBohr * half * ((2 * block) / BLOCKS - 1);
  const covered = (block, size) => {
    const [from, to] = [edge(block, size), edge(block + 1, size)];
    return upTo(size)
      .map((pixel) => [pixel, (Math.min(to, pixel + 1) - Math.max(from, pixel)) / (to - from)])
      .filter(([, weight]) => weight > 0);
  };
  const [columns, rows] = [width, height].map((size) => upTo(BLOCKS).map((i) => covered(i, size)));
  return rows.flatMap((row) =>
    columns.flatMap((column) =>
      [0, 1, 2].map((channel) => {
        let sum = 0;
        for (const [y, down] of row)
          for (const [x, across] of column)
            sum += down * across * data[4 * (y * width + x) + channel];
        return sum;
      }),
    ),
  );
}

/** The root mean square difference, in 255ths, over the part of space that two pictures share. */
async function toneGap(first, second) {
  const shots = [await shotOf(first), await shotOf(second)];
  // A blank picture, or one of a box inside a surface, has said so.
  fc.pre(shots.every(({ warnings }) => warnings.length === 0));
  const half = Math.min(...shots.map(({ extent }) => extent));
  const [a, b] = shots.map((shot) => blockColours(shot, half));
  return Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0) / a.length);
}

/** Checks that the two sets of flags that `pairFor` gives, for a box of some extent, look alike. */
function staysSteady(view, limit, pairFor) {
  const check = async (command, state, zoom, amount) => {
    const line = `${command} ${state}`;
    const fitted = (await drawingOf(`${line} --bare --size 32x32`)).extent;
    const [first, second] = pairFor(fitted * 0.3 * 5 ** zoom, amount).map(
      (flags) => `${line} ${flags}`,
    );
    const gap = await toneGap(first, second);
    expect(gap, `${first}\n${second}\n`).toBeLessThan(limit);
  };
  return fc.assert(fc.asyncProperty(VIEWS[view], anyState, share, share, check), RUNS);
}

describe.each(Object.keys(VIEWS))("a %s keeps its tones", (view) => {
  test("when --extent grows by 3 %", () =>
    staysSteady(view, 8, (extent) => [1, 1.03].map((by) => `${SMALL} --extent ${by * extent}`)));

  test("when --grid grows by a tenth", () =>
    staysSteady(view, 8, (extent, amount) =>
      [1, 1.1].map(
        (by) => `${SMALL} --extent ${extent} --grid ${Math.round(by * (40 + 40 * amount))}`,
      ),
    ));

  test("at another --size", () =>
    staysSteady(view, 8, (extent, amount) =>
      [SMALL, `--bare --size ${SIDE + Math.round(8 * amount)}x${SIDE + 3}`].map(
        (size) => `${size} --extent ${extent}`,
      ),
    ));
});

test("a slice keeps its tones when --offset moves by a 500th of the box", () =>
  staysSteady("slice", 8, (extent, amount) =>
    [0, 0.004].map(
      (step) => `${SMALL} --extent ${extent} --offset ${extent * (0.02 + amount / 2 + step)}`,
    ),
  ));
