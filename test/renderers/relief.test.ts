import { expect, test } from "vitest";
import { shaderOf } from "../../renderers/relief/shade.js";
import { placeOn, stageIn } from "../../renderers/relief/stage.js";
import { drawRelief, heightsOf } from "../../renderers/relief/sweep.js";

const [WIDTH, HEIGHT, STEP] = [200, 150, 0.01];

function draw(heights, angles, shade) {
  const stage = stageIn(
    { x: 5, y: 5, width: WIDTH - 10, height: HEIGHT - 10 },
    angles,
    true,
    heights,
  );
  const relief = {
    heights,
    step: STEP,
    stage,
    shade: shade ?? shaderOf(heights, STEP, stage, "dark", 1),
  };
  const { data } = drawRelief(relief, WIDTH, HEIGHT, undefined);
  const pixelAt = (x, y) => {
    const [across, down] = placeOn(stage, [x, y, stage.ceiling * heights(x, y)]).map(Math.floor);
    return [...data.subarray(4 * (down * WIDTH + across)).subarray(0, 4)];
  };
  return { stage, data, pixelAt };
}

test.each([-55, 0, 90, 200])("a flat sheet seen from %d° covers its exact area", (azimuth) => {
  const { stage, data } = draw(() => 0, { azimuth, elevation: 30 });
  const covered = data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
  expect(covered / (4 * stage.scale ** 2)).toBeCloseTo(Math.sin(Math.PI / 6), 2);
});

test("a hill is blue and a hollow is orange", () => {
  const { pixelAt } = draw((x) => 0.8 * x, { azimuth: -90, elevation: 50 });
  const [[hillRed, , hillBlue], [hollowRed, , hollowBlue]] = [pixelAt(0.6, 0), pixelAt(-0.6, 0)];
  expect(hillBlue).toBeGreaterThan(2 * hillRed);
  expect(hollowRed).toBeGreaterThan(2 * hollowBlue);
});

test("a ridge hides what is behind it, and a trough shows its underside", () => {
  const byPlace = (_, y, underside, sums, index) => {
    sums[index] += 100 * (y + 1);
    sums[index + 1] += underside ? 255 : 0;
  };
  const bump = (y) => Math.exp(-(((y + 0.5) / 0.1) ** 2));
  const front = { azimuth: -90, elevation: 20 };
  const ridge = draw((_, y) => bump(y), front, byPlace);
  expect(ridge.pixelAt(0, 0)[0]).toBeLessThan(50);
  expect(Math.abs(ridge.pixelAt(0, 0.9)[0] - 190)).toBeLessThan(4);
  expect(draw((_, y) => -bump(y), front, byPlace).pixelAt(0, -0.55)[1]).toBe(255);
});

test("a grid's first row is the far side of y", () => {
  const heights = heightsOf({ columns: 2, rows: 2, re: Float32Array.of(1, 2, 3, 4) }, 4);
  expect([heights(-1, 1), heights(1, 1), heights(-1, -1), heights(0, 0)]).toEqual([
    0.25, 0.5, 0.75, 0.625,
  ]);
});
