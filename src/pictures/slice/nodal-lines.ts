import type { Point } from "../../../renderers/figure/figure.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import type { ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import type { Drawable } from "../../field/drawable.js";
import { add, dot, subtract, type Vector } from "../../math/vector.js";
import { placeIn, sampleWindow, type Window } from "./window.js";

/** Values are real, apart from a common phase, if what is left over is below this share of the peak. */
const RESIDUE = 1e-4;

/**
 * The lines on which ψ is zero, as shares of the window. Returns nothing for a sum that is truly
 * complex there: its nodes are points.
 */
export function nodalLines(
  { hints: { orbital }, centre }: Drawable,
  origin: Vector,
  window: Window,
  grid: ValueGrid,
): Point[][] | undefined {
  const axis = axisLine(subtract(centre, origin), window);
  if (orbital?.form === "complex") {
    const factor = sampleWindow(orbital.meridionalField(origin), window);
    return [...contourLines(factor, 0), ...(orbital.m === 0 ? [] : axis)];
  }
  const real = madeReal(grid);
  // For even m, ψ touches zero on the axis without changing sign.
  const touches = orbital && orbital.m !== 0 && orbital.m % 2 === 0;
  return real && [...contourLines(real, 0), ...(touches ? axis : [])];
}

/** The z axis through the nucleus, if it lies in the plane. */
function axisLine(centre: Vector, window: Window): Point[][] {
  const { normal } = window.axes;
  const reach = Math.max(...window.halves);
  if (Math.abs(normal[2]) + Math.abs(dot(centre, normal)) / reach > 1e-9) return [];
  return [[-2, 2].map((end) => placeIn(window, add(centre, [0, 0, end * reach])))];
}

function madeReal(grid: ValueGrid): ValueGrid | undefined {
  const { re, im } = grid;
  if (!im) return grid;
  const squared = (i: number): number => re[i] ** 2 + im[i] ** 2;
  const top = re.reduce((best, _, i) => (squared(i) > squared(best) ? i : best), 0);
  const turned = re.map((value, i) => (value * re[top] + im[i] * im[top]) / squared(top));
  const isReal = re.every(
    (value, i) => Math.abs(im[i] * re[top] - value * im[top]) <= RESIDUE * squared(top),
  );
  return isReal ? { ...grid, re: turned, im: undefined } : undefined;
}
